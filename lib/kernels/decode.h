/* Words to entries: where each word starts, and its first block. */
#ifndef CONCISE_DECODE_H
#define CONCISE_DECODE_H

/* The words that a stage takes at once. Its scratch space must stay in the L1 cache. */
#define CHUNK_WORDS 512u

/* A key is a start, with room below it for merge.h to note the operand and the lane. */
#define KEY_SHIFT (CAN_PERMUTE ? 5 : 0)

typedef struct {
    _Alignas(64) uint32_t keys[CHUNK_WORDS + 3 * LANES];
    uint32_t head_slots[LANES + CHUNK_WORDS + 3 * LANES]; /* merge.h reads one before the first */
    uint32_t count;
    bool may_have_ones; /* fills of ones */
} decoded_chunk;

LANE_STEP uint32_t *chunk_heads(decoded_chunk *chunk) { return chunk->head_slots + LANES; }

/* A copy of what the loops need, which their stores cannot alias. */
typedef struct {
    const unsigned char *bytes;
    uint32_t size;
    bool is_view;
} word_source;

LANE_STEP word_source source_of(const concise_set *set) {
    return (word_source){set->bytes, set->size, set->is_view};
}

LANE_STEP lanes load_whole(word_source source, size_t position) {
    lanes words = v_load(source.bytes + position * sizeof(uint32_t));
    return UNLIKELY(source.is_view) ? v_big_endian(words) : words;
}

/* Past the end come zero words, each a lone block with no members. */
LANE_STEP lanes load_words(word_source source, uint32_t position) {
    if (position + LANES <= source.size)
        return load_whole(source, position);
    lanes words = v_load_first(source.bytes + position * sizeof(uint32_t), source.size - position);
    return source.is_view ? v_big_endian(words) : words;
}

/* The same for any position. Small sets end at once, so where the lanes allow it has no branch. */
LANE_STEP lanes load_padded(word_source source, uint32_t position) {
    position = min_u32(position, source.size);
    if (!CAN_PERMUTE)
        return load_words(source, position);
    lanes words = v_load_first(source.bytes + position * sizeof(uint32_t),
                               min_u32(LANES, source.size - position));
    return UNLIKELY(source.is_view) ? v_big_endian(words) : words;
}

/* Loads the vector at `at` from a row of `width` plain blocks, and nothing past their end. */
LANE_STEP lanes load_from_row(const uint32_t *row, uint32_t width, size_t at) {
    return load_padded((word_source){(const unsigned char *)row, width, false}, (uint32_t)at);
}

LANE_STEP void load_vectors(lanes *words, size_t count, word_source source, size_t position) {
    if (position + count * LANES <= source.size) UNROLLED
        for (size_t i = 0; i < count; i++) {
            words[i] = load_whole(source, position + i * LANES);
        }
    else UNROLLED
        for (size_t i = 0; i < count; i++) {
            words[i] = load_padded(source, (uint32_t)(position + i * LANES));
        }
}

LANE_STEP void prefetch_word(const void *words, size_t position) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): it may lie past the array
    __builtin_prefetch((const void *)((uintptr_t)words + 4 * position));
}

/* The stages use memory in bursts, which the hardware's prefetcher does not foresee. */
LANE_STEP void prefetch_next_chunk(const void *words, size_t position) {
    prefetch_word(words, position + CHUNK_WORDS);
}

/* word_length() - 1 */
LANE_STEP lanes tail_lengths(lanes words) {
    return v_and(v_max(words, v_splat(0)), v_splat(COUNT_MASK));
}

LANE_STEP lanes times_31(lanes v) { return v_sub(v_shl(v, 5), v); }

LANE_STEP lanes ones_in_ones_fills(lanes words) {
    return v_ones_if_less(v_splat(ONES_FILL_FLAG - 1), words);
}

/* The literals as they are, and the fills' colours with those bits flipped. */
LANE_STEP lanes blocks_with(lanes words, lanes flipped) {
    lanes filled = v_or(v_xor(ones_in_ones_fills(words), flipped), v_splat(ZERO_BLOCK));
    return v_select(v_top_bit(words), words, filled);
}

LANE_STEP lanes word_heads(lanes words) {
    return blocks_with(words, v_flipped_bit(v_shr(words, POSITION_SHIFT)));
}

