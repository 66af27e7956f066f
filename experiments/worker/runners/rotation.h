/* Goes round an operation's inputs, with the clock and the checks that every batch needs. */
#ifndef WORKER_ROTATION_H
#define WORKER_ROTATION_H

#include "deferred.h"
#include "experiments/worker/timing/core.h"
#include "experiments/worker/timing/stopwatch.h"

/* Operands that are built for one use are timed several to a reading of the clock: as many as stay
 * in a core's cache. */
#define GROUP_SETS 16
#define GROUP_BYTES (256 << 10)

/* An operation's inputs, which are taken in a circle from one batch to the next. */
typedef struct {
    bench *b;
    operation op;
    const task *tasks;
    size_t count, first, next;
    size_t checked;   /* so many from `first` on have been run and checked */
    size_t step;      /* of a job, which a batch may leave unfinished */
    size_t trace_end; /* A replay of the mix ends before this call. `step` is its next one. */
    bool is_brief;    /* a change has been seen to take little time */
    bool checks_last; /* of a batch's results, even if its input has been checked before */
    bool has_room;    /* The bench's scratch space is large enough for every input. */
    first_reads reads;

    /* These are the small operands of `and-small`, by their inputs' numbers modulo GROUP_SETS. */
    void *small_sets[GROUP_SETS];
    float small_set_bytes[GROUP_SETS];
} rotation;

/* For a loop that several runners share, so that each gets a copy with no choices left in it. */
#define SPECIALISED __attribute__((always_inline)) static inline

/* The operation must have an input. `first` is taken modulo their number. */
rotation rotation_of(bench *b, operation op, size_t first);

/* Records a wrong result of the input, and returns false. */
__attribute__((format(printf, 3, 4))) bool record_fault(rotation *r, const task *input,
                                                        const char *format, ...);

/* These do that unless the result has just the right members. */
bool expect_members(rotation *r, const task *input, const void *set);
bool expect_values(rotation *r, const task *input, const uint32_t *ascending);

/* Asks cardinality(), and so is brief enough to be called under the clock. */
static inline bool expect_count(rotation *r, const task *input, const void *set) {
    return r->b->c->cardinality(set) == input->expected.count ||
           (expect_members(r, input, set) &&
            record_fault(r, input, "the wrong number of members, by cardinality()"));
}

static inline const task *take_task(rotation *r) {
    const task *taken = &r->tasks[r->next];
    r->next = r->next + 1 == r->count ? 0 : r->next + 1;
    return taken;
}

static inline void count_as_checked(rotation *r) { r->checked += r->checked < r->count; }

#endif
