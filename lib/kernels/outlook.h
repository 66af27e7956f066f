/* What the next stretch of two sets is like, as far as can be told without working on it. */
#ifndef CONCISE_OUTLOOK_H
#define CONCISE_OUTLOOK_H

#include "search.h"

/* The words of each side that show whether the two are in step. */
#define GLIMPSED_WORDS (LANES < 8 ? 8 : LANES)

typedef struct {
    uint32_t blocks, a_words, b_words;
} stretch_size;

LANE_STEP uint32_t words_left(const cursor *c) { return c->set->size - c->place.word; }

/* The first indexed word that is at least so many ahead, or else the set's end. */
LANE_STEP word_place place_ahead(const cursor *c, uint32_t words) {
    const concise_set *set = c->set;
    uint32_t entry = index_entries(c->place.word + words);
    return set->index && entry < index_entries(set->size)
               ? (word_place){entry * INDEX_STRIDE, set->index[entry]}
               : (word_place){set->size, set->blocks};
}

LANE_STEP uint32_t words_among(const cursor *c, word_place ahead, uint32_t block, uint32_t blocks) {
    float share = share_of(blocks, ahead.start - block);
    return (uint32_t)(int32_t)(share * (float)(int32_t)(ahead.word - c->place.word) + 0.5f);
}

/* From `block`, where both cursors are, until either has gone about so many words. That one's
 * figure is exact, and the other's words are taken to lie evenly. */
LANE_STEP stretch_size stretch_ahead(const cursor *a, const cursor *b, uint32_t block,
                                     uint32_t words) {
    word_place a_ahead = place_ahead(a, words), b_ahead = place_ahead(b, words);
    uint32_t blocks = min_u32(a_ahead.start, b_ahead.start) - block;
    return (stretch_size){blocks, words_among(a, a_ahead, block, blocks),
                          words_among(b, b_ahead, block, blocks)};
}

typedef enum { ZERO_FILLS = 1, ONES_FILLS = 2 } fill_kinds; /* or neither, or both */

/* Among the next stride of words. */
LANE_STEP fill_kinds kinds_ahead(const cursor *c) {
    word_source source = source_of(c->set);
    lanes ones = v_splat(0), no_zeros = v_splat(UINT32_MAX);
    uint32_t count = min_u32(INDEX_STRIDE, words_left(c));
    for (uint32_t i = 0; i == 0 || i + LANES <= count; i += LANES) {
        lanes words = load_words(source, c->place.word + i), doubled = v_add(words, words);
        ones = v_or(ones, v_and(v_xor(words, v_splat(LITERAL_FLAG)), doubled));
        no_zeros = v_and(no_zeros, v_or(words, doubled));
    }
    uint32_t wanted = (1u << min_u32(count, LANES)) - 1;
    return (~m_bits(v_top_bit(no_zeros)) & wanted ? ZERO_FILLS : 0) |
           (m_bits(v_top_bit(ones)) ? ONES_FILLS : 0);
}

LANE_STEP void glimpse_starts(uint32_t *starts, const cursor *c) {
    lanes next = v_splat(c->place.start);
    UNROLLED for (uint32_t i = 0; i < GLIMPSED_WORDS; i += LANES) {
        uint32_t position = min_u32(c->place.word + i, c->set->size);
        v_store(starts + i, word_starts(load_words(source_of(c->set), position), &next));
    }
}

/* How many of the next GLIMPSED_WORDS words of one side begin where one of the other's does. */
LANE_STEP uint32_t words_in_step(const cursor *a, const cursor *b) {
    uint32_t ours[GLIMPSED_WORDS], theirs[GLIMPSED_WORDS], count = 0;
    glimpse_starts(ours, a);
    glimpse_starts(theirs, b);
    UNROLLED for (uint32_t i = 0; i < GLIMPSED_WORDS; i += LANES) {
        uint32_t matches = 0;
        UNROLLED for (uint32_t j = 0; j < GLIMPSED_WORDS; j++) {
            matches |= m_bits(v_equal(v_load(ours + i), v_splat(theirs[j])));
        }
        count += m_count(v_less(v_splat(0), v_and(v_splat(matches), v_bit(v_iota()))));
    }
    return count;
}

/* The fills among the next `words`, roughly. It may stop once it has found `enough`. */
LANE_STEP uint32_t fills_ahead(const cursor *c, uint32_t words, uint32_t enough) {
    word_source source = source_of(c->set);
    uint32_t fills = 0, first = c->place.word, end = first + min_u32(words, words_left(c));
    for (; first + INDEX_STRIDE <= end && fills < enough; first += INDEX_STRIDE) {
        lanes literals = v_splat(0);
        UNROLLED for (uint32_t i = 0; i < INDEX_STRIDE; i += LANES) {
            literals = v_add(literals, v_shr(load_whole(source, first + i), 31));
        }
        fills += INDEX_STRIDE - v_sum(literals);
    }
    for (; first < end && fills < enough; first += LANES)
        fills += m_count(m_and(v_less(v_splat(UINT32_MAX), load_words(source, first)),
                               v_less(v_iota(), v_splat(end - first))));
    return fills;
}

#endif
