/* The right answers, worked out from the sorted arrays with no competitor's code. */
#ifndef EXPERIMENTS_ORACLE_H
#define EXPERIMENTS_ORACLE_H

#include "../generators/workload.h"
#include "cell.h"

/* Stands for a set's contents, whatever order they are seen in. */
typedef struct {
    uint64_t count, hash;
} digest;

void digest_add(digest *d, const uint32_t *values, size_t count);
void digest_remove(digest *d, const uint32_t *values, size_t count);

/* NULL if the set holds what `expected` stands for; otherwise how it differs. */
const char *check_contents(const competitor *c, const void *set, digest expected);

/* `op` is one of the four binary operations. The caller frees the values. */
sorted_set oracle_combine(operation op, sorted_set left, sorted_set right);
bool oracle_contains(sorted_set set, uint32_t value);

#define QUERIES_PER_INPUT 64

typedef struct {
    uint32_t values[QUERIES_PER_INPUT];
    uint64_t answers; /* bit i: whether values[i] is a member */
} query_group;

/* The inputs of each operation on one workload, with their answers. Input i is the pair of sets i
 * and i + 1, or set i, or query group i. */
typedef struct {
    const workload *w;
    bool whole_passes; /* the sets are unlike, so a sample must cover them all */
    digest *sets;
    digest *pairs[OPERATION_COUNT];
    digest everything;
    uint64_t *sums;      /* of each set's values */
    sorted_set *victims; /* members of each set to remove, in random order */
    query_group *queries;
    size_t groups_per_set;
} answer_key;

answer_key answer_key_for(const workload *w, bool whole_passes, operation_set wanted,
                          uint64_t seed);
void answer_key_free(answer_key *key);
size_t input_count(const answer_key *key, operation op);

/* The answers to all the inputs of `op`, as one digest. */
digest expected_results(const answer_key *key, operation op);

#endif
