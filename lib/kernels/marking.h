/* Making the marks of a set. ../marks.h says what they are. */
#ifndef CONCISE_MARKING_H
#define CONCISE_MARKING_H

#include "search.h"

/* The most blocks that are marked at once. */
#define MARKED_BLOCKS 1024u

/* Fills are rare if they add less than one block for so many words. */
#define WORDS_PER_RARE_FILL 8u

#define STRIDE_VECTORS (INDEX_STRIDE / LANES)

typedef struct {
    word_place last; /* The last word that begins before the end of the blocks. */
    bool may_have_ones;
} marking;

/* Each way of marking first writes a byte for each block, since that is quicker than a bit. The
 * first byte is left to the caller. */
typedef uint8_t mark_bytes[MARKED_BLOCKS + 3 * sizeof(lanes)];

LANE_STEP void fill_bytes(uint8_t *bytes, uint32_t width, uint32_t pattern) {
    for (size_t i = 0; i < width; i += GROUP_BLOCKS)
        UNROLLED for (size_t part = 0; part < GROUP_BLOCKS; part += sizeof(lanes)) {
            v_store(bytes + i + part, v_splat(pattern));
        }
}

/* Sets the byte at the start of each word after that at `place`. */
LANE_STEP word_place mark_each_word(uint8_t *bytes, word_source source, word_place place,
                                    uint32_t offset, uint32_t base, uint32_t width,
                                    lanes *highest) {
    _Alignas(64) uint32_t offsets[MARKED_BLOCKS + 2 * LANES];
    fill_bytes(bytes, width, 0);
    size_t count = 0;
    for (lanes next = v_splat(offset); v_first(next) < width;) {
        lanes words[2];
        load_vectors(words, 2, source, place.word + 1 + count);
        prefetch_next_chunk(source.bytes, place.word + count);
        UNROLLED for (size_t i = 0; i < 2; i++, count += LANES) {
            v_store(offsets + count, v_min(word_starts(words[i], &next), v_splat(width)));
            *highest = v_max(*highest, words[i]);
        }
    }
    if (count == 0)
        return place;
    for (size_t i = 0; i < count; i += 2 * LANES)
        UNROLLED for (size_t lane = 0; lane < 2 * LANES; lane++) {
            bytes[offsets[i + lane]] = UINT8_MAX;
        }
    count -= m_count(v_equal(v_load(offsets + count - LANES), v_splat(width))) +
             m_count(v_equal(v_load(offsets + count - 2 * LANES), v_splat(width)));
    return (word_place){place.word + (uint32_t)count, base + offsets[count - 1]};
}

/* Clears the bytes from `first` up to `end`, where all the later ones are set. */
LANE_STEP void clear_bytes(uint8_t *bytes, size_t first, size_t end) {
    do
        v_store(bytes + first, v_splat(0));
    while (UNLIKELY((first += sizeof(lanes)) < end));
    v_store(bytes + end, v_splat(UINT32_MAX));
}

/* The same where fills are rare. It sets every byte, lists the fills, and clears their tails. */
LANE_STEP word_place mark_around_fills(uint8_t *bytes, const concise_set *set, word_place place,
                                       uint32_t offset, uint32_t base, uint32_t width,
                                       lanes *highest) {
    uint32_t fills[MARKED_BLOCKS + INDEX_STRIDE], first = place.word + 1;
    fill_bytes(bytes, width, UINT32_MAX);
    clear_bytes(bytes, 1, min_u32(offset, width));
    if (offset >= width)
        return place;
    word_source source = source_of(set);
    size_t count = 0, words = min_u32(width - offset, source.size - first);
    for (size_t i = 0; i < words; i += INDEX_STRIDE) {
        lanes these[STRIDE_VECTORS], literals = v_splat(LITERAL_FLAG);
        load_vectors(these, STRIDE_VECTORS, source, first + i);
        UNROLLED for (size_t part = 0; part < STRIDE_VECTORS; part++) {
            literals = v_and(literals, these[part]);
        }
        if (!CAN_PERMUTE && m_bits(v_top_bit(literals)) == ALL_LANES)
            continue; /* With so few lanes, this branch costs less than the listing. */
        UNROLLED for (size_t part = 0; part < STRIDE_VECTORS; part++) {
            uint32_t found = m_bits(v_less(v_splat(0), these[part]));
            v_store_places(fills + count, found, v_splat((uint32_t)(i + part * LANES)));
            count += count_of_lanes(found);
            *highest = v_max(*highest, these[part]);
        }
    }
    for (size_t i = 0; i < count && offset + fills[i] < width; i++) {
        uint32_t start = offset + fills[i], tail = word_at(set, first + fills[i]) & COUNT_MASK;
        clear_bytes(bytes, start + 1, min_u32(start + 1 + tail, width));
        if (start + 1 + tail >= width)
            return (word_place){first + fills[i], base + start};
        offset += tail;
    }
    return (word_place){first + width - 1 - offset, base + width - 1};
}

