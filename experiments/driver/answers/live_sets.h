/* A workload's sets as the edits of a trace leave them. The workload's own stay as they are. */
#ifndef DRIVER_LIVE_SETS_H
#define DRIVER_LIVE_SETS_H

#include "shared_key.h"

typedef struct {
    sorted_set *sets;
    digest *contents;
    size_t *capacities; /* It is 0 for a set that still has the workload's values. */
    size_t count;
} live_sets;

live_sets live_sets_of(const key_writer *k);
void live_sets_free(live_sets *live);

/* Adds every value from `first` to `last` that the set lacks. */
void live_add(live_sets *live, uint32_t set, uint32_t first, uint32_t last);

/* The value may be absent. */
void live_remove(live_sets *live, uint32_t set, uint32_t value);

#endif
