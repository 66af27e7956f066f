#include "writer.h"

#include "marks.h"

bool concise_writer_spill(writer *w) {
    if (w->sink) {
        w->sink(w, w->words, w->size);
        w->size = 0;
        return true;
    }
    concise_set *set = w->target;
    uint32_t capacity = w->bound + WRITER_PADDING;
    uint32_t groups = has_short_words(w->bound, w->blocks) ? groups_for(w->blocks) : 0;
    if (!concise_set_reallocate(set, capacity, groups))
        return false;
    w->words = memcpy(set->words, w->buffer, w->size * sizeof *w->words);
    w->room = UINT32_MAX;
    if (room_in_groups(set) > 0) {
        w->marks = memcpy(marks_of(set), w->marks, groups_for(w->marked) * sizeof(uint64_t));
        w->marks_room = w->blocks;
    }
    return true;
}
