#include "writer.h"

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

bool concise_writer_transcode(writer *w, const concise_set *source) {
    for (cursor c = cursor_begin(source); !cursor_done(&c); cursor_advance(&c)) {
        if (!writer_reserve(w, 2))
            return false;
        writer_push(w, c.place.start, c.head);
    }
    return writer_close(w, source->blocks);
}
