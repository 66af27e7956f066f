/* An intersection or a difference where one chunk, the sparse one, has no fill of ones. The result
 * can then have members in its heads alone, so nothing needs merging: each head only looks up the
 * other side's block. Looking up and filtering are separate passes, which overlap better in the CPU
 * than one long one. */
#ifndef CONCISE_FILTER_H
#define CONCISE_FILTER_H

#include "encode.h"
#include "search.h"

/* For each entry of the sparse chunk, the other side's block at its start. */
typedef struct {
    _Alignas(64) uint32_t blocks[CHUNK_WORDS + LANES];
} covering;

/* The block that a word has at `wanted`, given where it starts. */
LANE_STEP lanes blocks_within(lanes heads, lanes starts, lanes wanted) {
    return v_select(v_equal(starts, wanted), heads, v_colour(heads));
}

/* The first block of the first fill of ones among the words that the chunk was decoded from, or
 * `limit` if none begins before that. */
LANE_STEP uint32_t start_of_ones(const decoded_chunk *chunk, const cursor *c, uint32_t limit) {
    word_source source = source_of(c->set);
    for (uint32_t i = 0; UNLIKELY(chunk->may_have_ones) && i < chunk->count; i += LANES) {
        uint32_t fills = m_bits(ones_fills(load_words(source, c->place.word + i)));
        if (fills)
            return min_u32(limit, chunk->keys[i + lowest_bit(fills)] >> KEY_SHIFT);
    }
    return limit;
}

/* `blocks` are the other side's `width` blocks from `base`. */
LANE_STEP void cover_from_blocks(covering *found, const decoded_chunk *sparse,
                                 const uint32_t *blocks, uint32_t base, uint32_t width) {
    for (size_t i = 0, count = sparse->count; i < count; i += LANES) {
        lanes offsets = v_sub(v_shr(v_load(sparse->keys + i), KEY_SHIFT), v_splat(base));
        v_store(found->blocks + i, v_gather(blocks, v_min(offsets, v_splat(width - 1))));
    }
}

/* Finds each key's word by the other set's marks. Plain loads are quicker here than gathers, so the
 * vectors only prepare what those need. */
STAGE void cover_from_marks(covering *found, const decoded_chunk *sparse,
                            const concise_set *other) {
    _Alignas(64) uint32_t groups[CHUNK_WORDS + LANES], shifts[CHUNK_WORDS + LANES];
    uint32_t *own_marks = shifts; /* Each is the top bit. */
    const unsigned char *all_marks = marks_of(other);
    const group_rank *ranks = group_ranks_of(other);
    size_t count = sparse->count;
    for (size_t i = 0; i < count; i += LANES) {
        lanes blocks = v_shr(v_load(sparse->keys + i), KEY_SHIFT);
        v_store(groups + i, v_shr(blocks, lowest_bit(GROUP_BLOCKS)));
        v_store(shifts + i, v_xor(blocks, v_splat(GROUP_BLOCKS - 1)));
    }
    groups[count] = UINT32_MAX;
    for (size_t i = 0, group = groups[0]; i < count;) {
        size_t section = group / SECTION_GROUPS;
        const unsigned char *words =
            other->bytes + section_ranks_of(other)[section] * sizeof *groups;
        do {
            uint64_t marks = load_group(all_marks, group) << shifts[i] % GROUP_BLOCKS;
            own_marks[i] = (uint32_t)(marks >> 32);
            size_t through = (size_t)ranks[group] + count_marks(marks);
            memcpy(found->blocks + i, words + through * sizeof *groups - sizeof *groups,
                   sizeof *groups);
        } while ((group = groups[++i]) < (section + 1) * SECTION_GROUPS);
    }
    word_source picked = {(const unsigned char *)found->blocks, CHUNK_WORDS, other->is_view};
    for (size_t i = 0; i < count; i += LANES) {
        lanes these = load_whole(picked, i), flipped = v_flipped_bit(v_shr(these, POSITION_SHIFT));
        v_store(found->blocks + i,
                blocks_with(these, v_and(flipped, v_spread_top_bit(v_load(own_marks + i)))));
    }
}

