/* The paths for a stretch in which both operands are marked, or need no marks. They follow no
 * cursor, and so take a long stretch with little set-up. */
#ifndef CONCISE_MARKED_H
#define CONCISE_MARKED_H

#include "blocks.h"
#include "match.h"
#include "progress.h"

/* A writer that only counts must not carry an open fill of ones over a stretch that it skips. */
LANE_STEP void skip_counted_stretch(writer *w, uint32_t start) {
    writer_reserve(w, 2);
    writer_push(w, start, ZERO_BLOCK);
}

typedef uint32_t window[WINDOW_BLOCKS + WINDOW_MARGIN];

#if CAN_PERMUTE
#define COUNTED_BLOCKS (TALLIED_VECTORS * LANES) /* in one step */

LANE_STEP lanes next_blocks(expander *e, size_t offset, bool has_fills) {
    if (has_fills)
        return expand_lanes(e, offset, false);
    e->passed += LANES;
    return load_whole(e->source, e->passed - LANES);
}

/* Counts the intersection from block `*start`, without storing any block, and stops a little before
 * block `end` or the last word of either set. The set `b` has fills. */
LANE_STEP uint32_t count_in_registers(const concise_set *left, const concise_set *right,
                                      bool left_has_fills, bool with_ones, uint32_t *start,
                                      uint32_t end) {
    expander a = left_has_fills ? expander_at(left, *start)
                                : (expander){.source = source_of(left), .passed = *start};
    expander b = expander_at(right, *start);
    a.source.is_view = b.source.is_view = false;
    a.may_have_ones = b.may_have_ones = with_ones;
    tally t = {0};
    uint32_t block = *start;
    for (; block + COUNTED_BLOCKS <= end && a.passed + COUNTED_BLOCKS <= a.source.size &&
           b.passed + COUNTED_BLOCKS <= b.source.size;
         block += COUNTED_BLOCKS) {
        lanes blocks[TALLIED_VECTORS];
        UNROLLED for (size_t i = 0; i < TALLIED_VECTORS; i++) {
            blocks[i] =
                v_and(next_blocks(&a, i * LANES, left_has_fills), next_blocks(&b, i * LANES, true));
        }
        count_vectors(&t, blocks);
        a.marks += left_has_fills ? COUNTED_BLOCKS / 8 : 0;
        b.marks += COUNTED_BLOCKS / 8;
    }
    *start = block;
    return v_sum(counted_total(&t));
}

/* Counts as much of the stretch as suits count_in_registers(), and returns where that ends. */
STAGE uint32_t count_whole_groups(const progress *p, writer *w, uint32_t end) {
    bool swaps = has_no_fills(p->b.set);
    const concise_set *a = swaps ? p->b.set : p->a.set, *b = swaps ? p->a.set : p->b.set;
    uint32_t start = p->block;
    if (has_no_fills(b) || a->is_view || b->is_view || start % GROUP_BLOCKS != 0)
        return start;
    /* Where most windows have no fill, the words serve as they are. */
    if (DECIDE(min_u32(p->ahead.a_words, p->ahead.b_words) + (end - start) / WINDOW_BLOCKS / 2 >=
               end - start))
        return start;
    if (has_no_fills(a))
        w->members += DECIDE(may_have_ones(b))
                          ? count_in_registers(a, b, false, true, &start, end)
                          : count_in_registers(a, b, false, false, &start, end);
    else
        w->members += DECIDE(may_have_ones(a) || may_have_ones(b))
                          ? count_in_registers(a, b, true, true, &start, end)
                          : count_in_registers(a, b, true, false, &start, end);
    return start;
}
#endif

/* Combines the plain blocks of both sides, a window at a time. */
STAGE bool window_stretch(operation op, progress *p, window *windows, entry_list *list, writer *w) {
    uint32_t start = p->block, end = p->stretch_end;
    if (w->counts_only)
        skip_counted_stretch(w, start);
#if CAN_PERMUTE
    if (w->counts_only && op == OP_AND && p->a_way == BY_KEPT_MARKS && p->b_way == BY_KEPT_MARKS)
        start = count_whole_groups(p, w, end);
#endif
    for (uint32_t width; start < end; start += width) {
        width = min_u32(WINDOW_BLOCKS - start % GROUP_BLOCKS, end - start);
        const uint32_t *a = blocks_of(windows[0], &p->a, start, width, p->a_way);
        const uint32_t *b = blocks_of(windows[1], &p->b, start, width, p->b_way);
        if (w->counts_only)
            w->members += count_combined(op, a, b, width);
        else if (!write_blocks(op, w, list, a, b, width, start))
            return false;
    }
    p->block = end;
    return true;
}

#if CAN_PERMUTE
/* The end of a list of matched words that began at block `start`. */
LANE_STEP uint32_t end_of_match(match_size size, uint32_t start, uint32_t end) {
    return min_u32(end, (start / GROUP_BLOCKS + (uint32_t)size.groups) * GROUP_BLOCKS);
}

LANE_STEP uint32_t busiest_group(stretch_size size) {
    return max_u32(size.a_words, size.b_words) / groups_for(size.blocks);
}

STAGE bool count_matches(progress *p, matched_words *lists, writer *w) {
    uint32_t end = p->stretch_end, busiest = busiest_group(p->ahead);
    skip_counted_stretch(w, p->block);
    lanes total = v_splat(0);
    for (uint32_t start = p->block; start < end;) {
        match_size size = pick_shared(lists, p->a.set, p->b.set, start, end, busiest, true);
        for (size_t i = 0; i < size.words; i += LANES)
            total = v_add(total, v_bit_count(shared_members(lists, i)));
        start = end_of_match(size, start, end);
    }
    w->members += v_sum(total);
    p->block = end;
    return true;
}

/* It ends the stretch early if so many blocks are kept that a window would be quicker. */
STAGE bool write_matches(progress *p, matched_words *lists, writer *w) {
    uint32_t start = p->block, end = p->stretch_end, busiest = busiest_group(p->ahead);
    while (start < end && p->matches_rest == 0) {
        match_size size = pick_shared(lists, p->a.set, p->b.set, start, end, busiest, false);
        uint32_t kept = keep_matches(lists, size.words, start);
        if (DECIDE(kept > size.groups * KEPT_BLOCKS_PER_GROUP))
            p->matches_rest = STRETCHES_WITHOUT_MATCHES;
        start = end_of_match(size, start, end);
        if ((kept > 0 && !write_block_list(w, &lists->kept, kept, false)) || !writer_reserve(w, 2))
            return false;
        if (lists->kept.blocks[kept] + 1 < start)
            writer_push(w, lists->kept.blocks[kept] + 1, ZERO_BLOCK);
    }
    p->block = start;
    return true;
}
#endif

#endif
