/* Two rows of plain blocks to the canonical words of their combination. */
#ifndef CONCISE_BLOCKS_H
#define CONCISE_BLOCKS_H

#include "merge.h"

/* Mending single words beats listing them all while it is rarer than once in this many blocks. */
#define BLOCKS_PER_MEND (2 * LANES)

/* A bit for each block that begins a word. */
LANE_STEP uint32_t word_beginnings(lanes blocks, lanes before, lanes forgiven) {
    lanes differences = begins_word(blocks, v_shift_in(blocks, before), forgiven);
    return m_bits(v_equal(differences, v_splat(0))) ^ ALL_LANES;
}

/* In a dense result most blocks are their own word, so this copies them to the output. Where one
 * joins the word before, it mends that: a literal becomes a fill, or a fill grows. It gives up, at
 * a whole vector, once that has been needed too often. Returns how many blocks it took. */
LANE_STEP size_t copy_and_mend(operation op, uint32_t **end, const uint32_t *a, const uint32_t *b,
                               size_t count, lanes forgiven) {
    uint32_t *out = *end;
    lanes before = v_splat(NEVER_JOINS);
    size_t i = 0;
    for (; i + LANES <= count; i += LANES, out += LANES) { /* a cheaper test, while it is enough */
        lanes these = combine_lanes(op, v_load(a + i), v_load(b + i));
        if (m_bits(v_equal(variety(these), v_splat(0))))
            break;
        v_store(out, before = these);
    }
    for (size_t mended = 0; i + LANES <= count; i += LANES, out += LANES) {
        lanes these = combine_lanes(op, v_load(a + i), v_load(b + i));
        v_store(out, these);
        prefetch_next_chunk(out, 0);
        uint32_t keep = word_beginnings(these, before, forgiven);
        before = these;
        if (!UNLIKELY(keep != ALL_LANES))
            continue;
        mended += LANES - bit_count(keep);
        if (mended > 4 + i / BLOCKS_PER_MEND)
            break;
        v_store_chosen(out, keep, these);
        for (uint32_t joins = keep ^ ALL_LANES; joins; joins &= joins - 1) {
            uint32_t *word = --out + lowest_bit(joins), colour = block_colour(*word);
            *word = blend(spread_top_bit(*word), make_fill(colour, *word ^ colour, 2), *word + 1);
        }
    }
    *end = out;
    return i;
}

/* Goes through a list of the blocks that begin a word. Each makes just one. */
LANE_STEP void write_listed(operation op, writer *w, entry_list *list, const uint32_t *a,
                            const uint32_t *b, uint32_t count, uint32_t start, lanes forgiven) {
    lanes first = v_splat(start), before = v_splat(block_colour(w->head));
    size_t kept = 0;
    uint32_t keep = 0;
    TWICE_UNROLLED for (size_t i = 0; i < count; i += LANES) {
        lanes these = combine_lanes(op, v_load(a + i), v_load(b + i));
        keep = word_beginnings(these, before, forgiven);
        v_store_places(list->starts + kept, keep, first);
        v_store_chosen(list->heads + kept, keep, these);
        kept += count_of_lanes(keep);
        first = v_add(first, v_splat(LANES));
        before = these;
    }
    kept -= count_of_lanes(keep >> ((count - 1) % LANES + 1));
    if (kept == 0)
        return;
    writer_emit(w, list->starts[0]);
    uint32_t *out = w->words + w->size;
    size_t last = kept - 1;
    TWICE_UNROLLED for (size_t i = 0; i < last; i += LANES) {
        lanes heads = v_load(list->heads + i), colours = v_near_colour(heads);
        lanes tails = entry_tails(list, i);
        lanes fills = make_fills(colours, v_xor(heads, colours), tails);
        v_store(out + i, v_select(v_equal(tails, v_splat(0)), heads, fills));
        prefetch_next_chunk(out, i + CHUNK_WORDS);
    }
    w->size += (uint32_t)last;
    w->start = list->starts[last];
    w->head = list->heads[last];
}

LANE_STEP void write_blocks_of(operation op, writer *w, entry_list *list, const uint32_t *a,
                               const uint32_t *b, uint32_t count, uint32_t start) {
    lanes forgiven = v_splat(mask_if(w->mixed_fills));
    writer_push(w, start, combine_blocks(op, a[0], b[0]));
    uint32_t *out = w->words + w->size;
    uint32_t copied =
        w->start == start ? (uint32_t)copy_and_mend(op, &out, a, b, count, forgiven) : 0;
    if (copied > 0) {
        w->size = (uint32_t)(out - w->words);
        writer_reopen(w, start + copied);
    }
    write_listed(op, w, list, a + copied, b + copied, count - copied, start + copied, forgiven);
}

/* Writes up to MAX_ENTRIES blocks, from block `start`. It reads up to a whole vector of each row.
 */
STAGE bool write_blocks(operation op, writer *w, entry_list *list, const uint32_t *a,
                        const uint32_t *b, uint32_t count, uint32_t start) {
    if (!writer_reserve(w, 4 + count))
        return false;
    SPECIALISED(write_blocks_of, op, w, list, a, b, count, start);
    return true;
}

#endif
