/* The paths for a stretch in which both operands are marked, or need no marks. They follow no
 * cursor, and so take a long stretch with little set-up. */
#ifndef CONCISE_MARKED_H
#define CONCISE_MARKED_H

#include "blocks.h"
#include "match.h"
#include "progress.h"

LANE_STEP void end_marked_stretch(progress *p, uint32_t end) {
    p->block = end;
    if (end < p->stop) {
        move_to_block(&p->a, end);
        move_to_block(&p->b, end);
    }
}

/* A writer that only counts must not carry an open fill of ones over a stretch that it skips. */
LANE_STEP void skip_counted_stretch(writer *w, uint32_t start) {
    writer_reserve(w, 2);
    writer_push(w, start, ZERO_BLOCK);
}

typedef uint32_t window[WINDOW_BLOCKS + WINDOW_MARGIN];

/* Combines the plain blocks of both sides, a window at a time, up to block `end`. */
STAGE bool combine_marked(operation op, progress *p, window *windows, entry_list *list, writer *w,
                          uint32_t end) {
    if (w->counts_only)
        skip_counted_stretch(w, p->block);
    for (uint32_t start = p->block, width; start < end; start += width) {
        width = min_u32(WINDOW_BLOCKS - start % GROUP_BLOCKS, end - start);
        const uint32_t *a = marked_blocks_of(windows[0], p->a.set, start, width);
        const uint32_t *b = marked_blocks_of(windows[1], p->b.set, start, width);
        if (w->counts_only)
            w->members += count_combined(op, a, b, width);
        else if (!write_blocks(op, w, list, a, b, width, start))
            return false;
    }
    end_marked_stretch(p, end);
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
    uint32_t end = p->block + p->ahead.blocks, busiest = busiest_group(p->ahead);
    skip_counted_stretch(w, p->block);
    lanes total = v_splat(0);
    for (uint32_t start = p->block; start < end;) {
        match_size size = pick_shared(lists, p->a.set, p->b.set, start, end, busiest, true);
        for (size_t i = 0; i < size.words; i += LANES)
            total = v_add(total, v_bit_count(shared_members(lists, i)));
        start = end_of_match(size, start, end);
    }
    w->members += v_sum(total);
    end_marked_stretch(p, end);
    return true;
}

/* It ends the stretch early if so many blocks are kept that a window would be quicker. */
STAGE bool write_matches(progress *p, matched_words *lists, writer *w) {
    uint32_t start = p->block, end = start + p->ahead.blocks, busiest = busiest_group(p->ahead);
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
    end_marked_stretch(p, start);
    return true;
}
#endif

#endif
