/* The set's representation and its memory. */
#ifndef CONCISE_SET_H
#define CONCISE_SET_H

#include "concise.h"
#include "word.h"

#include <stdlib.h>
#include <string.h>

/* The index has an entry for every INDEX_STRIDE-th word, in two arrays of one length:
 *
 *   starts  the word's first block;
 *   counts  for rank and select; see counts.h.
 */
#define INDEX_STRIDE 32u

/* The cardinality of a set that has not been counted. An edit must add its whole gain or loss to
 * it, or else set it afresh. It then stays above 2^31, since no set has 2^30 members. */
#define UNCOUNTED 0xc0000000u

#define MAX_CAPACITY ((1u << 27) - 1)

/* 48 bytes, which is a size that allocators have. */
struct concise_set {
    union {
        uint32_t *words;            /* `capacity` words, then the index, in one allocation */
        const unsigned char *bytes; /* a view's big-endian words */
    };
    uint32_t *index; /* NULL for tiny sets and for the paper's kernel */
    uint32_t size;
    uint32_t blocks; /* up to and including the block of the highest member */
    uint32_t cardinality;
    unsigned capacity : 27; /* a view's is its size */
    unsigned kernel : 3;    /* a place in concise_kernels */
    bool mixed_fills : 1;
    bool is_view : 1;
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

/* Whether the words of `source` are already canonical for a set with that mode. */
INLINE bool words_fit_mode(const concise_set *source, bool mixed_fills) {
    return !source->is_view && source->mixed_fills == mixed_fills;
}

INLINE uint32_t index_entries(uint32_t words) { return (words + INDEX_STRIDE - 1) / INDEX_STRIDE; }

INLINE size_t index_bytes(const concise_set *set, uint32_t words) {
    bool indexed = words > INDEX_STRIDE && set->kernel != CONCISE_KERNEL_PAPER;
    return indexed ? 2 * (size_t)index_entries(words) * sizeof(uint32_t) : 0;
}

INLINE uint32_t *counts_of(const concise_set *set) {
    return set->index + index_entries(set->capacity);
}

INLINE size_t storage_bytes(const concise_set *set, uint32_t capacity) {
    return capacity * sizeof(uint32_t) + index_bytes(set, capacity);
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

/* Keeps the words and their starts, and leaves the set alone on failure. `capacity` is at least the
 * size. */
bool concise_set_reallocate(concise_set *set, uint32_t capacity);

/* Makes room for `size` words, growing geometrically. */
bool concise_set_reserve(concise_set *set, uint32_t size);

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

/* Replaces `left` by `left op right`. */
concise_status concise_set_combine_in_place(operation op, concise_set *left,
                                            const concise_set *right);

#endif
