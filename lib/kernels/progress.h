/* How far an operation on two sets has come, and which path the next stretch should take. */
#ifndef CONCISE_PROGRESS_H
#define CONCISE_PROGRESS_H

#include "window.h"

typedef enum { LEAP, LOOKUP, WINDOW, MERGE } path;

/* A leap costs about as much as merging this many words, and a lookup a little less. */
#define LEAP_COST (2 * (int)LANES)
#define LOOKUP_COST (3 * LANES / 2)
#define MAX_LEAP_CREDIT (4 * LEAP_COST)
#define WORDS_WORTH_A_TRY (LEAP_COST / 4)

/* A window costs by blocks, and a merge by words. These are the blocks, for every 8 words of the
 * two operands together, up to which the window is faster. A filter's merge is a cheaper one. */
#define WINDOW_BLOCKS_PER_8_WORDS 16u
#define FILTER_WINDOW_BLOCKS_PER_8_WORDS (CAN_PERMUTE ? 6u : 16u)

/* The blocks for every 64 words of one operand up to which its fills are rare, or short. */
#ifdef CAN_SPREAD
#define RARE_FILL_BLOCKS_PER_64_WORDS 65u
#define SHORT_FILL_BLOCKS_PER_64_WORDS 100u
#else
#define RARE_FILL_BLOCKS_PER_64_WORDS 67u
#define SHORT_FILL_BLOCKS_PER_64_WORDS 0u
#endif

/* So many literals on both sides call for a window, whatever came before. */
#define MIN_LITERALS 16u

/* Chunks start small, in case leaps pay again soon. */
#define FIRST_CHUNK_WORDS 128u

/* The last stretch that was no leap, or at first the whole of both sets. */
typedef struct {
    uint32_t blocks, a_words, b_words;
} stretch_size;

typedef struct {
    cursor a, b;
    uint32_t block; /* the result is written up to here */
    uint32_t stop;  /* and has no members from here on */
    uint32_t chunk_words;
    int leap_credit; /* leaps go on while they have saved more than they cost */
    stretch_size last;
} progress;

LANE_STEP progress progress_begin(operation op, const concise_set *left, const concise_set *right) {
    uint32_t fewer = min_u32(left->size, right->size), more = max_u32(left->size, right->size);
    bool are_alike = fewer >= 4 * LANES && more < 2 * fewer; /* and so have little to leap over */
    uint32_t stop = result_blocks(op, left, right);
    return (progress){.a = cursor_begin(left),
                      .b = cursor_begin(right),
                      .stop = stop,
                      .chunk_words = are_alike ? CHUNK_WORDS / 2 : FIRST_CHUNK_WORDS,
                      .leap_credit = are_alike ? 0 : LEAP_COST,
                      .last = {stop, left->size, right->size}};
}

typedef enum { NEITHER, SIDE_A, SIDE_B } side;

/* The side whose members the operation only filters (filter.h), if zeros follow its head. */
LANE_STEP side filtered_side(operation op, const progress *p) {
    bool a_is_sparse = block_colour(p->a.head) == ZERO_BLOCK;
    if (op == OP_AND && block_colour(p->b.head) == ZERO_BLOCK &&
        (p->last.b_words < p->last.a_words || !a_is_sparse))
        return SIDE_B;
    return (op == OP_AND || op == OP_ANDNOT) && a_is_sparse ? SIDE_A : NEITHER;
}

/* What lookups would have cost in that stretch, in merged words. */
LANE_STEP uint32_t cost_of_lookups(side filtered, stretch_size size) {
    return filtered == NEITHER ? UINT32_MAX
                               : LOOKUP_COST * (filtered == SIDE_A ? size.a_words : size.b_words);
}

LANE_STEP texture texture_of(uint32_t blocks, uint32_t words) {
    if (64 * (uint64_t)blocks <= RARE_FILL_BLOCKS_PER_64_WORDS * (uint64_t)words)
        return FILLS_ARE_RARE;
    return 64 * (uint64_t)blocks <= SHORT_FILL_BLOCKS_PER_64_WORDS * (uint64_t)words
               ? FILLS_ARE_SHORT
               : FILLS_ARE_LONG;
}

LANE_STEP uint32_t words_left(const cursor *c) { return c->set->size - c->place.word; }

LANE_STEP bool literals_ahead(const cursor *c, uint32_t block) {
    if (c->place.start != block || c->end != block + 1 || words_left(c) < MIN_LITERALS)
        return false;
    lanes all = v_splat(LITERAL_FLAG);
    for (uint32_t i = 0; i < MIN_LITERALS; i += LANES)
        all = v_and(all, load_whole(source_of(c->set), c->place.word + i));
    return m_bits(v_top_bit(all)) == ALL_LANES;
}

LANE_STEP path choose_path(operation op, const progress *p) {
    if (literals_ahead(&p->a, p->block) && literals_ahead(&p->b, p->block))
        return WINDOW;
    if (p->leap_credit >= 0 || min_u32(words_left(&p->a), words_left(&p->b)) <= 2)
        return LEAP;
    side filtered = filtered_side(op, p);
    uint32_t words = p->last.a_words + p->last.b_words;
    if (cost_of_lookups(filtered, p->last) < words)
        return LOOKUP;
    uint32_t most =
        filtered == NEITHER ? WINDOW_BLOCKS_PER_8_WORDS : FILTER_WINDOW_BLOCKS_PER_8_WORDS;
    return 8 * p->last.blocks <= most * words ? WINDOW : MERGE;
}

/* Whether either cursor's word covers enough of the other's, if those lie as densely as before. */
LANE_STEP bool leap_looks_worthwhile(const progress *p) {
    uint64_t enough = (uint64_t)p->last.blocks * WORDS_WORTH_A_TRY;
    return (uint64_t)(p->a.end - p->block) * p->last.b_words >= enough ||
           (uint64_t)(p->b.end - p->block) * p->last.a_words >= enough;
}

LANE_STEP void learn_from_stretch(operation op, progress *p, path taken, stretch_size size) {
    if (taken != LEAP) {
        p->last = size;
        p->leap_credit = leap_looks_worthwhile(p) ? 0 : -1;
        p->chunk_words = min_u32(2 * p->chunk_words, CHUNK_WORDS);
        return;
    }
    uint32_t saved =
        min_u32(size.a_words + size.b_words, cost_of_lookups(filtered_side(op, p), size));
    p->leap_credit += (int)saved - LEAP_COST;
    if (p->leap_credit > MAX_LEAP_CREDIT) {
        p->leap_credit = MAX_LEAP_CREDIT;
        p->chunk_words = FIRST_CHUNK_WORDS;
    }
}

#endif
