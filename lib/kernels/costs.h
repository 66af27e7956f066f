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
    STRETCH_PRICE = 1500, /* for setting out on any path but a walk */
    TRIAL_PRICE = 1500,   /* for a walk of a few steps */
    EFFORT_PRICE = 30,    /* for a word that a walk passes; walk.h counts its effort in those */
    STEP_EFFORT = 7,
    LEAP_EFFORT = 25,
    FEW_WORDS = 20, /* in both sets, which are then walked without a look */

    /* For a word that is out of step. The first two are a walk's, where no branch can be predicted.
     * The others are a little over the paper's algorithm's, where all can. */
    LITERAL_PRICE = 45,
    FILL_PRICE = 235,
    PAPER_LITERAL_PRICE = 88,
    PAPER_FILL_PRICE = 180,
    PAPER_COUNT_PRICE = 76,

    IN_STEP_PRICE = PRICE(40, 25, 12),   /* more for a word of a filter, if all are in step */
    LOOKUP_PRICE = PRICE(110, 100, 100), /* for a word of the sparse side */
    SCAN_PRICE = PRICE(700, 450, 400),   /* more, if it lands in a stride that has a fill */
    PROBE_PRICE = PRICE(45, 26, 20),     /* for a word of the sparse side */
    KEEP_PRICE = PRICE(18, 12, 6),       /* more, if the result is written */
    FILTER_PRICE = PRICE(80, 35, 16), /* for a word of either side, in a merge that only filters */
    MERGE_PRICE = PRICE(165, 88, 40), /* and in any other */
    COUNT_PRICE = PRICE(5, 3, 2),     /* for a block of a window */
    ENCODE_PRICE = PRICE(24, 9, 5),

    /* For laying out one side's blocks, in each of the ways. */
    COPY_BLOCK_PRICE = PRICE(4, 2, 2),
    COPY_FILL_PRICE = PRICE(250, 130, 100), /* for a block more than the words */
    SPREAD_BLOCK_PRICE = PRICE(0, 4, 2),
    BOTH_COLOURS_PRICE = PRICE(0, 2, 1), /* more for a block that is spread */
    SHORT_MARK_PRICE = PRICE(0, 4, 4),   /* for a word */
    ANY_MARK_PRICE = PRICE(0, 10, 14),
    SCATTER_BLOCK_PRICE = PRICE(3, 2, 1),
    SCATTER_WORD_PRICE = PRICE(38, 16, 18),
    FOREIGN_WORD_PRICE = 90 /* more, among fills of both colours */
};

/* Beyond so many blocks for 64 words, too many fills are too long for v_marks(). */
#define SHORT_FILL_BLOCKS_PER_64_WORDS (LANES == 8 ? 120u : 100u)

typedef struct {
    layout way;
    uint64_t cost;
} layout_bid;

LANE_STEP layout_bid cheapest_layout(uint64_t blocks, uint64_t words, fill_kinds fills) {
    if (DECIDE(blocks <= words))
        return (layout_bid){BY_STRIDES, 0};
    bool has_both = DECIDE(fills == (ZERO_FILLS | ONES_FILLS));
    uint64_t per_word = has_both ? SCATTER_WORD_PRICE + FOREIGN_WORD_PRICE : SCATTER_WORD_PRICE;
    layout_bid best = {BY_SCATTERING, SCATTER_BLOCK_PRICE * blocks + per_word * words};
#if CAN_PERMUTE
    bool are_short =
        DECIDE(64 * blocks <= SHORT_FILL_BLOCKS_PER_64_WORDS * words) && marks_quickly();
    uint64_t per_block = has_both ? SPREAD_BLOCK_PRICE + BOTH_COLOURS_PRICE : SPREAD_BLOCK_PRICE;
    per_word = are_short ? SHORT_MARK_PRICE : ANY_MARK_PRICE;
    if (DECIDE(per_block * blocks + per_word * words < best.cost))
        best = (layout_bid){are_short ? BY_SHORT_MARKS : BY_ANY_MARKS,
                            per_block * blocks + per_word * words};
#endif
    uint64_t copying = COPY_BLOCK_PRICE * blocks + COPY_FILL_PRICE * (blocks - words);
    return DECIDE(copying < best.cost) ? (layout_bid){BY_STRIDES, copying} : best;
}

/* With fewer fills than this among so many words, branches are the better bet at that cost. */
LANE_STEP uint32_t fills_for_cost(uint32_t words, float cost, bool counts_only) {
    float all = (float)(int32_t)words;
    float by_walk = (cost - all * LITERAL_PRICE) * (1.0f / (FILL_PRICE - LITERAL_PRICE));
    float by_paper = counts_only ? cost - all * PAPER_COUNT_PRICE
                                 : (cost - all * PAPER_LITERAL_PRICE) *
                                       (1.0f / (PAPER_FILL_PRICE - PAPER_LITERAL_PRICE));
    float fills = by_walk > by_paper ? by_walk : by_paper;
    return fills <= 0 ? 0 : fills > all ? words + 1 : (uint32_t)(int32_t)fills;
}

/* For one word that looks up a block among these. Where fills are rare, few strides have one. */
LANE_STEP uint64_t cost_of_lookup(uint64_t blocks, uint64_t words) {
    bool most_have_fills = DECIDE(blocks > words && INDEX_STRIDE * (blocks - words) >= words);
    return most_have_fills ? LOOKUP_PRICE + SCAN_PRICE : LOOKUP_PRICE + SCAN_PRICE / 3;
}

#endif
