/* The stored form: big-endian words and nothing else. */
#include "kernel.h"

/* Makes `view` a view without an index. Its words end with the last that holds a member. */
static concise_status validate(concise_set *view, const void *bytes, size_t length,
                               const concise_options *options) {
    concise_status status = concise_set_init(view, options);
    if (status)
        return status;
    if (length % sizeof(uint32_t) != 0)
        return CONCISE_BAD_LENGTH;
    view->is_view = true;
    view->bytes = bytes;
    uint32_t start = 0;
    for (size_t i = 0; i < length / sizeof(uint32_t); i++) {
        uint32_t word = stored_word(bytes, i), end = start + word_length(word);
        if (word_head(word) != ZERO_BLOCK) {
            view->blocks = is_ones_fill(word) ? end : start + 1;
            if (view->blocks > MAX_BLOCKS)
                return CONCISE_OUT_OF_RANGE;
            view->size = (uint32_t)i + 1;
        }
        start = min_u32(end, MAX_BLOCKS); /* saturates, so no count can wrap */
    }
    return CONCISE_OK;
}

concise_status concise_deserialize(concise_set **result, const void *bytes, size_t length,
                                   const concise_options *options) {
    *result = NULL;
    concise_set view;
    concise_status status = validate(&view, bytes, length, options);
    return status ? status : concise_copy(result, &view);
}

concise_status concise_view(concise_set **result, const void *bytes, size_t length,
                            const concise_options *options) {
    *result = NULL;
    concise_set view;
    concise_status status = validate(&view, bytes, length, options);
    if (status)
        return status;
    size_t wanted = index_bytes(&view, view.size);
    if (wanted)
        view.index = memory_take(&view.allocator, wanted);
    concise_set_reindex(&view, 0, view.size);
    return set_publish(result, &view, !wanted || view.index);
}

typedef struct {
    unsigned char *bytes; /* NULL to measure only */
    size_t length;
} byte_sink;

static void store_words(byte_sink *sink, const uint32_t *words, uint32_t count) {
    unsigned char *out = sink->bytes ? sink->bytes + sink->length : NULL;
    for (size_t i = 0; out && i < count; i++) {
        uint32_t word = big_endian(words[i]);
        memcpy(out + i * sizeof word, &word, sizeof word);
    }
    sink->length += count * sizeof *words;
}

static void store_written(writer *w, const uint32_t *words, uint32_t count) {
    store_words(w->sink_context, words, count);
}

/* A view's own words need not be canonical, so they pass through a writer. */
static size_t store(const concise_set *set, void *bytes) {
    byte_sink sink = {bytes, 0};
    if (set->is_view) {
        writer w;
        writer_open_sink(&w, set->mixed_fills, store_written, &sink);
        concise_writer_transcode(&w, set);
        concise_writer_spill(&w);
    } else {
        store_words(&sink, set->words, set->size);
    }
    return sink.length;
}

size_t concise_serialized_size(const concise_set *set) { return store(set, NULL); }

concise_status concise_serialize(const concise_set *set, void *bytes, size_t capacity) {
    if (capacity < concise_serialized_size(set))
        return CONCISE_BUFFER_TOO_SMALL;
    store(set, bytes);
    return CONCISE_OK;
}
