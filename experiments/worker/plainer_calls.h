/* What a job does where a competitor lacks the best call for a step. */
#ifndef WORKER_PLAINER_CALLS_H
#define WORKER_PLAINER_CALLS_H

#include "bench.h"

/* `kind` is STEP_AND, STEP_OR or STEP_ANDNOT. Each gives NULL if memory runs out. */
void *combine_pair(const competitor *c, step_kind kind, const void *left, const void *right);
void *combine_by_pairs(const competitor *c, step_kind kind, const void *const *sets, size_t count);

/* Names the calls that these steps would have used, and what stands in; or leaves `text` empty. */
void describe_plainer_calls(const competitor *c, const job_step *steps, size_t count, char *text,
                            size_t size);

#endif
