/* From a value to its position among the members, and back. */
#ifndef CONCISE_RANK_H
#define CONCISE_RANK_H

#include "../counts.h"
#include "count.h"

STAGE uint32_t rank(const concise_set *set, uint32_t value, uint32_t state) {
    provide_marks(set);
    word_place place = find_block(set, (word_place){0, 0}, value / BLOCK_BITS);
    uint32_t entry = min_u32(place.word / INDEX_STRIDE, counted_entries(state) - 1);
    word_source before = {set->bytes, place.word, set->is_view};
    return members_before_entry(set, state, entry) + count_source(before, entry * INDEX_STRIDE) +
           rank_in_word(set, place, value);
}

/* The place of the bit that has `position` below it, counting on past the block's end. */
LANE_STEP uint32_t select_in_block(uint32_t block, uint32_t position) {
    uint32_t in_block = min_u32(position, bit_count(block) - 1), found = 0;
    UNROLLED for (uint32_t step = 16; step > 0; step /= 2) {
        found += step & mask_if(bit_count(block & ((1u << (found + step)) - 1)) <= in_block);
    }
    return found + position - in_block;
}

STAGE uint32_t select_member(const concise_set *set, uint32_t position, uint32_t members,
                             uint32_t state) {
    word_source source = source_of(set);
    uint32_t counted = counted_entries(state);
    uint32_t entry = UNLIKELY(state & COUNTS_ARE_TREE) ? search_tree(set, state, position)
                     : counted > 1 ? count_not_above(counts_of(set) + 1, counted - 1, position,
                                                     share_of(position, members))
                                   : 0;
    lanes next = v_splat(entry ? set->index[entry] : 0),
          passed = v_splat(members_before_entry(set, state, entry));
    for (uint32_t word = entry * INDEX_STRIDE;; word += INDEX_STRIDE) {
        uint32_t starts[INDEX_STRIDE], ranks[INDEX_STRIDE], reached = 0;
        for (uint32_t i = 0; i < min_u32(INDEX_STRIDE, source.size - word); i += LANES) {
            lanes words = load_words(source, word + i), own = word_members(words);
            lanes through = v_add(passed, v_prefix_sum(own)), before = v_sub(through, own);
            passed = v_last(through);
            v_store(starts + i, word_starts(words, &next));
            v_store(ranks + i, before);
            reached += m_count(v_less(before, v_splat(position + 1)));
        }
        if (v_first(passed) > position) {
            uint32_t head = word_head(word_at(set, word + --reached));
            return starts[reached] * BLOCK_BITS + select_in_block(head, position - ranks[reached]);
        }
    }
}

#endif
