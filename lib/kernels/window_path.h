/* The window path, which lays out both operands as plain blocks and combines those. */
#ifndef CONCISE_WINDOW_PATH_H
#define CONCISE_WINDOW_PATH_H

#include "blocks.h"
#include "progress.h"

typedef uint32_t window[WINDOW_BLOCKS + WINDOW_MARGIN];

#if CAN_PERMUTE
#define COUNTED_BLOCKS (TALLIED_VECTORS * LANES) /* The blocks in one step. */

LANE_STEP lanes next_blocks(expander *e, size_t offset, bool has_fills) {
    if (has_fills)
        return expand_lanes(e, offset, false);
    e->passed += LANES;
    return load_whole(e->source, e->passed - LANES);
}

/* Counts the intersection from block `*start`, without storing any block, and stops a little before
 * block `end` or the last word of either set. The set `right` has fills. */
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
        if (left_has_fills)
            a.marks += COUNTED_BLOCKS / 8;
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
        writer_skip(w, start);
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

#endif
