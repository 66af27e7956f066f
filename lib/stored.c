/* The stored form: big-endian words and nothing else. */
#include "kernel.h"

/* Ends the view with its last word that holds a member. False if that is out of range. */
static bool validate_word_by_word(concise_set *view, size_t words) {
    uint32_t start = 0;
    for (size_t i = 0; i < words; i++) {
        uint32_t word = stored_word(view->bytes, i), end = start + word_length(word);
        if (word_head(word) != ZERO_BLOCK) {
            view->blocks = is_ones_fill(word) ? end : start + 1;
            if (view->blocks > MAX_BLOCKS)
                return false;
            view->size = (uint32_t)i + 1;
        }
        start = min_u32(end, MAX_BLOCKS); /* saturates, so no count can wrap */
    }
    view->cardinality = UNCOUNTED;
    return true;
}

/* Whether the kernel's one pass can tell all about these words. */
static bool can_read_at_once(const concise_set *set, const void *bytes, size_t words) {
    if (words == 0 || words > MAX_BLOCKS || !kernel_of(set)->read_stored)
        return false;
    uint32_t last = stored_word(bytes, words - 1);
    return last > ZERO_BLOCK || (is_ones_fill(last) && word_length(last) > 1);
}

static void adopt_facts(concise_set *set, size_t words, stored_facts facts) {
    set->size = (uint32_t)words;
    set->blocks = (uint32_t)facts.blocks;
    set->cardinality = facts.cardinality;
}

/* Makes the empty `view` a view without an index. */
static bool validate(concise_set *view, const void *bytes, size_t words) {
    view->is_view = true;
    view->bytes = bytes;
    if (!can_read_at_once(view, bytes, words))
        return validate_word_by_word(view, words);
    stored_facts facts =
        kernel_of(view)->read_stored(bytes, (uint32_t)words, view->mixed_fills, NULL);
    adopt_facts(view, words, facts);
    view->is_canonical_view = facts.is_canonical;
    return facts.blocks <= MAX_BLOCKS;
}

static concise_status begin_reading(concise_set *set, size_t length,
                                    const concise_options *options) {
    concise_status status = concise_set_init(set, options);
    return !status && length % sizeof(uint32_t) != 0 ? CONCISE_BAD_LENGTH : status;
}

concise_status concise_deserialize(concise_set **result, const void *bytes, size_t length,
                                   const concise_options *options) {
    concise_set set;
    concise_status status = begin_reading(&set, length, options);
    if (status)
        return set_refuse(result, status);
    size_t words = length / sizeof(uint32_t);
    if (can_read_at_once(&set, bytes,
                         words)) { /* most streams are canonical, and need only a copy */
        if (!concise_set_reallocate(&set, (uint32_t)words, 0))
            return set_refuse(result, CONCISE_NO_MEMORY);
        stored_facts facts =
            kernel_of(&set)->read_stored(bytes, (uint32_t)words, set.mixed_fills, set.words);
        if (facts.is_canonical && facts.blocks <= MAX_BLOCKS) {
            adopt_facts(&set, words, facts);
            concise_set_reindex(&set, 0, set.size);
            return set_publish(result, &set, concise_shrink_to_fit(&set) == CONCISE_OK);
        }
        concise_set_release(&set);
    }
    return validate(&set, bytes, words) ? concise_copy(result, &set)
                                        : set_refuse(result, CONCISE_OUT_OF_RANGE);
}

concise_status concise_view(concise_set **result, const void *bytes, size_t length,
                            const concise_options *options) {
    concise_set view;
    concise_status status = begin_reading(&view, length, options);
    if (status)
        return set_refuse(result, status);
    if (!validate(&view, bytes, length / sizeof(uint32_t)))
        return set_refuse(result, CONCISE_OUT_OF_RANGE);
    view.capacity = view.size & MAX_CAPACITY;
    uint32_t groups = groups_wanted(&view, view.size, view.blocks);
    size_t wanted = index_bytes(&view, view.size, groups);
    void *memory = wanted ? memory_take(&view.allocator, wanted) : NULL;
    if (memory)
        place_index(&view, memory, groups);
    concise_set_reindex(&view, 0, view.size);
    return set_publish(result, &view, !wanted || view.index);
}

typedef struct {
    const kernel *own;
    unsigned char *bytes; /* NULL to measure only */
    size_t length;
} byte_sink;

static void store_written(writer *w, const uint32_t *words, uint32_t count) {
    byte_sink *sink = w->sink_context;
    if (sink->bytes)
        sink->own->swap_words(sink->bytes + sink->length, words, count);
    sink->length += count * sizeof *words;
}

/* Passes a view's words through a writer, which makes them canonical and allocates nothing. */
static __attribute__((noinline)) size_t store_canonically(const concise_set *view, void *bytes) {
    byte_sink sink = {kernel_of(view), bytes, 0};
    writer w;
    writer_open_sink(&w, view->mixed_fills, store_written, &sink);
    for (cursor c = cursor_begin(view); !cursor_done(&c); cursor_advance(&c)) {
        writer_reserve(&w, 2);
        writer_push(&w, c.place.start, c.head);
    }
    writer_close(&w, view->blocks);
    concise_writer_spill(&w, 0);
    return sink.length;
}

size_t concise_serialized_size(const concise_set *set) {
    return is_canonical(set) ? set->size * sizeof(uint32_t) : store_canonically(set, NULL);
}

concise_status concise_serialize(const concise_set *set, void *bytes, size_t capacity) {
    if (capacity < concise_serialized_size(set))
        return CONCISE_BUFFER_TOO_SMALL;
    if (!is_canonical(set))
        store_canonically(set, bytes);
    else if (set->is_view)
        memmove(bytes, set->bytes, set->size * sizeof(uint32_t));
    else
        kernel_of(set)->swap_words(bytes, set->words, set->size);
    return CONCISE_OK;
}
