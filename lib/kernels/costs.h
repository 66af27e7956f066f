/* What each path would cost on a stretch of a given size. `make bench BENCH_PARTS=paths` shows how
 * well these figures choose. */
#ifndef CONCISE_COSTS_H
#define CONCISE_COSTS_H

#include "window.h"

/* Each price is for 4, 8 and 16 lanes, in units of about a tenth of a cycle. */
#define PRICE(portable, avx2, avx512) \
    ((LANES == 4) * (portable) + (LANES == 8) * (avx2) + (LANES == 16) * (avx512))

enum {
    LEAP_PRICE = PRICE(1500, 1400, 1600),
    LOOKUP_PRICE = PRICE(110, 100, 100), /* for a word of the sparse side */
    SCAN_PRICE = PRICE(700, 450, 400),   /* more, if it lands in a stride that has a fill */
    PROBE_PRICE = PRICE(45, 26, 20),     /* for a word of the sparse side */
    KEEP_PRICE = PRICE(18, 12, 6),       /* more, if the result is written */
    FILTER_PRICE = PRICE(150, 33, 16), /* for a word of either side, in a merge that only filters */
    MERGE_PRICE = PRICE(150, 80, 36),  /* and in any other */
    COUNT_PRICE = PRICE(5, 3, 2),      /* for a block of a window */
    ENCODE_PRICE = PRICE(24, 9, 5),

    /* For laying out one side's blocks, in each of the three ways. */
    COPY_BLOCK_PRICE = PRICE(4, 3, 2),
    COPY_FILL_PRICE = PRICE(250, 130, 100), /* for a block more than the words */
    SPREAD_BLOCK_PRICE = PRICE(0, 14, 6),
    SCATTER_BLOCK_PRICE = PRICE(3, 2, 1),
    SCATTER_WORD_PRICE = PRICE(38, 25, 18)
};

/* Beyond so many blocks for 64 words, too many fills are too long to be spread. */
#define SHORT_FILL_BLOCKS_PER_64_WORDS 100u

typedef struct {
    texture fills;
    uint64_t cost;
} layout;

LANE_STEP layout cheapest_layout(uint64_t blocks, uint64_t words) {
    if (DECIDE(blocks <= words))
        return (layout){FILLS_ARE_RARE, 0};
    layout best = {FILLS_ARE_LONG, SCATTER_BLOCK_PRICE * blocks + SCATTER_WORD_PRICE * words};
#ifdef CAN_SPREAD
    if (DECIDE(64 * blocks <= SHORT_FILL_BLOCKS_PER_64_WORDS * words) && spreads_quickly())
        best = (layout){FILLS_ARE_SHORT, SPREAD_BLOCK_PRICE * blocks};
#endif
    uint64_t copying = COPY_BLOCK_PRICE * blocks + COPY_FILL_PRICE * (blocks - words);
    return DECIDE(copying < best.cost) ? (layout){FILLS_ARE_RARE, copying} : best;
}

LANE_STEP texture texture_of(uint32_t blocks, uint32_t words) {
    return cheapest_layout(blocks, words).fills;
}

/* For one word that looks up a block among these. Where fills are rare, few strides have one. */
LANE_STEP uint64_t cost_of_lookup(uint64_t blocks, uint64_t words) {
    bool most_have_fills = DECIDE(blocks > words && INDEX_STRIDE * (blocks - words) >= words);
    return most_have_fills ? LOOKUP_PRICE + SCAN_PRICE : LOOKUP_PRICE + SCAN_PRICE / 3;
}

#endif
