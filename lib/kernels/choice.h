/* Which path the next stretch of an operation should take. */
#ifndef CONCISE_CHOICE_H
#define CONCISE_CHOICE_H

#include "marked_choice.h"

#define SHORTEST_LEAP 3u /* in blocks */

#define STRETCHES_OF_A_PLAN 8u

/* Without an index, each lookup would read the set from its start. */
LANE_STEP bool can_look_up(const concise_set *set) {
    return set->index || set->size <= INDEX_STRIDE || has_no_fills(set);
}

/* Returns the cheapest vector path for the stretch ahead, and its cost. It also notes how each side
 * would be laid out. */
LANE_STEP bid cheapest_path(operation op, progress *p) {
    stretch_size size = p->ahead;
    side filtered = filtered_side(op, p);
    uint64_t blocks = size.blocks, words = size.a_words + size.b_words;
    layout_bid a = cheapest_layout(p->a.set, p->a_has_marks, blocks, size.a_words, p->a_seen.kinds);
    layout_bid b = cheapest_layout(p->b.set, p->b_has_marks, blocks, size.b_words, p->b_seen.kinds);
    p->a_way = a.way;
    p->b_way = b.way;
    bid best = {WINDOW, a.cost + b.cost + blocks * (p->counts_only ? COUNT_PRICE : ENCODE_PRICE)};
    best = cheaper(best, MERGE,
                   words * (filtered != NEITHER ? FILTER_PRICE
                            : p->counts_only    ? COUNT_MERGE_PRICE
                                                : MERGE_PRICE));
    if (filtered == NEITHER)
        return best;
    bool is_b = filtered == SIDE_B;
    uint64_t few = is_b ? size.b_words : size.a_words;
    uint64_t keeping = p->counts_only ? 0 : few * KEEP_PRICE;
    const concise_set *many = is_b ? p->a.set : p->b.set;
    if (can_look_up(many)) {
        bool has_marks = is_b ? p->a_has_marks : p->b_has_marks;
        best = cheaper(best, LOOKUP,
                       keeping + few * cost_of_lookup(blocks, words - few, many, has_marks));
    }
    return cheaper(best, PROBE, keeping + few * PROBE_PRICE + (is_b ? a.cost : b.cost));
}

LANE_STEP bool is_possible(path_kind wanted, operation op, const progress *p) {
    if (wanted == MATCH)
        return both_have_marks(p) && can_match(op, p);
    side filtered = filtered_side(op, p);
    if (wanted == LOOKUP && !can_look_up(filtered == SIDE_B ? p->a.set : p->b.set))
        return false;
    return (wanted != LOOKUP && wanted != PROBE) || filtered != NEITHER;
}

LANE_STEP word_prices prices_of(operation op, const progress *p, bid best, float in_step) {
    float each = (float)(int64_t)best.cost / (float)(int32_t)(p->ahead.a_words + p->ahead.b_words);
    if (best.taken == WINDOW)
        return (word_prices){each, each};
    float writing = p->counts_only ? 0 : in_step;
    if (filtered_side(op, p) == NEITHER)
        return (word_prices){p->counts_only ? each : each + MERGED_LITERAL_PRICE,
                             each + IN_STEP_MERGE_PRICE * writing};
    each += IN_STEP_FILTER_PRICE * writing;
    return (word_prices){each, each};
}

