/* The choice of a path where both operands have marks. It is quick, since the ranks tell exactly
 * how many words lie ahead. */
#ifndef CONCISE_MARKED_CHOICE_H
#define CONCISE_MARKED_CHOICE_H

#include "progress.h"

LANE_STEP bool both_have_marks(const progress *p) {
    return p->a_has_marks && p->b_has_marks &&
           p->block < min_u32(p->a.set->blocks, p->b.set->blocks);
}

/* Both operands must have marks. */
LANE_STEP bool can_match(operation op, const progress *p) {
    const concise_set *a = p->a.set, *b = p->b.set;
    return op == OP_AND && !has_no_fills(a) && !has_no_fills(b) && !may_have_ones(a) &&
           !may_have_ones(b) && extracts_quickly();
}

/* If one operand ends, the other's last blocks go through the same window if they are this few. */
#define LAST_BLOCKS 256u

LANE_STEP stretch_size marked_stretch_ahead(const progress *p) {
    const concise_set *a = p->a.set, *b = p->b.set;
    uint32_t end = (p->block + p->marked_stretch) / GROUP_BLOCKS * GROUP_BLOCKS;
    end = min_u32(end, min_u32(a->blocks, b->blocks));
    if (p->stop - end <= LAST_BLOCKS)
        end = p->stop;
    uint32_t after = groups_for(end) * GROUP_BLOCKS;
    return (stretch_size){end - p->block,
                          words_before_group(a, after) - words_before_group(a, p->block),
                          words_before_group(b, after) - words_before_group(b, p->block)};
}

LANE_STEP void take_marked_stretch(progress *p, stretch_size size) {
    p->ahead = size;
    p->stretch_end = p->block + size.blocks;
    p->marked_stretch = min_u32(2 * p->marked_stretch, LONGEST_MARKED_STRETCH);
    p->a_way = p->b_way = BY_KEPT_MARKS;
    p->stands_for = 0;
}

/* Returns about the least that a merge or a filter would cost on a stretch of two marked sets. */
LANE_STEP uint64_t cost_by_words(operation op, const progress *p, stretch_size size) {
    bool filters_b = op == OP_AND && size.b_words < size.a_words;
    uint64_t few = filters_b ? size.b_words : size.a_words, words = size.a_words + size.b_words;
    if ((op == OP_AND || op == OP_ANDNOT) &&
        !(kinds_by_marks(filters_b ? p->b.set : p->a.set) & ONES_FILLS)) {
        uint64_t looking_up = few * cost_of_lookup(0, 0, filters_b ? p->a.set : p->b.set, true);
        uint64_t finding = looking_up < words * FILTER_PRICE ? looking_up : words * FILTER_PRICE;
        return finding + (p->counts_only ? 0 : few * KEEP_PRICE);
    }
    /* In a sparse stretch a filter may still serve, since the fills of ones may lie elsewhere. */
    if (op == OP_AND && DECIDE(!has_short_words((uint32_t)few + GROUP_BLOCKS, size.blocks)))
        return words * FILTER_PRICE;
    return words * (p->counts_only ? COUNT_MERGE_PRICE : MERGE_PRICE);
}

/* For two operands that both have marks, this chooses between a window and a match without making a
 * plan. It returns PATH_COUNT if another path may be cheaper. */
LANE_STEP path_kind choose_by_marks(operation op, progress *p) {
    stretch_size size = marked_stretch_ahead(p);
    uint64_t expanding = cost_of_expanding(size.blocks, size.a_words, kinds_by_marks(p->a.set)) +
                         cost_of_expanding(size.blocks, size.b_words, kinds_by_marks(p->b.set));
    bid best = {WINDOW,
                expanding + (uint64_t)size.blocks * (p->counts_only ? COUNT_PRICE : ENCODE_PRICE)};
    if (p->matches_rest > 0)
        p->matches_rest--;
    else if (can_match(op, p))
        best = cheaper(best, MATCH, cost_of_match(size, p->counts_only));
    uint64_t scattering = (uint64_t)SCATTER_WORD_PRICE * min_u32(size.a_words, size.b_words);
    if (DECIDE(cost_by_words(op, p, size) + SETTING_OUT_PRICE < best.cost) ||
        is_lopsided(op, size, best.cost - min_u32((uint32_t)best.cost, SETTING_OUT_PRICE / 2)) ||
        (scattering + (uint64_t)2 * SETTING_OUT_PRICE < expanding && !CAN_PERMUTE))
        return PATH_COUNT;
    take_marked_stretch(p, size);
    return best.taken;
}

#endif
