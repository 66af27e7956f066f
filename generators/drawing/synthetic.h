/* What the generators share. */
#ifndef GENERATORS_SYNTHETIC_H
#define GENERATORS_SYNTHETIC_H

#include "generators/workload.h"

#define NO_MEMORY "out of memory while generating a set"

workload_source workload_generate;

/* distributions.c */
set_drawer draw_uniform, draw_zipfian, draw_markov, draw_cluster_data;

/* overlap.c: a set with the spec's share of its values from `previous`, and the rest from outside
 * it. */
bool draw_overlapping(range_list *list, const workload_spec *spec, uint32_t n, sorted_set previous,
                      twister *t, failure *why);

#endif
