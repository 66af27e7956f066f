#include "sampler.h"

#include "clock.h"
#include "fatal.h"
#include "heap.h"

#include <math.h>
#include <stdlib.h>

/* A run this long gains nothing from a warm-up. */
#define SLOW_SECONDS 0.2
#define WARM_UP_SECONDS 0.05

/* Untimed set-up can dwarf the timed part. A batch then stops growing at this many times its aim,
 * once the timed part is a thousand readings of the clock. */
#define SET_UP_ALLOWANCE 3
#define LEAST_NANOSECONDS 25000

#define FIRST_VICTIMS 16
#define MAX_GROWTH 16

sample sampler_finish(sampler *s) {
    bench *b = &s->b;
    for (size_t i = 0; i < b->key->w->count; i++)
        if (!expect_contents(b, b->sets[i], b->key->sets[i], "set", i))
            break;
    s->batch = 0;
    return b->outcome;
}

sample sampler_prepare(sampler *s, const competitor *c, const answer_key *key,
                       double batch_milliseconds) {
    const workload *w = key->w;
    *s = (sampler){.b = {.c = c, .key = key, .sets = new_array(w->count, sizeof(void *))},
                   .batch_nanoseconds = batch_milliseconds * 1e6};
    uint64_t before = heap_in_use();
    for (size_t i = 0; i < w->count; i++) {
        s->b.sets[i] = c->build(w->sets[i].values, w->sets[i].count);
        if (!expect_allocated(&s->b, s->b.sets[i]))
            return s->b.outcome;
    }
    s->heap_bytes = heap_in_use() - before;
    return sampler_finish(s);
}

static sample memory_sample(const sampler *s, operation op) {
    const workload *w = s->b.key->w;
    uint64_t bytes = op == HEAP ? s->heap_bytes : 0;
    for (size_t i = 0; op == PAYLOAD && i < w->count; i++)
        bytes += s->b.c->payload_bytes(s->b.sets[i]);
    return (sample){
        .value = (double)bytes / (double)w->values, .bytes = bytes, .checked = (uint32_t)w->count};
}

static sample sample_from(const sampler *s, timing t) {
    sample result = s->b.outcome;
    result.value = t.nanoseconds / t.operations;
    return result;
}

static void grow_batch(sampler *s, size_t step, double factor) {
    bench *b = &s->b;
    factor = fmin(MAX_GROWTH, 1.2 * factor);
    if (b->op == REMOVE && !b->key->whole_passes && b->victims < b->key->victims[0].count)
        b->victims = (size_t)ceil((double)b->victims * factor);
    else
        s->batch = step * (size_t)ceil((double)s->batch * factor / (double)step);
}

/* Warms up, which checks the inputs, and then finds the size of a batch. */
static sample first_sample(sampler *s, operation op) {
    bench *b = &s->b;
    free(b->checked);
    *b = (bench){b->c, b->key, b->sets, op, input_count(b->key, op), .victims = FIRST_VICTIMS};
    b->checked = new_array(b->inputs, sizeof *b->checked);
    size_t step = s->batch = b->key->whole_passes ? b->inputs : 1;

    uint64_t start = nanoseconds();
    timing t = run_batch(b, step);
    if (t.nanoseconds > SLOW_SECONDS * 1e9)
        return sample_from(s, t);
    while (b->outcome.status == OK && b->outcome.checked < b->inputs &&
           seconds_since(start) < WARM_UP_SECONDS)
        run_batch(b, step);

    while (b->outcome.status == OK) {
        start = nanoseconds();
        t = run_batch(b, s->batch);
        double spent = seconds_since(start);
        bool set_up_dominates = spent * 1e9 > SET_UP_ALLOWANCE * s->batch_nanoseconds &&
                                (t.nanoseconds > LEAST_NANOSECONDS || spent > SLOW_SECONDS);
        if (t.nanoseconds >= s->batch_nanoseconds || set_up_dominates)
            break;
        grow_batch(s, step, s->batch_nanoseconds / t.nanoseconds);
    }
    /* The last trial was kept for being long, so it would be a biased sample. */
    return b->outcome.status == OK ? sample_from(s, run_batch(b, s->batch)) : b->outcome;
}

sample sampler_take(sampler *s, operation op) {
    if (measures_memory(op))
        return memory_sample(s, op);
    return s->batch ? sample_from(s, run_batch(&s->b, s->batch)) : first_sample(s, op);
}
