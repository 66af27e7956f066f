/* The size of the intersection of two small sets, without the set-up of a general operation. Where
 * neither has a fill of ones, members lie in heads alone, so it only has to match their starts. */
#ifndef CONCISE_SMALL_H
#define CONCISE_SMALL_H

#include "count.h"

#if CAN_PERMUTE
#define SMALL_WORDS 256u

/* Beyond this ratio of their sizes, the smaller set had better leap over the larger. */
#define SMALL_SIZE_RATIO 32u

/* A set of up to so many vectors stays in registers. */
#define HELD_VECTORS 3u

/* What a count gives if it meets a fill of ones. */
#define NOT_COUNTED UINT32_MAX

typedef struct {
    lanes starts, heads;
} small_entries;

typedef struct {
    lanes next;    /* the start of the next word */
    lanes highest; /* of all the words, which shows any fill of ones */
} small_reader;

LANE_STEP small_entries read_small(small_reader *reader, const concise_set *set, size_t at,
                                   bool is_whole) {
    lanes words = is_whole
                      ? v_load(set->words + at)
                      : v_load_first(set->words + at, min_u32(set->size - (uint32_t)at, LANES));
    reader->highest = v_max(reader->highest, words);
    return (small_entries){
        word_starts(words, &reader->next),
        v_select(v_top_bit(words), words, v_flipped_bit(v_shr(words, POSITION_SHIFT)))};
}

/* For each of the starts, the head that the others have there, or no bits. */
LANE_STEP lanes matching_heads(lanes starts, small_entries others, lanes middle) {
    lanes place = last_not_above(others.starts, middle, starts);
    return v_select(v_equal(starts, v_permute(others.starts, place)),
                    v_permute(others.heads, place), v_splat(0));
}

/* One loop, and so one branch that cannot be predicted: each vector of `many` meets all of `few`.
 */
LANE_STEP uint32_t count_against_held(const concise_set *few, size_t vectors,
                                      const concise_set *many) {
    small_entries held[HELD_VECTORS];
    lanes middles[HELD_VECTORS], total = v_splat(0);
    small_reader reader = {total, total};
    UNROLLED for (size_t i = 0; i < vectors; i++) {
        held[i] = read_small(&reader, few, i * LANES, i + 1 < vectors);
        middles[i] = v_permute(held[i].starts, v_splat(LANES / 2));
    }
    reader.next = v_splat(0);
    for (size_t at = 0; at < many->size; at += LANES) {
        small_entries these = read_small(&reader, many, at, false);
        lanes heads = v_splat(0);
        UNROLLED for (size_t i = 0; i < vectors; i++) {
            heads = v_or(heads, matching_heads(these.starts, held[i], middles[i]));
        }
        total = v_add(total, block_members(v_and(these.heads, heads)));
    }
    return DECIDE(m_bits(ones_fills(reader.highest))) ? NOT_COUNTED : v_sum(total);
}

typedef struct {
    _Alignas(64) uint32_t starts[SMALL_WORDS + LANES];
    uint32_t heads[SMALL_WORDS];
} small_set;

/* Returns the lanes in which it met a fill of ones. */
LANE_STEP uint32_t decode_small(small_set *decoded, const concise_set *set) {
    small_reader reader = {v_splat(0), v_splat(0)};
    concise_set copy = {.words = set->words, .size = set->size}; /* which no store can alias */
    size_t at = 0;
    for (; at < copy.size; at += LANES) {
        small_entries these = read_small(&reader, &copy, at, false);
        v_store(decoded->starts + at, these.starts);
        v_store(decoded->heads + at, these.heads);
    }
    decoded->starts[at] = v_first(reader.next);
    return m_bits(ones_fills(reader.highest));
}

/* Compares a vector of each side's starts, and goes on with the side that ends first. */
STAGE uint32_t count_by_merging(const concise_set *left, const concise_set *right) {
    small_set a, b;
    if (DECIDE(decode_small(&a, left) | decode_small(&b, right)))
        return NOT_COUNTED;
    lanes total = v_splat(0);
    for (size_t i = 0, j = 0, a_size = left->size, b_size = right->size;
         i < a_size && j < b_size;) {
        lanes heads = matching_heads(v_load(a.starts + i),
                                     (small_entries){v_load(b.starts + j), v_load(b.heads + j)},
                                     v_splat(b.starts[j + LANES / 2]));
        total = v_add(total, block_members(v_and(v_load(a.heads + i), heads)));
        uint32_t a_end = a.starts[i + LANES], b_end = b.starts[j + LANES];
        i += LANES & ~spread_top_bit(b_end - a_end);
        j += LANES & ~spread_top_bit(a_end - b_end);
    }
    return v_sum(total);
}

/* Or NOT_COUNTED, if the sets do not suit. Neither is empty. */
LANE_STEP uint32_t count_small(const concise_set *left, const concise_set *right) {
    const concise_set *few = left->size < right->size ? left : right;
    const concise_set *many = left->size < right->size ? right : left;
    if (DECIDE(many->size > SMALL_WORDS) || DECIDE(many->size > SMALL_SIZE_RATIO * few->size) ||
        left->is_view || right->is_view)
        return NOT_COUNTED;
    if (DECIDE(few->size <= LANES))
        return count_against_held(few, 1, many);
    if (DECIDE(few->size <= 2 * LANES))
        return count_against_held(few, 2, many);
    return DECIDE(few->size <= HELD_VECTORS * LANES) ? count_against_held(few, HELD_VECTORS, many)
                                                     : count_by_merging(left, right);
}
#endif

#endif
