#include "set.h"

#include "kernel.h"

concise_status concise_set_init(concise_set *set, const concise_options *options) {
    static const concise_options defaults = {0};
    if (!options)
        options = &defaults;
    if (options->mode != CONCISE_MODE_CONCISE && options->mode != CONCISE_MODE_WAH)
        return CONCISE_BAD_OPTION;
    if (!concise_kernel_available(options->kernel))
        return CONCISE_KERNEL_UNAVAILABLE;
    *set = (concise_set){.kernel = (uint8_t)concise_resolve_kernel(options->kernel),
                         .mixed_fills = options->mode == CONCISE_MODE_CONCISE,
                         .allocator = options->allocator};
    return CONCISE_OK;
}

static void *resize_storage(const concise_set *set, size_t size) {
    const concise_allocator *allocator = &set->allocator;
    if (!set->words)
        return memory_take(allocator, size);
    if (!allocator->resize)
        return realloc(set->words, size);
    return allocator->resize(allocator->context, set->words, storage_bytes(set, set->capacity),
                             size);
}

bool concise_set_reallocate(concise_set *set, uint32_t capacity) {
    if (capacity == 0) {
        concise_set_release(set);
        return true;
    }
    uint32_t *words = resize_storage(set, storage_bytes(set, capacity));
    if (!words)
        return false;
    bool index_survives = set->index && capacity >= set->capacity;
    uint32_t *index = index_bytes(set, capacity) ? words + capacity : NULL;
    if (index && index_survives)
        memmove(index, words + set->capacity, index_entries(set->size) * sizeof *index);
    set->words = words;
    set->index = index;
    set->capacity = capacity;
    if (!index_survives)
        concise_set_reindex(set, 0, set->size);
    return true;
}

bool concise_set_reserve(concise_set *set, uint32_t size) {
    if (size <= set->capacity)
        return true;
    return concise_set_reallocate(set, max_u32(size, max_u32(8, 2 * set->capacity)));
}

void concise_set_reindex(concise_set *set, uint32_t first, uint32_t end) {
    if (!set->index)
        return;
    set->index[0] = 0;
    uint32_t next_entry = max_u32(1, index_entries(first));
    if (next_entry < index_entries(end))
        kernel_of(set)->index(set, next_entry, index_entries(end));
}

void concise_set_release(concise_set *set) {
    if (set->is_view)
        memory_give_back(&set->allocator, set->index, index_bytes(set, set->size));
    else
        memory_give_back(&set->allocator, set->words, storage_bytes(set, set->capacity));
    *set = set_like(set);
}

concise_status concise_create(concise_set **result, const concise_options *options) {
    *result = NULL;
    concise_set set;
    concise_status status = concise_set_init(&set, options);
    return status ? status : set_publish(result, &set, true);
}

void concise_free(concise_set *set) {
    if (!set)
        return;
    concise_allocator allocator = set->allocator;
    if (set->words)
        concise_set_release(set);
    memory_give_back(&allocator, set, sizeof *set);
}

concise_status concise_shrink_to_fit(concise_set *set) {
    if (set->is_view || set->size == set->capacity)
        return CONCISE_OK;
    return concise_set_reallocate(set, set->size) ? CONCISE_OK : CONCISE_NO_MEMORY;
}

concise_options concise_get_options(const concise_set *set) {
    return (concise_options){.mode = set->mixed_fills ? CONCISE_MODE_CONCISE : CONCISE_MODE_WAH,
                             .kernel = (concise_kernel)set->kernel,
                             .allocator = set->allocator};
}

size_t concise_word_count(const concise_set *set) { return set->size; }

uint32_t concise_word(const concise_set *set, size_t position) {
    return position < set->size ? word_at(set, (uint32_t)position) : 0;
}

size_t concise_memory_size(const concise_set *set) {
    return sizeof *set +
           (set->is_view ? index_bytes(set, set->size) : storage_bytes(set, set->capacity));
}
