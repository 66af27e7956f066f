/* Chooses the inputs that every competitor gets on a workload. */
#ifndef DRIVER_INPUTS_H
#define DRIVER_INPUTS_H

#include "shared_key.h"

/* Frees the workload. A collection's sets are unlike, so it takes `whole_passes`: each sample
 * covers them all. */
shared_key key_for_workload(workload *w, bool whole_passes, operation_set wanted, uint64_t seed);

typedef struct {
    uint32_t *arguments; /* for each set, in place of those that are drawn; edits are distinct */
    size_t count;
    uint64_t universe; /* if it is to be wider than the values need; or 0 */
} given_inputs;

bool takes_arguments(operation op);

/* The same inputs, unless others are given. A lone set is paired with itself. */
shared_key key_for_cell(workload *w, bool whole_passes, operation op, given_inputs given,
                        uint64_t seed);

#endif
