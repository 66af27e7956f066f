/* Cardinality, rank and select.
 *
 * A set that nobody counts should not pay for counting, so the first question fills in the total,
 * or the index's running counts. Besides these, a reader only ever writes to a set's marks. */
#include "counts.h"
#include "kernel.h"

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
        concise_grow_tree(set, known, entries);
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
