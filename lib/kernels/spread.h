/* Words to plain blocks, with no branch for a fill.
 *
 * Once the words' starts are marked, one permutation gives each lane the word that covers it. A
 * lane with a mark takes that word's head, and any other its colour:
 *
 *   lengths  1  3        1  2
 *   marks    1  1  0  0  1  1  0
 *   blocks   h0 h1 c1 c1 h2 h3 c3 */
#ifndef CONCISE_SPREAD_H
#define CONCISE_SPREAD_H

#include "marks.h"

#define SPREAD_BLOCKS 32u /* in one step */
_Static_assert(SPREAD_BLOCKS <= WINDOW_MARGIN, "a step may overshoot the window");

/* `words` begin with the one that covers the vector's first block. */
LANE_STEP void spread_lanes(uint32_t *blocks, const uint8_t *marks, size_t offset, lanes words) {
    uint32_t these = 0;
    memcpy(&these, marks + offset / 8, LANES / 8);
    words = v_permute(words, v_marks_passed(these));
    v_store(blocks + offset,
            blocks_with(words, v_flipped_bit_at(these, v_shr(words, POSITION_SHIFT))));
}

LANE_STEP word_place spread_from(word_source source, uint32_t *blocks, const cursor *c,
                                 uint32_t base, uint32_t width, bool are_short) {
    size_t word = c->place.word, offset = 0;
    word_marks marks;
    if (are_short)
        mark_short_words(&marks, source, c, base, width);
    else
        mark_by_bytes(&marks, source, word + 1, c->end - base, width);
    put_marks(&marks, width, marks.bits[width / 8] & ((1u << width % 8) - 1));

    for (; offset < width && word + SPREAD_BLOCKS < source.size; offset += SPREAD_BLOCKS) {
        uint32_t all = marks_from(&marks, offset);
        word_source rest = {source.bytes + word * sizeof(uint32_t), 0, source.is_view};
        UNROLLED for (size_t i = 0; i < SPREAD_BLOCKS; i += LANES) {
            spread_lanes(blocks + i, marks.bits + i / 8, offset,
                         load_whole(rest, count_of_lanes(all & ((2u << i) - 1))));
        }
        word += count_of_lanes(all);
    }
    for (; offset < width; offset += LANES) {
        uint32_t these = marks_from(&marks, offset) & ALL_LANES;
        spread_lanes(blocks, marks.bits, offset, load_words(source, (uint32_t)word + (these & 1)));
        word += count_of_lanes(these);
    }
    if (word == c->place.word)
        return c->place;
    uint32_t last;
    do
        last = marks_from(&marks, offset -= LANES) & ALL_LANES;
    while (!last);
    return (word_place){(uint32_t)word, base + (uint32_t)offset + highest_bit(last)};
}

/* As scatter_window(). */
STAGE word_place spread_window(uint32_t *blocks, const cursor *c, uint32_t base, uint32_t width,
                               bool are_short) {
    const concise_set *set = c->set;
    return set->is_view ? spread_from((word_source){set->bytes, set->size, true}, blocks, c, base,
                                      width, are_short)
                        : spread_from((word_source){set->bytes, set->size, false}, blocks, c, base,
                                      width, are_short);
}

#endif
