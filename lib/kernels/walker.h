/* The state of a walk: where it stands in each operand, and the words that it has written. */
#ifndef CONCISE_WALKER_H
#define CONCISE_WALKER_H

#include "count.h"
#include "progress.h"

/* The most words of a side in one step, apart from leaps and whole vectors. */
#define STEP_WORDS 24u

/* So many words go singly, in step and under a fill, before a step tries vectors. */
#define LITERALS_BEFORE_VECTORS 4u
#define WORDS_BEFORE_VECTORS (LANES < 8 ? 5u : 3u)

#define PASSED_WORDS 64u /* by vectors under a fill, before a leap is tried */
#define STEP_ROOM (2 * STEP_WORDS + PASSED_WORDS + LANES + 4)

/* One operand. Its words before `next` reach up to block `until`, and the last has that colour. */
typedef struct {
    const unsigned char *next;
    uint32_t until, colour;
    const concise_set *set;
    bool is_view;
} strand;

/* The functions below are specialised on the first three fields. */
typedef struct {
    operation op;
    bool counts_only, has_views;
    bool mixed_fills;
    uint32_t *out, *full; /* there is always a word before `out`, which may still grow */
    uint32_t members;
    uint32_t block, limit; /* before the second, neither side runs out of words */
    int effort_left;
    writer *w;
} walker;

LANE_STEP uint32_t position_of(const strand *s) {
    return (uint32_t)((size_t)(s->next - s->set->bytes) / sizeof(uint32_t));
}

LANE_STEP uint32_t next_word(const walker *k, const strand *s) {
    uint32_t word;
    memcpy(&word, s->next, sizeof word);
    return k->has_views && s->is_view ? big_endian(word) : word;
}

LANE_STEP void move_on(strand *s, size_t words) { s->next += words * sizeof(uint32_t); }

LANE_STEP void put_run(walker *k, uint32_t colour, uint32_t length) {
    if (k->counts_only) {
        k->members += BLOCK_BITS * length & mask_if(colour == ONES_BLOCK);
        return;
    }
    uint32_t last = k->out[-1], odd_bits = last ^ colour;
    if (odd_bits >> 30 == 2) /* a fill of this colour */
        k->out[-1] = last + length;
    else if (is_literal(last) && !(odd_bits & (odd_bits - k->mixed_fills)))
        k->out[-1] = make_fill(colour, odd_bits, length + 1);
    else
        *k->out++ = length == 1 ? colour : make_fill(colour, 0, length);
}

LANE_STEP void put_block(walker *k, uint32_t block) {
    if (k->counts_only && block != ZERO_BLOCK)
        k->members += count_marks(block & PAYLOAD_MASK);
    else if (is_homogeneous(block))
        put_run(k, block, 1);
    else
        *k->out++ = block;
}

/* The first `length` blocks of a fill. */
LANE_STEP void put_fill(walker *k, uint32_t fill, uint32_t length) {
    if (!(fill & POSITION_MASK)) {
        put_run(k, fill_block(fill), length);
    } else if (k->counts_only) {
        k->members += is_ones_fill(fill) ? BLOCK_BITS * length - 1 : 1;
    } else if (k->mixed_fills && length > 1) {
        *k->out++ = (fill & ~COUNT_MASK) | (length - 1);
    } else {
        *k->out++ = word_head(fill);
        if (length > 1)
            put_run(k, fill_block(fill), length - 1);
    }
}

LANE_STEP void learn_room(walker *k) {
    const writer *w = k->w;
    k->full = w->words + (w->room < UINT32_MAX ? w->room - STEP_ROOM : w->bound);
}

LANE_STEP bool has_vector_ahead(const strand *s) { return position_of(s) + LANES <= s->set->size; }

LANE_STEP lanes next_words(const walker *k, const strand *s) {
    return k->has_views && s->is_view ? v_big_endian(v_load(s->next)) : v_load(s->next);
}

#endif
