/* What each path would cost on a stretch of a given size. `make bench BENCH_PARTS=paths` shows how
 * well these figures choose. */
#ifndef CONCISE_COSTS_H
#define CONCISE_COSTS_H

#include "outlook.h"
#include "window.h"

/* Each price is for 4, 8 and 16 lanes, in units of about a tenth of a cycle. */
#define PRICE(portable, avx2, avx512) \
    ((LANES == 4) * (portable) + (LANES == 8) * (avx2) + (LANES == 16) * (avx512))

enum {
    SETTING_OUT_PRICE = 3300, /* for any path but a walk; only small sets feel it */
    TRIAL_PRICE = 1500,       /* for a walk of a few steps */
    EFFORT_PRICE = 34,        /* for a word that a walk passes; a walk counts its effort in those */
    STEP_EFFORT = 12,
    LEAP_EFFORT = 25,
    FEW_WORDS = PRICE(80, 64, 48), /* in both sets; a plan would cost more than it could gain */
    FILLS_WORTH_A_MERGE = PRICE(16, 12, 8), /* beyond a quarter of those */

    /* For a word that is out of step. A walk's are for branches that cannot be predicted. The
     * paper's algorithm's are for branches that can, with a fifth added, which is the bound. */
    WALK_LITERAL_PRICE = 45,
    WALK_FILL_PRICE = 290,
    PAPER_LITERAL_PRICE = 92,
    PAPER_FILL_PRICE = 200,
    PAPER_COUNT_PRICE = 92, /* for a fill, where there is little to count */

    MERGED_LITERAL_PRICE = 35, /* more than a fill, since it leaves more to write */

    /* For a word, if all are in step: a filter then keeps more, and a merge writes fewer. */
    IN_STEP_FILTER_PRICE = PRICE(40, 20, 10),
    IN_STEP_MERGE_PRICE = -PRICE(50, 18, 8),

    LOOKUP_PRICE = PRICE(110, 100, 100),      /* for a word of the sparse side */
    SCAN_PRICE = PRICE(700, 450, 400),        /* more, if it lands in a stride that has a fill */
    MARKED_LOOKUP_PRICE = PRICE(100, 60, 55), /* in place of both, in a marked set */
    PROBE_PRICE = PRICE(45, 36, 28),          /* for a word of the sparse side */
    KEEP_PRICE = PRICE(18, 12, 6),            /* more, if the result is written */
    FILTER_PRICE = PRICE(80, 35, 16), /* for a word of either side, in a merge that only filters */
    MERGE_PRICE = PRICE(165, 85, 38), /* and in any other */
    COUNT_MERGE_PRICE = PRICE(185, 76, 34),
    COUNT_PRICE = PRICE(5, 3, 1), /* for a block of a window */
    ENCODE_PRICE = PRICE(18, 12, 6),
    COPY_PRICE = PRICE(4, 3, 2), /* for a word that a walk keeps */

    /* A match pays for each group, for each word, and for each pair of words that begin together.
     */
    MATCH_GROUP_PRICE = PRICE(0, 90, 80),
    MATCH_WORD_PRICE = PRICE(0, 3, 2),
    MATCH_COUNT_PRICE = PRICE(0, 10, 3),
    MATCH_KEEP_PRICE = PRICE(0, 19, 11),

    /* For laying out one side's blocks, in each of the ways. */
    EXPAND_PRICE = PRICE(20, 4, 2),      /* for a block */
    EXPAND_ONES_PRICE = PRICE(22, 6, 3), /* in place of that, if there are fills of ones */
    EXPANDED_LINE_PRICE = 500, /* The portable kernel only expands the lines that have a fill. */
    MARKING_PRICE = 300,       /* for setting out to make marks */
    MARK_PRICE = PRICE(24, 14, 12),   /* for a word */
    RARE_MARK_PRICE = PRICE(8, 4, 3), /* in place of that, where fills are rare */
    MARK_BLOCK_PRICE = PRICE(2, 1, 1),
    SCATTER_BLOCK_PRICE = PRICE(3, 2, 1),
    SCATTER_WORD_PRICE = PRICE(33, 24, 18),
    ADDED_WORD_PRICE = PRICE(42, 36, 30), /* for a word that a many-way union scatters */
    FOREIGN_WORD_PRICE = 110              /* more, among fills of both colours */
};

/* A match that keeps more blocks than this in a group gives way to a window. */
#define KEPT_BLOCKS_PER_GROUP 8u

typedef struct {
    layout way;
    uint64_t cost;
} layout_bid;

LANE_STEP fill_kinds kinds_by_marks(const concise_set *set) {
    return has_no_fills(set) ? 0 : may_have_ones(set) ? ZERO_FILLS | ONES_FILLS : ZERO_FILLS;
}

