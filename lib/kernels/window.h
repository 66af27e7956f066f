/* Words to plain blocks and back, for stretches where most words are short. */
#ifndef CONCISE_WINDOW_H
#define CONCISE_WINDOW_H

#include "encode.h"

#define WINDOW_BLOCKS MAX_ENTRIES

/* The margins take what the loops read or write just outside. */
typedef struct {
    _Alignas(64) uint32_t slots[16 + WINDOW_BLOCKS + 16];
} window;

LANE_STEP uint32_t *window_blocks(window *win) { return win->slots + 16; }

LANE_STEP void fill_blocks(uint32_t *blocks, size_t first, size_t end, uint32_t block) {
    for (size_t i = first; i < end; i++)
        blocks[i] = block;
}

/* Fills whose colour is not the window's background. */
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

#ifdef CAN_SPREAD
/* Places short words from `*word` on, and stops before any that could reach `width`. */
LANE_STEP void spread_words(uint32_t *blocks, uint32_t width, uint32_t background,
                            word_source source, uint32_t *word, lanes *next) {
    size_t offset = v_first(*next), at = *word;
    lanes foreign_flag = v_splat(background & ONES_FILL_FLAG);
    for (; offset + SPREAD_LENGTH * LANES < width && at + LANES < source.size; at += LANES) {
        lanes words = load_whole(source, at);
        lanes tails = v_select(v_top_bit(words), v_splat(0),
                               v_and(v_xor(words, foreign_flag), v_splat(~POSITION_MASK)));
        if (m_bits(v_less(tails, v_splat(SPREAD_LENGTH))) != ALL_LANES)
            break;
        offset += v_store_spread(blocks + offset, word_heads(words), tails, v_splat(background));
        prefetch_next_chunk(source.bytes, at);
    }
    *word = (uint32_t)at;
    *next = v_splat((uint32_t)offset);
}
#endif

/* Writes out the set's `width` blocks from block `base`, where the cursor is, and moves it past
 * them. The window starts as one colour, so only fills of the other need their tails written. */
STAGE void expand_window(window *win, cursor *c, uint32_t base, uint32_t width, bool mostly_short) {
    word_source source = source_of(c->set);
    uint32_t *blocks = window_blocks(win), word = c->place.word + 1;
    uint32_t background = block_colour(c->head);
    for (size_t i = 0; i < width; i += LANES)
        v_store(blocks + i, v_splat(background));
    blocks[0] = cursor_block(c, base);

    lanes next = v_splat(c->end - base), offsets = next;
    for (; v_first(next) < width; word += LANES) {
#ifdef CAN_SPREAD
        if (mostly_short)
            spread_words(blocks, width, background, source, &word, &next);
#else
        (void)mostly_short;
#endif
        offsets = scatter_words(blocks, width, background, load_words(source, word), &next);
        prefetch_next_chunk(source.bytes, word);
    }
    if (word > c->place.word + 1) {
        uint32_t firsts[LANES], last = m_count(v_less(offsets, v_splat(width))) - 1;
        v_store(firsts, offsets);
        cursor_move(c, (word_place){word - LANES + last, base + firsts[last]});
    }
    if (c->end == base + width)
        cursor_advance(c);
}

/* Zero in the lanes that hold a homogeneous block. */
LANE_STEP lanes variety(lanes blocks) {
    return v_and(v_add(blocks, v_splat(1)), v_splat(PAYLOAD_MASK - 1));
}

/* Lists the blocks that begin a word: all but the homogeneous ones that join the block before. */
LANE_STEP size_t list_word_starts(entry_list *list, const uint32_t *blocks, uint32_t count,
                                  uint32_t start, bool mixed_fills) {
    lanes forgiven = v_splat(mask_if(mixed_fills)), starts = v_add(v_iota(), v_splat(start));
    size_t kept = 0;
    for (size_t i = 0; i < count; i += LANES) {
        lanes heads = v_load(blocks + i), odd_bits = v_xor(heads, v_load(blocks + i - 1));
        lanes obstacles = v_or(variety(heads), v_and(odd_bits, v_add(odd_bits, forgiven)));
        kept = keep_entries(list, kept, v_differ(obstacles, v_splat(0)), starts, heads);
        starts = v_add(starts, v_splat(LANES));
    }
    return kept;
}

/* Writes up to WINDOW_BLOCKS consecutive blocks, the first of which is block `start`. It may
 * overwrite the block before them and LANES after. */
STAGE bool write_blocks(writer *w, entry_list *list, uint32_t *blocks, uint32_t count,
                        uint32_t start) {
    if (!writer_reserve(w, 2 + count))
        return false;
    /* The first entry that does not continue the open one's colour is where words begin. */
    blocks[-1] = block_colour(w->head);
    v_store(blocks + count, v_splat(ZERO_BLOCK + 5));
    size_t kept = list_word_starts(list, blocks, count, start, w->mixed_fills);
    kept -= (0u - count) % LANES;
    if (kept == 0)
        return true;
    writer_emit(w, list->starts[0]);

    /* Each entry makes one word, and any that is longer than a block is a fill. */
    uint32_t *out = w->words + w->size;
    size_t last = kept - 1;
    if (kept == count) {
        memcpy(out, blocks, last * sizeof *out);
    } else {
        for (size_t i = 0; i < last; i += LANES) {
            lanes heads = v_load(list->heads + i), colours = v_colour(heads);
            lanes tails = entry_tails(list, i);
            lanes fills = make_fills(colours, v_xor(heads, colours), tails);
            v_store(out + i, v_select(v_differ(tails, v_splat(0)), fills, heads));
            prefetch_next_chunk(out, i + CHUNK_WORDS);
        }
    }
    w->size += (uint32_t)last;
    w->start = list->starts[last];
    w->head = list->heads[last];
    return true;
}

#endif
