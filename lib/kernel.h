/* The seam between the library and the code that differs by kernel. */
#ifndef CONCISE_KERNEL_H
#define CONCISE_KERNEL_H

#include "cursor.h"
#include "writer.h"

#if defined(__x86_64__)
#define HAVE_X86_KERNELS 1
#else
#define HAVE_X86_KERNELS 0
#endif

typedef struct {
    /* These two write a whole set and close the writer. */
    bool (*combine)(operation op, const concise_set *left, const concise_set *right, writer *w);
    bool (*build)(const uint32_t *ascending, size_t count, writer *w);

    /* The cardinality of `left op right`, or with `stop_at_first` any number as zero as that. */
    uint32_t (*combine_count)(operation op, const concise_set *left, const concise_set *right,
                              bool stop_at_first);

    /* The members in the words from `first` up to `end`. */
    uint32_t (*count)(const concise_set *set, uint32_t first, uint32_t end);

    /* The word at or after `from` that holds `block`, which is below set->blocks. */
    word_place (*locate)(const concise_set *set, word_place from, uint32_t block);

    /* `value` lies in a block below set->blocks. */
    bool (*contains)(const concise_set *set, uint32_t value);

    /* Writes the members of whole words from `place` on while they surely fit, and moves `place`
     * past them. Returns how many, which may be none. */
    size_t (*export_words)(const concise_set *set, word_place *place, uint32_t *values,
                           size_t room);

    /* The rest is NULL in the paper's kernel. */

    /* Computes the index entries from `first`, which is above 0, up to `end`. */
    void (*index)(concise_set *set, uint32_t first, uint32_t end);

    /* Writes the union of sets whose members lie in `blocks` blocks, and closes the writer. */
    bool (*unite)(const concise_set *const *sets, size_t count, uint32_t blocks, writer *w);
} kernel;

extern const kernel concise_paper_kernel, concise_portable_kernel, concise_avx2_kernel,
    concise_avx512_kernel;
extern const kernel *const concise_kernels[];

INLINE const kernel *kernel_of(const concise_set *set) { return concise_kernels[set->kernel]; }

concise_kernel concise_resolve_kernel(concise_kernel wanted);

/* Checks the options and makes `set` an empty set with them. */
concise_status concise_set_init(concise_set *set, const concise_options *options);

/* Recomputes the index entries of the words from `first` up to `end`. Those before are right. */
void concise_set_reindex(concise_set *set, uint32_t first, uint32_t end);

/* Hands the words of a closed writer to its target, and indexes them. */
bool concise_writer_deliver(writer *w);

/* Figure 3a. The words have room for two more, and `value` is above every member. */
uint32_t concise_paper_append(uint32_t *words, uint32_t size, uint32_t blocks, bool mixed_fills,
                              uint32_t value);

/* The block after the last that `left op right` can have members in. */
INLINE uint32_t result_blocks(operation op, const concise_set *left, const concise_set *right) {
    if (op == OP_AND)
        return min_u32(left->blocks, right->blocks);
    return op == OP_ANDNOT ? left->blocks : max_u32(left->blocks, right->blocks);
}

/* kernel.export_words, a bit at a time. */
INLINE size_t export_bit_by_bit(const concise_set *set, word_place *place, uint32_t *values,
                                size_t room) {
    size_t count = 0;
    word_place at = *place;
    for (; at.word < set->size && room - count >= BLOCK_BITS; at.word++) {
        uint32_t word = word_at(set, at.word);
        if (is_ones_fill(word))
            break;
        for (uint32_t bits = word_head(word) & PAYLOAD_MASK; bits; bits &= bits - 1)
            values[count++] = at.start * BLOCK_BITS + lowest_bit(bits);
        at.start += word_length(word);
    }
    *place = at;
    return count;
}

INLINE bool place_contains(const concise_set *set, word_place place, uint32_t value) {
    uint32_t word = word_at(set, place.word);
    uint32_t is_head = mask_if(value / BLOCK_BITS == place.start);
    return blend(is_head, word_head(word), fill_block(word)) >> value % BLOCK_BITS & 1;
}

#endif
