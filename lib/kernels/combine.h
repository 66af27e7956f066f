/* The four operations. Each stretch of the operands takes the cheapest of six paths:
 *
 *   walk    word by word, with leaps over those that a fill of the other side covers;
 *   lookup  a few words on one side find their blocks through the other's marks or index;
 *   probe   one side is laid out as plain blocks, in which the other's words find theirs;
 *   window  short words are laid out as plain blocks, which combine directly;
 *   match   the marks of both sides name the only words that can share members;
 *   merge   anything else is decoded, merged and encoded, a chunk at a time. */
#ifndef CONCISE_COMBINE_H
#define CONCISE_COMBINE_H

#include "blocks.h"
#include "choice.h"
#include "count.h"
#include "filter.h"
#include "match.h"
#include "small.h"
#include "walk.h"
#include "window_path.h"

typedef struct {
    decoded_chunk a;
    covering found;
    union {
        struct {
            union {
                decoded_chunk b;
                _Alignas(64) window windows[2];
            };
            entry_list list;
        };
        /* It has served before the list is written. */
        _Alignas(64) uint32_t wide_window[WIDE_WINDOW_BLOCKS + WINDOW_MARGIN];
#if CAN_PERMUTE
        matched_words matched;
#endif
    };
} scratch_space;

/* write_entries(), or only a count of what that would write. */
LANE_STEP bool put_entries(writer *w, entry_list *list, size_t count) {
    if (!w->counts_only || count == 1)
        return write_entries(w, list, count);
    list->starts[0] = w->start;
    list->heads[0] = w->head;
    lanes total = v_splat(0);
    size_t last = count - 1;
    for (size_t at = list->starts[1] == w->start; at < last; at += LANES) {
        lanes heads = v_load(list->heads + at);
        lanes tails = v_select(v_equal(v_colour(heads), v_splat(ONES_BLOCK)), entry_tails(list, at),
                               v_splat(0));
        total = v_add(total, v_select(v_less(v_iota(), v_splat((uint32_t)(last - at))),
                                      v_add(block_members(heads), times_31(tails)), v_splat(0)));
    }
    w->members += v_sum(total);
    w->start = list->starts[last];
    w->head = list->heads[last];
    return true;
}

/* Writes or counts what is left of the sparse chunk's heads, once their covering is found. */
STAGE bool put_filtered(operation op, writer *w, scratch_space *scratch, decoded_chunk *sparse) {
    if (w->counts_only) {
        writer_skip(w, sparse->keys[0] >> KEY_SHIFT);
        w->members += count_combined(op, chunk_heads(sparse), scratch->found.blocks,
                                     (sparse->count + LANES - 1) / LANES * LANES);
        return true;
    }
    entry_list *list = &scratch->list;
    return write_entries(w, list, filter_chunk(op, list, sparse, &scratch->found, w->head));
}

STAGE bool merge_stretch(operation op, progress *p, scratch_space *scratch, writer *w) {
    /* The denser side sets the limit, so little is decoded in vain. */
    bool b_is_denser = p->ahead.b_words > p->ahead.a_words;
    uint32_t most = p->chunk_words, limit = p->stop;
    if (b_is_denser)
        limit = decode_chunk(&scratch->b, p->b.set, p->b.place, most, limit);
    limit = decode_chunk(&scratch->a, p->a.set, p->a.place, most, limit);
    if (!b_is_denser)
        limit = decode_chunk(&scratch->b, p->b.set, p->b.place, most, limit);
    side filtered = filtered_side(op, p);
    decoded_chunk *sparse = filtered == SIDE_B ? &scratch->b : &scratch->a;
    if (filtered != NEITHER &&
        start_of_ones(sparse, filtered == SIDE_B ? &p->b : &p->a, limit) < limit) {
        filtered = NEITHER;
        p->filters_rest = 2; /* this one and the next */
    }
    clip_chunk(&scratch->a, &p->a, p->block, limit);
    clip_chunk(&scratch->b, &p->b, p->block, limit);
    p->block = limit;
    entry_list *list = &scratch->list;
    if (filtered != NEITHER) {
        cover_from_chunk(&scratch->found, sparse, filtered == SIDE_B ? &scratch->a : &scratch->b);
        return put_filtered(op, w, scratch, sparse);
    }
    return put_entries(w, list, merge_chunks(op, list, &scratch->a, &scratch->b, w->head));
}

/* Decodes the sparse side's next words, for at most `width` blocks, and ends the stretch with them.
 */
LANE_STEP void take_sparse(decoded_chunk *chunk, progress *p, cursor *few, const cursor *many,
                           uint32_t most, uint32_t width) {
    uint32_t limit = min_u32(min_u32(p->stop, many->set->blocks), p->block + width);
    limit = decode_chunk(chunk, few->set, few->place, most, limit);
    uint32_t end = start_of_ones(chunk, few, limit);
    clip_chunk(chunk, few, p->block, end);
    if (end < limit && DECIDE(chunk->count < FIRST_CHUNK_WORDS))
        p->filters_rest = STRETCHES_WITHOUT_FILTERS;
    p->block = end;
}

