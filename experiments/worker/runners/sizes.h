/* The runners of the memory operations. They take all the sets at once. */
#ifndef WORKER_SIZES_H
#define WORKER_SIZES_H

#include "rotation.h"

/* Call it before the competitor's prepare(), so that a pool which that makes is weighed too. */
void begin_weighing(bench *b);

/* Builds the sets, checks them and asks each of them every kind of question once. It keeps what
 * they then hold for weigh_heap(). */
bool build_and_weigh_sets(bench *b);

/* Whether jemalloc sees the sets that were weighed. If not, it records why. */
bool heap_holds_the_sets(rotation *r);

measurement weigh_encodings(rotation *r, size_t count, size_t (*bytes_of)(const void *set));
measurement weigh_stored(rotation *r, size_t count, set_storer *store);
measurement weigh_heap(rotation *r, size_t count, set_builder *built_by);
measurement weigh_results(rotation *r, size_t count, set_operation *make);

#endif
