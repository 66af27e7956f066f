/* How far an operation on two sets has come, and what it plans to do next. */
#ifndef CONCISE_PROGRESS_H
#define CONCISE_PROGRESS_H

#include "costs.h"

#define STRETCHES_WITHOUT_FILTERS 8u
#define STRETCHES_WITHOUT_MATCHES 8u

/* A set with more than so many times the words of the other operand is looked up in, or copied. */
#define LOOKED_UP_SIZE_RATIO 3u
#define COPIED_SIZE_RATIO 256u

/* Chunks start small, in case walking pays again soon. */
#define FIRST_CHUNK_WORDS 128u

/* The blocks in the first stretch of two marked sets, which is short if the first member ends the
 * call. Each further one is twice as long. */
#define SHORT_MARKED_STRETCH 128u
#define MARKED_STRETCH 8192u
#define LONGEST_MARKED_STRETCH 32768u

/* A walk's effort: on trial, at most while it pays, and where it is the cheapest in any case. */
#define TRIAL_EFFORT (3 * STEP_EFFORT)
#define MOST_PAYING_EFFORT (64 * STEP_EFFORT)
#define SURE_EFFORT (1024 * STEP_EFFORT)

typedef struct {
    cursor a, b;
    uint32_t block; /* the result is written up to here */
    uint32_t stop;  /* and has no members from here on */
    uint32_t chunk_words, marked_stretch;
    int effort; /* that the next walk may take; after it, what it took */
    enum { UNTRIED, PAID, FAILED } walking; /* since the last stretch of another path */
    uint32_t filters_rest;         /* for so many stretches, since fills of ones cut one short */
    uint32_t matches_rest;         /* for so many stretches, since a match kept too much */
    bool a_has_marks, b_has_marks; /* A set without fills counts as marked. */

    /* The plan. It stands for a few stretches, if they look like the one that it was made for. */
    stretch_size ahead;
    uint32_t stretch_end; /* Where a window or a match ends. The other paths go by words. */
    glimpse a_seen, b_seen;
    layout a_way, b_way;
    path_kind planned;
    uint32_t stands_for;
    bool counts_only;
} progress;

/* Whether a path would be taken that needs the marks of `set`. `is_kept` says that the result has
 * the set's words wherever the other set has no members, so that they would mostly be copied. */
LANE_STEP bool marks_would_pay(const concise_set *set, const concise_set *other, bool is_kept) {
    if (set->size / LOOKED_UP_SIZE_RATIO > other->size)
        return !is_kept || set->size / COPIED_SIZE_RATIO <= other->size;
    return has_short_words(other->size, other->blocks) ||
           has_short_words(set->size / 2, set->blocks);
}

/* Returns whether the set has marks or needs none. If it `may_make` them, it does where they pay.
 */
LANE_STEP bool can_use_marks(const concise_set *set, const concise_set *other, bool is_kept,
                             bool may_make) {
    if (set->size == 0 || has_no_fills(set) || is_marked(set))
        return set->size > 0;
    return may_make && has_room_for_marks(set) && marks_would_pay(set, other, is_kept) &&
           provide_marks(set);
}

/* Field by field, since clearing the whole would be a good part of a small operation. */
LANE_STEP void progress_begin(progress *p, operation op, const concise_set *left,
                              const concise_set *right, const writer *w, bool may_stop_early) {
    uint32_t fewer = min_u32(left->size, right->size), more = max_u32(left->size, right->size);
    /* Sets that are alike have little to leap over. */
    bool are_alike = DECIDE(more < 2 * fewer);
    p->a = cursor_begin(left);
    p->b = cursor_begin(right);
    p->block = p->filters_rest = p->matches_rest = p->stands_for = 0;
    p->a_has_marks = can_use_marks(left, right, op != OP_AND, !may_stop_early && !w->replaces_left);
    p->b_has_marks = can_use_marks(right, left, op == OP_OR || op == OP_XOR, !may_stop_early);
    p->marked_stretch = may_stop_early ? SHORT_MARKED_STRETCH : MARKED_STRETCH;
    p->stop = result_blocks(op, left, right);
    p->chunk_words = are_alike ? CHUNK_WORDS / 2 : FIRST_CHUNK_WORDS;
    p->effort = TRIAL_EFFORT;
    p->walking = are_alike ? UNTRIED : PAID;
    p->a_seen.kinds = p->b_seen.kinds = 0;
    p->counts_only = w->counts_only;
}

typedef enum { NEITHER, SIDE_A, SIDE_B } side;

LANE_STEP bool can_be_filtered(const cursor *c, fill_kinds fills) {
    return block_colour(c->head) == ZERO_BLOCK && !(fills & ONES_FILLS);
}

/* The side whose members the operation only filters (filter.h). */
LANE_STEP side filtered_side(operation op, const progress *p) {
    if (DECIDE(p->filters_rest > 0))
        return NEITHER;
    bool a_is_sparse = can_be_filtered(&p->a, p->a_seen.kinds);
    if (op == OP_AND && can_be_filtered(&p->b, p->b_seen.kinds) &&
        (p->ahead.b_words < p->ahead.a_words || !a_is_sparse))
        return SIDE_B;
    return (op == OP_AND || op == OP_ANDNOT) && a_is_sparse ? SIDE_A : NEITHER;
}

LANE_STEP bool is_nearly_done(const progress *p) {
    return DECIDE(min_u32(words_left(&p->a), words_left(&p->b)) <= 2) ||
           p->block >= min_u32(p->a.set->blocks, p->b.set->blocks);
}

#endif
