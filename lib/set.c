#include "set.h"

static void *resize_storage(const concise_set *set, size_t size) {
    const concise_allocator *allocator = &set->allocator;
    if (!set->words)
        return memory_take(allocator, size);
    if (!allocator->resize)
        return realloc(set->words, size);
    return allocator->resize(allocator->context, set->words, storage_bytes(set, set->capacity),
                             size);
}

static void move_index(const concise_set *set, uint32_t *to, const uint32_t *from) {
    memmove(to, from, index_entries(set->size) * sizeof *to);
}

bool concise_set_reallocate(concise_set *set, uint32_t capacity) {
    if (capacity == 0) {
        concise_set_release(set);
        return true;
    }
    bool indexed = index_bytes(set, capacity) > 0;
    bool moves_down = indexed && capacity < set->capacity;
    if (moves_down)
        move_index(set, set->words + capacity, set->index);
    uint32_t *words = resize_storage(set, storage_bytes(set, capacity));
    if (!words) {
        if (moves_down)
            move_index(set, set->index, set->words + capacity);
        return false;
    }
    if (indexed && !set->index)
        words[capacity] = 0; /* a set too small for an index needs only its first entry */
    else if (indexed && !moves_down)
        move_index(set, words + capacity, words + set->capacity);
    set->words = words;
    set->index = indexed ? words + capacity : NULL;
    set->capacity = capacity & MAX_CAPACITY;
    if (indexed)
        *counts_of(set) = 1;
    return true;
}

bool concise_set_reserve(concise_set *set, uint32_t size) {
    if (size <= set->capacity)
        return true;
    return concise_set_reallocate(set, max_u32(size, max_u32(8, 2u * set->capacity)));
}

INLINE void give_back_storage(const concise_set *set) {
    if (set->is_view)
        memory_give_back(&set->allocator, set->index, index_bytes(set, set->size));
    else
        memory_give_back(&set->allocator, set->words, storage_bytes(set, set->capacity));
}

void concise_set_release(concise_set *set) {
    give_back_storage(set);
    *set = set_like(set);
}

void concise_free(concise_set *set) {
    if (!set)
        return;
    concise_allocator allocator = set->allocator;
    if (set->words)
        give_back_storage(set);
    memory_give_back(&allocator, set, sizeof *set);
}

concise_status concise_shrink_to_fit(concise_set *set) {
    if (set->is_view || set->size == set->capacity)
        return CONCISE_OK;
    return concise_set_reallocate(set, set->size) ? CONCISE_OK : CONCISE_NO_MEMORY;
}

size_t concise_word_count(const concise_set *set) { return set->size; }

uint32_t concise_word(const concise_set *set, size_t position) {
    return position < set->size ? word_at(set, (uint32_t)position) : 0;
}

size_t concise_memory_size(const concise_set *set) {
    return sizeof *set +
           (set->is_view ? index_bytes(set, set->size) : storage_bytes(set, set->capacity));
}
