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
    uint8_t bits[(WINDOW_BLOCKS + MOST_MARKS) / 8 + 2 * sizeof(uint64_t)];
    size_t foreign_count;
    struct {
        uint32_t offset, word;
    } foreign[WINDOW_BLOCKS];
} word_marks;

/* Marks a vector's words one by one. Returns the offset after them. */
LANE_STEP size_t mark_any_words(word_marks *marks, lanes words, size_t offset, uint32_t width,
                                uint32_t background) {
    uint32_t each[LANES], foreign = m_bits(foreign_fills(words, background));
    v_store(each, words);
    for (size_t lane = 0; lane < LANES && offset < width; offset += word_length(each[lane++])) {
        marks->bits[offset / 8] |= (uint8_t)(1u << offset % 8);
        marks->foreign[marks->foreign_count].offset = (uint32_t)offset;
        marks->foreign[marks->foreign_count].word = each[lane];
        marks->foreign_count += foreign >> lane & 1;
    }
    return offset;
}

LANE_STEP void mark_words(word_marks *marks, word_source source, uint32_t word, size_t offset,
                          uint32_t width, uint32_t background) {
    memset(marks->bits, 0, sizeof marks->bits);
    marks->foreign_count = 0;
    lanes foreign_flag = v_splat(background & ONES_FILL_FLAG); /* makes their tails seem long */
    for (uint64_t pending = 0; offset < width; word += LANES) {
        lanes words = load_words(source, word);
        lanes tails = v_select(v_top_bit(words), v_splat(0),
                               v_and(v_xor(words, foreign_flag), v_splat(~POSITION_MASK)));
        uint32_t length;
        uint64_t code = v_marks(tails, &length);
        prefetch_next_chunk(source.bytes, word);
        if (UNLIKELY(m_bits(v_less(v_splat(SPREAD_LENGTH - 1), tails)) || length > MOST_MARKS)) {
            offset = mark_any_words(marks, words, offset, width, background);
            pending = offset < width ? marks->bits[offset / 8] : 0;
            continue;
        }
        pending |= code << offset % 8;
        memcpy(marks->bits + offset / 8, &pending, sizeof pending);
        pending >>= (offset % 8 + length) / 8 * 8;
        offset += length;
    }
}

LANE_STEP uint32_t marks_at(const word_marks *marks, size_t offset) {
    uint16_t bits;
    _Static_assert(sizeof bits * 8 == LANES, "a mark for each lane");
    memcpy(&bits, marks->bits + offset / 8, sizeof bits);
    return bits;
}

LANE_STEP word_place spread_from(word_source source, uint32_t *blocks, const cursor *c,
                                 uint32_t base, uint32_t width) {
    uint32_t word = c->place.word + 1, background = block_colour(c->head);
    word_marks marks;
    mark_words(&marks, source, word, c->end - base, width, background);
    size_t offset = 0;
    for (; offset < width; offset += LANES) {
        lanes words = load_words(source, word);
        lanes flipped = v_xor(v_flipped_bit(v_shr(words, POSITION_SHIFT)), v_splat(background));
        lanes heads = v_select(v_top_bit(words), words, v_or(flipped, v_splat(LITERAL_FLAG)));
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
    return inside ? (word_place){word - bit_count(beyond) - 1,
                                 base + (uint32_t)offset + highest_bit(inside)}
                  : c->place;
}

/* As scatter_window(). */
STAGE word_place spread_window(uint32_t *blocks, const cursor *c, uint32_t base, uint32_t width) {
    word_source source = source_of(c->set);
    /* With words to spare, the loops need not look out for the end. */
    if (!source.is_view && c->place.word + width + 2 * LANES < source.size)
        return spread_from((word_source){source.bytes, UINT32_MAX, false}, blocks, c, base, width);
    return spread_from(source, blocks, c, base, width);
}

#endif
