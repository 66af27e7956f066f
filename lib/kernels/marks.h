/* A mark, one bit, for each block of a window that begins a word after the cursor's. */
#ifndef CONCISE_MARKS_H
#define CONCISE_MARKS_H

/* One store of eight bytes takes this many marks, at any offset in its first byte. */
#define MOST_MARKS 56u

typedef struct {
    _Alignas(64) uint8_t bits[WINDOW_BLOCKS / 8 + 64]; /* the last stride may reach beyond */
} word_marks;

/* Those of 32 blocks, from a multiple of eight. */
LANE_STEP uint32_t marks_from(const word_marks *marks, size_t offset) {
    uint32_t bits;
    memcpy(&bits, marks->bits + offset / 8, sizeof bits);
    return bits;
}

LANE_STEP void put_marks(word_marks *marks, size_t offset, uint64_t bits) {
    memcpy(marks->bits + offset / 8, &bits, sizeof bits);
}

/* For words of any length. A store for each costs less as a byte, and those are packed afterwards.
 */
LANE_STEP void mark_by_bytes(word_marks *marks, word_source source, size_t word, uint32_t offset,
                             uint32_t width) {
    _Alignas(64) uint32_t ends[WINDOW_BLOCKS + INDEX_STRIDE];
    _Alignas(64) uint8_t bytes[WINDOW_BLOCKS + sizeof(lanes)];
    for (size_t i = 0; i <= width; i += sizeof(lanes))
        v_store(bytes + i, v_splat(0));
    size_t count = 0;
    for (lanes next = v_splat(offset); v_first(next) < width;) {
        lanes words[2];
        load_vectors(words, 2, source, word + count);
        prefetch_next_chunk(source.bytes, word + count);
        UNROLLED for (size_t i = 0; i < 2; i++, count += LANES) {
            lanes sums = v_prefix_sum(v_add(tail_lengths(words[i]), v_splat(1)));
            v_store(ends + count, v_min(v_add(next, sums), v_splat(width)));
            next = v_add(next, v_last(sums));
        }
    }
    bytes[min_u32(offset, width)] = UINT8_MAX;
    for (size_t i = 0; i < count; i += 2 * LANES)
        UNROLLED for (size_t lane = 0; lane < 2 * LANES; lane++) {
            bytes[ends[i + lane]] = UINT8_MAX;
        }
    for (size_t i = 0; i <= width; i += sizeof(lanes))
        put_marks(marks, i, v_top_bits_of_bytes(v_load(bytes + i)));
}

/* Marks a stride of words, going from fill to fill. Returns the offset after them. */
LANE_STEP size_t mark_from_fills(word_marks *marks, word_source source, size_t word, size_t offset,
                                 uint32_t width) {
    lanes words[STRIDE_VECTORS];
    load_vectors(words, STRIDE_VECTORS, source, word);
    uint32_t tails[INDEX_STRIDE], fills = 1u << (INDEX_STRIDE - 1);
    UNROLLED for (size_t i = 0; i < STRIDE_VECTORS; i++) {
        v_store(tails + i * LANES, tail_lengths(words[i]));
        fills |= m_bits(v_less(v_splat(0), words[i])) << i * LANES;
    }
    for (uint32_t done = 0; fills && offset < width; fills &= fills - 1) {
        uint32_t at = lowest_bit(fills);
        put_marks(marks, offset,
                  marks->bits[offset / 8] | ((2ull << (at - done)) - 1) << offset % 8);
        offset += at - done + tails[at] + 1;
        done = at + 1;
    }
    return offset;
}

#define MARKED_STRIDES (WINDOW_BLOCKS / INDEX_STRIDE)

typedef struct {
    _Alignas(64) uint64_t bits[MARKED_STRIDES][STRIDE_VECTORS];
    bool are_short[MARKED_STRIDES];
} word_lengths;

/* For the strides of words after the cursor's that may begin in the window. */
LANE_STEP void find_lengths(word_lengths *lengths, word_source source, const cursor *c,
                            uint32_t base, uint32_t width) {
    const uint32_t *index = c->set->index;
    size_t word = c->place.word + 1, end = min_u32(source.size, (uint32_t)word + width), stride = 0;
    do {
        lanes words[STRIDE_VECTORS];
        load_vectors(words, STRIDE_VECTORS, source, word);
        prefetch_next_chunk(source.bytes, word);
        prefetch_next_chunk(source.bytes, word + INDEX_STRIDE / 2);
        lengths->are_short[stride] = v_block_bits(words, lengths->bits[stride]);
        stride++;
        word += INDEX_STRIDE;
    } while (word < end && (!index || index[word / INDEX_STRIDE] < base + width));
}

/* For words that are nearly all short. A bit for each block spares a prefix sum. Two short passes
 * overlap better in the CPU than one long one. */
LANE_STEP void mark_short_words(word_marks *marks, word_source source, const cursor *c,
                                uint32_t base, uint32_t width) {
    size_t word = c->place.word + 1, offset = c->end - base;
    word_lengths lengths;
    find_lengths(&lengths, source, c, base, width);
    UNROLLED for (size_t i = 0; i < sizeof marks->bits; i += sizeof(lanes)) {
        v_store(marks->bits + i, v_splat(0)); /* a call of memset() would be slower */
    }
    for (uint64_t stride = 0, pending = 0; offset < width; stride++) {
        const uint64_t *bits = lengths.bits[stride];
        uint64_t counts[STRIDE_VECTORS];
        bool fits = lengths.are_short[stride];
        UNROLLED for (size_t i = 0; i < STRIDE_VECTORS; i += 2) {
            counts[i] = (uint64_t)__builtin_popcountll(bits[i]);
            counts[i + 1] = counts[i] + (uint64_t)__builtin_popcountll(bits[i + 1]);
            if (UNLIKELY(counts[i + 1] > MOST_MARKS))
                fits = false;
        }
        if (UNLIKELY(!DECIDE(fits))) {
            offset = mark_from_fills(marks, source, word + stride * INDEX_STRIDE, offset, width);
            pending = offset < width ? marks->bits[offset / 8] : 0;
            continue;
        }
        UNROLLED for (size_t i = 0; i < STRIDE_VECTORS; i += 2) {
            pending |= (v_marks(bits[i]) | v_marks(bits[i + 1]) << counts[i]) << offset % 8;
            put_marks(marks, offset, pending);
            pending >>= (offset % 8 + counts[i + 1]) / 8 * 8;
            offset += counts[i + 1];
        }
    }
}

#endif
