/* The set's representation and its memory. */
#ifndef CONCISE_SET_H
#define CONCISE_SET_H

#include "concise.h"
#include "word.h"

#include <stdlib.h>
#include <string.h>

/* The index has an entry for every INDEX_STRIDE-th word. It consists of:
 *
 *   a header  which describes the marks;
 *   starts    the first block of each entry's word;
 *   counts    for rank and select, as counts.h explains;
 *   marks     and their ranks, if the words are short, as marks.h explains.
 */
#define INDEX_STRIDE 32u

#define GROUP_BLOCKS 64u
#define SECTION_GROUPS 1024u

/* A set with more blocks than this for each word has no marks, since they would be too large. */
#define MOST_BLOCKS_PER_MARK 8u

typedef struct {
    uint32_t state;
    uint32_t groups; /* How many there is room for, which may be none. */
} marks_header;

/* The cardinality of a set that has not been counted. An edit must add its whole gain or loss to
 * it, or else set it afresh. It then stays above 2^31, since no set has 2^30 members. */
#define UNCOUNTED 0xc0000000u

#define MAX_CAPACITY ((1u << 26) - 1)

/* 48 bytes, which is a size that allocators have. */
struct concise_set {
    union {
        uint32_t *words;            /* `capacity` words, then the index, in one allocation */
        const unsigned char *bytes; /* a view's big-endian words */
    };
    uint32_t *index; /* Its starts. This is NULL for tiny sets and for the paper's kernel. */
    uint32_t size;
    uint32_t blocks; /* up to and including the block of the highest member */
    uint32_t cardinality;
    unsigned capacity : 26; /* a view's is its size */
    unsigned kernel : 3;    /* a place in concise_kernels */
    bool mixed_fills : 1;
    bool is_view : 1;
    bool is_canonical_view : 1; /* Its words are known to be canonical for its mode. */
    concise_allocator allocator;
};

INLINE bool is_counted(uint32_t cardinality) { return cardinality >> 31 == 0; }

INLINE uint32_t stored_word(const unsigned char *bytes, size_t position) {
    uint32_t word;
    memcpy(&word, bytes + position * sizeof word, sizeof word);
    return big_endian(word);
}

INLINE uint32_t word_at(const concise_set *set, uint32_t position) {
    return UNLIKELY(set->is_view) ? stored_word(set->bytes, position) : set->words[position];
}

/* Whether the set's words are known to be the canonical ones for its own mode. */
INLINE bool is_canonical(const concise_set *set) { return !set->is_view || set->is_canonical_view; }

/* Whether the words of `source` are already canonical for a set with that mode. */
INLINE bool words_fit_mode(const concise_set *source, bool mixed_fills) {
    return is_canonical(source) && source->mixed_fills == mixed_fills;
}

INLINE uint32_t index_entries(uint32_t words) { return (words + INDEX_STRIDE - 1) / INDEX_STRIDE; }

INLINE uint32_t groups_for(uint32_t blocks) { return (blocks + GROUP_BLOCKS - 1) / GROUP_BLOCKS; }

INLINE uint32_t sections_for(uint32_t groups) {
    return (groups + SECTION_GROUPS - 1) / SECTION_GROUPS;
}

/* Returns the room that the groups' ranks take, in words. Each is half a word. */
INLINE uint32_t words_of_ranks(uint32_t groups) { return (groups + 1) / 2; }

INLINE bool is_indexed(const concise_set *set, uint32_t words) {
    return words > INDEX_STRIDE && set->kernel != CONCISE_KERNEL_PAPER;
}

INLINE bool has_short_words(uint32_t words, uint32_t blocks) {
    return blocks <= words * MOST_BLOCKS_PER_MARK;
}

/* Returns how many groups of marks suit so many words and blocks. A set without fills needs none,
 * but a view does, since its words must be decoded in any case. */
INLINE uint32_t groups_wanted(const concise_set *set, uint32_t words, uint32_t blocks) {
    bool wants = has_short_words(words, blocks) && (words < blocks || set->is_view);
    return wants && is_indexed(set, words) ? groups_for(blocks) : 0;
}

INLINE size_t index_bytes(const concise_set *set, uint32_t words, uint32_t groups) {
    if (!is_indexed(set, words))
        return 0;
    return sizeof(marks_header) + 2 * (size_t)index_entries(words) * sizeof(uint32_t) +
           groups * sizeof(uint64_t) +
           (words_of_ranks(groups) + sections_for(groups)) * sizeof(uint32_t);
}

