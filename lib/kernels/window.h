/* Words to plain blocks, for stretches where most words are short. */
#ifndef CONCISE_WINDOW_H
#define CONCISE_WINDOW_H

#include "expand.h"
#include "marking.h"

#define WINDOW_BLOCKS MAX_ENTRIES

/* A window that is only probed may be this wide. */
#define WIDE_WINDOW_BLOCKS (4 * WINDOW_BLOCKS)

/* It takes the blocks of the first group that lie before the window, and what the loops write just
 * after it. */
#define WINDOW_MARGIN (GROUP_BLOCKS + INDEX_STRIDE)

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
    for (size_t i = 0; i < width; i += GROUP_BLOCKS)
        UNROLLED for (size_t part = 0; part < GROUP_BLOCKS; part += LANES) {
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

/* As scatter_window(), by marks that are made for these blocks alone. */
LANE_STEP word_place mark_and_expand(uint32_t *blocks, const cursor *c, uint32_t base,
                                     uint32_t width) {
    word_place last = c->place;
    for (uint32_t end = base + width; base < end; base += width, blocks += width) {
        unsigned char marks[MARKED_BLOCKS / 8];
        word_place place = walk_to_block(c->set, last, base);
        marking made =
            mark_blocks(marks, c->set, place, base, width = min_u32(MARKED_BLOCKS, end - base));
        size_t passed = place.word + (place.start < base);
        expand_blocks(blocks, &(expander){source_of(c->set), marks, passed, made.may_have_ones},
                      width);
        last = made.last;
    }
    return last;
}

/* Returns the number of words that begin before the group of `block`, in a set that is marked or
 * has no fills. The end of the set counts as a group's beginning. */
LANE_STEP uint32_t words_before_group(const concise_set *set, uint32_t block) {
    if (block >= set->blocks)
        return set->size;
    return has_no_fills(set) ? block : words_before(set, block / GROUP_BLOCKS);
}

/* Returns `width` blocks from block `base` of a set that is marked or has no fills. They are the
 * set's own words if those are all literals, and otherwise lie in the window, with any top bit. */
LANE_STEP const uint32_t *marked_blocks_of(uint32_t *window, const concise_set *set, uint32_t base,
                                           uint32_t width) {
    uint32_t present = min_u32(width, set->blocks - min_u32(base, set->blocks));
    if (has_no_fills(set)) {
        if (base + width <= set->size)
            return set->words + base;
        for (uint32_t i = 0; i < width; i += LANES)
            v_store(window + i, load_padded(source_of(set), base + i));
        return window;
    }
    uint32_t before = base % GROUP_BLOCKS, end = groups_for(base + width) * GROUP_BLOCKS;
    if (present > 0) {
        expander e = expander_at(set, base - before);
        if (DECIDE(words_before_group(set, end) - e.passed == end - (base - before)) &&
            !set->is_view && is_literal(set->words[e.passed + before + width - 1]))
            return set->words + e.passed + before;
        expand_blocks(window, &e, before + present);
    }
    for (uint32_t i = present; i < width; i += LANES)
        v_store(window + before + i, v_splat(0));
    return window + before;
}

/* The ways to lay out words as plain blocks. */
typedef enum { BY_SCATTERING, BY_NEW_MARKS, BY_KEPT_MARKS } layout;

/* The same for any set, whose cursor is at block `base`. The cursor moves past the blocks, unless
 * they are found by the set's own marks, which need no cursor. */
LANE_STEP const uint32_t *blocks_of(uint32_t *window, cursor *c, uint32_t base, uint32_t width,
                                    layout way) {
    if (way == BY_KEPT_MARKS)
        return marked_blocks_of(window, c->set, base, width);
    const uint32_t *literals = literals_ahead(c, width);
    if (literals) {
        cursor_move(c, (word_place){c->place.word + width, base + width});
        return literals;
    }
    word_place last = way == BY_NEW_MARKS ? mark_and_expand(window, c, base, width)
                                          : scatter_window(window, c, base, width);
    window[0] = cursor_block(c, base);
    cursor_move(c, last);
    cursor_catch_up(c, base + width);
    return window;
}

#endif
