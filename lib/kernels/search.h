/* Finding the word that holds a block. */
#ifndef CONCISE_SEARCH_H
#define CONCISE_SEARCH_H

#include "decode.h"

/* This is defined in marking.h, which itself searches. */
STAGE bool complete_marks(const concise_set *set);

/* Returns whether the marks can be read, and first makes them if they are due. The set must not be
 * empty. */
LANE_STEP bool provide_marks(const concise_set *set) {
    return is_marked(set) || (has_room_for_marks(set) && complete_marks(set));
}

/* The index entries that a search compares at once. */
#define SEARCH_SPAN 16u

LANE_STEP bool has_no_fills(const concise_set *set) {
    return set->size == set->blocks && !set->is_view;
}

LANE_STEP uint32_t count_in_span(const uint32_t *numbers, uint32_t key) {
    uint32_t above = 0;
    UNROLLED for (size_t i = 0; i < SEARCH_SPAN; i += LANES) {
        above += m_count(v_less(v_splat(key), v_load(numbers + i)));
    }
    return SEARCH_SPAN - above;
}

/* How many of the rising numbers are not above `key`. If they rise evenly, that is about `share` of
 * them, and one look around there settles it. */
LANE_STEP uint32_t count_not_above(const uint32_t *numbers, uint32_t count, uint32_t key,
                                   float share) {
    if (count < SEARCH_SPAN) {
        word_source few = {(const unsigned char *)numbers, count, false};
        for (uint32_t i = 0; i < few.size; i += LANES)
            count -= m_count(v_less(v_splat(key), load_words(few, i)));
        return count;
    }
    uint32_t last = count - SEARCH_SPAN, guess = (uint32_t)(int32_t)(share * (float)(int32_t)count);
    uint32_t first = min_u32(max_u32(guess, SEARCH_SPAN / 2) - SEARCH_SPAN / 2, last);
    uint32_t low = numbers[first] & mask_if(first > 0),
             high = numbers[first + SEARCH_SPAN - 1] | mask_if(first == last);
    if (UNLIKELY(key - low >= high - low)) {
        const uint32_t *found = numbers;
        for (size_t span = count; span > SEARCH_SPAN;) {
            size_t half = span / 2;
            found += found[half] <= key ? half : 0;
            span -= half;
        }
        first = min_u32((uint32_t)(found - numbers), last);
    }
    return first + count_in_span(numbers + first, key);
}

#if CAN_PERMUTE
/* For each key, the last of the rising `others` that is not above it; or else the first. `middle`
 * has lane LANES / 2 of those in every lane. */
LANE_STEP lanes last_not_above(lanes others, lanes middle, lanes keys) {
    lanes place = v_splat(0);
    UNROLLED for (uint32_t step = LANES / 2; step > 0; step /= 2) {
        lanes next = v_add(place, v_splat(step));
        lanes there = step == LANES / 2 ? middle : v_permute(others, next);
        place = v_select(v_less(keys, there), place, next);
    }
    return place;
}
#endif

LANE_STEP float share_of(uint32_t part, uint32_t whole) {
    return (float)(int32_t)part / (float)(int32_t)whole;
}

/* The last indexed word that starts at or before `block`, or `from` if that is nearer. */
LANE_STEP word_place search_index(const concise_set *set, word_place from, uint32_t block) {
    uint32_t entry = from.word / INDEX_STRIDE, entries = index_entries(set->size);
    if (!set->index || entry + 1 >= entries || set->index[entry + 1] > block)
        return from;
    entry += count_not_above(set->index + entry + 1, entries - entry - 1, block,
                             share_of(block - from.start, set->blocks - from.start));
    return (word_place){entry * INDEX_STRIDE, set->index[entry]};
}

/* Looks at a whole stride of words, to save the branch that would end a shorter search. */
LANE_STEP word_place scan_to_block(const concise_set *set, word_place place, uint32_t block) {
    word_source source = source_of(set);
    for (;;) {
        uint32_t starts[INDEX_STRIDE], reached = 0;
        uint32_t count = min_u32(INDEX_STRIDE, source.size - place.word);
        lanes next = v_splat(place.start);
        for (uint32_t i = 0; i < count; i += LANES) {
            lanes these = word_starts(load_words(source, place.word + i), &next);
            v_store(starts + i, these);
            reached += m_count(v_less(these, v_splat(block + 1)));
        }
        if (v_first(next) > block)
            return (word_place){place.word + reached - 1, starts[reached - 1]};
        place = (word_place){place.word + INDEX_STRIDE, v_first(next)};
    }
}

