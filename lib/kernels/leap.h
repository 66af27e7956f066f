/* The path for a long fill: it skips, copies or complements all the words that it covers. */
#ifndef CONCISE_LEAP_H
#define CONCISE_LEAP_H

#include "progress.h"
#include "search.h"

STAGE bool copy_words(writer *w, const concise_set *set, word_place from, word_place to,
                      uint32_t flip) {
    return writer_copy(w, set, from, to, flip);
}

/* `near` starts at `block`. The other side is one colour from there up to `end`, and turns a zero
 * block of `near` into `if_zero` and a full one into `if_ones`. Moves `near` to `end`,
 * unless this `is_last` and needs none of its words. */
LANE_STEP bool leap(cursor *near, uint32_t block, uint32_t end, uint32_t if_zero, uint32_t if_ones,
                    bool is_last, writer *w) {
    const concise_set *set = near->set;
    uint32_t flip = if_zero & PAYLOAD_MASK;
    if (near->end >= end || (is_last && if_zero == if_ones)) {
        writer_push(w, block, if_zero == if_ones ? if_zero : near->head ^ flip);
        cursor_catch_up(near, end);
        return true;
    }
    word_place from = near->place;
    if (end < set->blocks) {
        cursor_advance(near);
        if (near->end < end)
            cursor_move(near, locate(set, near->place, end - 1));
    } else {
        uint32_t last = set->size - 1, length = word_length(word_at(set, last));
        cursor_move(near, set->is_view ? locate(set, from, set->blocks - 1)
                                       : (word_place){last, set->blocks - length});
    }
    if (if_zero == if_ones)
        writer_push(w, block, if_zero);
    else if (!copy_words(w, set, from, near->place, flip))
        return false;
    if (near->end <= end) {
        cursor_advance(near);
        if (near->place.start < end && if_zero != if_ones) { /* the zeros after the last word */
            if (!writer_reserve(w, 2))
                return false;
            writer_push(w, near->place.start, if_zero);
        }
    }
    return true;
}

/* Writes the block where both cursors stand, and goes on to the end of the longer word. */
LANE_STEP bool leap_stretch(operation op, progress *p, writer *w) {
    cursor *a = &p->a, *b = &p->b;
    if (!writer_reserve(w, 4))
        return false;
    writer_push(w, p->block,
                combine_blocks(op, cursor_block(a, p->block), cursor_block(b, p->block)));
    uint32_t block = min_u32(a->end, b->end), end = min_u32(max_u32(a->end, b->end), p->stop);
    p->block = end;
    bool ok = true;
    if (block < end && a->end < b->end) {
        uint32_t colour = block_colour(b->head);
        cursor_advance(a);
        ok = leap(a, block, end, combine_blocks(op, ZERO_BLOCK, colour),
                  combine_blocks(op, ONES_BLOCK, colour), end == p->stop, w);
    } else if (block < end) {
        uint32_t colour = block_colour(a->head);
        cursor_advance(b);
        ok = leap(b, block, end, combine_blocks(op, colour, ZERO_BLOCK),
                  combine_blocks(op, colour, ONES_BLOCK), end == p->stop, w);
    }
    cursor_catch_up(a, end);
    cursor_catch_up(b, end);
    return ok;
}

#endif
