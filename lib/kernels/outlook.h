/* What the next stretch of two sets is like, as far as can be told without working on it. */
#ifndef CONCISE_OUTLOOK_H
#define CONCISE_OUTLOOK_H

#include "search.h"

/* The words of each side that show whether the two are in step. */
#define COMPARED_WORDS (LANES < 8 ? 8 : LANES)

#define FEWEST_JUDGED_WORDS 24

typedef struct {
    uint32_t blocks, a_words, b_words;
} stretch_size;

LANE_STEP uint32_t words_left(const cursor *c) { return c->set->size - c->place.word; }

LANE_STEP word_place place_ahead(const cursor *c, uint32_t words) {
    return indexed_place_from(c->set, c->place.word + words);
}

LANE_STEP float density_up_to(word_place ahead, const cursor *c, uint32_t block) {
    return share_of(ahead.word - c->place.word, ahead.start - block);
}

LANE_STEP uint32_t words_among(const cursor *c, float blocks, float density) {
    return min_u32(words_left(c), (uint32_t)(int32_t)(blocks * density + 0.5f));
}

/* From `block`, where both cursors are, until either has gone about so many words. Each side's are
 * taken to lie evenly, and it reaches further if the other side would have too few to judge by. */
LANE_STEP stretch_size stretch_ahead(const cursor *a, const cursor *b, uint32_t block,
                                     uint32_t words) {
    word_place a_ahead = place_ahead(a, words), b_ahead = place_ahead(b, words);
    float a_density = density_up_to(a_ahead, a, block),
          b_density = density_up_to(b_ahead, b, block);
    float blocks = (float)(int32_t)(min_u32(a_ahead.start, b_ahead.start) - block);
    float sparser = a_density < b_density ? a_density : b_density;
    if (DECIDE(blocks * sparser < FEWEST_JUDGED_WORDS)) {
        float most = (float)(int32_t)(min_u32(a->set->blocks, b->set->blocks) - block);
        blocks = most * sparser < FEWEST_JUDGED_WORDS ? most : FEWEST_JUDGED_WORDS / sparser;
        a_density =
            density_up_to(place_ahead(a, words + words_among(a, blocks, a_density)), a, block);
        b_density =
            density_up_to(place_ahead(b, words + words_among(b, blocks, b_density)), b, block);
    }
    return (stretch_size){(uint32_t)(int32_t)blocks, words_among(a, blocks, a_density),
                          words_among(b, blocks, b_density)};
}

typedef enum { ZERO_FILLS = 1, ONES_FILLS = 2 } fill_kinds; /* or neither, or both */

/* Of the next stride of words, or as many as are left. */
typedef struct {
    uint32_t words, fills;
    fill_kinds kinds;
} glimpse;

/* All fills, and above that the fills of ones. */
LANE_STEP lanes with_fills_of(lanes counts, lanes words) {
    lanes ones = v_shl(ones_in_ones_fills(words), 16);
    return v_sub(counts, v_add(v_ones_if_less(v_splat(0), words), ones));
}

LANE_STEP glimpse glimpse_at(const cursor *c) {
    word_source source = source_of(c->set);
    uint32_t first = c->place.word, words = min_u32(INDEX_STRIDE, words_left(c));
    lanes counts = v_splat(0);
    if (words == INDEX_STRIDE) UNROLLED
        for (uint32_t i = 0; i < INDEX_STRIDE; i += LANES) {
            counts = with_fills_of(counts, load_whole(source, first + i));
        }
    else
        for (uint32_t i = 0; i < words; i += LANES)
            counts = with_fills_of(counts, load_words(source, first + i));
    uint32_t both = v_sum(counts), fills = both & 0xffff, ones = both >> 16;
    return (glimpse){words, fills, (fills > ones ? ZERO_FILLS : 0) | (ones > 0 ? ONES_FILLS : 0)};
}

LANE_STEP void glimpse_starts(uint32_t *starts, const cursor *c) {
    lanes next = v_splat(c->place.start);
    UNROLLED for (uint32_t i = 0; i < COMPARED_WORDS; i += LANES) {
        v_store(starts + i,
                word_starts(load_words(source_of(c->set), min_u32(c->place.word + i, c->set->size)),
                            &next));
    }
}

/* How many of the next COMPARED_WORDS words of one side begin where one of the other's does. */
LANE_STEP uint32_t words_in_step(const cursor *a, const cursor *b) {
    uint32_t ours[COMPARED_WORDS], theirs[COMPARED_WORDS], count = 0;
    glimpse_starts(ours, a);
    glimpse_starts(theirs, b);
    UNROLLED for (uint32_t i = 0; i < COMPARED_WORDS; i += LANES) {
        lanes these = v_load(ours + i), all_differ = v_splat(1);
        __asm__("" : "+m"(theirs)); /* loads are cheaper than extracting lanes */
        UNROLLED for (uint32_t j = 0; j < COMPARED_WORDS; j++) {
            all_differ = v_select(v_equal(these, v_splat(theirs[j])), v_splat(0), all_differ);
        }
        count += m_count(v_equal(all_differ, v_splat(0)));
    }
    return count;
}

/* About how many of the next `words` are fills. It may stop once it has found `enough`. */
LANE_STEP uint32_t fills_ahead(const cursor *c, glimpse first, uint32_t words, uint32_t enough) {
    word_source source = source_of(c->set);
    uint32_t fills = first.fills, seen = first.words, most = min_u32(words, CHUNK_WORDS);
    for (; seen + INDEX_STRIDE <= most && fills < enough; seen += INDEX_STRIDE) {
        lanes literals = v_splat(0);
        UNROLLED for (uint32_t i = 0; i < INDEX_STRIDE; i += LANES) {
            literals = v_add(literals, v_shr(load_whole(source, c->place.word + seen + i), 31));
        }
        fills += INDEX_STRIDE - v_sum(literals);
    }
    return (uint32_t)(int32_t)((float)(int32_t)fills * share_of(words, seen));
}

#endif
