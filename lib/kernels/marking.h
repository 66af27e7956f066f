/* Making the marks of a set. ../marks.h says what they are. */
#ifndef CONCISE_MARKING_H
#define CONCISE_MARKING_H

#include "search.h"

/* The most blocks that are marked at once. */
#define MARKED_BLOCKS 1024u

typedef struct {
    word_place last; /* The last word that begins before the end of the blocks. */
    bool may_have_ones;
} marking;

/* Writes the marks of `width` blocks from block `base`, which lies in the word at `place`. A store
 * for each word costs less as a byte, so the marks are packed into bits only afterwards. */
STAGE marking mark_blocks(unsigned char *marks, const concise_set *set, word_place place,
                          uint32_t base, uint32_t width) {
    _Alignas(64) uint32_t offsets[MARKED_BLOCKS + 2 * LANES];
    _Alignas(64) uint8_t bytes[MARKED_BLOCKS + GROUP_BLOCKS];
    if (DECIDE(is_canonical(set) && place.word + width <= set->size &&
               are_single_blocks(set, place, place.word + width))) {
        memset(marks, UINT8_MAX, groups_for(width) * sizeof(uint64_t));
        clear_marks_from(marks, width);
        return (marking){{place.word + width - 1, base + width - 1}, false};
    }
    for (size_t i = 0; i < width; i += GROUP_BLOCKS)
        UNROLLED for (size_t part = 0; part < GROUP_BLOCKS; part += sizeof(lanes)) {
            v_store(bytes + i + part, v_splat(0));
        }
    word_source source = source_of(set);
    uint32_t first = word_at(set, place.word);
    lanes next = v_splat(place.start + word_length(first) - base), highest = v_splat(first);
    size_t count = 0;
    while (v_first(next) < width) {
        lanes words[2];
        load_vectors(words, 2, source, place.word + 1 + count);
        prefetch_next_chunk(source.bytes, place.word + count);
        UNROLLED for (size_t i = 0; i < 2; i++, count += LANES) {
            v_store(offsets + count, v_min(word_starts(words[i], &next), v_splat(width)));
            highest = v_max(highest, words[i]);
        }
    }
    bytes[0] = place.start == base ? UINT8_MAX : 0;
    for (size_t i = 0; i < count; i += 2 * LANES)
        UNROLLED for (size_t lane = 0; lane < 2 * LANES; lane++) {
            bytes[offsets[i + lane]] = UINT8_MAX;
        }
    for (size_t group = 0; group < groups_for(width); group++) {
        uint64_t bits = 0;
        UNROLLED for (size_t part = 0; part < GROUP_BLOCKS; part += sizeof(lanes)) {
            bits |= v_top_bits_of_bytes(v_load(bytes + group * GROUP_BLOCKS + part)) << part;
        }
        store_group(marks, group, bits);
    }
    clear_marks_from(marks, width);
    if (count > 0) {
        count -= m_count(v_equal(v_load(offsets + count - LANES), v_splat(width))) +
                 m_count(v_equal(v_load(offsets + count - 2 * LANES), v_splat(width)));
        place = (word_place){place.word + (uint32_t)count, base + offsets[count - 1]};
    }
    return (marking){place, m_bits(ones_fills(highest)) != 0};
}

STAGE void rank_groups(const concise_set *set, uint32_t first, uint32_t end, uint32_t shift) {
    const unsigned char *marks = marks_of(set);
    uint32_t *ranks = ranks_of(set);
    uint32_t rank = first ? ranks[first - 1] + count_marks(load_group(marks, first - 1)) : 0;
    for (size_t group = first; group < end; group++) {
        ranks[group] = rank;
        rank += count_marks(load_group(marks, group));
    }
    size_t group = end, groups = shift ? groups_for(set->blocks) : 0;
    for (; group + LANES <= groups; group += LANES)
        v_store(ranks + group, v_add(v_load(ranks + group), v_splat(shift)));
    for (; group < groups; group++)
        ranks[group] += shift;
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
