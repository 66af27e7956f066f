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

    LOOKUP_PRICE = PRICE(110, 100, 100),     /* for a word of the sparse side */
    SCAN_PRICE = PRICE(700, 450, 400),       /* more, if it lands in a stride that has a fill */
    MARKED_LOOKUP_PRICE = PRICE(80, 40, 35), /* in place of both, in a marked set */
    PROBE_PRICE = PRICE(45, 32, 20),         /* for a word of the sparse side */
    KEEP_PRICE = PRICE(18, 12, 6),           /* more, if the result is written */
    FILTER_PRICE = PRICE(80, 35, 16), /* for a word of either side, in a merge that only filters */
    MERGE_PRICE = PRICE(165, 85, 38), /* and in any other */
    COUNT_MERGE_PRICE = PRICE(185, 76, 34),
    COUNT_PRICE = PRICE(5, 3, 2), /* for a block of a window */
    ENCODE_PRICE = PRICE(18, 8, 5),
    COPY_PRICE = PRICE(4, 3, 2), /* for a word that a walk keeps */

    /* A match pays for each group, for each word, and for each pair of words that begin together.
     */
    MATCH_GROUP_PRICE = PRICE(0, 60, 50),
    MATCH_WORD_PRICE = PRICE(0, 2, 1),
    MATCH_COUNT_PRICE = PRICE(0, 6, 3),
    MATCH_KEEP_PRICE = PRICE(0, 16, 12),

    /* For laying out one side's blocks, in each of the ways. */
    EXPAND_PRICE = PRICE(16, 3, 1),      /* for a block */
    EXPAND_ONES_PRICE = PRICE(18, 4, 2), /* in place of that, if there are fills of ones */
    MARKING_PRICE = 300,                 /* for setting out to make marks */
    MARK_PRICE = PRICE(24, 14, 12),      /* for a word */
    SCATTER_BLOCK_PRICE = PRICE(3, 2, 1),
    SCATTER_WORD_PRICE = PRICE(33, 24, 18),
    FOREIGN_WORD_PRICE = 110 /* more, among fills of both colours */
};

/* A match that keeps more blocks than this in a group gives way to a window. */
#define KEPT_BLOCKS_PER_GROUP 8u

typedef struct {
    layout way;
    uint64_t cost;
} layout_bid;

LANE_STEP uint64_t expand_price(fill_kinds fills) {
    return fills & ONES_FILLS ? EXPAND_ONES_PRICE : fills ? EXPAND_PRICE : 0;
}

LANE_STEP uint64_t cost_of_match(stretch_size size, bool counts_only) {
    uint64_t pairs = size.a_words * size.b_words / size.blocks; /* If the sets are unrelated. */
    return (uint64_t)MATCH_GROUP_PRICE * groups_for(size.blocks) +
           (uint64_t)MATCH_WORD_PRICE * 2 * max_u32(size.a_words, size.b_words) +
           pairs * (counts_only ? MATCH_COUNT_PRICE : MATCH_KEEP_PRICE);
}

LANE_STEP layout_bid cheapest_layout(uint64_t blocks, uint64_t words, fill_kinds fills,
                                     bool has_marks) {
    layout expanding = has_marks ? BY_KEPT_MARKS : BY_NEW_MARKS;
    if (DECIDE(blocks <= words))
        return (layout_bid){expanding, 0};
    bool has_both = DECIDE(fills == (ZERO_FILLS | ONES_FILLS));
    uint64_t per_word = has_both ? SCATTER_WORD_PRICE + FOREIGN_WORD_PRICE : SCATTER_WORD_PRICE;
    uint64_t to_scatter = SCATTER_BLOCK_PRICE * blocks + per_word * words;
    uint64_t per_mark = blocks - words < words / WORDS_PER_RARE_FILL ? MARK_PRICE / 3 : MARK_PRICE;
    uint64_t to_expand = expand_price(fills | ZERO_FILLS) * blocks +
                         (has_marks ? 0 : MARKING_PRICE + per_mark * words);
    return DECIDE(to_expand < to_scatter) ? (layout_bid){expanding, to_expand}
                                          : (layout_bid){BY_SCATTERING, to_scatter};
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
LANE_STEP uint64_t cost_of_lookup(uint64_t blocks, uint64_t words, bool has_marks) {
    if (has_marks)
        return MARKED_LOOKUP_PRICE;
    bool most_have_fills = DECIDE(blocks > words && INDEX_STRIDE * (blocks - words) >= words);
    return most_have_fills ? LOOKUP_PRICE + SCAN_PRICE : LOOKUP_PRICE + SCAN_PRICE / 3;
}

#endif
