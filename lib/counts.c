/* Cardinality, rank and select.
 *
 * A set that nobody counts should not pay for counting, so the first question fills in the total,
 * or the index's running counts. That is the only way in which a reader writes to a set. */
#include "kernel.h"

/* So many counts are corrected faster one by one than through a tree. */
#define FEW_COUNTS 64u

/* Readers that race here all store the same number. */
static __attribute__((noinline)) uint32_t count_and_remember(const concise_set *set) {
    uint32_t members = kernel_of(set)->count(set, 0, set->size);
    __atomic_store_n(&((concise_set *)set)->cardinality, members, __ATOMIC_RELAXED);
    return members;
}

uint32_t concise_cardinality(const concise_set *set) {
    uint32_t members = __atomic_load_n(&set->cardinality, __ATOMIC_RELAXED);
    return UNLIKELY(!is_counted(members)) ? count_and_remember(set) : members;
}

/* Joins the plain counts of the entries from `first` up to `end` to the tree of those before. */
static void grow_tree(const concise_set *set, uint32_t first, uint32_t end) {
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
        grow_tree(set, 1, end);
        counts[0] |= COUNTS_ARE_TREE;
    }
    for (uint32_t in_tree = mask_if(counts[0] & COUNTS_ARE_TREE); entry < end;
         entry += blend(in_tree, entry & -entry, 1))
        counts[entry] += gain;
}

/* Returns the state of the counts. One reader completes them. Any other that comes meanwhile does
 * not wait, and counts on from the last that was known. */
INLINE uint32_t complete_counts(const concise_set *set) {
    if (!set->index)
        return 1;
    uint32_t *shared = counts_of(set), state = __atomic_load_n(shared, __ATOMIC_ACQUIRE);
    uint32_t known = counted_entries(state), entries = index_entries(set->size);
    if (known >= entries || state & BEING_COUNTED ||
        !__atomic_compare_exchange_n(shared, &state, state | BEING_COUNTED, false, __ATOMIC_ACQUIRE,
                                     __ATOMIC_ACQUIRE))
        return state;
    kernel_of(set)->count_entries(set, known, entries, members_before_entry(set, state, known - 1));
    if (state & COUNTS_ARE_TREE)
        grow_tree(set, known, entries);
    state += entries - known;
    __atomic_store_n(shared, state, __ATOMIC_RELEASE);
    return state;
}

uint32_t concise_rank(const concise_set *set, uint32_t value) {
    if (value / BLOCK_BITS >= set->blocks)
        return concise_cardinality(set);
    return kernel_of(set)->rank(set, value, complete_counts(set));
}

bool concise_select(const concise_set *set, uint32_t position, uint32_t *value) {
    uint32_t members = concise_cardinality(set);
    if (position >= members)
        return false;
    *value = kernel_of(set)->select(set, position, members, complete_counts(set));
    return true;
}

uint32_t concise_count_range(const concise_set *set, uint32_t first, uint32_t last) {
    if (first > last)
        return 0;
    return concise_rank(set, last) - (first > 0 ? concise_rank(set, first - 1) : 0);
}
