/* The sets of a plan's workloads, by its seed and its sampling. */
#ifndef DRIVER_LOADING_H
#define DRIVER_LOADING_H

#include "plan.h"

/* Reads every collection once, so that a bad file stops the run before it starts. */
void plan_check_collections(plan *p);

/* The caller frees the sets. `facts` gets their size, shape and checksum, unless the workload's
 * description has those already. */
workload plan_take_sets(plan *p, size_t index, json_t *facts);

workload_options reading_options(const plan *p, FILE *notes);

json_t *checksum_of_sets(const workload *w);

/* One line on how its file was read, and what that gave. The caller frees it. */
char *understanding_of(const workload *w);

#endif