INLINE marks_header *header_of(const concise_set *set) { return (marks_header *)set->index - 1; }

INLINE uint32_t room_in_groups(const concise_set *set) {
    return set->index ? header_of(set)->groups : 0;
}

INLINE uint32_t *counts_of(const concise_set *set) {
    return set->index + index_entries(set->capacity);
}

/* Returns the size of the set's one allocation. A view's holds only its index. */
INLINE size_t storage_bytes(const concise_set *set) {
    return (set->is_view ? 0 : set->capacity * sizeof(uint32_t)) +
           index_bytes(set, set->capacity, room_in_groups(set));
}

/* Places the index at `memory`, with its first start, and with no counts and no marks yet. */
INLINE void place_index(concise_set *set, void *memory, uint32_t groups) {
    marks_header *header = memory;
    *header = (marks_header){0, groups};
    set->index = (uint32_t *)(header + 1);
    set->index[0] = 0;
    *counts_of(set) = 1;
}

INLINE void *memory_take(const concise_allocator *allocator, size_t size) {
    return allocator->resize ? allocator->resize(allocator->context, NULL, 0, size) : malloc(size);
}

INLINE void memory_give_back(const concise_allocator *allocator, void *block, size_t size) {
    if (block && allocator->resize)
        allocator->resize(allocator->context, block, size, 0);
    else if (block)
        free(block);
}

/* An empty set, on the caller's stack, with the options of `other`. */
INLINE concise_set set_like(const concise_set *other) {
    return (concise_set){
        .kernel = other->kernel, .mixed_fills = other->mixed_fills, .allocator = other->allocator};
}

/* Gives storage to a set that has none. `capacity` is above 0. */
INLINE bool set_allocate(concise_set *set, uint32_t capacity, uint32_t groups) {
    size_t for_index = index_bytes(set, capacity, groups);
    set->words = memory_take(&set->allocator, capacity * sizeof *set->words + for_index);
    if (!set->words)
        return false;
    set->capacity = capacity & MAX_CAPACITY;
    if (for_index > 0)
        place_index(set, set->words + capacity, groups);
    return true;
}

/* Gives the set room for `capacity` words, which is at least its size, and for so many groups of
 * marks. It keeps the words and their starts, and usually the marks. On failure the
 * set has the same words and room as before. */
bool concise_set_reallocate(concise_set *set, uint32_t capacity, uint32_t groups);

#define LEAST_SPARE_WORDS 6u

/* Makes room for `size` words in `blocks` blocks, and for an eighth more words than that, or for
 * `least_spare` more if that is larger. */
bool concise_set_grow(concise_set *set, uint32_t size, uint32_t blocks, uint32_t least_spare);

/* Gives back the room that an edit has left unused, if that is much. The set had `old_size` words
 * before. If the allocator refuses, the set simply keeps its room. */
void concise_set_trim(concise_set *set, uint32_t old_size);

/* Frees the words and index, but not the handle. */
void concise_set_release(concise_set *set);

/* A result pointer may lie among the call's inputs, so only these two write it, as the last step.
 */
INLINE concise_status set_refuse(concise_set **result, concise_status why) {
    *result = NULL;
    return why;
}

/* Moves a set from the stack to a new handle, if it was `built`. Releases it on failure. */
INLINE concise_status set_publish(concise_set **result, concise_set *set, bool built) {
    *result = built ? memory_take(&set->allocator, sizeof *set) : NULL;
    if (!*result) {
        concise_set_release(set);
        return CONCISE_NO_MEMORY;
    }
    **result = *set;
    return CONCISE_OK;
}

/* Fills the empty `result` with the members of `source`. */
bool concise_set_assign(concise_set *result, const concise_set *source);

/* Fills the empty `result` with `left op right`, using the result's kernel. */
bool concise_set_combine(concise_set *result, operation op, const concise_set *left,
                         const concise_set *right);

/* Replaces `left`, which is no view, by a new set for `left op right`. */
concise_status concise_set_replace(operation op, concise_set *left, const concise_set *right);

/* The same for any `left`, which it patches where that is quicker. */
concise_status concise_set_combine_in_place(operation op, concise_set *left,
                                            const concise_set *right);

#endif
