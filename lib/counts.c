#include "counts.h"

/* So many counts are corrected faster one by one than through a tree. */
#define FEW_COUNTS 64u

void concise_grow_tree(const concise_set *set, uint32_t first, uint32_t end) {
    uint32_t *counts = counts_of(set);
    for (uint32_t entry = end; entry-- > first;) {
        uint32_t from = entry & (entry - 1);
        counts[entry] -= members_before_entry(set, from < first ? COUNTS_ARE_TREE : 0, from);
    }
}

void concise_correct_counts(concise_set *set, uint32_t position, uint32_t gain) {
    uint32_t *counts = counts_of(set), end = counted_entries(counts[0]);
    uint32_t entry = position / INDEX_STRIDE + 1;
    if (!(counts[0] & COUNTS_ARE_TREE) && entry + FEW_COUNTS < end) {
        concise_grow_tree(set, 1, end);
        counts[0] |= COUNTS_ARE_TREE;
    }
    for (uint32_t in_tree = mask_if(counts[0] & COUNTS_ARE_TREE); entry < end;
         entry += blend(in_tree, entry & -entry, 1))
        counts[entry] += gain;
}
