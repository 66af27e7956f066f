/* Makes a structure do the work that it has put off until a set's first read.
 *
 * Such work belongs to the call that caused it. A result is read by iterate(). A set that was built
 * or edited is there to be asked, so it is also read by contains(). */
#ifndef WORKER_DEFERRED_H
#define WORKER_DEFERRED_H

#include "experiments/worker/bench.h"

/* One kind of read, which was done twice on a new set. */
typedef struct {
    double first, second; /* nanoseconds */
    bool took_memory;     /* The first read changed the heap. */
} read_times;

typedef struct {
    deferral kinds; /* These are the reads that each new set gets. */

    /* A survey leaves the reads wholly out of the time, and looks at the latest ones here. */
    bool is_surveyed;
    bool forgets_branches; /* The branch predictor is made to forget before each read. */
    read_times iteration, lookup;
} first_reads;

/* Call these under the clock. They leave out the cost of the reading itself, and so add only the
 * work that was put off. `like` is a set of the key that has much the same members. */
void charge_for_result(const bench *b, first_reads *reads, const void *result);
void charge_for_set(const bench *b, first_reads *reads, const void *set, size_t like);

/* Call this outside the clock, so that what building has put off is not charged to the next call.
 */
void finish_building(const bench *b, const first_reads *reads, const void *set, size_t like);

/* Asks each of the workload's sets one question of that kind, if it is a question and the
 * competitor has the function. Any index that the first question builds is then there. */
void ask_each_set(const bench *b, operation op);

#endif