STAGE bool lookup_stretch(operation op, progress *p, scratch_space *scratch, writer *w) {
    bool is_b = filtered_side(op, p) == SIDE_B;
    cursor *few = is_b ? &p->b : &p->a, *many = is_b ? &p->a : &p->b;
    bool is_quick = is_b ? p->a_has_marks : p->b_has_marks;
    uint32_t start = p->block;
    take_sparse(&scratch->a, p, few, many, is_quick ? CHUNK_WORDS : p->chunk_words / 2, MAX_BLOCKS);
    const uint32_t *literals = literals_ahead(many, p->block - start);
    if (DECIDE(literals != NULL))
        cover_from_blocks(&scratch->found, &scratch->a, literals, start, p->block - start);
    else if (DECIDE(is_marked(many->set)))
        cover_from_marks(&scratch->found, &scratch->a, many->set);
    else
        cover_from_set(&scratch->found, &scratch->a, many->set);
    return put_filtered(op, w, scratch, &scratch->a);
}

STAGE bool probe_stretch(operation op, progress *p, scratch_space *scratch, writer *w) {
    bool is_b = filtered_side(op, p) == SIDE_B;
    cursor *few = is_b ? &p->b : &p->a, *many = is_b ? &p->a : &p->b;
    layout way = is_b ? p->a_way : p->b_way;
    uint32_t start = p->block;
    take_sparse(&scratch->a, p, few, many, p->chunk_words, WIDE_WINDOW_BLOCKS);
    const uint32_t *blocks = blocks_of(scratch->wide_window, many, start, p->block - start, way);
    cover_from_blocks(&scratch->found, &scratch->a, blocks, start, p->block - start);
    return put_filtered(op, w, scratch, &scratch->a);
}

LANE_STEP bool take_path(path_kind path, operation op, progress *p, scratch_space *scratch,
                         writer *w) {
    switch (path) {
    case WALK:
        return WALK_STRETCH(op, p, w);
    case LOOKUP:
        return lookup_stretch(op, p, scratch, w);
    case PROBE:
        return probe_stretch(op, p, scratch, w);
    case WINDOW:
        return window_stretch(op, p, scratch->windows, &scratch->list, w);
#if CAN_PERMUTE
    case MATCH:
        return (w->counts_only ? count_matches : write_matches)(p, &scratch->matched, w);
#endif
    default:
        return merge_stretch(op, p, scratch, w);
    }
}

/* Stops early if `stop_at_first` and there is a member. */
STAGE bool combine_until(operation op, const concise_set *left, const concise_set *right, writer *w,
                         bool stop_at_first) {
    scratch_space scratch;
    progress p;
    progress_begin(&p, op, left, right, w, stop_at_first);
    while (p.block < p.stop &&
           !(stop_at_first && (w->members || w->size || w->head != ZERO_BLOCK))) {
        path_kind taken = choose_path(op, &p);
        stretch_size before = {p.block, p.a.place.word, p.b.place.word};
        if (stop_at_first && p.effort > MOST_PAYING_EFFORT)
            p.effort = MOST_PAYING_EFFORT;
        NOTE_STRETCH(taken);
        if (!take_path(taken, op, &p, &scratch, w))
            return false;
        learn_from_stretch(op, &p, taken,
                           (stretch_size){p.block - before.blocks, p.a.place.word - before.a_words,
                                          p.b.place.word - before.b_words});
    }
    return writer_close(w, p.block);
}

static bool combine(operation op, const concise_set *left, const concise_set *right, writer *w) {
    return combine_until(op, left, right, w, false);
}

STAGE void count_written(writer *w, const uint32_t *words, uint32_t count) {
    w->members += count_source((word_source){(const unsigned char *)words, count, false}, 0);
}

STAGE uint32_t count_result(operation op, const concise_set *left, const concise_set *right,
                            bool stop_at_first) {
    writer w;
    writer_open_sink(&w, true, count_written, NULL);
    w.counts_only = true;
    combine_until(op, left, right, &w, stop_at_first);
    if (w.size > 0)
        count_written(&w, w.words, w.size);
    return w.members;
}

static KERNEL_TARGET uint32_t count_shared(const concise_set *left, const concise_set *right,
                                           bool stop_at_first) {
#if CAN_PERMUTE
    uint32_t members = IS_FORCING ? NOT_COUNTED : count_small(left, right);
    if (members != NOT_COUNTED)
        return members;
#endif
    return count_result(OP_AND, left, right, stop_at_first);
}

STAGE bool is_subset(const concise_set *part, const concise_set *whole) {
    return count_result(OP_ANDNOT, part, whole, true) == 0;
}

#endif
