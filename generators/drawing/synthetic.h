/* What the generators share. */
#ifndef GENERATORS_SYNTHETIC_H
#define GENERATORS_SYNTHETIC_H

#include "generators/workload.h"
#include "twister.h"

#define NO_MEMORY "out of memory while generating a set"

/* distributions.c: one set of the spec's kind with `n` values, as a normalised list. */
bool draw_set(range_list *list, const workload_spec *spec, uint32_t n, twister *t, failure *why);

/* overlap.c: the same, but with the spec's share of them from `previous`, and the rest from outside
 * it. */
bool draw_overlapping(range_list *list, const workload_spec *spec, uint32_t n, sorted_set previous,
                      twister *t, failure *why);

#endif
