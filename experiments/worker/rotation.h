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
    size_t checked;     /* so many from `first` on have been run and checked */
    bool counts_faults; /* of pages, under the clock, which costs two system calls a reading */
} rotation;

typedef struct {
    uint64_t nanoseconds, operations, page_faults;
} timing;

/* The operation must have an input. `first` is taken modulo their number. */
rotation rotation_of(bench *b, operation op, size_t first);

/* Both return false after they record a wrong result. The second counts the input as checked. */
bool expect_no_fault(rotation *r, const task *job, const char *fault);
bool expect_result(rotation *r, const task *job, const void *set);

static inline const task *take_task(rotation *r) {
    const task *taken = &r->tasks[r->next];
    r->next = r->next + 1 == r->count ? 0 : r->next + 1;
    return taken;
}

static inline void count_as_checked(rotation *r) { r->checked += r->checked < r->count; }

static inline uint64_t page_faults(const rotation *r) {
    struct rusage usage;
    return r->counts_faults && getrusage(RUSAGE_SELF, &usage) == 0 ? (uint64_t)usage.ru_minflt : 0;
}

static inline void start_clock(const rotation *r, timing *t) {
    t->page_faults -= page_faults(r);
    t->nanoseconds -= nanoseconds();
}

static inline void stop_clock(const rotation *r, timing *t) {
    t->nanoseconds += nanoseconds();
    t->page_faults += page_faults(r);
}

#endif
