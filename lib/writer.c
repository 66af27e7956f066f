#include "writer.h"

#include "cursor.h"

bool concise_writer_spill(writer *w) {
    if (w->sink) {
        w->sink(w, w->words, w->size);
        w->size = 0;
        return true;
    }
    if (!concise_set_reallocate(w->target, w->bound + WRITER_PADDING))
        return false;
    w->words = memcpy(w->target->words, w->buffer, w->size * sizeof *w->words);
    w->room = UINT32_MAX;
    return true;
}

bool concise_writer_deliver(writer *w) {
    concise_set *set = w->target;
    if (w->size == 0 && !set->words)
        return true;
    bool in_buffer = w->words == w->buffer;
    if (in_buffer || w->size < set->capacity / 4 * 3) {
        if (!concise_set_reallocate(set, w->size))
            return false;
        if (in_buffer)
            memcpy(set->words, w->buffer, w->size * sizeof *w->words);
    }
    set->size = w->size;
    set->blocks = w->blocks;
    concise_set_reindex(set, 0, set->size);
    return true;
}

bool concise_writer_transcode(writer *w, const concise_set *source) {
    for (cursor c = cursor_begin(source); !cursor_done(&c); cursor_advance(&c)) {
        if (!writer_reserve(w, 2))
            return false;
        writer_push(w, c.place.start, c.head);
    }
    return writer_close(w, source->blocks);
}
