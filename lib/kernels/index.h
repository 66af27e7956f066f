/* Computing the index: running sums, stride by stride, of the words' blocks or of their members. */
#ifndef CONCISE_INDEX_H
#define CONCISE_INDEX_H

#include "count.h"

typedef enum { SUM_OF_BLOCKS, SUM_OF_COPIED_BLOCKS, SUM_OF_MEMBERS } summed;

/* Lanes that add up to the sum over the stride of words before index entry `entry`. For blocks
 * they add up whole fills, whose sum has that of their tails in its low bits. */
LANE_STEP lanes stride_parts(summed what, word_source source, size_t entry, uint32_t *copy) {
    lanes sum = v_splat(0);
    for (size_t i = 0; i < INDEX_STRIDE; i += LANES) {
        lanes words = load_whole(source, (entry - 1) * INDEX_STRIDE + i);
        if (what == SUM_OF_COPIED_BLOCKS)
            v_store(copy + (entry - 1) * INDEX_STRIDE + i, words);
        sum = v_add(sum, what == SUM_OF_MEMBERS ? word_members(words) : v_max(words, v_splat(0)));
    }
    return sum;
}

LANE_STEP lanes stride_sums(summed what, lanes added_parts) {
    return what != SUM_OF_MEMBERS
               ? v_add(v_and(added_parts, v_splat(COUNT_MASK)), v_splat(INDEX_STRIDE))
               : added_parts;
}

/* Lane i is the sum of parts[i]. */
LANE_STEP lanes sum_each(lanes *parts) {
    UNROLLED for (size_t half = LANES / 2; half > 0; half /= 2) {
        UNROLLED for (size_t i = 0; i < half; i++) {
            parts[i] =
                v_add(v_zip_low(parts[i], parts[i + half]), v_zip_high(parts[i], parts[i + half]));
        }
    }
    return parts[0];
}

/* `before` is the sum for the entry before `entry`. */
LANE_STEP void sum_entries(summed what, word_source source, uint32_t *sums, size_t entry,
                           size_t end, uint32_t before, uint32_t *copy) {
    lanes running = v_splat(before);
    for (; !source.is_view && entry + LANES <= end; entry += LANES) {
        lanes parts[LANES];
        UNROLLED for (size_t i = 0; i < LANES; i++) {
            parts[i] = stride_parts(what, source, entry + i, copy);
        }
        running = v_add(running, v_prefix_sum(stride_sums(what, sum_each(parts))));
        v_store(sums + entry, running);
        running = v_last(running);
    }
    for (before = v_first(running); entry < end; entry++)
        sums[entry] = before +=
            v_first(stride_sums(what, v_splat(v_sum(stride_parts(what, source, entry, copy)))));
}

STAGE void sum_starts(const concise_set *set, uint32_t first, uint32_t end) {
    sum_entries(SUM_OF_BLOCKS, source_of(set), set->index, first, end, set->index[first - 1], NULL);
}

STAGE void build_index(concise_set *set, uint32_t first, uint32_t end) {
    if (has_no_fills(set))
        for (uint32_t entry = first, *starts = set->index; entry < end; entry++)
            starts[entry] = entry * INDEX_STRIDE;
    else
        sum_starts(set, first, end);
}

/* The index costs little while the words pass through registers in any case. */
STAGE void copy_and_index(writer *w, const uint32_t *words, uint32_t count) {
    concise_set *set = w->target;
    uint32_t first = index_entries(w->size), last = (w->size + count - 1) / INDEX_STRIDE;
    uint32_t before = first * INDEX_STRIDE - w->size, whole = (last - first) * INDEX_STRIDE;
    uint32_t *to = memcpy(set->words + w->size, words, before * sizeof *words),
             *starts = set->index + first;
    if (w->indexed_entries <= first)
        sum_starts(set, w->indexed_entries, first + 1);
    sum_entries(SUM_OF_COPIED_BLOCKS,
                (word_source){(const unsigned char *)(words + before), whole, false}, starts, 1,
                last - first + 1, *starts, to + before);
    memcpy(to + before + whole, words + before + whole, (count - before - whole) * sizeof *words);
    w->size += count;
    w->indexed_entries = last + 1;
}

STAGE void count_entries(const concise_set *set, uint32_t first, uint32_t end, uint32_t before) {
    sum_entries(SUM_OF_MEMBERS, source_of(set), counts_of(set), first, end, before, NULL);
}

/* An entry's word is replaced by a near neighbour, so its start changes by the length of the words
 * between. Those are read while the stride passes through the cache. */
LANE_STEP void shift_stride(uint32_t *words, uint32_t *start, int32_t shift) {
    const uint32_t *between = shift > 0 ? words - shift : words;
    uint32_t blocks = word_length(between[0]) + (abs(shift) == 2 ? word_length(between[1]) : 0);
    *start += shift > 0 ? 0 - blocks : blocks;
    lanes moved[INDEX_STRIDE / LANES];
    UNROLLED for (size_t i = 0; i < INDEX_STRIDE / LANES; i++) {
        moved[i] = v_load(words - shift + i * LANES);
    }
    UNROLLED for (size_t i = 0; i < INDEX_STRIDE / LANES; i++) {
        v_store(words + i * LANES, moved[i]);
    }
}

LANE_STEP void shift_words_by(concise_set *set, uint32_t from, int32_t shift, size_t first,
                              size_t end) {
    uint32_t *words = set->words, *starts = set->index;
    uint32_t *low = words + from + shift, *high = words + end * INDEX_STRIDE;
    size_t low_bytes = (size_t)(words + first * INDEX_STRIDE - low) * sizeof *words;
    size_t high_bytes = (size_t)(words + set->size + shift - high) * sizeof *words;
    if (shift > 0) {
        memmove(high, high - shift, high_bytes);
        for (size_t entry = end; entry-- > first;)
            shift_stride(words + entry * INDEX_STRIDE, starts + entry, shift);
        memmove(low, low - shift, low_bytes);
    } else {
        memmove(low, low - shift, low_bytes);
        for (size_t entry = first; entry < end; entry++)
            shift_stride(words + entry * INDEX_STRIDE, starts + entry, shift);
        memmove(high, high - shift, high_bytes);
    }
}

STAGE void shift_words(concise_set *set, uint32_t from, int32_t shift, uint32_t first,
                       uint32_t end) {
    if (shift == 1)
        shift_words_by(set, from, 1, first, end);
    else if (shift == -1)
        shift_words_by(set, from, -1, first, end);
    else
        shift_words_by(set, from, shift, first, end);
}

#endif
