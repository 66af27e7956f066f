/* Two decoded chunks to the entries of their combination. */
#ifndef CONCISE_MERGE_H
#define CONCISE_MERGE_H

#include "encode.h"

LANE_STEP lanes combine_lanes(operation op, lanes left, lanes right) {
    if (op == OP_AND)
        return v_and(left, right);
    if (op == OP_OR)
        return v_or(left, right);
    if (op == OP_XOR)
        return v_or(v_xor(left, right), v_splat(LITERAL_FLAG));
    return v_and(left, v_xor(right, v_splat(PAYLOAD_MASK)));
}

#if CAN_PERMUTE

typedef struct {
    lanes keys;
    size_t i, j; /* where in each chunk its lanes were loaded from */
} sorted_lanes;

/* Sorts out the lowest LANES keys that are left, and counts in `*i` those that came from `a`. */
LANE_STEP sorted_lanes sort_next(const decoded_chunk *a, const decoded_chunk *b, size_t *i,
                                 size_t done) {
    size_t from_a = *i, from_b = done - from_a;
    lanes a_starts = v_load(a->keys + from_a), b_starts = v_reverse(v_load(b->keys + from_b));
    *i += LANES - m_count(v_less(b_starts, a_starts));
    lanes a_keys = v_or(a_starts, v_iota()),
          b_keys = v_or(b_starts, v_sub(v_splat(2 * LANES - 1), v_iota()));
    return (sorted_lanes){v_sort_bitonic(v_min(a_keys, b_keys)), from_a, from_b};
}

LANE_STEP lanes own_heads(sorted_lanes sorted, decoded_chunk *a, decoded_chunk *b) {
    return v_pick(v_load(chunk_heads(a) + sorted.i), v_load(chunk_heads(b) + sorted.j),
                  sorted.keys);
}

LANE_STEP lane_mask came_from_b(lanes keys) {
    return v_top_bit(v_shl(keys, 31 - lowest_bit(LANES)));
}

/* An entry's own lane and its place in the order tell which entry of the other side covers it.
 * Sorting runs a step ahead, so that two chains of work overlap. */
LANE_STEP size_t merge_any(operation op, entry_list *list, decoded_chunk *a, decoded_chunk *b,
                           uint32_t open_head) {
    entry_filter filter = filter_after(open_head);
    size_t total = a->count + b->count, i = 0;
    sorted_lanes next = sort_next(a, b, &i, 0);
    for (size_t done = LANES; done <= total + LANES; done += LANES) {
        sorted_lanes now = next;
        if (done <= total)
            next = sort_next(a, b, &i, done);
        lanes starts = v_shr(now.keys, KEY_SHIFT), own = own_heads(now, a, b);
        lanes other = v_pick(v_load(chunk_heads(a) + now.i - 1), v_load(chunk_heads(b) + now.j - 1),
                             v_sub(v_add(v_iota(), v_splat(LANES)), now.keys));
        other = v_select(starts_anew(&filter, starts), v_colour(other), other);
        lanes heads = combine_lanes(op, own, other);
        if (op == OP_ANDNOT)
            heads = v_select(came_from_b(now.keys), combine_lanes(op, other, own), heads);
        filter_entries(&filter, list, starts, heads);
    }
    return filter.count;
}

/* A union or symmetric difference that assumes that every colour is zero, as in most sparse
 * stretches. An entry then meets the other side only where both have one start. Returns 0 if the
 * assumption was wrong. */
