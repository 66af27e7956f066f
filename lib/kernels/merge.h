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

#if LANES > 1

/* Each step sorts out the lowest LANES starts of both chunks. An entry's own lane and its place in
 * that order tell which entry of the other side covers it. `op` must be commutative. */
LANE_STEP size_t merge_lanes(operation op, entry_list *list, decoded_chunk *a, decoded_chunk *b,
                             uint32_t open_head) {
    const uint32_t *a_heads = chunk_heads(a), *b_heads = chunk_heads(b);
    lanes b_lanes = v_add(v_iota(), v_splat(LANES));
    entry_filter filter = filter_after(open_head);
    size_t total = a->count + b->count;
    for (size_t i = 0, done = 0; done <= total; done += LANES) {
        size_t j = done - i;
        lanes a_keys = v_or(v_load(a->keys + i), v_iota());
        lanes b_keys = v_reverse(v_or(v_load(b->keys + j), b_lanes));
        lanes keys = v_sort_bitonic(v_min(a_keys, b_keys));
        lanes starts = v_shr(keys, KEY_SHIFT);
        lanes own = v_pick(v_load(a_heads + i), v_load(b_heads + j), keys);
        lanes other =
            v_pick(v_load(a_heads + i - 1), v_load(b_heads + j - 1), v_sub(b_lanes, keys));
        other = v_select(starts_anew(&filter, starts), v_colour(other), other);
        filter_entries(&filter, list, starts, combine_lanes(op, own, other));
        i += m_count(v_less(a_keys, b_keys));
    }
    return filter.count;
}

#else

/* With one lane there is nothing to sort, and a shared start takes one step in place of two. */
LANE_STEP size_t merge_lanes(operation op, entry_list *list, decoded_chunk *a, decoded_chunk *b,
                             uint32_t open_head) {
    const uint32_t *a_heads = chunk_heads(a), *b_heads = chunk_heads(b);
    uint32_t colour = block_colour(open_head), limit = a->keys[a->count];
    uint32_t a_colour = ZERO_BLOCK, b_colour = ZERO_BLOCK;
    size_t count = 1;
    for (size_t i = 0, j = 0;;) {
        uint32_t start = min_u32(a->keys[i], b->keys[j]);
        if (start == limit)
            return count;
        bool from_a = a->keys[i] <= b->keys[j], from_b = b->keys[j] <= a->keys[i];
        uint32_t x = blend(mask_if(from_a), a_heads[i], a_colour);
        uint32_t y = blend(mask_if(from_b), b_heads[j], b_colour);
        uint32_t head = combine_blocks(op, x, y);
        list->starts[count] = start;
        list->heads[count] = head;
        count += head != colour;
        colour = block_colour(head);
        a_colour = block_colour(x);
        b_colour = block_colour(y);
        i += from_a;
        j += from_b;
    }
}

#endif

/* For AND-NOT, `b` was complemented as it was decoded. Returns the length of the list. */
STAGE size_t merge_chunks(operation op, entry_list *list, decoded_chunk *a, decoded_chunk *b,
                          uint32_t open_head) {
    if (op == OP_OR)
        return merge_lanes(OP_OR, list, a, b, open_head);
    if (op == OP_XOR)
        return merge_lanes(OP_XOR, list, a, b, open_head);
    return merge_lanes(OP_AND, list, a, b, open_head);
}

#endif
