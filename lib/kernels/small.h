/* The size of the intersection of two small sets, without the set-up of a general operation. */
#ifndef CONCISE_SMALL_H
#define CONCISE_SMALL_H

#include "count.h"

#if CAN_PERMUTE
#define SMALL_WORDS 256u

/* Beyond this ratio of their sizes, the smaller set had better leap over the larger. */
#define SMALL_SIZE_RATIO 32u

typedef struct {
    _Alignas(64) uint32_t starts[SMALL_WORDS + LANES];
    uint32_t heads[SMALL_WORDS];
} small_set;

/* Returns the lanes in which it met a fill of ones; the heads are wrong then. */
LANE_STEP uint32_t decode_small(small_set *decoded, const concise_set *set) {
    word_source source = {set->bytes, set->size, false};
    lanes next = v_splat(0), highest = v_splat(0);
    for (uint32_t i = 0; i < source.size; i += LANES) {
        lanes words = v_load_first(set->words + i, min_u32(source.size - i, LANES));
        v_store(decoded->starts + i, word_starts(words, &next));
        v_store(decoded->heads + i,
                v_select(v_top_bit(words), words, v_flipped_bit(v_shr(words, POSITION_SHIFT))));
        highest = v_max(highest, words);
    }
    decoded->starts[(source.size + LANES - 1) / LANES * LANES] = v_first(next);
    return m_bits(ones_fills(highest));
}

/* For each lane of `starts`, the head that the other side has at that start, or no bits. */
LANE_STEP lanes matching_heads(lanes starts, const small_set *other, size_t at) {
    lanes others = v_load(other->starts + at), place = last_not_above(other->starts + at, starts);
    return v_select(v_equal(starts, v_permute(others, place)),
                    v_permute(v_load(other->heads + at), place), v_splat(0));
}

LANE_STEP bool are_small(const concise_set *left, const concise_set *right) {
    uint32_t fewer = min_u32(left->size, right->size), more = max_u32(left->size, right->size);
    return DECIDE(more <= SMALL_WORDS) && DECIDE(more <= SMALL_SIZE_RATIO * fewer) &&
           !left->is_view && !right->is_view;
}

/* Fails if either has a fill of ones. Otherwise members lie in heads alone, so it compares a vector
 * of each side's starts, and goes on with the side that ends first. */
STAGE bool count_small(const concise_set *left, const concise_set *right, uint32_t *members) {
    small_set a, b;
    if (DECIDE(decode_small(&a, left) | decode_small(&b, right)))
        return false;
    lanes total = v_splat(0);
    for (size_t i = 0, j = 0, a_size = left->size, b_size = right->size;
         i < a_size && j < b_size;) {
        lanes shared = v_and(v_load(a.heads + i), matching_heads(v_load(a.starts + i), &b, j));
        total = v_add(total, block_members(shared));
        uint32_t a_end = a.starts[i + LANES], b_end = b.starts[j + LANES];
        i += LANES & ~spread_top_bit(b_end - a_end);
        j += LANES & ~spread_top_bit(a_end - b_end);
    }
    *members = v_sum(total);
    return true;
}
#endif

#endif
