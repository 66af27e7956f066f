/* Writes an answer key, and puts it where workers can map it. */
#ifndef DRIVER_SHARED_KEY_H
#define DRIVER_SHARED_KEY_H

#include "oracle.h"

typedef struct {
    const answer_key *key; /* NULL once released */
    int segment;
} shared_key;

typedef struct {
    workload *w;
    keyed_set *sets;
    pair_parts *with_next; /* for each set */
    keyed_job job;
    uint64_t universe; /* it grows with the arguments */
    digest whole;      /* of the universe, once a complement has needed it */
    task *tasks[OPERATION_COUNT];
    size_t task_counts[OPERATION_COUNT];
    char *rest; /* what follows the sets' values in the block */
    size_t rest_offset, rest_bytes;
} key_writer;

key_writer key_begin(workload *w);

stretch key_add_values(key_writer *k, const uint32_t *values, size_t count);
stretch key_add_numbers(key_writer *k, const uint32_t *numbers,
                        size_t count); /* which are no values */
void key_add_task(key_writer *k, operation op, task input);

/* The workload's, once the oracle has worked it out. */
void key_add_job(key_writer *k, const uint64_t *hashes);

/* Frees the writer and its workload. The kernel frees the block with its last user, however that
 * one ends. */
shared_key key_share(key_writer *k, bool whole_passes);
void key_release(shared_key *shared);

/* Zeroed, and freed as that block is. */
void *map_new_segment(size_t bytes, int *segment);

/* The answers to all the inputs of `op`, as one digest. */
digest expected_results(const answer_key *key, operation op);

#endif
