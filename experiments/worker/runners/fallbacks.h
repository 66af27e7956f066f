/* What a job does where a competitor lacks the best call for a step. */
#ifndef WORKER_FALLBACKS_H
#define WORKER_FALLBACKS_H

#include "experiments/worker/bench.h"

/* `kind` is STEP_AND, STEP_OR or STEP_ANDNOT. Each gives NULL if memory runs out. */
typedef struct {
    uint32_t *values;
    size_t count;
} value_list;

/* Returns the members in ascending order, for the caller to free. They are NULL if memory ran out.
 */
value_list members_of(const competitor *c, const void *set);

void *combine_pair(const competitor *c, step_kind kind, const void *left, const void *right);
void *combine_by_pairs(const competitor *c, step_kind kind, const void *const *sets, size_t count);

/* Names the calls that these steps would have used, and what stands in; or leaves `text` empty. */
void describe_fallbacks(const competitor *c, const job_step *steps, size_t count, char *text,
                        size_t size);

#endif
