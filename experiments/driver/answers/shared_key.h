/* Writes an answer key, and puts it where workers can map it. */
#ifndef DRIVER_SHARED_KEY_H
#define DRIVER_SHARED_KEY_H

#include "oracle.h"

typedef struct {
    const answer_key *key; /* NULL once released */
    int segment;
} shared_key;

typedef struct {
    uint32_t set, other;
    overlap shared;
} known_pair;

typedef struct {
    workload *w;
    set_range own; /* Its count is 0 unless further sets follow the SPEC's own. */
    keyed_set *sets;
    known_pair *known_pairs; /* It is a cache, which spares the oracle the same work twice. */
    bool has_drawn_pairs;
    keyed_job job;
    keyed_trace trace;
    uint64_t universe; /* it grows with the arguments */
    digest whole;      /* of the universe, once a complement has needed it */
    task *tasks[OPERATION_COUNT];
    size_t task_counts[OPERATION_COUNT];
    char *rest; /* what follows the sets' values in the block */
    size_t rest_offset, rest_bytes;
} key_writer;

key_writer key_begin(workload *w);

/* Where the oracle may keep what those two sets share. */
overlap *key_overlap_of(key_writer *k, uint32_t set, uint32_t other);

stretch key_add_items(key_writer *k, const void *items, size_t count, size_t size);
stretch key_add_values(key_writer *k, const uint32_t *values, size_t count);
stretch key_add_numbers(key_writer *k, const uint32_t *numbers,
                        size_t count); /* which are no values */

/* Returns numbers that were added. They stay in place until anything but a task is added. */
static inline const uint32_t *key_numbers(const key_writer *k, stretch added) {
    return (const uint32_t *)(const void *)(k->rest + (added.offset - k->rest_offset));
}

void key_add_task(key_writer *k, operation op, task input);

/* The workload's, once the oracle has worked it out. */
void key_add_job(key_writer *k, const uint64_t *hashes);

/* Frees the writer and its workload. The kernel frees the block with its last user, however that
 * one ends. */
shared_key key_share(key_writer *k, bool has_unlike_sets);
void key_release(shared_key *shared);

/* Zeroed, and freed as that block is. */
void *map_new_segment(size_t bytes, int *segment);

/* The answers to all the inputs of `op`, as one digest. */
digest expected_results(const answer_key *key, operation op);

#endif
