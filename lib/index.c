/* Brings the index up to date once words have changed. */
#include "kernel.h"

void concise_set_reindex(concise_set *set, uint32_t first, uint32_t end) {
    if (!set->index)
        return;
    set->index[0] = 0;
    uint32_t next_entry = max_u32(1, index_entries(first)), *counted = counts_of(set);
    *counted = min_u32(*counted, next_entry);
    if (next_entry < index_entries(end))
        kernel_of(set)->index(set, next_entry, index_entries(end));
}

/* Each entry's word has been replaced by one of its neighbours, so only the length of the words
 * between those two need be read. */
INLINE void step_entries(concise_set *set, uint32_t entry, uint32_t end, int32_t shift) {
    const uint32_t *words = set->words + (size_t)entry * INDEX_STRIDE + (shift < 0 ? shift : 0);
    for (uint32_t *start = set->index + entry, *stop = set->index + end; start < stop;
         start++, words += INDEX_STRIDE) {
        uint32_t blocks = word_length(words[0]) + (abs(shift) == 2 ? word_length(words[1]) : 0);
        *start += shift < 0 ? blocks : 0 - blocks;
    }
}

void concise_set_shift_index(concise_set *set, uint32_t first, uint32_t old_size) {
    int32_t shift = (int32_t)(set->size - old_size);
    uint32_t entry = index_entries(first + 2),
             end = index_entries(min_u32(set->size, old_size) - 2);
    if (!set->index || abs(shift) > 2 || min_u32(set->size, old_size) < 2 || entry >= end) {
        concise_set_reindex(set, first, set->size);
        return;
    }
    concise_set_reindex(set, first, first + 2);
    if (abs(shift) == 1)
        step_entries(set, entry, end, shift < 0 ? -1 : 1);
    else
        step_entries(set, entry, end, shift < 0 ? -2 : 2);
    concise_set_reindex(set, end * INDEX_STRIDE, set->size);
}

bool concise_writer_deliver(writer *w) {
    concise_set *set = w->target;
    if (w->size == 0 && !set->words)
        return true;
    bool in_buffer = w->words == w->buffer;
    if (in_buffer || w->size < set->capacity / 4u * 3) {
        if (!concise_set_reallocate(set, w->size))
            return false;
        if (in_buffer)
            memcpy(set->words, w->buffer, w->size * sizeof *w->words);
    }
    set->size = w->size;
    set->blocks = w->blocks;
    set->cardinality = UNCOUNTED;
    concise_set_reindex(set, 0, set->size);
    return true;
}
