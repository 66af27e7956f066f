/* Words to plain blocks and back, for stretches where most words are short. */
#ifndef CONCISE_WINDOW_H
#define CONCISE_WINDOW_H

#include "encode.h"

#define WINDOW_BLOCKS MAX_ENTRIES

/* Mending single words beats listing them all while it is rarer than once in this many blocks. */
#define BLOCKS_PER_MEND (2 * LANES)

/* A block that pads the last vector, and always begins a word. */
#define NEVER_JOINS (LITERAL_FLAG | 5)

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

/* The lanes whose block begins a word: all but homogeneous ones that join the block before. */
LANE_STEP lane_mask begins_word(const uint32_t *blocks, lanes forgiven) {
    lanes heads = v_load(blocks), odd_bits = v_xor(heads, v_load(blocks - 1));
    return v_differ(v_or(variety(heads), v_and(odd_bits, v_add(odd_bits, forgiven))), v_splat(0));
}

/* Copies blocks as words, mending the word before each that joins it. Gives up, at a whole
 * vector, once that has been needed too often. Returns how many blocks it took. */
LANE_STEP size_t copy_blocks(uint32_t **end, const uint32_t *blocks, size_t count, lanes forgiven) {
    uint32_t *out = *end;
    size_t i = 0;
    for (size_t mended = 0; i + LANES <= count && mended <= 2 + i / BLOCKS_PER_MEND; i += LANES) {
        lane_mask keep = begins_word(blocks + i, forgiven);
        if (m_bits(keep) == ALL_LANES) {
            v_store(out, v_load(blocks + i));
            prefetch_next_chunk(out, CHUNK_WORDS);
            out += LANES;
            continue;
        }
        if (m_count(keep) + 2 < LANES)
            break;
        v_store_chosen(out, m_bits(keep), v_load(blocks + i));
        for (uint32_t joins = ~m_bits(keep) & ALL_LANES; joins; joins &= joins - 1, mended++) {
            uint32_t lane = lowest_bit(joins), block = blocks[i + lane], *word = --out + lane;
            *word = blend(spread_top_bit(*word),
                          make_fill(block, (*word ^ block) & PAYLOAD_MASK, 2), *word + 1);
        }
        out += LANES;
    }
    *end = out;
    return i;
}

/* write_blocks() through a list of the blocks that begin a word. Each makes just one. */
LANE_STEP void write_listed(writer *w, entry_list *list, const uint32_t *blocks, uint32_t count,
                            uint32_t start, lanes forgiven) {
    lanes starts = v_add(v_iota(), v_splat(start));
    size_t kept = 0;
    for (size_t i = 0; i < count; i += LANES) {
        kept =
            keep_entries(list, kept, begins_word(blocks + i, forgiven), starts, v_load(blocks + i));
        starts = v_add(starts, v_splat(LANES));
    }
    kept -= (0u - count) % LANES;
    if (kept == 0)
        return;
    writer_emit(w, list->starts[0]);
    uint32_t *out = w->words + w->size;
    size_t last = kept - 1;
    for (size_t i = 0; i < last; i += LANES) {
        lanes heads = v_load(list->heads + i), colours = v_colour(heads);
        lanes tails = entry_tails(list, i);
        lanes fills = make_fills(colours, v_xor(heads, colours), tails);
        v_store(out + i, v_select(v_differ(tails, v_splat(0)), fills, heads));
        prefetch_next_chunk(out, i + CHUNK_WORDS);
    }
    w->size += (uint32_t)last;
    w->start = list->starts[last];
    w->head = list->heads[last];
}

/* Writes up to WINDOW_BLOCKS consecutive blocks, the first of which is block `start`. It may
 * overwrite them, the block before them and LANES after. */
STAGE bool write_blocks(writer *w, entry_list *list, uint32_t *blocks, uint32_t count,
                        uint32_t start) {
    if (!writer_reserve(w, 4 + count))
        return false;
    lanes forgiven = v_splat(mask_if(w->mixed_fills));
    uint32_t copied = 0, size_before = w->size;
    blocks[-1] = block_colour(w->head);
    if (blocks[0] != blocks[-1]) {
        writer_emit(w, start);
        uint32_t *out = w->words + w->size;
        copied = (uint32_t)copy_blocks(&out, blocks, count, forgiven);
        w->size = size_before;
        if (copied > 0) { /* the last word becomes the open entry */
            w->size = (uint32_t)(--out - w->words);
            w->start = start + copied - word_length(*out);
            w->head = word_head(*out);
            blocks[copied - 1] = block_colour(w->head);
        }
    }
    v_store(blocks + count, v_splat(NEVER_JOINS));
    write_listed(w, list, blocks + copied, count - copied, start + copied, forgiven);
    return true;
}

#endif