/* Writes the marks of `width` blocks from block `base`, which lies in the word at `place`. */
STAGE marking mark_blocks(unsigned char *marks, const concise_set *set, word_place place,
                          uint32_t base, uint32_t width) {
    _Alignas(64) mark_bytes bytes;
    uint32_t word = word_at(set, place.word), offset = place.start + word_length(word) - base;
    lanes highest = v_splat(word);
    word_place ahead = indexed_place_from(set, place.word + width);
    uint32_t words = ahead.word - place.word, blocks = ahead.start - place.start;
    word_place last =
        DECIDE(blocks - words < words / WORDS_PER_RARE_FILL)
            ? mark_around_fills(bytes, set, place, offset, base, width, &highest)
            : mark_each_word(bytes, source_of(set), place, offset, base, width, &highest);
    bytes[0] = place.start == base ? UINT8_MAX : 0;
    for (size_t group = 0; group < groups_for(width); group++) {
        uint64_t bits = 0;
        UNROLLED for (size_t part = 0; part < GROUP_BLOCKS; part += sizeof(lanes)) {
            bits |= v_top_bits_of_bytes(v_load(bytes + group * GROUP_BLOCKS + part)) << part;
        }
        store_group(marks, group, bits);
    }
    clear_marks_from(marks, width);
    return (marking){last, m_bits(ones_fills(highest)) != 0};
}

STAGE void rank_groups(const concise_set *set, uint32_t first, uint32_t end, uint32_t shift) {
    const unsigned char *marks = marks_of(set);
    group_rank *ranks = group_ranks_of(set);
    uint32_t *sections = section_ranks_of(set), groups = groups_for(set->blocks);
    uint32_t rank =
        first ? words_before(set, first - 1) + count_marks(load_group(marks, first - 1)) : 0;
    size_t group = first, section_end = 0;
    while (group < end) {
        if (group % SECTION_GROUPS == 0)
            sections[group / SECTION_GROUPS] = rank;
        uint32_t before = sections[group / SECTION_GROUPS];
        section_end = (group / SECTION_GROUPS + 1) * SECTION_GROUPS;
        TWICE_UNROLLED for (size_t stop = min_u32(end, (uint32_t)section_end); group < stop;
                            group++) {
            ranks[group] = (group_rank)(rank - before);
            rank += count_marks(load_group(marks, group));
        }
    }
    if (end == groups || !is_marked(set))
        return;
    uint32_t gain = end < section_end ? rank - words_before(set, end) : 0;
    for (size_t stop = gain ? min_u32(groups, (uint32_t)section_end) : 0; group < stop; group++)
        ranks[group] = (group_rank)(ranks[group] + gain);
    for (size_t section = sections_for(end); shift && section < sections_for(groups); section++)
        sections[section] += shift;
}

/* One reader completes the marks. Any other that comes meanwhile does without them. */
STAGE bool complete_marks(const concise_set *set) {
    uint32_t *shared = &header_of(set)->state, state = __atomic_load_n(shared, __ATOMIC_ACQUIRE);
    if (marked_blocks(state) >= set->blocks)
        return true;
    if (state & BEING_MARKED ||
        !__atomic_compare_exchange_n(shared, &state, state | BEING_MARKED, false, __ATOMIC_ACQUIRE,
                                     __ATOMIC_ACQUIRE))
        return false;
    uint32_t first = marked_blocks(state) / GROUP_BLOCKS, flags = state & MAY_HAVE_ONES;
    word_place place = find_block(set, (word_place){0, 0}, first * GROUP_BLOCKS);
    for (uint32_t base = first * GROUP_BLOCKS; base < set->blocks; base += MARKED_BLOCKS) {
        marking made = mark_blocks(marks_of(set) + base / 8, set, walk_to_block(set, place, base),
                                   base, min_u32(MARKED_BLOCKS, set->blocks - base));
        place = made.last;
        flags |= made.may_have_ones ? MAY_HAVE_ONES : 0;
    }
    rank_groups(set, first, groups_for(set->blocks), 0);
    __atomic_store_n(shared, set->blocks | flags, __ATOMIC_RELEASE);
    return true;
}

#endif
