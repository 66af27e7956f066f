#include "sampler.h"

#include "experiments/protocol/clock.h"

#include <math.h>

/* A first run this long gains nothing from a warm-up, unless it touched new pages often. */
#define LONG_NANOSECONDS 10e6
#define NANOSECONDS_PER_HARMLESS_FAULT 200000

/* A warm-up tries to reach every input, for at most this many times a sample's aim. */
#define WARM_UP_ALLOWANCE 5

/* Untimed set-up can dwarf the timed part. A batch then grows only to this many times its aim. */
#define SET_UP_ALLOWANCE 3

#define MAX_GROWTH 16

/* A heap can grow for dozens of operations, until the allocator's caches are full. Trials go on
 * while it does, for at most this many times a sample's aim. */
#define GROWTH_ALLOWANCE 30

sampler sampler_for(bench *b, operation op, uint32_t process, double batch_ms) {
    /* Steps of the golden ratio spread any number of processes evenly over the inputs. */
    size_t first = (size_t)(fmod(process * 0.6180339887, 1) * (double)b->key->tasks[op].count);
    return (sampler){.inputs = rotation_of(b, op, first), .aim = batch_ms * 1e6};
}

static bool is_ok(const sampler *s) { return s->inputs.b->outcome.status == OK; }

static reply sample_from(const sampler *s, timing t) {
    if (!is_ok(s))
        return s->inputs.b->outcome;
    return (reply){.value = (double)t.nanoseconds / (double)t.operations,
                   .amount = t.operations,
                   .first = (uint32_t)s->inputs.first,
                   .checked = (uint32_t)s->inputs.checked};
}

static size_t least_batch(const sampler *s) {
    return s->inputs.b->key->whole_passes ? s->inputs.count : 1;
}

/* Checks the inputs, so that the samples need not stop the clock for that. */
static void warm_up(sampler *s, double spent) {
    rotation *r = &s->inputs;
    while (is_ok(s) && r->checked < r->count && spent < WARM_UP_ALLOWANCE * s->aim)
        spent += (double)run_batch(r, 1).nanoseconds;
}

static bool met_new_pages(timing t) {
    return t.page_faults * NANOSECONDS_PER_HARMLESS_FAULT > t.nanoseconds;
}

/* Returns the share of a full batch that a run of the present one was. */
static double try_batch(sampler *s, timing *t) {
    uint64_t start = nanoseconds();
    s->inputs.counts_faults = true;
    *t = run_batch(&s->inputs, s->batch);
    s->inputs.counts_faults = false;
    double with_set_up = (double)(nanoseconds() - start);
    double share = (double)t->nanoseconds / s->aim;
    return kind_of(s->inputs.op) == CHANGES_SET
               ? fmax(share, with_set_up / (SET_UP_ALLOWANCE * s->aim))
               : share;
}

static void size_batch(sampler *s) {
    size_t step = least_batch(s);
    for (double spent = 0; is_ok(s);) {
        timing t;
        double share = try_batch(s, &t), growth = fmin(MAX_GROWTH, 1 / share);
        s->batch = step * (size_t)ceil((double)s->batch * growth / (double)step);
        spent += share;
        if (growth < MAX_GROWTH && (!met_new_pages(t) || spent >= GROWTH_ALLOWANCE))
            return;
    }
}

/* The trials are thrown away: one that was kept for being long would be a biased sample. */
static reply first_sample(sampler *s) {
    rotation *r = &s->inputs;
    s->batch = least_batch(s);
    timing first;
    double share = try_batch(s, &first), spent = (double)first.nanoseconds;
    bool is_long = spent >= fmax(LONG_NANOSECONDS, s->aim);
    if (!is_ok(s) || (is_long && !met_new_pages(first)))
        return sample_from(s, first);
    if (reads_shared_sets(r->op))
        warm_up(s, spent);
    if (share < (met_new_pages(first) ? GROWTH_ALLOWANCE : WARM_UP_ALLOWANCE))
        size_batch(s);
    return is_ok(s) ? sample_from(s, run_batch(r, s->batch)) : r->b->outcome;
}

reply sampler_take(sampler *s) {
    rotation *r = &s->inputs;
    if (s->batch == 0)
        return first_sample(s);
    /* Other competitors have run since. Without this, a shorter batch would be a colder one. */
    if (s->batch > least_batch(s) && reads_shared_sets(r->op))
        run_batch(r, s->batch < r->count ? s->batch : r->count);
    return is_ok(s) ? sample_from(s, run_batch(r, s->batch)) : r->b->outcome;
}
