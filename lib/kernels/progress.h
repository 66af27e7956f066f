/* How far an operation on two sets has come, and which path the next stretch should take. */
#ifndef CONCISE_PROGRESS_H
#define CONCISE_PROGRESS_H

#include "costs.h"
#include "outlook.h"

#define SHORTEST_LEAP 3u /* in blocks */

#define STRETCHES_OF_A_PLAN 8u
#define STRETCHES_WITHOUT_FILTERS 8u

/* Chunks start small, in case walking pays again soon. */
#define FIRST_CHUNK_WORDS 128u

/* A walk's effort: on trial, at most while it pays, and where it is the cheapest in any case. */
#define TRIAL_EFFORT (3 * STEP_EFFORT)
#define MOST_PAYING_EFFORT (64 * STEP_EFFORT)
#define SURE_EFFORT (1024 * STEP_EFFORT)

typedef struct {
    cursor a, b;
    uint32_t block; /* the result is written up to here */
    uint32_t stop;  /* and has no members from here on */
    uint32_t chunk_words;
    int effort; /* that the next walk may take; after it, what it took */
    enum { UNTRIED, PAID, FAILED } walking;
    uint32_t filters_rest; /* for so many stretches, since fills of ones cut one short */

    /* The plan. It stands for a few stretches, if they look like the one that it was made for. */
    stretch_size ahead;
    fill_kinds a_fills, b_fills;
    layout a_way, b_way;
    path_kind planned;
    uint32_t stands_for;
    bool counts_only;
} progress;

LANE_STEP progress progress_begin(operation op, const concise_set *left, const concise_set *right,
                                  bool counts_only) {
    uint32_t fewer = min_u32(left->size, right->size), more = max_u32(left->size, right->size);
    /* Sets that are alike have little to leap over. */
    bool are_alike = DECIDE(more < 2 * fewer);
    return (progress){.a = cursor_begin(left),
                      .b = cursor_begin(right),
                      .stop = result_blocks(op, left, right),
                      .chunk_words = are_alike ? CHUNK_WORDS / 2 : FIRST_CHUNK_WORDS,
                      .counts_only = counts_only};
}

typedef enum { NEITHER, SIDE_A, SIDE_B } side;

LANE_STEP bool can_be_filtered(const cursor *c, fill_kinds fills) {
    return block_colour(c->head) == ZERO_BLOCK && !(fills & ONES_FILLS);
}

