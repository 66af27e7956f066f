/* The index's running counts: the members in the words before each entry.
 *
 * They are filled in when a reader first needs them. The first would be 0, so its slot holds their
 * state: how many entries have their count, and the two flags below.
 *
 * An edit would have to correct every later count. So the first that has many after it turns them
 * into a Fenwick tree, in which entry e counts only from entry e & (e - 1). */
#ifndef CONCISE_COUNTS_H
#define CONCISE_COUNTS_H

#include "set.h"

#define BEING_COUNTED 0x80000000u
#define COUNTS_ARE_TREE 0x40000000u

INLINE uint32_t counted_entries(uint32_t state) { return state & (COUNTS_ARE_TREE - 1); }

INLINE uint32_t members_before_entry(const concise_set *set, uint32_t state, uint32_t entry) {
    if (!UNLIKELY(state & COUNTS_ARE_TREE))
        return entry ? counts_of(set)[entry] : 0;
    uint32_t members = 0;
    for (; entry > 0; entry &= entry - 1)
        members += counts_of(set)[entry];
    return members;
}

/* The last counted entry of a tree that has at most `position` members before it. */
INLINE uint32_t search_tree(const concise_set *set, uint32_t state, uint32_t position) {
    uint32_t entry = 0, end = counted_entries(state);
    for (uint32_t step = 1u << highest_bit(end); step > 0; step /= 2) {
        uint32_t members = entry + step < end ? counts_of(set)[entry + step] : UINT32_MAX;
        entry += step & mask_if(members <= position);
        position -= members & mask_if(members <= position);
    }
    return entry;
}

/* Keeps only the counts of the entries before `end`, which is above 0. */
INLINE void forget_counts(concise_set *set, uint32_t end) {
    uint32_t *state = counts_of(set);
    if (end < counted_entries(*state))
        *state = end | (end > 1 ? *state & COUNTS_ARE_TREE : 0);
}

INLINE bool has_counts_after(const concise_set *set, uint32_t position) {
    return set->index && position / INDEX_STRIDE + 1 < counted_entries(*counts_of(set));
}

/* Joins the plain counts of the entries from `first` up to `end` to the tree of those before. */
void concise_grow_tree(const concise_set *set, uint32_t first, uint32_t end);

/* The word at `position` has gained members, or lost them if `gain` has wrapped round. */
void concise_correct_counts(concise_set *set, uint32_t position, uint32_t gain);

#endif