/* The index entries between which a chunk's keys lie. */
typedef struct {
    const uint32_t *starts;
    uint32_t first, last;
    float per_block; /* entries */
} index_span;

/* One step of interpolation towards the entries that hold the blocks. */
LANE_STEP lanes closer_entries(index_span span, lanes entries, lanes starts, lanes blocks) {
    lanes ahead = v_sub(blocks, starts);
    entries = v_add(v_add(entries, v_scale(ahead, span.per_block)), v_spread_top_bit(ahead));
    return v_min(v_max(entries, v_splat(span.first)), v_splat(span.last));
}

/* A guess is seldom more than one entry out. */
LANE_STEP word_place correct_guess(const concise_set *set, index_span span, uint32_t entry,
                                   uint32_t block) {
    entry += (entry < span.last) & (span.starts[min_u32(entry + 1, span.last)] <= block);
    entry -= span.starts[entry] > block;
    if (UNLIKELY(DECIDE(span.starts[entry] > block)))
        entry = span.first;
    return search_index(set, (word_place){entry * INDEX_STRIDE, span.starts[entry]}, block);
}

/* Guesses each key's entry in the other set's index. If that is right and its stride has no fills,
 * it gives the word. The other strides are fetched and scanned in passes of their own. */
STAGE void cover_from_set(covering *found, const decoded_chunk *sparse, const concise_set *other) {
    uint32_t to_scan[CHUNK_WORDS + LANES], guesses[CHUNK_WORDS + LANES];
    word_place places[CHUNK_WORDS], origin = {0, 0};
    size_t count = sparse->count, scans = 0;
    word_place low = search_index(other, origin, sparse->keys[0] >> KEY_SHIFT);
    word_place high = search_index(other, low, sparse->keys[count - 1] >> KEY_SHIFT);
    index_span span = {other->index ? other->index : &origin.start, low.word / INDEX_STRIDE,
                       high.word / INDEX_STRIDE, 0};
    span.per_block = share_of(span.last - span.first, max_u32(1, high.start - low.start));
    for (size_t i = 0; i < count; i += LANES) {
        lanes blocks = v_shr(v_load(sparse->keys + i), KEY_SHIFT);
        lanes entries = closer_entries(span, v_splat(span.first), v_splat(low.start), blocks);
        entries = closer_entries(span, entries, v_gather(span.starts, entries), blocks);
        lanes starts = v_gather(span.starts, entries), offsets = v_sub(blocks, starts);
        lanes ends = v_gather(span.starts, v_min(v_add(entries, v_splat(1)), v_splat(span.last)));
        lanes within = v_and(offsets, v_splat(INDEX_STRIDE - 1));
        lane_mask is_plain =
            m_and(v_equal(v_sub(ends, starts), v_splat(INDEX_STRIDE)), v_equal(offsets, within));
        lanes words = v_add(v_shl(entries, lowest_bit(INDEX_STRIDE)), within);
        v_store(found->blocks + i, v_gather(other->bytes, v_min(words, v_splat(other->size - 1))));
        uint32_t unsure = ~m_bits(is_plain) & ((1u << min_u32(LANES, (uint32_t)(count - i))) - 1);
        v_store_chosen(to_scan + scans, unsure, v_add(v_iota(), v_splat((uint32_t)i)));
        v_store_chosen(guesses + scans, unsure, entries);
        scans += bit_count(unsure);
    }
    for (size_t i = 0; other->is_view && i < count; i += LANES)
        v_store(found->blocks + i, /* a view may have fills of one block */
                word_heads(v_big_endian(v_load(found->blocks + i))));
    for (size_t next = 0; next < scans; next++) {
        places[next] =
            correct_guess(other, span, guesses[next], sparse->keys[to_scan[next]] >> KEY_SHIFT);
        prefetch_word(other->bytes, places[next].word);
        prefetch_word(other->bytes, places[next].word + INDEX_STRIDE - 1);
    }
    for (size_t next = 0; next < scans; next++) {
        uint32_t i = to_scan[next], block = sparse->keys[i] >> KEY_SHIFT;
        cursor c = cursor_at(other, scan_to_block(other, places[next], block));
        found->blocks[i] = cursor_block(&c, block);
    }
}