/* The heads without their flag. */
LANE_STEP lanes head_members(lanes words) {
    lanes filled = v_xor(ones_in_ones_fills(words), v_flipped_bit(v_shr(words, POSITION_SHIFT)));
    return v_and(v_select(v_top_bit(words), words, filled), v_splat(PAYLOAD_MASK));
}

/* Zero in the lanes that hold a homogeneous block. */
LANE_STEP lanes variety(lanes blocks) {
    return v_and(v_add(blocks, v_splat(1)), v_splat(PAYLOAD_MASK - 1));
}

/* A block that always begins a word, and that none can join. */
#define NEVER_JOINS (LITERAL_FLAG | 5)

/* Zero where a homogeneous block joins the word of the block before it. `forgiven` is all ones if
 * that one may differ in a bit, as x & (x - 1) clears one bit and x & x none. */
LANE_STEP lanes begins_word(lanes blocks, lanes before, lanes forgiven) {
    lanes odd_bits = v_xor(blocks, before);
    return v_or(variety(blocks), v_and(odd_bits, v_add(odd_bits, forgiven)));
}

LANE_STEP lane_mask ones_fills(lanes words) { return v_less(v_splat(ONES_FILL_FLAG - 1), words); }

/* The start of each word. `next` holds that of the first in every lane, and moves past the last. */
LANE_STEP lanes word_starts(lanes words, lanes *next) {
    lanes lengths = v_add(tail_lengths(words), v_splat(1));
    lanes sums = v_prefix_sum(lengths), starts = v_add(v_sub(*next, lengths), sums);
    *next = v_add(*next, v_last(sums));
    return starts;
}

LANE_STEP void decode_lanes(decoded_chunk *chunk, size_t at, lanes words, lanes *next,
                            lanes *ones) {
    *ones = v_or(*ones, ones_in_ones_fills(words));
    v_store(chunk->keys + at, v_shl(word_starts(words, next), KEY_SHIFT));
    v_store(chunk_heads(chunk) + at, word_heads(words));
}

/* Decodes up to `most` words, or until block `limit`. Returns the block up to which the chunk
 * describes the set, at most `limit`. */
STAGE uint32_t decode_chunk(decoded_chunk *chunk, const concise_set *set, word_place from,
                            uint32_t most, uint32_t limit) {
    word_source source = source_of(set);
    size_t wanted = min_u32(most, source.size - from.word), count = 0;
    lanes next = v_splat(from.start), ones = v_splat(0);
    for (; !source.is_view && count + 2 * LANES <= wanted && v_first(next) < limit;) {
        for (int step = 0; step < 2; step++, count += LANES) {
            decode_lanes(chunk, count, load_whole(source, from.word + count), &next, &ones);
            prefetch_next_chunk(source.bytes, from.word + count);
        }
    }
    for (; count < wanted && v_first(next) < limit; count += LANES)
        decode_lanes(chunk, count, load_words(source, from.word + (uint32_t)count), &next, &ones);
    chunk->count = (uint32_t)(count < wanted ? count : wanted);
    chunk->may_have_ones = m_bits(v_top_bit(ones));
    uint32_t padding = (uint32_t)count - chunk->count;
    return min_u32(limit, v_first(next) - padding);
}

/* Cuts the chunk to the blocks from `first` up to `limit`, and moves the cursor to `limit`. */
LANE_STEP void clip_chunk(decoded_chunk *chunk, cursor *c, uint32_t first, uint32_t limit) {
    uint32_t count = (chunk->count - 1) / LANES * LANES, inside;
    for (;; count -= LANES) {
        lanes starts = v_shr(v_load(chunk->keys + count), KEY_SHIFT);
        inside = m_count(v_less(starts, v_splat(limit)));
        if (inside)
            break;
    }
    count = chunk->count = min_u32(count + inside, chunk->count);
    word_place last = {c->place.word + count - 1, chunk->keys[count - 1] >> KEY_SHIFT};

    uint32_t *heads = chunk_heads(chunk);
    heads[-1] = ZERO_BLOCK;
    heads[0] = blend(mask_if(c->place.start == first), heads[0], block_colour(heads[0]));
    chunk->keys[0] = first << KEY_SHIFT;
    v_store(chunk->keys + count, v_splat(limit << KEY_SHIFT));
    v_store(chunk->keys + count + LANES, v_splat(limit << KEY_SHIFT));
    v_store(heads + count, v_splat(ZERO_BLOCK));

    cursor_move(c, last);
    cursor_catch_up(c, limit);
}

#endif
