/* Short words to plain blocks, with no branch for each fill and no store for each word.
 *
 * A first pass sets a mark, one bit, for each block that begins a word. The second takes as many
 * words as a vector's blocks have marks, and spreads their heads out to those lanes:
 *
 *   lengths  1  3        1  2
 *   marks    1  1  0  0  1  1  0
 *   blocks   h0 h1 .  .  h2 h3 .     the dots are the background */
#ifndef CONCISE_SPREAD_H
#define CONCISE_SPREAD_H

/* One store of eight bytes takes this many marks, at any offset in its first byte. */
#define MOST_MARKS 56u

typedef struct {
    uint32_t offset, word;
} foreign_fill;

typedef struct {
    uint8_t bits[(WINDOW_BLOCKS + MOST_MARKS) / 8 + 2 * sizeof(uint64_t)];
    size_t foreign_count;
    foreign_fill foreign[WINDOW_BLOCKS];
} word_marks;

/* Marks up to two vectors of words, going from fill to fill. Returns the offset after them. */
LANE_STEP size_t mark_any_words(word_marks *marks, word_source source, size_t *word, size_t offset,
                                uint32_t width, uint32_t background) {
    uint32_t each[2 * LANES], count = min_u32(2 * LANES, source.size - (uint32_t)*word);
    uint64_t fills = 0;
    for (uint32_t i = 0; i < count; i += LANES) {
        lanes words = load_words(source, (uint32_t)*word + i);
        v_store(each + i, words);
        fills |= (uint64_t)(m_bits(v_top_bit(words)) ^ ALL_LANES) << i;
    }
    fills = (fills & ((1ull << count) - 1)) | 1ull << (count - 1);
    for (uint32_t done = 0; fills && offset < width; fills &= fills - 1) {
        uint32_t at = (uint32_t)__builtin_ctzll(fills), last = each[at];
        uint64_t bits = marks->bits[offset / 8] | ((2ull << (at - done)) - 1) << offset % 8;
        memcpy(marks->bits + offset / 8, &bits, sizeof bits);
        offset += at - done;
        if (offset < width && (last ^ background) >> 30 == 3)
            marks->foreign[marks->foreign_count++] = (foreign_fill){(uint32_t)offset, last};
        offset += word_length(last);
        done = at + 1;
    }
    *word += count;
    return offset;
}

/* A foreign fill seems long. */
LANE_STEP lanes tails_to_mark(lanes words, uint32_t background) {
    lanes tails =
        v_xor(v_and(words, v_splat(~POSITION_MASK)), v_splat(background & ONES_FILL_FLAG));
    return v_max(tails, v_splat(0));
}

/* Two vectors to a step, since it costs as much to append their marks as to find them. */
LANE_STEP void mark_words(word_marks *marks, word_source source, size_t word, size_t offset,
                          uint32_t width, uint32_t background) {
    memset(marks->bits, 0, sizeof marks->bits);
    marks->foreign_count = 0;
    for (uint64_t pending = 0; offset < width;) {
        bool has_pair = word + 2 * LANES <= source.size;
        lanes first =
            has_pair ? tails_to_mark(load_whole(source, word), background) : v_splat(SPREAD_LENGTH);
        lanes second =
            has_pair ? tails_to_mark(load_whole(source, word + LANES), background) : first;
        uint32_t length, more;
        uint64_t code = v_marks(first, &length), further = v_marks(second, &more);
        prefetch_next_chunk(source.bytes, word);
        prefetch_next_chunk(source.bytes, word + LANES);
        if (UNLIKELY(m_bits(v_less(v_splat(SPREAD_LENGTH - 1), v_or(first, second))) ||
                     length + more > MOST_MARKS)) {
            offset = mark_any_words(marks, source, &word, offset, width, background);
            pending = offset < width ? marks->bits[offset / 8] : 0;
            continue;
        }
        pending |= (code | further << length) << offset % 8;
        memcpy(marks->bits + offset / 8, &pending, sizeof pending);
        pending >>= (offset % 8 + length + more) / 8 * 8;
        offset += length + more;
        word += 2 * LANES;
    }
}

LANE_STEP uint32_t marks_at(const word_marks *marks, size_t offset) {
    uint32_t bits = 0;
    memcpy(&bits, marks->bits + offset / 8, LANES / 8);
    return bits;
}

LANE_STEP word_place spread_from(word_source source, bool has_spare, uint32_t *blocks,
                                 const cursor *c, uint32_t base, uint32_t width) {
    size_t word = c->place.word + 1;
    uint32_t background = block_colour(c->head);
    word_marks marks;
    mark_words(&marks, source, word, c->end - base, width, background);
    lanes first_position = v_splat(((background & ONES_FILL_FLAG) >> POSITION_SHIFT) + 1);
    size_t offset = 0;
    for (; offset < width; offset += LANES) {
        lanes words = has_spare ? load_whole(source, word) : load_words(source, (uint32_t)word);
        lanes flipped = v_bit(v_sub(v_shr(words, POSITION_SHIFT), first_position));
        lanes heads = v_select(v_top_bit(words), words, v_xor(flipped, v_splat(background)));
        v_store(blocks + offset, v_spread(heads, marks_at(&marks, offset), v_splat(background)));
        word += bit_count(marks_at(&marks, offset));
    }
    for (size_t i = 0; i < marks.foreign_count; i++) {
        uint32_t first = marks.foreign[i].offset, fill = marks.foreign[i].word;
        blocks[first] = word_head(fill);
        fill_blocks(blocks, first + 1, min_u32(width, first + word_length(fill)), fill_block(fill));
    }

    offset -= LANES;
    uint32_t beyond = marks_at(&marks, offset) >> (width - offset);
    uint32_t inside = marks_at(&marks, offset) ^ beyond << (width - offset);
    for (; !inside && offset > 0; offset -= LANES)
        inside = marks_at(&marks, offset - LANES);
    return inside ? (word_place){(uint32_t)word - bit_count(beyond) - 1,
                                 base + (uint32_t)offset + highest_bit(inside)}
                  : c->place;
}

/* As scatter_window(). */
STAGE word_place spread_window(uint32_t *blocks, const cursor *c, uint32_t base, uint32_t width) {
    word_source source = source_of(c->set);
    if (has_spare_words(c, width))
        return spread_from((word_source){source.bytes, source.size, false}, true, blocks, c, base,
                           width);
    return spread_from(source, false, blocks, c, base, width);
}

#endif
