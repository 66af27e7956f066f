/* Words with rare fills to plain blocks, with no branch that waits for a fill.
 *
 * A first pass copies each stride of words to its start, which the index has, as if all were
 * literals. That is right up to the stride's first fill. The second pass goes through the fills,
 * writes each one's blocks, and copies the words after it again, further on. */
#ifndef CONCISE_STRIDES_H
#define CONCISE_STRIDES_H

_Static_assert(INDEX_STRIDE == 32 && INDEX_STRIDE <= WINDOW_MARGIN,
               "a stride's fills are the bits of one word, and its copy may overshoot the window");

LANE_STEP uint32_t copy_vectors(uint32_t *to, word_source source, bool are_whole, size_t word) {
    uint32_t literals = 0;
    UNROLLED for (size_t i = 0; i < INDEX_STRIDE; i += LANES) {
        lanes words = are_whole                ? load_whole(source, word + i)
                      : word + i < source.size ? load_words(source, (uint32_t)(word + i))
                                               : v_splat(ZERO_BLOCK);
        v_store(to + i, words);
        literals |= m_bits(v_top_bit(words)) << i;
    }
    return ~literals;
}

/* Copies a stride's worth of words as if they were literals. Returns a bit for each that is not. */
LANE_STEP uint32_t copy_stride(uint32_t *to, word_source source, bool has_spare, size_t word) {
    if (!has_spare && word + INDEX_STRIDE > source.size)
        return copy_vectors(to, source, false, word);
    return source.is_view
               ? copy_vectors(to, (word_source){source.bytes, source.size, true}, true, word)
               : copy_vectors(to, (word_source){source.bytes, source.size, false}, true, word);
}

LANE_STEP word_place copy_from(word_source source, bool has_spare, uint32_t *blocks,
                               const cursor *c, uint32_t base, uint32_t width) {
    /* For each stride that has fills, its first word and a bit for each of them. */
    uint32_t firsts[WIDE_WINDOW_BLOCKS / INDEX_STRIDE + 3], fills[sizeof firsts / sizeof *firsts];
    const uint32_t *index = c->set->index;
    size_t entry = c->place.word / INDEX_STRIDE, entries = index_entries(source.size);
    firsts[0] = (uint32_t)entry * INDEX_STRIDE;
    fills[0] =
        copy_stride(blocks, source, has_spare, firsts[0]) & ~1u << c->place.word % INDEX_STRIDE;
    size_t count = fills[0] != 0;
    for (entry++; entry < entries && index[entry] - base < width; entry++) {
        firsts[count] = (uint32_t)entry * INDEX_STRIDE;
        fills[count] =
            copy_stride(blocks + (index[entry] - base), source, has_spare, firsts[count]);
        prefetch_next_chunk(source.bytes, firsts[count]);
        prefetch_next_chunk(source.bytes, firsts[count] + INDEX_STRIDE / 2);
        count += fills[count] != 0;
    }
    firsts[count] = MAX_BLOCKS; /* a last fill, beyond the window */
    fills[count] = 1;
    fills[count + 1] = 0;

    size_t word = c->place.word, end = c->end - base, stride = 0;
    uint32_t left = fills[0];
    lanes tail = v_splat(block_colour(c->head));
    for (size_t offset = 0;;) {
        v_store(blocks + offset + 1, tail);
        for (size_t i = offset + 1 + LANES; UNLIKELY(DECIDE(i < end)) && i < width; i += LANES)
            v_store(blocks + i, tail);
        if (end >= width)
            return offset ? (word_place){(uint32_t)word, base + (uint32_t)offset} : c->place;
        copy_stride(blocks + end, source, has_spare, word + 1);
        size_t next = firsts[stride] + lowest_bit(left);
        offset = end + (next - word - 1);
        if (offset >= width)
            return (word_place){(uint32_t)(word + width - end), base + width - 1};
        left &= left - 1;
        stride += left == 0;
        left |= fills[stride] & mask_if(left == 0);
        word = next;
        uint32_t fill = has_spare ? c->set->words[word] : word_at(c->set, (uint32_t)word);
        blocks[offset] = fill_block(fill) ^ flipped_bit(fill);
        tail = v_splat(fill_block(fill));
        end = offset + (fill & COUNT_MASK) + 1;
    }
}

/* As scatter_window(), for a set that has an index. */
STAGE word_place copy_window(uint32_t *blocks, const cursor *c, uint32_t base, uint32_t width) {
    word_source source = source_of(c->set);
    if (has_spare_words(c, width))
        return copy_from((word_source){source.bytes, source.size, false}, true, blocks, c, base,
                         width);
    return copy_from(source, false, blocks, c, base, width);
}

#endif
