/* Adding, removing and flipping values and ranges. */
#include "kernel.h"

/* Pushes `c`'s words from block `first` up to `end`, and leaves it on the word for `end`. */
static void push_blocks(writer *w, cursor *c, uint32_t first, uint32_t end) {
    while (first < end) {
        writer_push(w, first, cursor_block(c, first));
        first = c->end;
        if (c->end <= end)
            cursor_advance(c);
    }
}

static cursor cursor_for_block(const concise_set *set, word_place from, uint32_t block) {
    if (block >= set->blocks)
        return cursor_at(set, (word_place){set->size, set->blocks});
    return cursor_at(set, kernel_of(set)->locate(set, from, block));
}

/* The bits of a block that lie in the range. */
static uint32_t range_bits(uint32_t block, uint32_t first, uint32_t last) {
    uint32_t low = block == first / BLOCK_BITS ? first % BLOCK_BITS : 0;
    uint32_t high = block == last / BLOCK_BITS ? last % BLOCK_BITS : BLOCK_BITS - 1;
    return LITERAL_FLAG | ((2u << high) - (1u << low));
}

/* Re-encodes the words at the two ends of the range, with one more on each side that they may
 * merge with. `at` is on the range's first block. Returns the words that this replaces, as
 * `*from` up to the result. */
static uint32_t rewrite(writer *w, operation op, cursor at, uint32_t first, uint32_t last,
                        uint32_t *from) {
    const concise_set *set = at.set;
    uint32_t first_block = first / BLOCK_BITS, last_block = last / BLOCK_BITS;
    word_place origin = at.place;
    if (origin.word > 0)
        origin.start -= word_length(set->words[--origin.word]);
    *from = origin.word;
    w->start = origin.start;
    cursor c = cursor_at(set, origin);
    push_blocks(w, &c, origin.start, first_block);
    uint32_t bits = range_bits(first_block, first, last);
    writer_push(w, first_block, combine_blocks(op, cursor_block(&c, first_block), bits));
    if (last_block > first_block + 1)
        writer_push(w, first_block + 1, op == OP_OR ? ONES_BLOCK : ZERO_BLOCK);
    if (last_block > first_block) {
        c = cursor_for_block(set, c.place, last_block);
        bits = range_bits(last_block, first, last);
        writer_push(w, last_block, combine_blocks(op, cursor_block(&c, last_block), bits));
    }

    uint32_t until = min_u32(c.place.word + 2, set->size), end = last_block + 1;
    if (!cursor_done(&c))
        end = c.end + (c.place.word + 1 < until ? word_length(set->words[until - 1]) : 0);
    if (c.end == last_block + 1)
        cursor_advance(&c);
    push_blocks(w, &c, last_block + 1, end);
    if (until == set->size) {
        writer_close(w, end);
    } else {
        writer_emit(w, end);
        w->blocks = set->blocks;
    }
    return until;
}

/* `op` is OP_OR or OP_ANDNOT. */
static concise_status splice(operation op, concise_set *set, cursor at, uint32_t first,
                             uint32_t last) {
    writer w;
    writer_open(&w, set->mixed_fills);
    uint32_t from, until = rewrite(&w, op, at, first, last, &from);
    uint32_t moved = set->size - until, size = from + w.size + moved;
    if (!concise_set_reserve(set, size))
        return CONCISE_NO_MEMORY;
    bool shifts = size != set->size;
    if (shifts && moved > 0)
        memmove(set->words + from + w.size, set->words + until, moved * sizeof *set->words);
    if (w.size > 0)
        memcpy(set->words + from, w.words, w.size * sizeof *set->words);
    set->size = size;
    set->blocks = w.blocks;
    concise_set_reindex(set, from, shifts ? size : until);
    return CONCISE_OK;
}

/* A set that borrows its few words from `w`. */
static concise_set range_set(writer *w, const concise_set *model, uint32_t first, uint32_t last) {
    concise_set range = set_like(model);
    uint32_t from;
    writer_open(w, model->mixed_fills);
    rewrite(w, OP_OR, cursor_begin(&range), first, last, &from);
    range.words = w->words;
    range.size = w->size;
    range.blocks = w->blocks;
    return range;
}

static concise_status combine_with_range(operation op, concise_set *set, uint32_t first,
                                         uint32_t last) {
    writer w;
    concise_set range = range_set(&w, set, first, last);
    return concise_set_combine_in_place(op, set, &range);
}

static concise_status edit_range(operation op, concise_set *set, uint32_t first, uint32_t last) {
    if (set->is_view)
        return CONCISE_READ_ONLY;
    if (first > last)
        return CONCISE_NOT_ASCENDING;
    if (op == OP_ANDNOT && first / BLOCK_BITS >= set->blocks)
        return CONCISE_OK;
    if (op != OP_ANDNOT && last > CONCISE_MAX_VALUE)
        return CONCISE_OUT_OF_RANGE;
    last = min_u32(last, CONCISE_MAX_VALUE);
    if (op == OP_XOR || set->kernel == CONCISE_KERNEL_PAPER)
        return combine_with_range(op, set, first, last);

    uint32_t block = first / BLOCK_BITS;
    cursor at = cursor_for_block(set, (word_place){0, 0}, block);
    if (block == last / BLOCK_BITS) {
        uint32_t before = cursor_block(&at, block);
        uint32_t after = combine_blocks(op, before, range_bits(block, first, last));
        if (after == before)
            return CONCISE_OK;
        /* A literal that is two bits or more from homogeneous merges with nothing. */
        if (at.end == at.place.start + 1 && !at_most_one_bit(after ^ block_colour(after))) {
            set->words[at.place.word] = after;
            return CONCISE_OK;
        }
    }
    return splice(op, set, at, first, last);
}

concise_status concise_add(concise_set *set, uint32_t value) {
    return edit_range(OP_OR, set, value, value);
}

concise_status concise_remove(concise_set *set, uint32_t value) {
    return edit_range(OP_ANDNOT, set, value, value);
}

concise_status concise_add_range(concise_set *set, uint32_t first, uint32_t last) {
    return edit_range(OP_OR, set, first, last);
}

concise_status concise_remove_range(concise_set *set, uint32_t first, uint32_t last) {
    return edit_range(OP_ANDNOT, set, first, last);
}

concise_status concise_flip_range(concise_set *set, uint32_t first, uint32_t last) {
    return edit_range(OP_XOR, set, first, last);
}

concise_status concise_not(concise_set **result, const concise_set *set, uint32_t length) {
    *result = NULL;
    if (length > CONCISE_MAX_VALUE + 1)
        return CONCISE_OUT_OF_RANGE;
    writer w;
    concise_set range = length ? range_set(&w, set, 0, length - 1) : set_like(set);
    return concise_andnot(result, &range, set);
}
