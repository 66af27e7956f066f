/* Words to plain blocks, with no branch for a fill.
 *
 * Once the words' starts are marked, one permutation takes the words to a vector of blocks:
 *
 *   lengths      1  3        1  2
 *   marks        1  1  0  0  1  1  0
 *   one colour   h0 h1 .  .  h2 h3 .     the heads go to the marks, and the dots are the background
 *   both         h0 h1 c1 c1 h2 h3 c3    each lane takes the word that covers it, for its colour */
#ifndef CONCISE_SPREAD_H
#define CONCISE_SPREAD_H

#include "marks.h"

/* These two return the first word that has no mark in the whole vectors that they wrote. */
LANE_STEP size_t spread_heads(uint32_t *blocks, const word_marks *marks, word_source source,
                              bool has_spare, size_t word, uint32_t width, uint32_t background) {
    lanes first_position = v_splat(((background & ONES_FILL_FLAG) >> POSITION_SHIFT) + 1);
    for (size_t offset = 0; offset < width; offset += LANES) {
        uint32_t starts = marks_from(marks, offset) & ALL_LANES;
        lanes words = has_spare ? load_whole(source, word) : load_words(source, (uint32_t)word);
        lanes flipped = v_bit(v_sub(v_shr(words, POSITION_SHIFT), first_position));
        lanes heads = v_select(v_top_bit(words), words, v_xor(flipped, v_splat(background)));
        v_store(blocks + offset, v_spread(heads, starts, v_splat(background)));
        word += bit_count(starts);
    }
    return word;
}

LANE_STEP size_t spread_words(uint32_t *blocks, const word_marks *marks, word_source source,
                              bool has_spare, size_t word, uint32_t width) {
    size_t offset = 0;
    for (word--; offset < width; offset += LANES) {
        uint32_t starts = marks_from(marks, offset), ends = starts >> 1 & ALL_LANES;
        lanes words = has_spare ? load_whole(source, word) : load_words(source, (uint32_t)word);
        words = v_permute(words, v_bits_below(ends));
        lanes flipped = v_only(starts & ALL_LANES, v_flipped_bit(v_shr(words, POSITION_SHIFT)));
        v_store(blocks + offset, blocks_with(words, flipped));
        word += bit_count(ends);
    }
    return word + 1 - (marks_from(marks, offset) & 1);
}

LANE_STEP word_place spread_from(word_source source, bool has_spare, uint32_t *blocks,
                                 const cursor *c, uint32_t base, uint32_t width, bool are_short) {
    size_t word = c->place.word + 1;
    uint32_t background = background_at(c);
    word_marks marks;
    if (are_short)
        mark_short_words(&marks, source, word, c->end - base, width, background);
    else
        mark_by_bytes(&marks, source, has_spare, word, c->end - base, width, background);
    word = DECIDE(marks.has_foreign_fills)
               ? spread_words(blocks, &marks, source, has_spare, word, width)
               : spread_heads(blocks, &marks, source, has_spare, word, width, background);

    uint32_t offset = (width - 1) / LANES * LANES, inside = marks_from(&marks, offset) & ALL_LANES;
    uint32_t beyond = inside >> (width - offset);
    inside ^= beyond << (width - offset);
    for (; !inside && offset > 0; offset -= LANES)
        inside = marks_from(&marks, offset - LANES) & ALL_LANES;
    return inside ? (word_place){(uint32_t)word - bit_count(beyond) - 1,
                                 base + offset + highest_bit(inside)}
                  : c->place;
}

/* As scatter_window(). */
STAGE word_place spread_window(uint32_t *blocks, const cursor *c, uint32_t base, uint32_t width,
                               bool are_short) {
    word_source source = source_of(c->set);
    if (has_spare_words(c, width))
        return spread_from((word_source){source.bytes, source.size, false}, true, blocks, c, base,
                           width, are_short);
    return spread_from(source, false, blocks, c, base, width, are_short);
}

#endif
