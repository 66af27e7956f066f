/* The invariants of a set, stated apart from the code that keeps them. */
#include "counts.h"
#include "marks.h"

static const char *check_word(const concise_set *set, uint32_t word) {
    if (is_literal(word))
        return NULL;
    if (word_length(word) == 1)
        return "a fill of one block should be a literal";
    return !set->mixed_fills && (word & POSITION_MASK) ? "a WAH set has a mixed fill" : NULL;
}

static const char *check_neighbours(const concise_set *set, uint32_t before, uint32_t word) {
    uint32_t head = word_head(word);
    if (!is_homogeneous(head))
        return NULL;
    if (!is_literal(before))
        return fill_block(before) == head && word_length(before) < MAX_FILL_BLOCKS
                   ? "a fill should have taken in the blocks after it"
                   : NULL;
    if (before == head || (set->mixed_fills && at_most_one_bit(before ^ head)))
        return "a literal should have joined the blocks after it";
    return NULL;
}

/* Other readers may be filling in the counts. */
static const char *check_counts(const concise_set *set) {
    uint32_t state = set->index ? __atomic_load_n(counts_of(set), __ATOMIC_ACQUIRE) : 1;
    uint32_t counted = counted_entries(state);
    if (counted == 0 || counted > max_u32(1, index_entries(set->size)))
        return "the index claims counts that it cannot have";
    uint32_t members = 0, total = __atomic_load_n(&set->cardinality, __ATOMIC_RELAXED);
    for (uint32_t i = 0; i < set->size; members += word_cardinality(word_at(set, i++)))
        if (i % INDEX_STRIDE == 0 && i / INDEX_STRIDE < counted &&
            members_before_entry(set, state, i / INDEX_STRIDE) != members)
            return "the index's counts do not match the words";
    return is_counted(total) && total != members ? "the cardinality does not match the words"
                                                 : NULL;
}

/* Only complete marks are checked, since another reader may be writing any others. */
static const char *check_marks(const concise_set *set) {
    if (set->size == 0 || !is_marked(set))
        return NULL;
    if (!has_room_for_marks(set))
        return "the index claims marks that it has no room for";
    uint32_t position = 0, start = 0;
    for (uint32_t group = 0; group < groups_for(set->blocks); group++) {
        if (words_before(set, group) != position)
            return "the ranks of the marks do not match the words";
        uint64_t marks = 0;
        for (; position < set->size && start / GROUP_BLOCKS == group; position++) {
            uint32_t word = word_at(set, position);
            if (is_ones_fill(word) && !may_have_ones(set))
                return "the marks deny a fill of ones that the set has";
            marks |= 1ull << start % GROUP_BLOCKS;
            start += word_length(word);
        }
        if (load_group(marks_of(set), group) != marks)
            return "the marks do not match the words";
    }
    return NULL;
}

const char *concise_check(const concise_set *set) {
    uint32_t start = 0, before = 0;
    for (uint32_t i = 0; i < set->size; i++) {
        uint32_t word = word_at(set, i);
        const char *fault = check_word(set, word);
        if (!fault && i > 0)
            fault = check_neighbours(set, before, word);
        if (fault)
            return fault;
        if (set->index && i % INDEX_STRIDE == 0 && set->index[i / INDEX_STRIDE] != start)
            return "the skip index does not match the words";
        start += word_length(word);
        before = word;
    }
    if (set->size > 0 && (before == ZERO_BLOCK || (!is_literal(before) && !is_ones_fill(before))))
        return "the set ends in a zero block";
    if (start != set->blocks || start > MAX_BLOCKS)
        return "the block count does not match the words";
    if (!set->index && is_indexed(set, set->size))
        return "the skip index is missing";
    const char *fault = check_counts(set);
    return fault ? fault : check_marks(set);
}
