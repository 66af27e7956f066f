/* Plain blocks to canonical words.
 *
 * In a dense result most blocks are their own word. So the blocks may be put straight into the
 * output, and are then packed together where they lie. */
#ifndef CONCISE_BLOCKS_H
#define CONCISE_BLOCKS_H

#include "encode.h"

/* Mending single words beats listing them all while it is rarer than once in this many blocks. */
#define BLOCKS_PER_MEND (2 * LANES)

LANE_STEP lane_mask word_beginnings(lanes blocks, lanes before, lanes forgiven) {
    return v_differ(begins_word(blocks, v_shift_in(blocks, before), forgiven), v_splat(0));
}

/* Copies blocks as words, and mends the word before each that joins it: a literal becomes a fill,
 * or a fill grows. Gives up, at a whole vector, once that has been needed too often. Returns how
 * many blocks it took. */
LANE_STEP size_t copy_and_mend(uint32_t **end, const uint32_t *blocks, size_t count,
                               lanes forgiven) {
    uint32_t *out = *end;
    lanes before = v_splat(NEVER_JOINS);
    size_t i = 0;
    for (size_t mended = 0; i + LANES <= count; i += LANES) {
        lanes these = v_load(blocks + i);
        uint32_t keep = m_bits(word_beginnings(these, before, forgiven));
        before = these;
        if (keep == ALL_LANES) {
            v_store(out, these);
            out += LANES;
            continue;
        }
        mended += LANES - bit_count(keep);
        if (mended > 4 + i / BLOCKS_PER_MEND)
            break;
        v_store_chosen(out, keep, these);
        for (uint32_t joins = keep ^ ALL_LANES; joins; joins &= joins - 1) {
            uint32_t *word = --out + lowest_bit(joins), colour = block_colour(*word);
            *word = blend(spread_top_bit(*word), make_fill(colour, *word ^ colour, 2), *word + 1);
        }
        out += LANES;
    }
    *end = out;
    return i;
}

/* Writes blocks through a list of those that begin a word. Each makes just one. */
LANE_STEP void write_listed(writer *w, entry_list *list, const uint32_t *blocks, uint32_t count,
                            uint32_t start, lanes forgiven) {
    lanes starts = v_add(v_iota(), v_splat(start)), before = v_splat(block_colour(w->head));
    size_t kept = 0;
    for (size_t i = 0; i < count; i += LANES) {
        lanes these = v_load(blocks + i);
        kept = keep_entries(list, kept, word_beginnings(these, before, forgiven), starts, these);
        starts = v_add(starts, v_splat(LANES));
        before = these;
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
    }
    w->size += (uint32_t)last;
    w->start = list->starts[last];
    w->head = list->heads[last];
}

/* Opens an entry for block `start`, unless that only continues the open one. Returns where the next
 * `count` blocks may be put in the output, or NULL. The writer has room for `count` + 4 words. */
LANE_STEP uint32_t *begin_blocks(writer *w, uint32_t start, uint32_t first_block, uint32_t count) {
    writer_push(w, start, first_block);
    bool fits = w->words == w->buffer || w->size + count <= w->bound;
    return w->start == start && fits ? w->words + w->size : NULL;
}

/* The last of the words up to `end`, which ends before block `after`, becomes the open entry. */
LANE_STEP void reopen_last_word(writer *w, const uint32_t *end, uint32_t after) {
    w->size = (uint32_t)(--end - w->words);
    w->start = after - word_length(*end);
    w->head = word_head(*end);
}

/* Writes up to WINDOW_BLOCKS blocks, after begin_blocks(). It may overwrite them and LANES more. */
STAGE void write_blocks(writer *w, entry_list *list, uint32_t *blocks, uint32_t count,
                        uint32_t start) {
    lanes forgiven = v_splat(mask_if(w->mixed_fills));
    uint32_t *out = w->words + w->size;
    uint32_t copied =
        w->start == start ? (uint32_t)copy_and_mend(&out, blocks, count, forgiven) : 0;
    if (copied > 0)
        reopen_last_word(w, out, start + copied);
    v_store(blocks + count, v_splat(NEVER_JOINS));
    write_listed(w, list, blocks + copied, count - copied, start + copied, forgiven);
}

#endif