#if LANES == 4
/* The other side's block at each wanted key, from the last of its entries that is not above it. */
LANE_STEP lanes covering_blocks(const uint32_t *keys, const uint32_t *heads, lanes wanted) {
    lanes found = v_splat(heads[0]), starts = v_splat(keys[0]);
    UNROLLED for (size_t i = 1; i < LANES; i++) {
        lane_mask is_later = v_less(wanted, v_splat(keys[i]));
        found = v_select(is_later, found, v_splat(heads[i]));
        starts = v_select(is_later, starts, v_splat(keys[i]));
    }
    return blocks_within(found, starts, wanted);
}
#elif LANES == 8
LANE_STEP lanes covering_blocks(const uint32_t *keys, const uint32_t *heads, lanes wanted) {
    lanes places = last_not_above(v_load(keys), v_splat(keys[LANES / 2]), wanted);
    return blocks_within(v_permute(v_load(heads), places), v_permute(v_load(keys), places), wanted);
}
#endif

#if LANES <= 8
/* Compares a vector of each side's keys, and goes on with the side that ends first. */
STAGE void cover_from_chunk(covering *found, const decoded_chunk *sparse, decoded_chunk *other) {
    lanes blocks = v_splat(ZERO_BLOCK);
    for (size_t i = 0, j = 0, end = sparse->count; i < end;) {
        lanes wanted = v_load(sparse->keys + i);
        lanes here = covering_blocks(other->keys + j, chunk_heads(other) + j, wanted);
        blocks = v_select(v_less(wanted, v_splat(other->keys[j])), blocks, here);
        v_store(found->blocks + i, blocks);
        size_t step = LANES & ~spread_top_bit(other->keys[j + LANES] - sparse->keys[i + LANES]);
        i += step;
        j += LANES - step;
    }
}
#else
#define SEARCHED_PART 8u

/* last_not_above() among twice as many, since one instruction picks from two registers. */
LANE_STEP lanes last_of_two_vectors(const uint32_t *others, lanes keys) {
    lanes low = v_load(others), high = v_load(others + LANES);
    lanes found = v_splat(0);
    /* The first steps compare with several at once, since each later one waits for the last. */
    UNROLLED for (uint32_t place = SEARCHED_PART; place < 2 * LANES; place += SEARCHED_PART) {
        found = v_select(v_less(keys, v_splat(others[place])), found, v_splat(place));
    }
    UNROLLED for (uint32_t step = SEARCHED_PART / 2; step > 0; step /= 2) {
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
        lanes wanted = v_load(sparse->keys + i), places = last_of_two_vectors(keys, wanted);
        uint32_t last_key = keys[2 * LANES - 1];
        bool need_later_keys = sparse->keys[i + LANES - 1] >= last_key;
        v_store(found->blocks + i,
                blocks_within(v_pick(v_load(heads), v_load(heads + LANES), places),
                              v_pick(v_load(keys), v_load(keys + LANES), places), wanted));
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
        lanes keys = v_load(sparse->keys + i), blocks = v_load(other->blocks + i), before = colours;
        blocks = v_and(v_load(chunk_heads(sparse) + i),
                       v_or(v_xor(blocks, flip), v_splat(LITERAL_FLAG)));
        colours = v_colour(blocks);
        lane_mask keep = v_differ(blocks, v_shift_in(colours, before));
        if (UNLIKELY(i + LANES > end))
            keep = m_and(keep, v_less(v_iota(), v_splat((uint32_t)(end - i))));
        count = keep_entries(list, count, keep, v_shr(keys, KEY_SHIFT), blocks);
    }
    return count;
}

#endif
