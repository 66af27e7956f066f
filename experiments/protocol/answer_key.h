/* What the driver writes for the workers to read. */
#ifndef PROTOCOL_ANSWER_KEY_H
#define PROTOCOL_ANSWER_KEY_H

#include "generators/jobs/step.h"
#include "operations.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* One call of the trace that `choose` replays. */

typedef struct {
    uint8_t op;

    /* A long job takes several records, and only its last ends the call. */
    bool ends_call : 1;

    /* A segment has each operation in just its share, so a replay may stop at the end of any. */
    bool ends_segment : 1;

    /* No later call does this operation on this set. */
    bool is_last_of_its_kind : 1;

    /* The right answer of `next-geq` or `select` is that there is no such member. */
    bool finds_nothing : 1;

    /* For a job, this is the first step. */
    uint32_t set;

    /* This is the second set of a pair, the value to look up or to change, or the size of a set
     * that is read whole. For a job it is the step after the last. For any other operation it is
     * the place of a list among the trace's lists, where the list's length comes first. */
    uint32_t argument;

    /* This is the answer to a question, the sum of the members that are read out, or else the size
     * of the set that the call makes or changes. */
    uint32_t answer;
} traced_call;

/* A workload's sets, the inputs of each operation, and their right answers.
 *
 * The driver writes all this once, into one block of shared memory that begins with an answer_key.
 * Workers map the block and only read it, so it holds offsets in place of pointers. */

/* Stands for a set's contents, whatever order they are seen in. */
typedef struct {
    uint64_t count, hash;
} digest;

static inline uint64_t scatter(uint64_t x) {
    x = (x + 1) * 0x9e3779b97f4a7c15u;
    x = (x ^ x >> 32) * 0xd6e8feb86659fd93u;
    return x ^ x >> 32;
}

static inline void digest_add(digest *d, const uint32_t *values, size_t count) {
    uint64_t hash = 0;
    for (size_t i = 0; i < count; i++)
        hash += scatter(values[i]);
    *d = (digest){d->count + count, d->hash + hash};
}

/* An array in the block: its offset in bytes, and its number of items. */
typedef struct {
    uint64_t offset, count;
} stretch;

typedef struct {
    stretch values;
    digest contents;
    uint32_t sum; /* of the values, modulo 2^32 */
} keyed_set;

#define MAX_QUERIES 64

/* The answer of `next-geq` or `select` where there is no such member. */
#define NO_MEMBER ((uint64_t)1 << 32)

/* Adds the next answer of those, or of `rank`, to a task's hash. */
static inline uint64_t with_answer(uint64_t hash, uint64_t answer) { return 33 * hash + answer; }

/* Past this, a complement takes too long to check. */
#define LARGEST_COMPLEMENTED_UNIVERSE (1u << 27)

/* One input of an operation. */
typedef struct {
    uint32_t set, other; /* the operands; see operand_of() */
    stretch start;       /* what a set that is changed holds at first */
    stretch picks;       /* For lookups, this has the number of the set that each one asks. */
    stretch arguments;   /* the values to append, add, remove, look up or intersect with */
    digest expected;     /* for `contains`, bit i of the hash is the answer to query i */
} task;

typedef struct {
    stretch steps, operands;
    stretch hashes;                /* of each step's result */
    uint32_t slots, most_operands; /* the second is of any one step */
} keyed_job;

typedef struct {
    operation_set operations; /* These are the ones that it has. */
    stretch calls, lists;
    stretch hashes; /* It has that of the set that each call makes, reads or leaves. */

    /* If the trace has edits, its queries have other answers than the job's. They then have these
     * steps and hashes in place of the job's. */
    stretch steps, step_hashes;
} keyed_trace;

static inline operation operation_of_step(const job_step *step) {
    static const operation same[] = {[STEP_AND] = AND,
                                     [STEP_OR] = OR,
                                     [STEP_ANDNOT] = ANDNOT,
                                     [STEP_AND_MANY] = INTERSECT_MANY,
                                     [STEP_OR_MANY] = UNION_MANY,
                                     [STEP_AND_COUNT] = AND_COUNT,
                                     [STEP_COUNT] = CARDINALITY};
    return same[step->kind];
}

/* Some of the key's sets, from the first on. */
typedef struct {
    uint64_t count, values;
    uint32_t highest;
    uint64_t universe; /* It is above every value and argument. */
} set_range;

typedef struct {
    uint64_t bytes; /* of the block */

    /* Sizes are taken of the SPEC's own sets. If those are so small that the CPU could learn them,
     * times are taken of further sets of the same kind too. */
    set_range own, timed;
    bool has_unlike_sets;
    bool has_drawn_pairs; /* Otherwise each set is paired with a later one. */
    stretch sets;
    keyed_job job;
    keyed_trace trace;
    stretch tasks[OPERATION_COUNT];
} answer_key;

static inline set_range sets_for(const answer_key *key, operation op) {
    return measures_memory(op) ? key->own : key->timed;
}

/* Says whether a sample must cover every task. If the sets are picked at random, any stretch of the
 * tasks stands for the whole. */
static inline bool needs_whole_passes(const answer_key *key, operation op) {
    return has_steps(op) || (key->has_unlike_sets && !picks_at_random(op));
}

static inline const void *items_of(const answer_key *key, stretch array) {
    return (const char *)key + array.offset;
}

/* A many-way operation takes the sets from `set` to `other`, unless its arguments list them. */
#define MOST_LISTED_SETS 4

static inline size_t operands_of_many(const task *input) {
    return input->arguments.count ? input->arguments.count : input->other - input->set + 1;
}

static inline size_t operand_of(const answer_key *key, const task *input, size_t number) {
    return input->arguments.count ? ((const uint32_t *)items_of(key, input->arguments))[number]
                                  : input->set + number;
}

static inline const keyed_set *set_at(const answer_key *key, size_t index) {
    return (const keyed_set *)items_of(key, key->sets) + index;
}

#endif
