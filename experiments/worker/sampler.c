#include "sampler.h"

#include <math.h>

/* A first run this long gains nothing from a warm-up. */
#define LONG_NANOSECONDS 10e6

/* A warm-up tries to reach every input, for at most this many times a sample's aim. */
#define WARM_UP_ALLOWANCE 5

/* Untimed set-up can dwarf the timed part. A batch then grows only to this many times its aim. */
#define SET_UP_ALLOWANCE 3

#define MAX_GROWTH 16

/* A batch is thrown away if page faults could explain more than this share of it. Some competitors
 * meet them for ever, so a cell's process throws away only so much. */
#define HARMLESS_SHARE_OF_FAULTS 0.02
#define MOST_DISCARDED_BATCHES 32
#define MOST_DISCARDED_NANOSECONDS 2e9

sampler sampler_for(bench *b, operation op, uint32_t process, double batch_ms, bool was_checked) {
    /* Steps of the golden ratio spread any number of processes evenly over the inputs. */
    size_t first = (size_t)(fmod(process * 0.6180339887, 1) * (double)b->key->tasks[op].count);
    sampler s = {.inputs = rotation_of(b, op, first), .aim = batch_ms * 1e6};
    s.inputs.checked = was_checked ? s.inputs.count : 0;
    return s;
}

static bool is_ok(const sampler *s) { return s->inputs.b->outcome.status == OK; }

static size_t least_batch(const sampler *s) {
    return s->inputs.b->key->whole_passes ? s->inputs.count : 1;
}

/* It checks the inputs too, so that the samples need not stop the clock for that. */
static void warm_up(sampler *s, double spent) {
    rotation *r = &s->inputs;
    for (size_t used = s->batch; is_ok(s) && used < r->count && spent < WARM_UP_ALLOWANCE * s->aim;
         used++)
        spent += (double)run_batch(r, 1).amount;
}

typedef struct {
    measurement measured;
    double fullness; /* 1 for a batch as long as a sample should be */
} trial;

/* Page faults alone decide what is thrown away. Going by the time would bias the samples. */
static trial run_on_settled_heap(sampler *s) {
    while (is_ok(s)) {
        uint64_t start = nanoseconds();
        measurement m = run_batch(&s->inputs, s->batch);
        double timed = (double)m.amount, elapsed = (double)(nanoseconds() - start);
        double with_set_up = changes_sets(s->inputs.op) ? elapsed / SET_UP_ALLOWANCE : 0;
        trial t = {m, fmax(timed, with_set_up) / s->aim};
        if ((double)m.page_faults * WORST_FAULT_NANOSECONDS <= HARMLESS_SHARE_OF_FAULTS * timed ||
            s->discarded_batches >= MOST_DISCARDED_BATCHES ||
            s->discarded_nanoseconds >= MOST_DISCARDED_NANOSECONDS)
            return t;
        s->discarded_batches += fmin(1, t.fullness);
        s->discarded_nanoseconds += elapsed;
    }
    return (trial){.fullness = 1};
}

static void size_batch(sampler *s) {
    size_t step = least_batch(s);
    for (double growth = MAX_GROWTH; is_ok(s) && growth >= MAX_GROWTH;) {
        growth = fmin(MAX_GROWTH, 1 / run_on_settled_heap(s).fullness);
        s->batch = step * (size_t)ceil((double)s->batch * growth / (double)step);
    }
}

/* The trials are thrown away: one that was kept for being long would be a biased sample. */
static measurement first_sample(sampler *s) {
    s->batch = least_batch(s);
    trial first = run_on_settled_heap(s);
    if ((double)first.measured.amount >= fmax(LONG_NANOSECONDS, s->aim))
        return first.measured;
    s->inputs.is_trial = true;
    if (reads_shared_sets(s->inputs.op))
        warm_up(s, (double)first.measured.amount);
    if (first.fullness < WARM_UP_ALLOWANCE)
        size_batch(s);
    s->inputs.is_trial = false;
    return run_on_settled_heap(s).measured;
}

static measurement later_sample(sampler *s) {
    rotation *r = &s->inputs;
    /* Other competitors have run since. Without this, a shorter batch would be a colder one. */
    r->is_trial = true;
    if (s->batch > least_batch(s) && reads_shared_sets(r->op))
        run_batch(r, s->batch < r->count ? s->batch : r->count);
    r->is_trial = false;
    return run_on_settled_heap(s).measured;
}

reply sampler_take(sampler *s) {
    rotation *r = &s->inputs;
    measurement m = measures_memory(r->op) ? run_batch(r, r->count)
                    : s->batch == 0        ? first_sample(s)
                                           : later_sample(s);
    reply result = r->b->outcome;
    if (is_ok(s)) {
        result.measured = m;
        result.first = (uint32_t)r->first;
        result.checked = (uint32_t)r->checked;
    }
    return result;
}
