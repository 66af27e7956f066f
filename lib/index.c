/* Brings the index up to date once words have changed. */
#include "counts.h"
#include "kernel.h"

void concise_set_restart(concise_set *set, uint32_t first, uint32_t end) {
    uint32_t next_entry = max_u32(1, index_entries(first));
    if (set->index && next_entry < index_entries(end))
        kernel_of(set)->index(set, next_entry, index_entries(end));
}

void concise_set_reindex(concise_set *set, uint32_t first, uint32_t end) {
    if (!set->index)
        return;
    set->index[0] = 0;
    forget_counts(set, max_u32(1, index_entries(first)));
    concise_set_restart(set, first, end);
}

static void empty_buffer(writer *w) {
    uint32_t count = w->size;
    if (count < INDEXED_COPY_WORDS || !w->target->index) {
        memcpy(w->target->words, w->buffer, count * sizeof *w->buffer);
        return;
    }
    w->size = 0;
    kernel_of(w->target)->copy_and_index(w, w->buffer, count);
}

bool concise_writer_deliver(writer *w) {
    concise_set *set = w->target;
    if (w->size == 0 && !set->words)
        return true;
    bool in_buffer = w->words == w->buffer;
    set->size =
        min_u32(w->size, w->indexed_entries * INDEX_STRIDE); /* so that those entries are kept */
    if ((in_buffer || w->size < set->capacity / 4u * 3) && !concise_set_reallocate(set, w->size))
        return false;
    if (in_buffer)
        empty_buffer(w);
    set->size = w->size;
    set->blocks = w->blocks;
    set->cardinality = UNCOUNTED;
    concise_set_reindex(set, w->indexed_entries * INDEX_STRIDE, set->size);
    return true;
}
