/* Works out right answers from sorted arrays. It shares no code with any competitor. */
#ifndef DRIVER_ORACLE_H
#define DRIVER_ORACLE_H

#include "experiments/protocol/answer_key.h"
#include "generators/workload.h"

/* A digest is a sum over the members, so these give the answer to any operation on two sets. */
typedef struct {
    bool is_known;
    digest left_only, right_only, both;
} pair_parts;

typedef struct {
    const sorted_set *operands;
    size_t operand_count;
    const uint32_t
        *queries; /* about the first operand, and at most MAX_QUERIES; or the ends of ranges */
    size_t query_count;
    pair_parts *remembered; /* for two operands that will be asked about again; or NULL */
    job *job;               /* on all the operands, with room for a hash of each step */
    uint64_t *hashes;
    digest universe; /* of all its values, for a complement */
} problem;

digest right_answer(operation op, problem p);

digest digest_of_universe(uint64_t universe);

/* The caller frees the values. */
sorted_set set_without(sorted_set set, sorted_set gone);

#endif
