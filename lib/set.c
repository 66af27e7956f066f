/* Allocating, resizing and freeing a set's storage. */
#include "marks.h"

#define HEADER_WORDS (sizeof(marks_header) / sizeof(uint32_t))

static void *resize_storage(const concise_set *set, size_t old_bytes, size_t bytes) {
    const concise_allocator *allocator = &set->allocator;
    return allocator->resize ? allocator->resize(allocator->context, set->words, old_bytes, bytes)
                             : realloc(set->words, bytes);
}

enum { STARTS, GROUP_RANKS, MARKS, SECTION_RANKS, PARTS };

/* Where the parts of an index lie, in words from the beginning of the set's storage. */
typedef struct {
    size_t at[PARTS];
} index_layout;

static index_layout layout_of(uint32_t capacity, uint32_t groups) {
    size_t starts = capacity + HEADER_WORDS, ranks = starts + 2 * (size_t)index_entries(capacity);
    size_t marks = ranks + words_of_ranks(groups);
    return (index_layout){{starts, ranks, marks, marks + 2 * (size_t)groups}};
}

/* Moves the starts, and the marks and ranks of so many groups. All must move the same way. */
static void move_index(const concise_set *set, index_layout to, index_layout from,
                       uint32_t groups) {
    size_t words[PARTS] = {index_entries(set->size), words_of_ranks(groups), 2 * (size_t)groups,
                           sections_for(groups)};
    bool moves_up = to.at[STARTS] > from.at[STARTS];
    for (size_t i = 0; i < PARTS; i++) {
        size_t part = moves_up ? PARTS - 1 - i : i;
        if (words[part] > 0)
            memmove(set->words + to.at[part], set->words + from.at[part],
                    words[part] * sizeof *set->words);
    }
}

/* Returns the state that the marks can keep in a new allocation. They are dropped if the room for
 * words grows and that for marks shrinks, or the other way round. */
static uint32_t state_to_keep(const concise_set *set, uint32_t capacity, uint32_t groups) {
    uint32_t state = marks_state(set), old_groups = room_in_groups(set);
    bool move_alike = capacity > set->capacity ? groups >= old_groups : groups <= old_groups;
    return move_alike && groups_for(marked_blocks(state)) <= groups ? state : 0;
}

bool concise_set_reallocate(concise_set *set, uint32_t capacity, uint32_t groups) {
    if (capacity == 0) {
        concise_set_release(set);
        return true;
    }
    if (!set->words)
        return set_allocate(set, capacity, groups);
    uint32_t old_capacity = set->capacity, old_groups = room_in_groups(set);
    uint32_t state = state_to_keep(set, capacity, groups), kept = groups_for(marked_blocks(state));
    size_t old_bytes = storage_bytes(set);
    index_layout from = layout_of(old_capacity, old_groups), to = layout_of(capacity, groups);
    bool indexed = is_indexed(set, capacity), moves_down = indexed && capacity <= old_capacity;
    if (moves_down)
        move_index(set, to, from, kept);
    uint32_t *words = resize_storage(set, old_bytes,
                                     capacity * sizeof *words + index_bytes(set, capacity, groups));
    if (!words) {
        if (moves_down) {
            move_index(set, from, to, 0);
            place_index(set, set->words + old_capacity, old_groups);
        }
        return false;
    }
    set->words = words;
    set->capacity = capacity & MAX_CAPACITY;
    if (!indexed) {
        set->index = NULL;
        return true;
    }
    if (set->index && !moves_down)
        move_index(set, to, from, kept);
    place_index(set, words + capacity, groups);
    header_of(set)->state = state;
    return true;
}

/* Reallocates with room for `spare` more words, and for as many more blocks in proportion. */
static bool reallocate_with_spare(concise_set *set, uint32_t size, uint32_t blocks,
                                  uint32_t spare) {
    uint64_t groups = groups_wanted(set, size, blocks);
    if (groups > 0)
        groups += groups * spare / size + 1;
    return concise_set_reallocate(set, size + spare, (uint32_t)groups);
}

bool concise_set_grow(concise_set *set, uint32_t size, uint32_t blocks, uint32_t least_spare) {
    return reallocate_with_spare(set, size, blocks, max_u32(size / 8, least_spare));
}

static bool is_wasteful(uint32_t capacity, uint32_t size) { return capacity > size + size / 6 + 8; }

/* Only the edit that makes a set wasteful trims it. Otherwise appends, which may leave more room,
 * and removals could take turns at reallocating. */
void concise_set_trim(concise_set *set, uint32_t old_size) {
    bool has_shrunk =
        is_wasteful(set->capacity, set->size) && !is_wasteful(set->capacity, old_size);
    uint32_t groups = room_in_groups(set), needed = groups_for(set->blocks);
    bool marks_do_not_fit = groups > 0 && (!has_short_words(set->size, set->blocks) ||
                                           groups < needed || is_wasteful(groups / 2, needed));
    if (has_shrunk || marks_do_not_fit)
        reallocate_with_spare(set, set->size, set->blocks, set->size / 16);
}

INLINE void give_back_storage(const concise_set *set) {
    void *storage = !set->is_view ? (void *)set->words : set->index ? header_of(set) : NULL;
    if (set->allocator.resize) /* Only a caller's allocator needs the size. */
        memory_give_back(&set->allocator, storage, storage_bytes(set));
    else
        free(storage);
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
    uint32_t groups = groups_wanted(set, set->size, set->blocks);
    if (set->is_view || (set->size == set->capacity && groups == room_in_groups(set)))
        return CONCISE_OK;
    return concise_set_reallocate(set, set->size, groups) ? CONCISE_OK : CONCISE_NO_MEMORY;
}

size_t concise_word_count(const concise_set *set) { return set->size; }

uint32_t concise_word(const concise_set *set, size_t position) {
    return position < set->size ? word_at(set, (uint32_t)position) : 0;
}

size_t concise_memory_size(const concise_set *set) { return sizeof *set + storage_bytes(set); }
