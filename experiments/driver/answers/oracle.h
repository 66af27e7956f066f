/* Works out right answers from sorted arrays. It shares no code with any competitor. */
#ifndef DRIVER_ORACLE_H
#define DRIVER_ORACLE_H

#include "experiments/protocol/answer_key.h"
#include "generators/workload.h"

/* The members that two sets share. With the sets' own digests, which are sums over their members,
 * this gives the answer to any operation on the two. */
typedef struct {
    bool is_known;
    digest contents;
} overlap;

typedef struct {
    const sorted_set *operands;
    size_t operand_count;
    const uint32_t *queries; /* These are at most MAX_QUERIES lookups, or the ends of ranges. */
    size_t query_count;
    const uint32_t *picks;  /* This has the number of the operand that each lookup asks. */
    const digest *known[2]; /* They are the first two operands' digests, or NULL if unknown. */
    overlap *remembered;    /* It is for two operands that will be asked about again, or NULL. */
    job *job;               /* on all the operands, with room for a hash of each step */
    uint64_t *hashes;
    digest universe; /* of all its values, for a complement */
} problem;

digest right_answer(operation op, problem p);

digest digest_of_universe(uint64_t universe);

uint64_t members_below(sorted_set set, uint64_t bound);

/* The caller frees the values. */
sorted_set set_without(sorted_set set, sorted_set gone);

#endif
