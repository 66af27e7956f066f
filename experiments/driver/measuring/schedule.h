/* Which cells take part in which pass.
 *
 * A run passes over its workloads several times, and starts every competitor afresh in each pass.
 * A cell's processes are thus spread over the whole run. */
#ifndef DRIVER_SCHEDULE_H
#define DRIVER_SCHEDULE_H

#include "experiments/driver/planning/plan.h"
#include "experiments/driver/recording/cells.h"

size_t pass_count(const settings *s);

/* A pass has the rounds from its first up to the next pass's first. */
size_t first_round_of(const settings *s, size_t pass);

/* `cell` is NULL before its first pass. The result may be 0. */
size_t samples_due(const settings *s, operation op, const json_t *cell, size_t pass);

/* What the cell has taken from its budget. */
double seconds_spent(const json_t *cell);

bool counts_as_slow(const settings *s, double seconds_to_first_sample);

#endif
