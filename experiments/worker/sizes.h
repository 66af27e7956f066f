/* The runners of the memory operations. They take all the sets at once. */
#ifndef WORKER_SIZES_H
#define WORKER_SIZES_H

#include "rotation.h"

/* Builds the sets and checks them, and keeps what they took for weigh_heap(). */
bool build_and_weigh_sets(bench *b);

measurement weigh_encodings(rotation *r, size_t count, size_t (*bytes_of)(const void *set));
measurement weigh_stored(rotation *r, size_t count, set_storer *store);
measurement weigh_heap(rotation *r, size_t count, set_builder *built_by);
measurement weigh_results(rotation *r, size_t count, set_operation *make);

#endif
