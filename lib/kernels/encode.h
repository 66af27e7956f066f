/* Entries to canonical words: writer.h, many lanes at a time. */
#ifndef CONCISE_ENCODE_H
#define CONCISE_ENCODE_H

#include "decode.h"

#define MAX_ENTRIES (2 * CHUNK_WORDS)
_Static_assert(2 * MAX_ENTRIES <= WRITER_BUFFER_WORDS && 2 * LANES <= WRITER_PADDING,
               "the writer takes a whole list at once");

/* The first entry is the writer's open one. */
typedef struct {
    _Alignas(64) uint32_t starts[MAX_ENTRIES + 3 * LANES];
    uint32_t heads[MAX_ENTRIES + 3 * LANES];
} entry_list;

LANE_STEP size_t keep_entries(entry_list *list, size_t count, lane_mask keep, lanes starts,
                              lanes heads) {
    v_store_chosen(list->starts + count, m_bits(keep), starts);
    v_store_chosen(list->heads + count, m_bits(keep), heads);
    return count + m_count(keep);
}

/* Drops from a stream of entries those that only continue a colour, and the first of two with one
 * start. It must see an entry's successor, so it runs one lane behind. */
typedef struct {
    lanes starts, heads, judged_heads, colours; /* of the previous step */
    size_t count;
} entry_filter;

LANE_STEP entry_filter filter_after(uint32_t open_head) {
    lanes colour = v_splat(block_colour(open_head));
    return (entry_filter){v_splat(UINT32_MAX), colour, colour, colour, 1};
}

LANE_STEP lane_mask starts_anew(const entry_filter *filter, lanes starts) {
    return v_differ(starts, v_shift_in(starts, filter->starts));
}

LANE_STEP void filter_entries(entry_filter *filter, entry_list *list, lanes starts, lanes heads) {
    lane_mask has_length = starts_anew(filter, starts);
    lanes judged_starts = v_shift_in(starts, filter->starts);
    lanes judged_heads = v_shift_in(heads, filter->heads);
    lanes earlier_heads = v_shift_in(judged_heads, filter->judged_heads);
    lanes colours = v_colour(v_select(has_length, judged_heads, earlier_heads));
    lane_mask keep =
        m_and(has_length, v_differ(judged_heads, v_shift_in(colours, filter->colours)));
    size_t count = keep_entries(list, filter->count, keep, judged_starts, judged_heads);
    *filter = (entry_filter){starts, heads, judged_heads, colours, count};
}

/* The word 0 is never canonical, so it can stand for no word. */
LANE_STEP uint32_t *store_words(uint32_t *out, lanes words) {
    lane_mask present = v_differ(words, v_splat(0));
    v_store_chosen(out, m_bits(present), words);
    return out + m_count(present);
}

/* Each entry's length, less one. */
LANE_STEP lanes entry_tails(const entry_list *list, size_t at) {
    return v_sub(v_sub(v_load(list->starts + at + 1), v_load(list->starts + at)), v_splat(1));
}

LANE_STEP lanes make_fills(lanes colours, lanes flipped, lanes tails) {
    lanes pure = v_or(v_and(colours, v_splat(ONES_FILL_FLAG)), tails);
    return v_or(pure, v_position_field(flipped));
}

/* writer_emit() for each lane, or only for those in `wanted` if it is given. */
LANE_STEP uint32_t *encode_lanes(uint32_t *out, const entry_list *list, size_t at, lanes forgiven,
                                 const lane_mask *wanted) {
    lanes zero = v_splat(0), one = v_splat(1), heads = v_load(list->heads + at);
    lanes tails = entry_tails(list, at);
    lanes colours = v_colour(heads), odd_bits = v_xor(heads, colours);
    lanes fills = v_or(v_and(colours, v_splat(ONES_FILL_FLAG)), tails);
    lanes excess_bits = v_and(odd_bits, v_add(odd_bits, forgiven));
    lane_mask is_long = v_differ(tails, zero);

    lanes mixed = make_fills(colours, odd_bits, tails);
    lanes first = v_select(m_and(is_long, v_equal(excess_bits, zero)), mixed, heads);
    prefetch_next_chunk(out, CHUNK_WORDS);
    /* With more lanes this branch would be too hard to predict. */
    if (LANES < 8 && !wanted && m_bits(m_and(is_long, v_differ(excess_bits, zero))) == 0) {
        v_store(out, first);
        return out + LANES;
    }
    lanes run = v_select(v_equal(tails, one), colours, v_sub(fills, one));
    lanes second = v_select(m_and(is_long, v_differ(excess_bits, zero)), run, zero);
    if (wanted) {
        first = v_select(*wanted, first, zero);
        second = v_select(*wanted, second, zero);
    }
    return store_words(store_words(out, v_zip_low(first, second)), v_zip_high(first, second));
}

/* Writes all but the last of `count` entries, which stays open. */
STAGE bool write_entries(writer *w, entry_list *list, size_t count) {
    if (count == 1)
        return true;
    if (!writer_reserve(w, 2 * (uint32_t)(count - 1)))
        return false;
    list->starts[0] = w->start;
    list->heads[0] = w->head;
    size_t at = list->starts[1] == w->start, last = count - 1;
    /* x & (x - 1) clears one bit, and x & x none. */
    lanes forgiven = v_splat(mask_if(w->mixed_fills));
    uint32_t *out = w->words + w->size;
    for (; at + LANES <= last; at += LANES)
        out = encode_lanes(out, list, at, forgiven, NULL);
    if (at < last) {
        lane_mask wanted = v_less(v_iota(), v_splat((uint32_t)(last - at)));
        out = encode_lanes(out, list, at, forgiven, &wanted);
    }
    w->size = (uint32_t)(out - w->words);
    w->start = list->starts[last];
    w->head = list->heads[last];
    return true;
}

/* The blocks that have members, and those members. Slot 0 is for the block before the first. */
typedef struct {
    uint32_t blocks[1 + CHUNK_WORDS + LANES];
    uint32_t bits[1 + CHUNK_WORDS + LANES];
} block_list;

/* Writes the listed blocks, with zeros between them. If the bits `are_summed`, each slot holds the
 * sum of all bits so far, modulo 2^32. It puts an entry of zeros before each block, which the
 * filter drops where there is no gap. */
LANE_STEP bool write_block_list(writer *w, block_list *found, uint32_t count, bool are_summed,
                                entry_list *list) {
    entry_filter filter = filter_after(w->head);
    lanes zeros = v_splat(ZERO_BLOCK), end = v_splat(found->blocks[count] + 1);
    v_store(found->blocks + 1 + count, end);
    v_store(found->bits + 1 + count, v_splat(0));
    for (uint32_t i = 0; i <= count; i += LANES) {
        lanes starts = v_load(found->blocks + i + 1), bits = v_load(found->bits + i + 1);
        lanes gaps = v_add(v_load(found->blocks + i), v_splat(1));
        gaps = v_select(v_less(end, gaps), end, gaps);
        lanes heads = v_or(are_summed ? v_sub(bits, v_load(found->bits + i)) : bits, zeros);
        filter_entries(&filter, list, v_zip_low(gaps, starts), v_zip_low(zeros, heads));
        filter_entries(&filter, list, v_zip_high(gaps, starts), v_zip_high(zeros, heads));
    }
    return write_entries(w, list, filter.count);
}

#endif