LANE_STEP size_t merge_zeros(operation op, entry_list *list, decoded_chunk *a, decoded_chunk *b) {
    /* First both sides are sorted into the list, a vector further on than the result will be. */
    uint32_t *starts = list->starts + LANES, *heads = list->heads + LANES;
    size_t total = a->count + b->count, count = 1;
    for (size_t done = 0, i = 0; done <= total;) {
        /* Found apart from the first step, so that the next pair need not wait for both. */
        const uint32_t *a_keys = a->keys + i, *b_keys = b->keys + (done - i);
        size_t after_two = i + 2 * LANES -
                           m_count(v_less(v_reverse(v_load(b_keys + LANES)), v_load(a_keys))) -
                           m_count(v_less(v_reverse(v_load(b_keys)), v_load(a_keys + LANES)));
        UNROLLED for (int step = 0; step < 2; step++, done += LANES) {
            sorted_lanes sorted = sort_next(a, b, &i, done);
            v_store(starts + done, v_shr(sorted.keys, KEY_SHIFT));
            v_store(heads + done, own_heads(sorted, a, b));
        }
        i = after_two;
    }
    lanes zeros = v_splat(ZERO_BLOCK), colours = zeros;
    v_store(starts + total + 1, v_splat(starts[total]));
    v_store(heads + total, zeros);
    v_store(heads + total + 1, zeros);
    uint32_t spent = 0; /* a bit for each entry that the one before it has taken in */
    for (size_t i = 0; i < total; i += LANES) {
        lanes these = v_load(starts + i), left = v_load(heads + i);
        lane_mask shared = v_equal(these, v_load(starts + i + 1));
        lanes right = v_select(shared, v_load(heads + i + 1), zeros),
              result = combine_lanes(op, left, right);
        colours = v_or(colours, v_colour(v_or(left, right)));
        spent = spent >> LANES | m_bits(shared) << 1;
        uint32_t keep = m_bits(v_differ(result, zeros)) & ~spent;
        v_store_chosen(list->starts + count, keep, these);
        v_store_chosen(list->heads + count, keep, result);
        count += bit_count(keep);
    }
    return m_bits(v_differ(colours, zeros)) ? 0 : count;
}

LANE_STEP size_t merge_lanes(operation op, entry_list *list, decoded_chunk *a, decoded_chunk *b,
                             uint32_t open_head) {
    uint32_t colours =
        block_colour(open_head) | block_colour(chunk_heads(a)[0]) | block_colour(chunk_heads(b)[0]);
    size_t count = (op == OP_OR || op == OP_XOR) && colours == ZERO_BLOCK && !a->may_have_ones &&
                           !b->may_have_ones
                       ? merge_zeros(op, list, a, b)
                       : 0;
    return count ? count : merge_any(op, list, a, b, open_head);
}

#else

/* Lays out two slots for each entry: the colour that comes before it, and its head. */
LANE_STEP void pair_with_colours(uint32_t *slots, decoded_chunk *chunk) {
    for (size_t i = 0; i <= chunk->count; i += LANES) {
        lanes heads = v_load(chunk_heads(chunk) + i);
        lanes colours = v_colour(v_load(chunk_heads(chunk) + i - 1));
        v_store(slots + 2 * i, v_zip_low(colours, heads));
        v_store(slots + 2 * i + LANES, v_zip_high(colours, heads));
    }
}

/* One start at a time. The comparisons feed addresses, never branches. */
LANE_STEP size_t merge_lanes(operation op, entry_list *list, decoded_chunk *a, decoded_chunk *b,
                             uint32_t open_head) {
    uint32_t a_slots[2 * (CHUNK_WORDS + LANES)], b_slots[2 * (CHUNK_WORDS + LANES)];
    pair_with_colours(a_slots, a);
    pair_with_colours(b_slots, b);
    uint32_t colour = block_colour(open_head), limit = a->keys[a->count];
    size_t count = 1;
    for (size_t i = 0, j = 0;;) {
        uint32_t start = min_u32(a->keys[i], b->keys[j]);
        if (start == limit)
            return count;
        size_t next_i = i + (a->keys[i] <= b->keys[j]), next_j = j + (b->keys[j] <= a->keys[i]);
        uint32_t head = combine_blocks(op, a_slots[i + next_i], b_slots[j + next_j]);
        list->starts[count] = start;
        list->heads[count] = head;
        count += head != colour;
        colour = block_colour(head);
        i = next_i;
        j = next_j;
    }
}

#endif

/* Returns the length of the list. */
STAGE size_t merge_chunks(operation op, entry_list *list, decoded_chunk *a, decoded_chunk *b,
                          uint32_t open_head) {
    return SPECIALISED(merge_lanes, op, list, a, b, open_head);
}

#endif
