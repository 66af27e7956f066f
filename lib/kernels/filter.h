/* An intersection or a difference where one chunk, the sparse one, has no fill of ones. The result
 * can then have members in its heads alone, so nothing needs merging: each head only looks up the
 * other side's block. Looking up and filtering are separate passes, which overlap better in the CPU
 * than one long one. */
#ifndef CONCISE_FILTER_H
#define CONCISE_FILTER_H

#include "encode.h"
#include "search.h"

/* For each entry of the sparse chunk, the entry of the other side that covers its start. */
typedef struct {
    _Alignas(64) uint32_t keys[CHUNK_WORDS + LANES];
    uint32_t heads[CHUNK_WORDS + LANES];
} covering;

/* The first block of the first fill of ones among the words that the chunk was decoded from, or
 * `limit` if none begins before that. */
LANE_STEP uint32_t start_of_ones(const decoded_chunk *chunk, const cursor *c, uint32_t limit) {
    word_source source = source_of(c->set);
    for (uint32_t i = 0; i < chunk->count; i += LANES) {
        uint32_t fills = m_bits(ones_fills(load_words(source, c->place.word + i)));
        if (UNLIKELY(fills))
            return min_u32(limit, chunk->keys[i + lowest_bit(fills)] >> KEY_SHIFT);
    }
    return limit;
}

/* Searches the other set's index for each key. The words are fetched in one pass, and read in the
 * next. */
STAGE void cover_from_set(covering *found, const decoded_chunk *sparse, const concise_set *other) {
    size_t count = sparse->count;
    if (has_no_fills(other)) {
        for (size_t i = 0; i < count; i++) {
            found->keys[i] = sparse->keys[i];
            found->heads[i] = other->words[sparse->keys[i] >> KEY_SHIFT];
        }
        return;
    }
    word_place places[CHUNK_WORDS];
    for (size_t i = 0; i < count; i++) {
        places[i] = search_index(other, (word_place){0, 0}, sparse->keys[i] >> KEY_SHIFT);
        prefetch_word(other->bytes, places[i].word);
        prefetch_word(other->bytes, places[i].word + INDEX_STRIDE / 2);
    }
    for (size_t i = 0; i < count; i++) {
        word_place place = find_in_stride(other, places[i], sparse->keys[i] >> KEY_SHIFT);
        found->keys[i] = place.start << KEY_SHIFT;
        found->heads[i] = word_at(other, place.word);
    }
    for (size_t i = 0; i < count; i += LANES)
        v_store(found->heads + i, word_heads(v_load(found->heads + i)));
}

#if CAN_PERMUTE
/* For each key, the last of 2 LANES rising `others` that is not above it. The first is not. */
LANE_STEP lanes last_not_above(const uint32_t *others, lanes keys) {
    lanes low = v_load(others), high = v_load(others + LANES);
    lanes found = v_select(v_less(keys, v_splat(others[LANES])), v_splat(0), v_splat(LANES));
    UNROLLED for (uint32_t step = LANES / 2; step > 0; step /= 2) {
        lanes next = v_add(found, v_splat(step));
        found = v_select(v_less(keys, v_pick(low, high, next)), found, next);
    }
    return found;
}

/* Searches the other chunk for a vector of keys at a time, among keys held in two registers. */
STAGE void cover_from_chunk(covering *found, const decoded_chunk *sparse, decoded_chunk *other) {
    for (size_t i = 0, near = 0, end = sparse->count; i < end;) {
        /* Only `near` is carried from step to step, so that no step waits for a vector's result. */
        uint32_t first = sparse->keys[i];
        near += LANES * (size_t)((other->keys[near + LANES] <= first) +
                                 (other->keys[near + 2 * LANES] <= first));
        size_t j = near + LANES - 1 - m_count(v_less(v_splat(first), v_load(other->keys + near)));
        const uint32_t *keys = other->keys + j, *heads = chunk_heads(other) + j;
        lanes wanted = v_load(sparse->keys + i), places = last_not_above(keys, wanted);
        uint32_t last_key = keys[2 * LANES - 1];
        bool need_later_keys = sparse->keys[i + LANES - 1] >= last_key;
        v_store(found->keys + i, v_pick(v_load(keys), v_load(keys + LANES), places));
        v_store(found->heads + i, v_pick(v_load(heads), v_load(heads + LANES), places));
        if (UNLIKELY(need_later_keys))
            i += m_count(v_less(wanted, v_splat(last_key)));
        else
            i += LANES;
    }
}
#endif

/* Returns the length of the list. */
STAGE size_t filter_chunk(operation op, entry_list *list, decoded_chunk *sparse,
                          const covering *other, uint32_t open_head) {
    lanes colours = v_splat(block_colour(open_head)),
          flip = v_splat(op == OP_ANDNOT ? PAYLOAD_MASK : 0);
    size_t count = 1, end = sparse->count;
    for (size_t i = 0; i < end; i += LANES) {
        lanes keys = v_load(sparse->keys + i), blocks = v_load(other->heads + i), before = colours;
        blocks = v_select(v_equal(v_load(other->keys + i), keys), blocks, v_colour(blocks));
        blocks = v_and(v_load(chunk_heads(sparse) + i), v_xor(blocks, flip));
        colours = v_colour(blocks);
        lane_mask keep = v_differ(blocks, v_shift_in(colours, before));
        if (UNLIKELY(i + LANES > end))
            keep = m_and(keep, v_less(v_iota(), v_splat((uint32_t)(end - i))));
        count = keep_entries(list, count, keep, v_shr(keys, KEY_SHIFT), blocks);
    }
    return count;
}

#endif
