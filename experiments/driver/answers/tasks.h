/* Each of these adds one input of an operation to an answer key, with the oracle's answer. */
#ifndef DRIVER_TASKS_H
#define DRIVER_TASKS_H

#include "shared_key.h"

/* The sets from `first` to `last`. */
void pose_sets(key_writer *k, operation op, uint32_t first, uint32_t last);
void pose_listed_sets(key_writer *k, operation op, const uint32_t *listed, size_t count);

void pose_pair(key_writer *k, operation op, uint32_t set, uint32_t other);

/* The set, and one of these values, which may repeat. */
void pose_small_set(key_writer *k, operation op, uint32_t set, const uint32_t *values,
                    size_t count);

/* Several operations may share one list of lookups. */
typedef struct {
    stretch picks, queries;
} lookups;

lookups add_lookups(key_writer *k, const uint32_t *picks, const uint32_t *queries, size_t count);

/* These add one input for each MAX_QUERIES lookups. The second asks only one set. */
void pose_lookups(key_writer *k, operation op, lookups all);
void pose_queries(key_writer *k, operation op, uint32_t set, const uint32_t *values, size_t count);

/* No later argument may widen the universe. */
void pose_complement(key_writer *k, operation op, uint32_t set);

/* Each range has two of the `count`. */
void pose_ranges(key_writer *k, operation op, uint32_t set, const uint32_t *ends, size_t count);

/* The set starts with its lowest `built` values. */
void pose_append(key_writer *k, operation op, uint32_t set, size_t built);

/* `values` are distinct, in any order. A set that they are to be added to starts without them. */
void pose_edits(key_writer *k, operation op, uint32_t set, const uint32_t *values, size_t count);

/* The key's trace, which has been drawn with these answers. */
void pose_trace(key_writer *k, operation op, digest answers);

/* The workload's own. */
void pose_job(key_writer *k, operation op);

#endif
