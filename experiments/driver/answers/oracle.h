/* Adds tasks to an answer key, with right answers worked out from the sorted arrays. It shares no
 * code with any competitor. */
#ifndef DRIVER_ORACLE_H
#define DRIVER_ORACLE_H

#include "shared_key.h"

/* Each adds nothing for an operation of another form. */

/* A task for each that is wanted of the binary operations, their counts, and and-in-place. */
void pose_pair(key_writer *k, operation_set wanted, uint32_t set, uint32_t other);

/* The memory operations, iterate, next, cardinality, build, decode and load. */
void pose_whole_set(key_writer *k, operation op, uint32_t set);

/* The set starts with its lowest `built` values. */
void pose_append(key_writer *k, uint32_t set, size_t built);

/* `values` are distinct, in any order. The first takes them out of the set, where it has them. The
 * second adds them to the set without them. */
void pose_removal(key_writer *k, uint32_t set, const uint32_t *values, size_t count);
void pose_addition(key_writer *k, uint32_t set, const uint32_t *values, size_t count);

/* At most MAX_QUERIES, for contains, next-geq, rank or select. */
void pose_queries(key_writer *k, operation op, uint32_t set, const uint32_t *values, size_t count);

/* With a set of these values, which may repeat. At most once for each set. */
void pose_small_intersection(key_writer *k, uint32_t set, const uint32_t *values, size_t count);

/* Of the sets from `first` to `last`. */
void pose_intersection(key_writer *k, uint32_t first, uint32_t last);

/* Of the first `count` sets. */
void pose_union(key_writer *k, uint32_t count);

#endif
