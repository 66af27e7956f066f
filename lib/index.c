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

/* Gives the target those marks that the writer has recorded. */
static void adopt_marks(const writer *w, bool are_in_buffer) {
    concise_set *set = w->target;
    uint32_t marked = min_u32(w->marked, w->blocks), groups = groups_for(marked);
    if (marked == 0 || room_in_groups(set) < groups_for(w->blocks))
        return;
    if (are_in_buffer)
        memcpy(marks_of(set), w->marks, groups * sizeof(uint64_t));
    clear_marks_from(marks_of(set), marked);
    kernel_of(set)->rank_groups(set, 0, groups, 0);
    header_of(set)->state = marked | (w->may_have_ones ? MAY_HAVE_ONES : 0);
}

bool concise_writer_deliver(writer *w) {
    concise_set *set = w->target;
    bool in_buffer = w->words == w->buffer, marks_in_buffer = w->marks == w->marks_buffer;
    if (w->size == 0 && in_buffer)
        return true;
    uint32_t groups = groups_wanted(set, w->size, w->blocks);
    if (in_buffer) {
        if (!set_allocate(set, w->size, groups))
            return false;
        empty_buffer(w);
    } else if ((w->size < set->capacity / 4u * 3 || groups > room_in_groups(set)) &&
               !concise_writer_resize(w, w->size, groups)) {
        return false;
    }
    set->size = w->size;
    set->blocks = w->blocks;
    set->cardinality = w->marked >= w->blocks ? w->members : UNCOUNTED;
    concise_set_reindex(set, w->indexed_entries * INDEX_STRIDE, set->size);
    adopt_marks(w, marks_in_buffer);
    return true;
}
