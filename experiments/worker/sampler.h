/* Takes one competitor's samples on one workload. It lives in the worker process. */
#ifndef EXPERIMENTS_SAMPLER_H
#define EXPERIMENTS_SAMPLER_H

#include "batch.h"

typedef struct {
    bench b;
    double batch_nanoseconds; /* that a sample aims for */
    uint64_t heap_bytes;
    size_t batch; /* inputs to a sample, or 0 before the operation's first */
} sampler;

/* Builds the workload's sets and checks them. */
sample sampler_prepare(sampler *s, const competitor *c, const answer_key *key,
                       double batch_milliseconds);

sample sampler_take(sampler *s, operation op);

/* Checks that the operation left its operands as they were. */
sample sampler_finish(sampler *s);

#endif
