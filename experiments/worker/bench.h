/* One competitor with one answer key: the sets that it has built, and the checks on them. */
#ifndef WORKER_BENCH_H
#define WORKER_BENCH_H

#include "competitors/competitor.h"
#include "experiments/protocol/answer_key.h"
#include "experiments/protocol/messages.h"

typedef struct {
    void *bytes;
    size_t length;
} stored_form;

typedef struct {
    int64_t heap, mapped, outside; /* bytes; see heap.h */
} memory_use;

typedef void *set_builder(const uint32_t *ascending, size_t count);
typedef size_t set_storer(const void *set, void *bytes);

typedef struct {
    const competitor *c;
    const answer_key *key;
    set_range held;      /* These are the key's sets that this process works on. */
    void **sets;         /* room for the workload's, which are NULL until built */
    float *set_bytes;    /* the heap that building each took */
    stored_form *stored; /* likewise, for `load` and `view` */
    set_storer *stored_by;
    void *scratch; /* `decode` and `store` write here. */
    size_t scratch_bytes;
    void **slots; /* of its job, and then room to list one step's operands */
    char fallbacks[200];
    memory_use at_start; /* It is taken before the competitor can allocate, in prepare(). */
    memory_use taken;    /* by the sets, if they were weighed */
    double result_bytes, operand_bytes; /* as in `timing`, since the latest sample */
    operation_set counted;
    int socket;         /* to the driver; or 0 */
    bool probes_checks; /* a check also asks contains() for some members */
    reply outcome;      /* the first failure, if any */
} bench;

/* These return false after they record a failure in the outcome. */
bool bench_build_sets(bench *b);
bool bench_check_sets(bench *b);
bool bench_store_sets(bench *b, set_storer *store); /* unless that has stored them already */
bool expect_allocated(bench *b, bool succeeded);

/* Returns room for so many bytes, which is aligned and padded as stored bytes must be. What it held
 * may be lost. NULL if memory ran out, which is recorded. */
void *bench_scratch(bench *b, size_t bytes);

/* Frees all that the harness has allocated for the operations. */
void bench_free_scratch(bench *b);

void bench_destroy_sets(bench *b);

/* After a whole job that only prepares a sample, so that the timeout is for one job and not three.
 */
void bench_reports_lap(const bench *b);

/* NULL if memory ran out, which is recorded. */
void *build_from(bench *b, stretch values, float *heap_bytes);

/* Destroys a result, and adds its heap and that of its operands to the account. */
void destroy_and_weigh(bench *b, void *result, double operand_bytes);

/* NULL if the set holds what `expected` stands for; otherwise how it differs. */
const char *fault_in(const bench *b, const void *set, digest expected);

/* The same for an array, which must ascend. */
const char *fault_in_array(const uint32_t *values, digest expected);

uint64_t count_by_iterating(const competitor *c, const void *set);

/* Counting through iterate() would cost far more than any cardinality(). So the results of a
 * competitor that lacks the function are counted only when they are checked, outside the clock. */
static inline bool counts_results(const bench *b, operation op) {
    return b->counted.has[op] && b->c->cardinality;
}

#endif
