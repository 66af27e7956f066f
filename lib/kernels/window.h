/* Words to plain blocks, for stretches where most words are short. */
#ifndef CONCISE_WINDOW_H
#define CONCISE_WINDOW_H

#include "encode.h"
#include "search.h"

#define WINDOW_BLOCKS MAX_ENTRIES

/* A window that is not spread may be this wide. */
#define WIDE_WINDOW_BLOCKS (4 * WINDOW_BLOCKS)

/* It takes what the loops write just outside. */
#define WINDOW_MARGIN 32

/* The words whose places are worked out before any is stored. */
#define SCATTERED_WORDS 256u

LANE_STEP void fill_blocks(uint32_t *blocks, size_t first, size_t end, uint32_t block) {
    for (size_t i = first; i < end; i++)
        blocks[i] = block;
}

/* A window starts as one colour, its background. Only the fills of the other colour, the foreign
 * ones, need their tails written. */
LANE_STEP lane_mask foreign_fills(lanes words, uint32_t background) {
    return v_equal(v_and(words, v_splat(3u << 30)), v_splat(~background & ONES_FILL_FLAG));
}

LANE_STEP void fill_foreign_tails(uint32_t *blocks, uint32_t width, uint32_t background,
                                  lanes words, const uint32_t *offsets) {
    uint32_t tails[LANES];
    v_store(tails, tail_lengths(words));
    for (uint32_t fills = m_bits(foreign_fills(words, background)); fills; fills &= fills - 1) {
        uint32_t first = offsets[lowest_bit(fills)] + 1;
        fill_blocks(blocks, first, min_u32(width, first + tails[lowest_bit(fills)]),
                    background ^ PAYLOAD_MASK);
    }
}

/* The colour of the next fill, if one is near. */
LANE_STEP uint32_t background_at(const cursor *c) {
    uint32_t position = c->place.word;
    uint32_t fills = ~m_bits(v_top_bit(load_words(source_of(c->set), position)));
    position = min_u32(position + lowest_bit(fills), c->set->size - 1);
    return block_colour(word_head(word_at(c->set, position)));
}

/* With words to spare, a loop over a window need not look out for the set's end. */
LANE_STEP bool has_spare_words(const cursor *c, uint32_t width) {
    return !c->set->is_view && c->place.word + width + 2 * INDEX_STRIDE < c->set->size;
}

LANE_STEP word_place scatter_from(word_source source, bool has_spare, uint32_t *blocks,
                                  const cursor *c, uint32_t base, uint32_t width) {
    _Alignas(64) uint32_t offsets[SCATTERED_WORDS], heads[SCATTERED_WORDS];
    uint32_t word = c->place.word + 1, background = background_at(c);
    for (size_t i = 0; i < width; i += WINDOW_MARGIN)
        UNROLLED for (size_t part = 0; part < WINDOW_MARGIN; part += LANES) {
            v_store(blocks + i + part, v_splat(background));
        }
    size_t count = 0;
    for (lanes next = v_splat(c->end - base); v_first(next) < width;) {
        for (count = 0; count < SCATTERED_WORDS && v_first(next) < width;
             word += LANES, count += LANES) {
            lanes words = has_spare ? load_whole(source, word) : load_words(source, word);
            v_store(offsets + count, v_min(word_starts(words, &next), v_splat(width)));
            v_store(heads + count, word_heads(words));
            if (UNLIKELY(m_bits(foreign_fills(words, background))))
                fill_foreign_tails(blocks, width, background, words, offsets + count);
            prefetch_next_chunk(source.bytes, word);
        }
        for (size_t i = 0; i < count; i += LANES)
            UNROLLED for (size_t lane = 0; lane < LANES; lane++) {
                blocks[offsets[i + lane]] = heads[i + lane];
            }
    }
    if (count == 0)
        return c->place;
    uint32_t lane = m_count(v_less(v_load(offsets + count - LANES), v_splat(width))) - 1;
    return (word_place){word - LANES + lane, base + offsets[count - LANES + lane]};
}

/* Stores the head of each word after the cursor's at its start. Returns the last word that begins
 * inside the window. */
STAGE word_place scatter_window(uint32_t *blocks, const cursor *c, uint32_t base, uint32_t width) {
    word_source source = source_of(c->set);
    if (has_spare_words(c, width))
        return scatter_from((word_source){source.bytes, source.size, false}, true, blocks, c, base,
                            width);
    return scatter_from(source, false, blocks, c, base, width);
}

#include "strides.h"
#if CAN_PERMUTE
#include "spread.h"
#endif

/* The ways to lay out words as plain blocks. */
typedef enum { BY_STRIDES, BY_SHORT_MARKS, BY_ANY_MARKS, BY_SCATTERING } layout;

LANE_STEP bool is_spread(layout way) { return way == BY_SHORT_MARKS || way == BY_ANY_MARKS; }

/* The set's `width` blocks from block `base`, where the cursor is; it moves past them. They are the
 * set's own words if those are all literals, and otherwise lie in the window. */
LANE_STEP const uint32_t *blocks_of(uint32_t *window, cursor *c, uint32_t base, uint32_t width,
                                    layout way) {
    const concise_set *set = c->set;
    uint32_t first = c->place.word, end = first + (width + LANES - 1) / LANES * LANES;
    if (!set->is_view && end <= set->size && are_single_blocks(set, c->place, end)) {
        cursor_move(c, (word_place){first + width, base + width});
        return set->words + first;
    }
    word_place last = way == BY_STRIDES && set->index ? copy_window(window, c, base, width)
#if CAN_PERMUTE
                      : is_spread(way)
                          ? spread_window(window, c, base, width, way == BY_SHORT_MARKS)
#endif
                          : scatter_window(window, c, base, width);
    window[0] = cursor_block(c, base);
    cursor_move(c, last);
    cursor_catch_up(c, base + width);
    return window;
}

#endif
