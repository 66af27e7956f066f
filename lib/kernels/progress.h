/* How far an operation on two sets has come, and which path the next stretch should take. */
#ifndef CONCISE_PROGRESS_H
#define CONCISE_PROGRESS_H

#include "costs.h"

#define MAX_LEAP_CREDIT (4 * LEAP_PRICE)
#define SHORTEST_LEAP 3u /* in blocks */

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
    bool counts_only;
} progress;

LANE_STEP progress progress_begin(operation op, const concise_set *left, const concise_set *right,
                                  bool counts_only) {
    uint32_t fewer = min_u32(left->size, right->size), more = max_u32(left->size, right->size);
    /* Sets that are alike have little to leap over. */
    bool are_alike = DECIDE(fewer >= 4 * LANES && more < 2 * fewer);
    uint32_t stop = result_blocks(op, left, right);
    return (progress){.a = cursor_begin(left),
                      .b = cursor_begin(right),
                      .stop = stop,
                      .chunk_words = are_alike ? CHUNK_WORDS / 2 : FIRST_CHUNK_WORDS,
                      .leap_credit = are_alike ? 0 : LEAP_PRICE,
                      .last = {stop, left->size, right->size},
                      .counts_only = counts_only};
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

/* Without an index, each lookup would read the set from its start. */
LANE_STEP bool can_look_up(const concise_set *set) {
    return set->index || set->size <= INDEX_STRIDE;
}

typedef struct {
    path_kind taken;
    uint64_t cost;
} bid;

LANE_STEP bid cheaper(bid best, path_kind other, uint64_t cost) {
    return DECIDE(cost < best.cost) ? (bid){other, cost} : best;
}

/* Of those that are no leap, for a stretch of that size from where the cursors are. */
LANE_STEP bid cheapest_path(operation op, const progress *p, stretch_size size) {
    side filtered = filtered_side(op, p);
    uint64_t blocks = size.blocks, words = size.a_words + size.b_words;
    uint64_t a_layout = cheapest_layout(blocks, size.a_words).cost,
             b_layout = cheapest_layout(blocks, size.b_words).cost;
    bid best = {WINDOW,
                a_layout + b_layout + blocks * (p->counts_only ? COUNT_PRICE : ENCODE_PRICE)};
    best = cheaper(best, MERGE, words * (filtered == NEITHER ? MERGE_PRICE : FILTER_PRICE));
    if (filtered == NEITHER)
        return best;
    bool is_b = filtered == SIDE_B;
    uint64_t few = is_b ? size.b_words : size.a_words;
    uint64_t per_word = p->counts_only ? PROBE_PRICE : PROBE_PRICE + KEEP_PRICE;
    best = cheaper(best, PROBE, few * per_word + (is_b ? a_layout : b_layout));
    return can_look_up(is_b ? p->a.set : p->b.set)
               ? cheaper(best, LOOKUP, few * cost_of_lookup(blocks, words - few))
               : best;
}

LANE_STEP uint32_t words_left(const cursor *c) { return c->set->size - c->place.word; }

LANE_STEP bool is_nearly_done(const progress *p) {
    return DECIDE(min_u32(words_left(&p->a), words_left(&p->b)) <= 2);
}

LANE_STEP bool literals_ahead(const cursor *c, uint32_t block) {
    if (c->place.start != block || c->end != block + 1 || words_left(c) < MIN_LITERALS)
        return false;
    lanes all = v_splat(LITERAL_FLAG);
    for (uint32_t i = 0; i < MIN_LITERALS; i += LANES)
        all = v_and(all, load_whole(source_of(c->set), c->place.word + i));
    return m_bits(v_top_bit(all)) == ALL_LANES;
}

LANE_STEP bool is_possible(path_kind wanted, operation op, const progress *p) {
    side filtered = filtered_side(op, p);
    if (wanted == LOOKUP && !can_look_up(filtered == SIDE_B ? p->a.set : p->b.set))
        return false;
    return (wanted != LOOKUP && wanted != PROBE) || filtered != NEITHER;
}

LANE_STEP path_kind choose_path(operation op, const progress *p) {
    if (is_nearly_done(p))
        return LEAP;
    if (IS_FORCING && is_possible(FORCED_PATH, op, p))
        return FORCED_PATH;
    if (DECIDE(literals_ahead(&p->a, p->block) && literals_ahead(&p->b, p->block)))
        return WINDOW;
    return DECIDE(p->leap_credit >= 0) ? LEAP : cheapest_path(op, p, p->last).taken;
}

/* Whether the longer of the cursors' words covers enough, if the words lie as densely as before. */
LANE_STEP bool leap_looks_worthwhile(operation op, const progress *p) {
    uint64_t length = max_u32(p->a.end, p->b.end) - p->block;
    return length >= SHORTEST_LEAP && DECIDE(length * cheapest_path(op, p, p->last).cost >=
                                             (uint64_t)p->last.blocks * LEAP_PRICE);
}

LANE_STEP void learn_from_stretch(operation op, progress *p, path_kind taken, stretch_size size) {
    if (p->block >= p->stop || is_nearly_done(p))
        return;
    if (taken != LEAP) {
        p->last = size;
        p->leap_credit = leap_looks_worthwhile(op, p) ? 0 : -1;
        p->chunk_words = min_u32(2 * p->chunk_words, CHUNK_WORDS);
        return;
    }
    /* A leap may have to copy the words that it covers. */
    uint64_t saved = cheapest_path(op, p, size).cost;
    uint64_t copied =
        op == OP_AND || p->counts_only ? 0 : size.a_words + (op == OP_ANDNOT ? 0 : size.b_words);
    saved -= saved < COPY_BLOCK_PRICE * copied ? saved : COPY_BLOCK_PRICE * copied;
    p->leap_credit += (int)(saved < 2 * MAX_LEAP_CREDIT ? saved : 2 * MAX_LEAP_CREDIT) - LEAP_PRICE;
    if (DECIDE(p->leap_credit > MAX_LEAP_CREDIT)) {
        p->leap_credit = MAX_LEAP_CREDIT;
        p->chunk_words = FIRST_CHUNK_WORDS;
    }
}

#endif
