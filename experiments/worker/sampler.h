/* Takes the samples of one cell in this process. */
#ifndef WORKER_SAMPLER_H
#define WORKER_SAMPLER_H

#include "runners.h"

typedef struct {
    rotation inputs;
    double aim;                                      /* nanoseconds under the clock, in a sample */
    size_t batch;                                    /* inputs to a sample, or 0 before the first */
    double discarded_batches, discarded_nanoseconds; /* for their page faults */
} sampler;

sampler sampler_for(bench *b, operation op, uint32_t process, double batch_ms, bool was_checked);
reply sampler_take(sampler *s);

#endif