/* Whether a walk would beat that bid, or the paper's algorithm might. */
LANE_STEP bool suits_branches(operation op, const progress *p, bid best) {
    uint32_t words = p->ahead.a_words + p->ahead.b_words;
    if (DECIDE(2 * best.cost <= (uint64_t)words * WALK_LITERAL_PRICE))
        return false;
    float in_step = share_of(words_in_step(&p->a, &p->b), COMPARED_WORDS);
    bool counts_little = p->counts_only && (p->a_seen.kinds | p->b_seen.kinds) != ONES_FILLS;
    word_prices vectors = prices_of(op, p, best, in_step);
    float by_walk = break_even(walk_prices(in_step), vectors);
    float by_paper = break_even(paper_prices(in_step, counts_little), vectors);
    float share = by_walk > by_paper ? by_walk : by_paper;
    if (DECIDE(share <= 0 || share > 1))
        return share > 1;
    uint32_t enough = (uint32_t)(int32_t)(share * (float)(int32_t)words);
    uint32_t fills = fills_ahead(&p->a, p->a_seen, p->ahead.a_words, enough);
    return DECIDE(fills < enough &&
                  fills + fills_ahead(&p->b, p->b_seen, p->ahead.b_words, enough - fills) < enough);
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

/* For the last few words of both sets. */
LANE_STEP path_kind choose_without_plan(operation op, progress *p) {
    if (DECIDE(words_left(&p->a) + words_left(&p->b) < 2 * FILLS_WORTH_A_MERGE))
        return walk_with(p, SURE_EFFORT);
    p->a_seen = glimpse_at(&p->a);
    p->b_seen = glimpse_at(&p->b);
    if (DECIDE(p->a_seen.fills + p->b_seen.fills <
               (p->a_seen.words + p->b_seen.words) / 4 + FILLS_WORTH_A_MERGE))
        return walk_with(p, SURE_EFFORT);
    p->stands_for = 0;
    p->ahead = (stretch_size){p->stop - p->block, words_left(&p->a), words_left(&p->b)};
    bool are_sparse = CAN_PERMUTE && (p->a_seen.kinds | p->b_seen.kinds) == ZERO_FILLS;
    return are_sparse || filtered_side(op, p) != NEITHER ? MERGE : walk_with(p, SURE_EFFORT);
}

STAGE path_kind make_plan(operation op, progress *p) {
    p->a_seen = glimpse_at(&p->a);
    p->b_seen = glimpse_at(&p->b);
    bid best = cheapest_path(op, p);
    uint64_t cost_of_words = best.cost;
    float share =
        share_of(p->ahead.a_words + p->ahead.b_words, words_left(&p->a) + words_left(&p->b));
    best.cost += (uint32_t)(int32_t)(SETTING_OUT_PRICE * share);
    if (is_lopsided(op, p->ahead, cost_of_words + SETTING_OUT_PRICE / 2))
        return walk_with(p, MOST_PAYING_EFFORT);
    if (suits_branches(op, p, best))
        return walk_with(p, SURE_EFFORT);
    if (p->walking == UNTRIED && leap_looks_worthwhile(p, cost_of_words))
        return walk_with(p, TRIAL_EFFORT);
    p->stands_for = STRETCHES_OF_A_PLAN - 1;
    return p->planned = best.taken;
}

LANE_STEP path_kind force_path(operation op, progress *p) {
    p->ahead = stretch_ahead(&p->a, &p->b, p->block, p->chunk_words);
    path_kind chosen = make_plan(op, p);
    /* A test of the top of the range need not sweep the gap below it. */
    if (FORCED_PATH == WALK || min_u32(p->a.end, p->b.end) - p->block > MAX_BLOCKS / 2)
        return walk_with(p, FORCED_PATH == WALK ? MOST_PAYING_EFFORT : 1);
    if (!is_possible(FORCED_PATH, op, p))
        return chosen;
    if ((FORCED_PATH == WINDOW || FORCED_PATH == MATCH) && both_have_marks(p)) {
        take_marked_stretch(p, marked_stretch_ahead(p));
        p->matches_rest = 0;
    }
    return FORCED_PATH;
}

LANE_STEP bool has_few_words_left(const progress *p) {
    return DECIDE(words_left(&p->a) + words_left(&p->b) <= FEW_WORDS);
}

LANE_STEP path_kind choose_path(operation op, progress *p) {
    path_kind by_marks = !IS_FORCING && both_have_marks(p) ? choose_by_marks(op, p) : PATH_COUNT;
    if (by_marks != PATH_COUNT)
        return by_marks;
    /* A path that finds a set's blocks by its marks leaves its cursor behind. */
    move_to_block(&p->a, p->block);
    move_to_block(&p->b, p->block);
    p->marked_stretch = min_u32(p->marked_stretch, MARKED_STRETCH);
    if (is_nearly_done(p))
        return walk_with(p, SURE_EFFORT);
    p->stretch_end = min_u32((p->block + 2 * p->chunk_words) / GROUP_BLOCKS * GROUP_BLOCKS,
                             min_u32(p->a.set->blocks, p->b.set->blocks));
    if (IS_FORCING)
        return force_path(op, p);
    if (has_few_words_left(p))
        return choose_without_plan(op, p);
    if (DECIDE(p->walking == PAID))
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
    if (p->block >= p->stop || is_nearly_done(p))
        return;
    if (taken != WALK) {
        p->walking = UNTRIED;
        p->filters_rest -= p->filters_rest > 0;
        p->chunk_words = min_u32(2 * p->chunk_words, CHUNK_WORDS);
        return;
    }
    if (has_few_words_left(p))
        return;
    p->ahead = size;
    bool paid = p->effort < SURE_EFFORT &&
                DECIDE((uint64_t)p->effort * EFFORT_PRICE < cheapest_path(op, p).cost);
    p->walking = paid ? PAID : FAILED;
    if (paid && p->effort >= MOST_PAYING_EFFORT / 4)
        p->chunk_words = FIRST_CHUNK_WORDS;
}

#endif
