/* The sets of a plan's workloads, by its seed and its sampling. */
#ifndef DRIVER_LOADING_H
#define DRIVER_LOADING_H

#include "plan.h"

/* Reads every collection once, so that a bad file stops the run before it starts. */
void plan_check_collections(plan *p);

/* The caller frees the sets. `facts` gets their size, shape and checksum, unless the workload's
 * description has those already. */
workload plan_take_sets(plan *p, size_t index, json_t *facts);

#endif