/* The side whose members the operation only filters (filter.h). */
LANE_STEP side filtered_side(operation op, const progress *p) {
    if (DECIDE(p->filters_rest > 0))
        return NEITHER;
    bool a_is_sparse = can_be_filtered(&p->a, p->a_fills);
    if (op == OP_AND && can_be_filtered(&p->b, p->b_fills) &&
        (p->ahead.b_words < p->ahead.a_words || !a_is_sparse))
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

/* Of those that are no walk, for a stretch of that size from where the cursors are. */
LANE_STEP bid cheapest_path(operation op, const progress *p, stretch_size size) {
    side filtered = filtered_side(op, p);
    uint64_t blocks = size.blocks, words = size.a_words + size.b_words;
    uint64_t a_layout = cheapest_layout(blocks, size.a_words, p->a_fills).cost,
             b_layout = cheapest_layout(blocks, size.b_words, p->b_fills).cost;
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

LANE_STEP bool is_nearly_done(const progress *p) {
    uint32_t a_words = words_left(&p->a), b_words = words_left(&p->b);
    return DECIDE(min_u32(a_words, b_words) <= 2 || a_words + b_words <= FEW_WORDS) ||
           p->block >= min_u32(p->a.set->blocks, p->b.set->blocks);
}

LANE_STEP bool is_possible(path_kind wanted, operation op, const progress *p) {
    side filtered = filtered_side(op, p);
    if (wanted == LOOKUP && !can_look_up(filtered == SIDE_B ? p->a.set : p->b.set))
        return false;
    return (wanted != LOOKUP && wanted != PROBE) || filtered != NEITHER;
}

/* Whether a walk would beat that cost because one side's fills cover the other's words. */
LANE_STEP bool is_lopsided(operation op, const progress *p, uint64_t cost) {
    uint64_t few = min_u32(p->ahead.a_words, p->ahead.b_words);
    uint64_t many = max_u32(p->ahead.a_words, p->ahead.b_words);
    uint64_t passing = many < few * 2 * LEAP_EFFORT ? many : few * 2 * LEAP_EFFORT;
    uint64_t copying = op == OP_AND ? 0 : many * COPY_BLOCK_PRICE;
    return DECIDE((3 * few * STEP_EFFORT + passing) * EFFORT_PRICE + copying < cost);
}

/* Whether a walk would beat that cost, or the paper's algorithm might come close to doing so. Both
 * are quick on literals, and twice as quick on words that are in step. */
LANE_STEP bool suits_branches(const progress *p, bid best) {
    uint32_t words = p->ahead.a_words + p->ahead.b_words;
    if (DECIDE(2 * best.cost <= (uint64_t)words * LITERAL_PRICE))
        return false;
    uint32_t in_step = words_in_step(&p->a, &p->b);
    bool keeps_more =
        best.taken != WINDOW && !p->counts_only && best.cost < (uint64_t)words * MERGE_PRICE;
    uint64_t cost = best.cost + (keeps_more ? words * IN_STEP_PRICE * in_step / GLIMPSED_WORDS : 0);
    float out_of_step = (float)(int64_t)cost / (1 - share_of(in_step, 2 * GLIMPSED_WORDS));
    uint32_t enough = fills_for_cost(words, out_of_step, p->counts_only);
    if (DECIDE(enough == 0 || enough > words))
        return enough > 0;
    uint32_t fills = fills_ahead(&p->a, p->ahead.a_words, enough);
    return DECIDE(fills < enough &&
                  fills + fills_ahead(&p->b, p->ahead.b_words, enough - fills) < enough);
}

/* Whether the longer of the cursors' words covers enough, if the words lie evenly. */
LANE_STEP bool leap_looks_worthwhile(const progress *p, uint64_t cost) {
    uint64_t length = max_u32(p->a.end, p->b.end) - p->block;
    return DECIDE(length > SHORTEST_LEAP &&
                  length * cost >= (uint64_t)p->ahead.blocks * TRIAL_PRICE);
}

LANE_STEP path_kind walk_with(progress *p, int effort) {
    p->effort = effort;
    p->stands_for = 0;
    return WALK;
}

/* Whether the words lie about as densely, to within a quarter and a few words. */
LANE_STEP bool is_like(uint64_t words, uint64_t blocks, uint64_t old_words, uint64_t old_blocks) {
    uint64_t now = words * old_blocks, then = old_words * blocks;
    return now + now / 4 + 4 * old_blocks >= then && then + then / 4 + 4 * old_blocks >= now;
}

LANE_STEP bool plan_stands(operation op, progress *p, stretch_size next) {
    return p->stands_for > 0 && is_possible(p->planned, op, p) &&
           DECIDE(is_like(next.a_words, next.blocks, p->ahead.a_words, p->ahead.blocks) &&
                  is_like(next.b_words, next.blocks, p->ahead.b_words, p->ahead.blocks));
}

STAGE path_kind make_plan(operation op, progress *p) {
    p->a_fills = kinds_ahead(&p->a);
    p->b_fills = kinds_ahead(&p->b);
    p->a_way = cheapest_layout(p->ahead.blocks, p->ahead.a_words, p->a_fills).way;
    p->b_way = cheapest_layout(p->ahead.blocks, p->ahead.b_words, p->b_fills).way;
    if (IS_FORCING && is_possible(FORCED_PATH, op, p))
        return FORCED_PATH;
    bid best = cheapest_path(op, p, p->ahead);
    if (is_lopsided(op, p, best.cost + STRETCH_PRICE))
        return walk_with(p, MOST_PAYING_EFFORT);
    if (suits_branches(p, best))
        return walk_with(p, SURE_EFFORT);
    if (p->walking == UNTRIED && leap_looks_worthwhile(p, best.cost))
        return walk_with(p, TRIAL_EFFORT);
    p->stands_for = STRETCHES_OF_A_PLAN - 1;
    return p->planned = best.taken;
}

LANE_STEP path_kind choose_path(operation op, progress *p) {
    if (is_nearly_done(p) || FORCED_PATH == WALK)
        return walk_with(p, SURE_EFFORT);
    if (!IS_FORCING && DECIDE(p->walking == PAID))
        return walk_with(p, p->effort < MOST_PAYING_EFFORT ? 2 * p->effort : p->effort);
    stretch_size next = stretch_ahead(&p->a, &p->b, p->block, p->chunk_words);
    if (plan_stands(op, p, next)) {
        p->stands_for--;
        return p->planned;
    }
    p->ahead = next;
    return make_plan(op, p);
}

LANE_STEP void learn_from_stretch(operation op, progress *p, path_kind taken, stretch_size size) {
    if (p->block >= p->stop)
        return;
    if (taken != WALK) {
        p->walking = UNTRIED;
        p->filters_rest -= p->filters_rest > 0;
        p->chunk_words = min_u32(2 * p->chunk_words, CHUNK_WORDS);
        return;
    }
    bool paid = DECIDE((uint64_t)p->effort * EFFORT_PRICE < cheapest_path(op, p, size).cost);
    p->walking = paid ? PAID : FAILED;
    if (paid && p->effort >= MOST_PAYING_EFFORT / 4)
        p->chunk_words = FIRST_CHUNK_WORDS;
}

#endif
