/* Chooses the inputs that every competitor gets on a workload. */
#ifndef DRIVER_INPUTS_H
#define DRIVER_INPUTS_H

#include "shared_key.h"

/* Frees the workload. A collection's sets are unlike, so it takes `whole_passes`: each sample
 * covers them all. */
shared_key key_for_workload(workload *w, bool whole_passes, operation_set wanted, uint64_t seed);

#endif
