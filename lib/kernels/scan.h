/* Passes over the words of one set: counting, indexing and finding a block. */
#ifndef CONCISE_SCAN_H
#define CONCISE_SCAN_H

#include "decode.h"

LANE_STEP bool has_no_fills(const concise_set *set) {
    return set->size == set->blocks && !set->is_view;
}

STAGE uint32_t count_source(word_source source, uint32_t first) {
    lanes total = v_splat(0);
    for (uint32_t i = first; i < source.size; i += LANES) {
        lanes words = load_words(source, i);
        lanes full = v_select(ones_fills(words), v_and(words, v_splat(COUNT_MASK)), v_splat(0));
        total = v_add(total, v_bit_count(v_and(word_heads(words), v_splat(PAYLOAD_MASK))));
        total = v_add(total, v_sub(v_shl(full, 5), full));
    }
    return v_sum(total);
}

STAGE uint32_t count_words(const concise_set *set, uint32_t first, uint32_t end) {
    word_source source = source_of(set);
    source.size = end;
    return count_source(source, first);
}

/* Lanes that add up to the blocks in the stride of words before index entry `entry`. */
LANE_STEP lanes stride_blocks(word_source source, size_t entry) {
    lanes blocks = v_splat(INDEX_STRIDE / LANES);
    for (size_t i = 0; i < INDEX_STRIDE; i += LANES)
        blocks = v_add(blocks, tail_lengths(load_whole(source, (entry - 1) * INDEX_STRIDE + i)));
    return blocks;
}

/* Lane i is the sum of parts[i]. */
LANE_STEP lanes sum_each(lanes *parts) {
    UNROLLED for (size_t half = LANES / 2; half > 0; half /= 2) {
        UNROLLED for (size_t i = 0; i < half; i++) {
            parts[i] =
                v_add(v_zip_low(parts[i], parts[i + half]), v_zip_high(parts[i], parts[i + half]));
        }
    }
    return parts[0];
}

STAGE void build_index(concise_set *set, uint32_t first, uint32_t end) {
    word_source source = source_of(set);
    uint32_t *index = set->index;
    size_t entry = first;
    if (has_no_fills(set)) {
        for (; entry < end; entry++)
            index[entry] = (uint32_t)entry * INDEX_STRIDE;
        return;
    }
    lanes starts = v_splat(index[first - 1]);
    for (; !source.is_view && entry + LANES <= end; entry += LANES) {
        lanes parts[LANES];
        UNROLLED for (size_t i = 0; i < LANES; i++) { parts[i] = stride_blocks(source, entry + i); }
        starts = v_add(v_last(starts), v_prefix_sum(sum_each(parts)));
        v_store(index + entry, starts);
    }
    for (; entry < end; entry++)
        index[entry] = index[entry - 1] + v_sum(stride_blocks(source, entry));
}

/* Looks at a whole stride of words, to save the branch that would end a shorter search. */
LANE_STEP word_place scan_to_block(const concise_set *set, word_place place, uint32_t block) {
    word_source source = source_of(set);
    for (;;) {
        uint32_t starts[INDEX_STRIDE], reached = 0;
        uint32_t count = min_u32(INDEX_STRIDE, source.size - place.word);
        lanes next = v_splat(place.start);
        for (uint32_t i = 0; i < count; i += LANES) {
            lanes these = word_starts(load_words(source, place.word + i), &next);
            v_store(starts + i, these);
            reached += m_count(v_less(these, v_splat(block + 1)));
        }
        if (v_first(next) > block)
            return (word_place){place.word + reached - 1, starts[reached - 1]};
        place = (word_place){place.word + INDEX_STRIDE, v_first(next)};
    }
}

LANE_STEP word_place find_block(const concise_set *set, word_place from, uint32_t block) {
    if (has_no_fills(set))
        return (word_place){block, block};
    return scan_to_block(set, index_search(set, from, block), block);
}

STAGE word_place locate(const concise_set *set, word_place from, uint32_t block) {
    return find_block(set, from, block);
}

STAGE bool contains(const concise_set *set, uint32_t value) {
    /* Members often begin late, behind one long fill. */
    word_place place = {0, 0};
    if (value / BLOCK_BITS >= word_length(word_at(set, 0)))
        place = find_block(set, place, value / BLOCK_BITS);
    return place_contains(set, place, value);
}

#endif
