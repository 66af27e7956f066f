/* Words to plain blocks by their marks, with no branch for a fill.
 *
 * The marks of a vector of blocks tell which word covers each lane. A lane with a mark takes that
 * word's head, and any other lane takes its colour:
 *
 *   lengths  1  3        1  2
 *   marks    1  1  0  0  1  1  0
 *   blocks   h0 h1 c1 c1 h2 h3 c3 */
#ifndef CONCISE_EXPAND_H
#define CONCISE_EXPAND_H

#include "encode.h"
#include "search.h"

#define LINE_BLOCKS 16u

typedef struct {
    word_source source;
    const unsigned char *marks; /* These begin with the first block that is wanted. */
    size_t passed;              /* The number of words that begin before that block. */
    bool may_have_ones;
} expander;

/* The set is marked, and `block` is the first of a group. */
LANE_STEP expander expander_at(const concise_set *set, uint32_t block) {
    return (expander){source_of(set), marks_of(set) + block / 8,
                      words_before(set, block / GROUP_BLOCKS), may_have_ones(set)};
}

/* Whether the next group can be expanded without looking out for the end of the words. */
LANE_STEP bool has_group_of_words(const expander *e) {
    return e->passed + GROUP_BLOCKS <= e->source.size;
}

/* Returns the vector of blocks at `offset`, each with any top bit, and passes their words. */
LANE_STEP lanes expand_lanes(expander *e, size_t offset, bool is_near_end) {
    uint32_t marks = load_marks(e->marks, offset);
    size_t position = SKIPS_UNMARKED(e->may_have_ones) ? e->passed : e->passed + (marks & 1) - 1;
    e->passed += count_of_lanes(marks);
    lanes words =
        is_near_end ? load_padded(e->source, (uint32_t)position) : load_whole(e->source, position);
    return v_expand(words, e->marks, offset, e->may_have_ones);
}

LANE_STEP void put_lanes(uint32_t *to, lanes blocks, bool adds) {
    v_store(to, adds ? v_or(v_load(to), blocks) : blocks);
}

/* Expands the blocks for one line of the cache. */
LANE_STEP void expand_line(uint32_t *blocks, expander *e, size_t offset, bool adds) {
    prefetch_word(e->source.bytes, e->passed + MAX_ENTRIES);
    /* Without a permutation, expanding costs more than a branch that is sometimes mispredicted. */
    if (!CAN_PERMUTE && (e->marks[offset / 8] & e->marks[offset / 8 + 1]) == UINT8_MAX &&
        !e->source.is_view &&
        m_bits(v_top_bit(load_whole(e->source, e->passed + LINE_BLOCKS - LANES))) == ALL_LANES) {
        UNROLLED for (size_t i = 0; i < LINE_BLOCKS; i += LANES) {
            put_lanes(blocks + offset + i, load_whole(e->source, e->passed + i), adds);
        }
        e->passed += LINE_BLOCKS;
        return;
    }
    UNROLLED for (size_t i = offset; i < offset + LINE_BLOCKS; i += LANES) {
        put_lanes(blocks + i, expand_lanes(e, i, false), adds);
    }
}

LANE_STEP void expand_as(uint32_t *blocks, expander e, uint32_t width, bool adds, bool is_view,
                         bool may_have_ones) {
    e.source.is_view = is_view;
    e.may_have_ones = may_have_ones;
    for (; width >= GROUP_BLOCKS && has_group_of_words(&e); width -= GROUP_BLOCKS) {
        UNROLLED for (size_t i = 0; i < GROUP_BLOCKS; i += LINE_BLOCKS) {
            expand_line(blocks, &e, i, adds);
        }
        blocks += GROUP_BLOCKS;
        e.marks += GROUP_BLOCKS / 8;
    }
    for (size_t i = 0; i < width; i += LANES)
        put_lanes(blocks + i, expand_lanes(&e, i, true), adds);
}

LANE_STEP void expand_any(uint32_t *blocks, const expander *e, uint32_t width, bool adds) {
    if (e->source.is_view)
        expand_as(blocks, *e, width, adds, true, true);
    else if (DECIDE(e->may_have_ones))
        expand_as(blocks, *e, width, adds, false, true);
    else
        expand_as(blocks, *e, width, adds, false, false);
}

/* Writes `width` blocks, rounded up to a whole vector. */
STAGE void expand_blocks(uint32_t *blocks, const expander *e, uint32_t width) {
    expand_any(blocks, e, width, false);
}

/* Adds the members of `width` blocks to those that are there. `width` is whole vectors. */
STAGE void add_expanded_blocks(uint32_t *blocks, const expander *e, uint32_t width) {
    expand_any(blocks, e, width, true);
}

#endif
