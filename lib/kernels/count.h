/* Counting the members in words and in plain blocks. */
#ifndef CONCISE_COUNT_H
#define CONCISE_COUNT_H

#include "search.h"

LANE_STEP lanes block_members(lanes blocks) {
    return v_bit_count(v_and(blocks, v_splat(PAYLOAD_MASK)));
}

/* Adds each bit of `a` and of `b` to that of `*sums`, and returns the carries. */
LANE_STEP lanes add_bits(lanes *sums, lanes a, lanes b) {
    lanes odd = v_xor(a, b), carries = v_or(v_and(a, b), v_and(odd, *sums));
    *sums = v_xor(odd, *sums);
    return carries;
}

LANE_STEP lanes shared_bits(const uint32_t *a, const uint32_t *b, size_t at, uint32_t flip) {
    return v_and(v_load(a + at), v_xor(v_load(b + at), v_splat(flip)));
}

/* The members of the intersection, or with `flip` of the difference. Without an instruction that
 * counts bits, it adds up eight vectors bit by bit, and counts only the carries (Harley and Seal).
 */
LANE_STEP uint32_t count_blocks(const uint32_t *a, const uint32_t *b, uint32_t width,
                                uint32_t flip) {
    lanes total = v_splat(0);
    size_t i = 0;
#ifndef HAS_ICELAKE_STEPS
    lanes sums[3] = {total, total, total};
    for (; i + 8 * LANES <= width; i += 8 * LANES) {
        lanes twos[4];
        UNROLLED for (size_t pair = 0; pair < 4; pair++) {
            twos[pair] = add_bits(sums, shared_bits(a, b, i + 2 * pair * LANES, flip),
                                  shared_bits(a, b, i + (2 * pair + 1) * LANES, flip));
        }
        lanes fours = add_bits(sums + 1, twos[0], twos[1]);
        lanes eights = add_bits(sums + 2, fours, add_bits(sums + 1, twos[2], twos[3]));
        total = v_add(total, block_members(eights));
    }
    for (size_t place = 3; i > 0 && place-- > 0;)
        total = v_add(v_add(total, total), block_members(sums[place]));
#endif
    for (; i + LANES <= width; i += LANES)
        total = v_add(total, block_members(shared_bits(a, b, i, flip)));
    uint32_t members = v_sum(total);
    for (; i < width; i++)
        members += bit_count(a[i] & (b[i] ^ flip) & PAYLOAD_MASK);
    return members;
}

/* word_cardinality() */
LANE_STEP lanes word_members(lanes words) {
    lanes full = v_select(ones_fills(words), v_and(words, v_splat(COUNT_MASK)), v_splat(0));
    return v_add(block_members(word_heads(words)), times_31(full));
}

LANE_STEP uint32_t count_source(word_source source, uint32_t first) {
    lanes total = v_splat(0),
          ones = total; /* the sum of whole fills has their tails in its low bits */
    for (; !source.is_view && first + LANES <= source.size; first += LANES) {
        lanes words = load_whole(source, first);
        total = v_add(total, block_members(word_heads(words)));
        ones = v_select(ones_fills(words), v_add(ones, words), ones);
    }
    total = v_add(total, times_31(v_and(ones, v_splat(COUNT_MASK))));
    for (; first < source.size; first += LANES)
        total = v_add(total, word_members(load_words(source, first)));
    return v_sum(total);
}

STAGE uint32_t count_words(const concise_set *set, uint32_t first, uint32_t end) {
    word_source source = {set->bytes, end, set->is_view};
    if (!has_no_fills(set) || end - first < INDEX_STRIDE)
        return count_source(source, first);
    return count_blocks(set->words + first, set->words + first, end - first, 0);
}

#endif
