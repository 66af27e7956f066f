/* Takes the samples of one cell in this process. */
#ifndef WORKER_SAMPLER_H
#define WORKER_SAMPLER_H

#include "laps.h"

typedef struct {
    laps work;
    double survey_nanoseconds;
    bool is_new_cell;  /* no earlier process has measured it */
    cell_traits known; /* from those that have */
} sampler;

sampler sampler_for(bench *b, const request *opened, const request *asked);
void sampler_free(sampler *s);

/* It spends about `wait_budget` nanoseconds at most on waiting for quiet, and on doing work again.
 */
reply sampler_take(sampler *s, double wait_budget);

#endif
