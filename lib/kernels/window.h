/* Words to plain blocks, for stretches where most words are short. */
#ifndef CONCISE_WINDOW_H
#define CONCISE_WINDOW_H

#include "encode.h"
#include "search.h"

#define WINDOW_BLOCKS MAX_ENTRIES

/* The margin takes what the loops write just outside. */
typedef struct {
    _Alignas(64) uint32_t blocks[WINDOW_BLOCKS + 32];
} window;

LANE_STEP void fill_blocks(uint32_t *blocks, size_t first, size_t end, uint32_t block) {
    for (size_t i = first; i < end; i++)
        blocks[i] = block;
}

/* A window starts as one colour, its background. Only the fills of the other colour, the foreign
 * ones, need their tails written. */
LANE_STEP lane_mask foreign_fills(lanes words, uint32_t background) {
    return v_equal(v_and(words, v_splat(3u << 30)), v_splat(~background & ONES_FILL_FLAG));
}

/* Places any words, cut off at `width`. Returns where each starts, or `width`. */
LANE_STEP lanes scatter_words(uint32_t *blocks, uint32_t width, uint32_t background, lanes words,
                              lanes *next) {
    lanes offsets = v_min(word_starts(words, next), v_splat(width));
    v_scatter(blocks, offsets, word_heads(words));
    uint32_t fills = m_bits(foreign_fills(words, background));
    if (UNLIKELY(fills)) {
        uint32_t firsts[LANES], tails[LANES];
        v_store(firsts, v_add(offsets, v_splat(1)));
        v_store(tails, tail_lengths(words));
        for (; fills; fills &= fills - 1) {
            uint32_t lane = lowest_bit(fills);
            fill_blocks(blocks, firsts[lane], min_u32(width, firsts[lane] + tails[lane]),
                        background ^ PAYLOAD_MASK);
        }
    }
    return offsets;
}

/* Copies vectors of literals from `*word` on, and stops before any that would reach `width`. */
LANE_STEP void copy_literals(uint32_t *blocks, uint32_t width, word_source source, uint32_t *word,
                             lanes *next) {
    size_t offset = v_first(*next), at = *word;
    for (; offset + LANES < width && at + LANES < source.size; at += LANES, offset += LANES) {
        lanes words = load_whole(source, at);
        if (m_bits(v_top_bit(words)) != ALL_LANES)
            break;
        v_store(blocks + offset, words);
        prefetch_next_chunk(source.bytes, at);
    }
    *word = (uint32_t)at;
    *next = v_splat((uint32_t)offset);
}

/* Writes the words after the cursor's, each at its start. Returns the last that begins inside. */
STAGE word_place scatter_window(uint32_t *blocks, const cursor *c, uint32_t base, uint32_t width,
                                bool fills_are_rare) {
    word_source source = source_of(c->set);
    uint32_t word = c->place.word + 1, background = block_colour(c->head);
    for (size_t i = 0; i < width; i += LANES)
        v_store(blocks + i, v_splat(background));
    lanes next = v_splat(c->end - base), offsets = next;
    for (; v_first(next) < width; word += LANES) {
        if (fills_are_rare)
            copy_literals(blocks, width, source, &word, &next);
        offsets = scatter_words(blocks, width, background, load_words(source, word), &next);
        prefetch_next_chunk(source.bytes, word);
    }
    if (word == c->place.word + 1)
        return c->place;
    uint32_t firsts[LANES], last = m_count(v_less(offsets, v_splat(width))) - 1;
    v_store(firsts, offsets);
    return (word_place){word - LANES + last, base + firsts[last]};
}

#ifdef CAN_SPREAD
#include "spread.h"
#endif

/* How the words lay in the stretch before. */
typedef enum { FILLS_ARE_RARE, FILLS_ARE_SHORT, FILLS_ARE_LONG } texture;

/* The set's `width` blocks from block `base`, where the cursor is; it moves past them. They are the
 * set's own words if those are all literals, and otherwise lie in the window. */
LANE_STEP const uint32_t *blocks_of(window *win, cursor *c, uint32_t base, uint32_t width,
                                    texture fills) {
    const concise_set *set = c->set;
    uint32_t first = c->place.word, end = first + (width + LANES - 1) / LANES * LANES;
    if (!set->is_view && end <= set->size && are_single_blocks(set, c->place, end)) {
        cursor_move(c, (word_place){first + width, base + width});
        return set->words + first;
    }
    word_place last;
#ifdef CAN_SPREAD
    if (fills != FILLS_ARE_LONG)
        last = spread_window(win->blocks, c, base, width);
    else
#endif
        last = scatter_window(win->blocks, c, base, width, fills == FILLS_ARE_RARE);
    win->blocks[0] = cursor_block(c, base);
    cursor_move(c, last);
    cursor_catch_up(c, base + width);
    return win->blocks;
}

#endif
