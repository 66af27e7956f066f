/* Adding a value above all the others. */
#include "kernel.h"

/* Appends double a set's room until that would add more words than this. */
#define MOST_DOUBLED_WORDS 4096u

static __attribute__((noinline)) concise_status append_in_general(concise_set *set,
                                                                  uint32_t value) {
    uint32_t highest;
    if (set->is_view)
        return CONCISE_READ_ONLY;
    if (value > CONCISE_MAX_VALUE)
        return CONCISE_OUT_OF_RANGE;
    if (value / BLOCK_BITS < set->blocks && concise_max(set, &highest) && value <= highest)
        return CONCISE_NOT_ASCENDING;
    uint32_t old_size = set->size;
    uint32_t spare = min_u32(max_u32(old_size, LEAST_SPARE_WORDS), MOST_DOUBLED_WORDS);
    if (old_size + 2 > set->capacity &&
        !concise_set_grow(set, old_size + 2, value / BLOCK_BITS + 1, spare))
        return CONCISE_NO_MEMORY;
    forget_marks(set, value / BLOCK_BITS);
    set->size = concise_paper_append(set->words, old_size, set->blocks, set->mixed_fills, value);
    set->blocks = value / BLOCK_BITS + 1;
    set->cardinality++;
    if (set->index) /* the last two words may have merged */
        concise_set_reindex(set, max_u32(old_size, 2) - 2, set->size);
    return CONCISE_OK;
}

/* The common cases of Figure 3a. After a literal, a new block is written without a branch. */
concise_status concise_append(concise_set *set, uint32_t value) {
    uint32_t size = set->size, blocks = set->blocks;
    if (UNLIKELY(size == 0 || size + 2 > set->capacity || value > CONCISE_MAX_VALUE))
        return append_in_general(set, value);
    uint32_t block = value / BLOCK_BITS, bit = 1u << value % BLOCK_BITS;
    uint32_t *words = set->words, last = words[size - 1], bits = last ^ LITERAL_FLAG;
    if (block + 1 == blocks && bit > bits && (last | bit) != ONES_BLOCK) {
        words[size - 1] = last | bit;
        set->cardinality++;
        return CONCISE_OK;
    }
    if (UNLIKELY(block < blocks || !is_literal(last)))
        return append_in_general(set, value);
    set->cardinality++;
    if (UNLIKELY(!set->index)) {
        set->size = concise_paper_append(words, size, blocks, set->mixed_fills, value);
        set->blocks = block + 1;
        return CONCISE_OK;
    }
    uint32_t gap = block - blocks;
    bool has_gap = gap > 0, joins = set->mixed_fills & at_most_one_bit(bits);
    uint32_t mixed = (lowest_bit(bits) + 1) << POSITION_SHIFT | gap;
    uint32_t position = size + (has_gap & !joins);
    words[size - 1] = blend(mask_if(has_gap & joins), mixed, last);
    words[size] = make_run(ZERO_BLOCK, gap);
    words[position] = LITERAL_FLAG | bit;
    set->size = position + 1;
    set->blocks = block + 1;
    if (position / INDEX_STRIDE != (size - 1) / INDEX_STRIDE)
        set->index[position / INDEX_STRIDE] = position % INDEX_STRIDE ? blocks : block;
    return CONCISE_OK;
}
