/* A mark, one bit, for each block of a window that begins a word after the cursor's. */
#ifndef CONCISE_MARKS_H
#define CONCISE_MARKS_H

/* One store of eight bytes takes this many marks, at any offset in its first byte. */
#define MOST_MARKS 56u

typedef struct {
    uint8_t bits[(WINDOW_BLOCKS + MOST_MARKS) / 8 + 2 * sizeof(uint64_t)];
    bool has_foreign_fills; /* or at least it may have */
} word_marks;

/* Those of a vector of blocks, and of some more. */
LANE_STEP uint32_t marks_from(const word_marks *marks, size_t offset) {
    uint32_t bits;
    memcpy(&bits, marks->bits + offset / 8, sizeof bits);
    return bits;
}

/* tail_lengths(). A foreign fill sets ONES_FILL_FLAG in `*seen`. */
LANE_STEP lanes tails_to_mark(lanes words, uint32_t background, lanes *seen) {
    lanes fills = v_max(v_xor(words, v_splat(background & ONES_FILL_FLAG)), v_splat(0));
    *seen = v_or(*seen, fills);
    return v_and(fills, v_splat(COUNT_MASK));
}

LANE_STEP bool saw_foreign_fills(lanes seen) { return m_bits(v_top_bit(v_add(seen, seen))); }

/* For words of any length. A store for each costs less as a byte, and those are packed afterwards.
 */
LANE_STEP void mark_by_bytes(word_marks *marks, word_source source, bool has_spare, size_t word,
                             uint32_t offset, uint32_t width, uint32_t background) {
    _Alignas(64) uint32_t ends[WINDOW_BLOCKS + LANES];
    _Alignas(64) uint8_t bytes[WINDOW_BLOCKS + sizeof(lanes)];
    for (size_t i = 0; i <= width; i += sizeof(lanes))
        v_store(bytes + i, v_splat(0));
    lanes seen = v_splat(0);
    size_t count = 0;
    for (lanes next = v_splat(offset); v_first(next) < width; count += LANES, word += LANES) {
        lanes words = has_spare ? load_whole(source, word) : load_words(source, (uint32_t)word);
        lanes sums = v_prefix_sum(v_add(tails_to_mark(words, background, &seen), v_splat(1)));
        v_store(ends + count, v_min(v_add(next, sums), v_splat(width)));
        next = v_add(next, v_last(sums));
        prefetch_next_chunk(source.bytes, word);
    }
    bytes[min_u32(offset, width)] = UINT8_MAX;
    for (size_t i = 0; i < count; i += LANES)
        UNROLLED for (size_t lane = 0; lane < LANES; lane++) { bytes[ends[i + lane]] = UINT8_MAX; }
    for (size_t i = 0; i <= width; i += sizeof(lanes)) {
        uint64_t bits = v_top_bits_of_bytes(v_load(bytes + i));
        memcpy(marks->bits + i / 8, &bits, sizeof bits);
    }
    marks->has_foreign_fills = saw_foreign_fills(seen);
}

/* Marks up to two vectors of words, going from fill to fill. Returns the offset after them. */
LANE_STEP size_t mark_few_words(word_marks *marks, word_source source, size_t *word, size_t offset,
                                uint32_t width, uint32_t background, lanes *seen) {
    uint32_t tails[2 * LANES], count = min_u32(2 * LANES, source.size - (uint32_t)*word);
    uint64_t fills = 0;
    for (uint32_t i = 0; i < count; i += LANES) {
        lanes these = tails_to_mark(load_words(source, (uint32_t)*word + i), background, seen);
        v_store(tails + i, these);
        fills |= (uint64_t)m_bits(v_less(v_splat(0), these)) << i;
    }
    fills |= 1ull << (count - 1);
    for (uint32_t done = 0; fills && offset < width; fills &= fills - 1) {
        uint32_t at = (uint32_t)__builtin_ctzll(fills);
        uint64_t bits = marks->bits[offset / 8] | ((2ull << (at - done)) - 1) << offset % 8;
        memcpy(marks->bits + offset / 8, &bits, sizeof bits);
        offset += at - done + tails[at] + 1;
        done = at + 1;
    }
    *word += count;
    return offset;
}

/* For words that are nearly all short. It takes two vectors to a step, since it costs as much to
 * append their marks as to find them. */
LANE_STEP void mark_short_words(word_marks *marks, word_source source, size_t word, size_t offset,
                                uint32_t width, uint32_t background) {
    memset(marks->bits, 0, sizeof marks->bits);
    lanes seen = v_splat(0);
    for (uint64_t pending = 0; offset < width;) {
        uint32_t length = UINT32_MAX;
        uint64_t code = 0;
        if (word + 2 * LANES <= source.size)
            code = v_marks(tails_to_mark(load_whole(source, word), background, &seen),
                           tails_to_mark(load_whole(source, word + LANES), background, &seen),
                           &length);
        prefetch_next_chunk(source.bytes, word);
        if (LANES > 8)
            prefetch_next_chunk(source.bytes, word + LANES);
        if (UNLIKELY(DECIDE(length > MOST_MARKS))) {
            offset = mark_few_words(marks, source, &word, offset, width, background, &seen);
            pending = offset < width ? marks->bits[offset / 8] : 0;
            continue;
        }
        pending |= code << offset % 8;
        memcpy(marks->bits + offset / 8, &pending, sizeof pending);
        pending >>= (offset % 8 + length) / 8 * 8;
        offset += length;
        word += 2 * LANES;
    }
    marks->has_foreign_fills = saw_foreign_fills(seen);
}

#endif