/* The first indexed word from `word` on, or else the set's end. */
LANE_STEP word_place indexed_place_from(const concise_set *set, uint32_t word) {
    uint32_t entry = index_entries(word);
    return set->index && entry < index_entries(set->size)
               ? (word_place){entry * INDEX_STRIDE, set->index[entry]}
               : (word_place){set->size, set->blocks};
}

/* Whether the index shows that each word from `place` up to `end` is one block long. */
LANE_STEP bool are_single_blocks(const concise_set *set, word_place place, uint32_t end) {
    word_place after = indexed_place_from(set, end);
    return after.start - place.start == after.word - place.word;
}

/* Returns the `width` words from the cursor's, if the index shows that they are all literals. */
LANE_STEP const uint32_t *literals_ahead(const cursor *c, uint32_t width) {
    const concise_set *set = c->set;
    uint32_t end = c->place.word + width;
    return !set->is_view && end <= set->size && are_single_blocks(set, c->place, end)
               ? set->words + c->place.word
               : NULL;
}

/* `from` is what search_index() gave. */
LANE_STEP word_place find_in_stride(const concise_set *set, word_place from, uint32_t block) {
    if (set->index && are_single_blocks(set, from, from.word + 1))
        return (word_place){from.word + block - from.start, block};
    return scan_to_block(set, from, block);
}

/* Returns the position of the word for `block`. `marks` is what marks_up_to() gave for it. */
LANE_STEP uint32_t marked_word(const concise_set *set, uint32_t block, uint64_t marks) {
    return words_before(set, block / GROUP_BLOCKS) + count_marks(marks) - 1;
}

LANE_STEP word_place find_block(const concise_set *set, word_place from, uint32_t block) {
    if (has_no_fills(set))
        return (word_place){block, block};
    if (is_marked(set)) {
        uint64_t marks = marks_up_to(marks_of(set), block);
        if (marks) /* Otherwise the word began in an earlier group. */
            return (word_place){marked_word(set, block, marks),
                                block - (uint32_t)__builtin_clzll(marks)};
    }
    return find_in_stride(set, search_index(set, from, block), block);
}

STAGE word_place locate(const concise_set *set, word_place from, uint32_t block) {
    return find_block(set, from, block);
}

/* Moves the cursor on to the word for `block`, or past the last word. */
LANE_STEP void move_to_block(cursor *c, uint32_t block) {
    const concise_set *set = c->set;
    if (block >= c->end)
        cursor_move(c, block < set->blocks ? locate(set, c->place, block)
                                           : (word_place){set->size, set->blocks});
}

STAGE bool contains_by_search(const concise_set *set, uint32_t value, uint32_t block) {
    word_place place = {0, 0};
    if (block >= word_length(word_at(set, 0))) /* Members often begin after a long fill. */
        place = find_in_stride(set, search_index(set, place, block), block);
    return place_contains(set, place, value);
}

STAGE bool contains_once_marked(const concise_set *set, uint32_t value, uint32_t block) {
    provide_marks(set);
    return contains_by_search(set, value, block);
}

STAGE bool contains(const concise_set *set, uint32_t value, uint32_t block) {
    uint32_t bit = value - block * BLOCK_BITS;
    if (has_no_fills(set))
        return set->words[block] >> bit & 1;
    const concise_set copy = {.words = set->words, .index = set->index, .capacity = set->capacity};
    if (room_in_groups(&copy) == 0)
        return contains_by_search(set, value, block);
    if (UNLIKELY(marked_blocks(marks_state(&copy)) < set->blocks))
        return contains_once_marked(set, value, block);
    uint64_t marks = marks_up_to(marks_of(&copy), block);
    uint32_t word = word_at(set, marked_word(&copy, block, marks));
    /* A position of 0 stands for no flipped bit, and so does a block without a mark. */
    bool is_flipped = (word & POSITION_MASK & spread_top_bit((uint32_t)(marks >> 32))) ==
                      (bit + 1) << POSITION_SHIFT;
    return blend(spread_top_bit(word), word >> bit, word >> 30 ^ is_flipped) & 1;
}

#endif
