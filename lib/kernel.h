/* The seam between the library and the code that differs by kernel. */
#ifndef CONCISE_KERNEL_H
#define CONCISE_KERNEL_H

#include "cursor.h"
#include "marks.h"
#include "tuning.h"
#include "writer.h"

#if defined(__x86_64__)
#define HAVE_X86_KERNELS 1
#else
#define HAVE_X86_KERNELS 0
#endif

#if defined(CONCISE_NO_AVX512) && !defined(CONCISE_NO_ICELAKE)
#define CONCISE_NO_ICELAKE
#endif

#define INDEXED_COPY_WORDS (9 * INDEX_STRIDE)

typedef struct {
    uint64_t blocks;
    uint32_t cardinality; /* if the blocks are at most MAX_BLOCKS */
    bool is_canonical;    /* false is no proof of the opposite; the set's end is not looked at */
} stored_facts;

typedef struct {
    /* These two write a whole set and close the writer. */
    bool (*combine)(operation op, const concise_set *left, const concise_set *right, writer *w);
    bool (*build)(const uint32_t *ascending, size_t count, writer *w);

    /* The cardinality of the intersection, or with `stop_at_first` any number as zero as that. */
    uint32_t (*count_shared)(const concise_set *left, const concise_set *right, bool stop_at_first);

    /* Whether `part` has no member that `whole` lacks. */
    bool (*is_subset)(const concise_set *part, const concise_set *whole);

    /* The members in the words from `first` up to `end`. */
    uint32_t (*count)(const concise_set *set, uint32_t first, uint32_t end);

    /* The word at or after `from` that holds `block`, which is below set->blocks. */
    word_place (*locate)(const concise_set *set, word_place from, uint32_t block);

    /* `value` lies in a `block` below set->blocks, and `position` is below the set's `members`. The
     * counts are in the `state` of counts.h. */
    bool (*contains)(const concise_set *set, uint32_t value, uint32_t block);
    uint32_t (*rank)(const concise_set *set, uint32_t value, uint32_t state);
    uint32_t (*select)(const concise_set *set, uint32_t position, uint32_t members, uint32_t state);

    /* Writes the members of whole words from `place` on while they surely fit, and moves `place`
     * past them. Returns how many, which may be none. */
    size_t (*export_words)(const concise_set *set, word_place *place, uint32_t *values,
                           size_t room);

    /* Copies words from the machine's byte order to the stored one, or back. */
    void (*swap_words)(void *to, const void *from, uint32_t count);

    /* The rest is NULL in the paper's kernel. */

    /* These compute the starts, and the counts, of the index entries from `first` up to `end`.
     * `first` is above 0, and the entry before it has `before` members before it. */
    void (*index)(concise_set *set, uint32_t first, uint32_t end);
    void (*count_entries)(const concise_set *set, uint32_t first, uint32_t end, uint32_t before);

    /* Appends INDEXED_COPY_WORDS or more to the words in a writer's target, and indexes them all.
     */
    void (*copy_and_index)(writer *w, const uint32_t *words, uint32_t count);

    /* Moves the words from `from` on by one place or two, either way, and mends the starts of the
     * entries from `first` up to `end`. Their strides lie wholly among those words, then and now.
     */
    void (*shift_words)(concise_set *set, uint32_t from, int32_t shift, uint32_t first,
                        uint32_t end);

    /* Fills in the marks of a set that has room for them. Returns false if another reader is doing
     * that. */
    bool (*complete_marks)(const concise_set *set);

    /* Computes the ranks of the groups from `first` up to `end`. In a set that is marked already,
     * it also corrects the later ones for `shift` more words before them. */
    void (*rank_groups)(const concise_set *set, uint32_t first, uint32_t end, uint32_t shift);

    /* Reads at most MAX_BLOCKS stored words, and copies them into `words` unless that is NULL. */
    stored_facts (*read_stored)(const void *bytes, uint32_t size, bool mixed_fills,
                                uint32_t *words);

    /* Writes the union of sets whose members lie in `blocks` blocks, and closes the writer. */
    bool (*unite)(const concise_set *const *sets, size_t count, uint32_t blocks, writer *w);
} kernel;

extern const kernel concise_paper_kernel, concise_portable_kernel, concise_avx2_kernel,
    concise_avx512_kernel, concise_avx512_icelake_kernel;
extern const kernel *const concise_kernels[];

INLINE const kernel *kernel_of(const concise_set *set) { return concise_kernels[set->kernel]; }

/* The place in concise_kernels of a kernel that is available. */
unsigned concise_resolve_kernel(concise_kernel wanted);

/* Checks the options and makes `set` an empty set with them. */
concise_status concise_set_init(concise_set *set, const concise_options *options);

/* Recomputes the starts of the words from `first` up to `end`. Those before are right. */
void concise_set_restart(concise_set *set, uint32_t first, uint32_t end);

/* The same, and it forgets the counts from `first` on. */
void concise_set_reindex(concise_set *set, uint32_t first, uint32_t end);

/* Puts `count` words in the place of those from `from` up to `until`, after which the set has
 * `blocks` blocks. It leaves the cardinality alone, and if memory runs out, everything. */
bool concise_set_splice(concise_set *set, word_place from, uint32_t until, const uint32_t *words,
                        uint32_t count, uint32_t blocks);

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

/* kernel.swap_words from word `first` on, a word at a time. */
INLINE void swap_word_by_word(void *to, const void *from, size_t first, uint32_t count) {
    for (size_t i = first; i < count; i++) {
        uint32_t word = stored_word(from, i);
        memcpy((unsigned char *)to + i * sizeof word, &word, sizeof word);
    }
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

/* The members of the word at `place` that are not above `value`, which lies within it. */
INLINE uint32_t rank_in_word(const concise_set *set, word_place place, uint32_t value) {
    uint32_t word = word_at(set, place.word), offset = value - place.start * BLOCK_BITS;
    uint32_t in_head = min_u32(offset, BLOCK_BITS - 1);
    return bit_count(word_head(word) & ((2u << in_head) - 1)) +
           ((offset - in_head) & mask_if(is_ones_fill(word)));
}

INLINE bool place_contains(const concise_set *set, word_place place, uint32_t value) {
    uint32_t word = word_at(set, place.word);
    uint32_t is_head = mask_if(value / BLOCK_BITS == place.start);
    return blend(is_head, word_head(word), fill_block(word)) >> value % BLOCK_BITS & 1;
}

#endif
