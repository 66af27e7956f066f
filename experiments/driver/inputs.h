/* Chooses the inputs that every competitor gets on a workload. */
#ifndef DRIVER_INPUTS_H
#define DRIVER_INPUTS_H

#include "shared_key.h"

/* A collection's sets are unlike, so each sample covers them all. */
shared_key key_for_workload(const workload *w, bool is_collection, operation_set wanted,
                            uint64_t seed);

#endif
