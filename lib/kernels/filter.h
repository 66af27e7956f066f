/* An intersection or a difference where one chunk has only zeros between its heads. The result can
 * then have members in those heads alone, so nothing needs merging: each head looks up the other
 * chunk's block, by a binary search among keys that are held in two registers. */
#ifndef CONCISE_FILTER_H
#define CONCISE_FILTER_H

#include "merge.h"

#if CAN_PERMUTE

/* For each key, the last of the 2 LANES rising `others` that is not above it. The first is not. */
LANE_STEP lanes last_not_above(const uint32_t *others, lanes keys) {
    lanes low = v_load(others), high = v_load(others + LANES);
    lanes found = v_select(v_less(keys, v_splat(others[LANES])), v_splat(0), v_splat(LANES));
    UNROLLED for (uint32_t step = LANES / 2; step > 0; step /= 2) {
        lanes next = v_add(found, v_splat(step));
        found = v_select(v_less(keys, v_pick(low, high, next)), found, next);
    }
    return found;
}

/* For each entry of `sparse`, the key and the head of the entry of `other` that covers it. */
LANE_STEP void find_covering(uint32_t *keys, uint32_t *heads, const decoded_chunk *sparse, decoded_chunk *other) {
    const uint32_t *others = other->keys;
    for (size_t i = 0, end = sparse->count; i < end;) {
        const uint32_t *other_heads = chunk_heads(other) + (others - other->keys);
        lanes wanted = v_load(sparse->keys + i), found = last_not_above(others, wanted);
        lanes low = v_load(others), high = v_load(others + LANES);
        uint32_t last_key = others[2 * LANES - 1];
        bool need_later_keys = sparse->keys[i + LANES - 1] >= last_key;
        v_store(keys + i, v_pick(low, high, found));
        v_store(heads + i, v_pick(v_load(other_heads), v_load(other_heads + LANES), found));
        if (UNLIKELY(need_later_keys))
            i += m_count(v_less(wanted, v_splat(last_key)));
        else
            i += LANES;
        lanes next = v_splat(sparse->keys[i]);
        others += 2 * LANES - 1 - m_count(v_less(next, low)) - m_count(v_less(next, high));
    }
}

/* Returns the length of the list, or 0 if `sparse` has a head that ones follow. Two short passes
 * overlap better in the CPU than one long one. */
STAGE size_t filter_chunk(operation op, entry_list *list, decoded_chunk *sparse, decoded_chunk *other) {
    _Alignas(64) uint32_t other_keys[CHUNK_WORDS + LANES], other_heads[CHUNK_WORDS + LANES];
    find_covering(other_keys, other_heads, sparse, other);
    lanes zeros = v_splat(ZERO_BLOCK), colours = zeros, flip = v_splat(op == OP_ANDNOT ? PAYLOAD_MASK : 0);
    size_t count = 1;
    for (size_t i = 0, end = sparse->count; i < end; i += LANES) {
        lanes keys = v_load(sparse->keys + i), heads = v_load(chunk_heads(sparse) + i), blocks = v_load(other_heads + i);
        blocks = v_select(v_equal(v_load(other_keys + i), keys), blocks, v_colour(blocks));
        blocks = v_and(heads, v_xor(blocks, flip));
        colours = v_or(colours, v_colour(heads));
        count = keep_entries(list, count, v_differ(v_or(blocks, zeros), zeros), v_shr(keys, KEY_SHIFT), blocks);
    }
    return m_bits(v_differ(colours, zeros)) ? 0 : count;
}

#else

LANE_STEP size_t filter_chunk(operation op, entry_list *list, decoded_chunk *sparse,
                              decoded_chunk *other) {
    (void)op, (void)list, (void)sparse, (void)other;
    return 0;
}

#endif

#endif
