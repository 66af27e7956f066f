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

/* Returns the length of the list, or 0 if `sparse` has a head that ones follow. */
STAGE size_t filter_chunk(operation op, entry_list *list, decoded_chunk *sparse,
                          decoded_chunk *other) {
    lanes zeros = v_splat(ZERO_BLOCK), colours = zeros,
          flip = v_splat(op == OP_ANDNOT ? PAYLOAD_MASK : 0);
    v_store(other->keys + other->count + LANES, v_splat(other->keys[other->count]));
    size_t count = 1;
    for (size_t i = 0, j = 0, end = sparse->count; i < end;) {
        const uint32_t *others = other->keys + j, *other_heads = chunk_heads(other) + j;
        lanes keys = v_load(sparse->keys + i), heads = v_load(chunk_heads(sparse) + i);
        lanes low = v_load(others), high = v_load(others + LANES),
              found = last_not_above(others, keys);
        lanes blocks = v_pick(v_load(other_heads), v_load(other_heads + LANES), found);
        blocks = v_select(v_equal(v_pick(low, high, found), keys), blocks, v_colour(blocks));
        blocks = v_and(heads, v_xor(blocks, flip));
        colours = v_or(colours, v_colour(heads));

        lane_mask keep = v_differ(blocks, zeros);
        uint32_t last_key = others[2 * LANES - 1];
        if (UNLIKELY(sparse->keys[i + LANES - 1] >= last_key)) { /* some need later keys */
            lane_mask settled = v_less(keys, v_splat(last_key));
            keep = m_and(keep, settled);
            i += m_count(settled);
        } else {
            i += LANES;
        }
        count = keep_entries(list, count, keep, v_shr(keys, KEY_SHIFT), blocks);
        lanes next = v_splat(sparse->keys[i]);
        j += 2 * LANES - 1 - m_count(v_less(next, low)) - m_count(v_less(next, high));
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