LANE_STEP uint64_t cost_of_expanding(uint64_t blocks, uint64_t words, fill_kinds fills) {
    uint64_t cost = blocks * (fills & ONES_FILLS ? EXPAND_ONES_PRICE : fills ? EXPAND_PRICE : 0);
    if (CAN_PERMUTE || words > blocks)
        return cost;
    uint64_t copying = COPY_PRICE * blocks + EXPANDED_LINE_PRICE * (blocks - words);
    return copying < cost ? copying : cost;
}

LANE_STEP uint64_t cost_of_match(stretch_size size, bool counts_only) {
    uint64_t pairs = size.a_words * size.b_words / size.blocks; /* If the sets are unrelated. */
    return (uint64_t)MATCH_GROUP_PRICE * groups_for(size.blocks) +
           (uint64_t)MATCH_WORD_PRICE * 2 * max_u32(size.a_words, size.b_words) +
           (counts_only ? pairs * MATCH_COUNT_PRICE : pairs * MATCH_KEEP_PRICE + SETTING_OUT_PRICE);
}

/* `fills` are the kinds that were seen among the next words. */
LANE_STEP layout_bid cheapest_layout(const concise_set *set, bool has_marks, uint64_t blocks,
                                     uint64_t words, fill_kinds fills) {
    layout_bid expanding = {
        BY_KEPT_MARKS,
        cost_of_expanding(blocks, words, has_marks ? kinds_by_marks(set) : fills | ZERO_FILLS)};
    if (!has_marks) {
        if (DECIDE(blocks <= words))
            return (layout_bid){BY_NEW_MARKS, 0};
        uint64_t per_word =
            blocks - words < words / WORDS_PER_RARE_FILL ? RARE_MARK_PRICE : MARK_PRICE;
        expanding.way = BY_NEW_MARKS;
        expanding.cost += MARKING_PRICE + MARK_BLOCK_PRICE * blocks + per_word * words;
    }
    bool has_both = DECIDE(fills == (ZERO_FILLS | ONES_FILLS));
    uint64_t per_word = has_both ? SCATTER_WORD_PRICE + FOREIGN_WORD_PRICE : SCATTER_WORD_PRICE;
    layout_bid scattering = {BY_SCATTERING, SCATTER_BLOCK_PRICE * blocks + per_word * words};
    return DECIDE(expanding.cost < scattering.cost) ? expanding : scattering;
}

typedef struct {
    path_kind taken;
    uint64_t cost;
} bid;

LANE_STEP bid cheaper(bid best, path_kind other, uint64_t cost) {
    return DECIDE(cost < best.cost) ? (bid){other, cost} : best;
}

/* Whether a walk would beat that cost because one side's fills cover the other's words. */
LANE_STEP bool is_lopsided(operation op, stretch_size size, uint64_t cost) {
    uint64_t few = min_u32(size.a_words, size.b_words), many = max_u32(size.a_words, size.b_words);
    uint64_t passing = many < few * 2 * LEAP_EFFORT ? many : few * 2 * LEAP_EFFORT;
    uint64_t copying = op == OP_AND ? 0 : many * COPY_PRICE;
    return DECIDE((3 * few * STEP_EFFORT + passing) * EFFORT_PRICE + copying < cost);
}

/* What a word costs by one way of working, if it is a literal and if it is a fill. */
typedef struct {
    float literal, fill;
} word_prices;

/* The share of fills below which `branches` is cheaper than `vectors`. It may lie outside 0 to 1.
 */
LANE_STEP float break_even(word_prices branches, word_prices vectors) {
    float gain = vectors.literal - branches.literal, loss = branches.fill - vectors.fill;
    return loss <= 0 ? 2 : gain / (gain > 0 ? gain + loss : 1);
}

/* `in_step` is the share of the words that begin with one of the other side's. */
LANE_STEP word_prices walk_prices(float in_step) {
    return (word_prices){WALK_LITERAL_PRICE * (1 - in_step / 2),
                         WALK_FILL_PRICE * (1 + in_step / 2)};
}

LANE_STEP word_prices paper_prices(float in_step, bool counts_little) {
    float pairing = 1 - in_step / 2;
    return (word_prices){PAPER_LITERAL_PRICE * pairing,
                         counts_little ? PAPER_COUNT_PRICE : PAPER_FILL_PRICE * pairing};
}

/* For one word that looks up a block among these. Where fills are rare, few strides have one. */
LANE_STEP uint64_t cost_of_lookup(uint64_t blocks, uint64_t words, const concise_set *set,
                                  bool has_marks) {
    if (has_marks)
        return has_no_fills(set) ? PROBE_PRICE : MARKED_LOOKUP_PRICE;
    bool most_have_fills = DECIDE(blocks > words && INDEX_STRIDE * (blocks - words) >= words);
    return most_have_fills ? LOOKUP_PRICE + SCAN_PRICE : LOOKUP_PRICE + SCAN_PRICE / 3;
}

#endif
