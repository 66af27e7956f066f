/* Goes round an operation's inputs, with the clock and the checks that every batch needs. */
#ifndef WORKER_ROTATION_H
#define WORKER_ROTATION_H

#include "bench.h"
#include "experiments/protocol/clock.h"

#include <sys/resource.h>

/* An operation's inputs, which are taken in a circle from one batch to the next. */
typedef struct {
    bench *b;
    operation op;
    const task *tasks;
    size_t count, first, next;
    size_t checked; /* so many from `first` on have been run and checked */
    bool is_trial;  /* the batch will be thrown away, so its last result needs no check */
} rotation;

/* For a loop that several runners share, so that each gets a copy with no choices left in it. */
#define SPECIALISED __attribute__((always_inline)) static inline

/* The operation must have an input. `first` is taken modulo their number. */
rotation rotation_of(bench *b, operation op, size_t first);

/* Records a wrong result and returns false, unless `fault` is NULL. */
bool expect_no_fault(rotation *r, const task *input, const char *fault);

static inline const task *take_task(rotation *r) {
    const task *taken = &r->tasks[r->next];
    r->next = r->next + 1 == r->count ? 0 : r->next + 1;
    return taken;
}

static inline void count_as_checked(rotation *r) { r->checked += r->checked < r->count; }

static inline uint64_t page_faults(void) {
    struct rusage usage = {0};
    getrusage(RUSAGE_SELF, &usage);
    return (uint64_t)(usage.ru_minflt + usage.ru_majflt);
}

static inline void start_clock(measurement *m) {
    m->page_faults -= page_faults();
    m->amount -= nanoseconds();
}

static inline void stop_clock(measurement *m) {
    m->amount += nanoseconds();
    m->page_faults += page_faults();
}

#endif
