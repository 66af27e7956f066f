/* The intersection of two marked sets that have no fill of ones.
 *
 * Such a set has members only in the first block of each word. So only words that begin at the same
 * block can share members, and those are the blocks that both sets have marked. Each side's words
 * for these blocks are picked into a list, and the two lists are intersected lane by lane. */
#ifndef CONCISE_MATCH_H
#define CONCISE_MATCH_H

#include "count.h"
#include "progress.h"

#if CAN_PERMUTE

/* A list ends at a multiple of so many groups at the latest, and so lies in one section. */
#define MATCHED_GROUPS 128u

/* The lists take no further group once they are this long. */
#define MATCHED_WORDS (CHUNK_WORDS - GROUP_BLOCKS)

/* The words of a group are picked in steps of so many. */
#define PICKED_WORDS 16u

typedef struct {
    _Alignas(64) uint32_t a[CHUNK_WORDS + PICKED_WORDS], b[CHUNK_WORDS + PICKED_WORDS];

    /* These lead from a place in the lists back to its block. */
    uint8_t group_of[CHUNK_WORDS + GROUP_BLOCKS];
    uint32_t firsts[MATCHED_GROUPS]; /* Each group's first place in the lists. */
    uint64_t shared[MATCHED_GROUPS]; /* The marks that both sides have in each group. */

    block_list kept;
} matched_words;

typedef struct {
    word_source source;
    const unsigned char *marks;
    const group_rank *ranks;
} marked_words;

/* This serves to the end of the group's section. A view's words stay big-endian while picked. */
LANE_STEP marked_words marked_words_from(const concise_set *set, uint32_t group) {
    uint32_t first = section_ranks_of(set)[group / SECTION_GROUPS];
    return (marked_words){{set->bytes + first * sizeof(uint32_t), set->size - first, false},
                          marks_of(set) + group * sizeof(uint64_t),
                          group_ranks_of(set) + group};
}

/* Stores the `chosen` ones of the PICKED_WORDS words from `position`. Returns where they end. */
LANE_STEP uint32_t *pick_step(uint32_t *to, word_source source, size_t position, uint64_t chosen,
                              bool is_near_end) {
    UNROLLED for (size_t i = 0; i < PICKED_WORDS; i += LANES) {
        uint32_t bits = chosen >> i & ALL_LANES;
        v_store_chosen(to, bits,
                       is_near_end ? load_padded(source, (uint32_t)(position + i))
                                   : load_whole(source, position + i));
        to += count_of_lanes(bits);
    }
    return to;
}

/* Stores the group's words that begin at the `shared` blocks. It always takes `steps` steps, and
 * seldom needs more, so that its branch can be predicted. */
LANE_STEP void pick_words(uint32_t *to, marked_words from, size_t group, uint64_t shared,
                          size_t steps, bool is_near_end) {
    uint64_t chosen = extract_bits(shared, load_group(from.marks, group));
    size_t position = from.ranks[group];
    UNROLLED for (size_t step = 0; step < steps; step++) {
        to = pick_step(to, from.source, position, chosen, is_near_end);
        position += PICKED_WORDS;
        chosen >>= PICKED_WORDS;
    }
    for (; UNLIKELY(chosen); chosen >>= PICKED_WORDS, position += PICKED_WORDS)
        to = pick_step(to, from.source, position, chosen, is_near_end);
}

typedef struct {
    size_t groups, words;
} match_size;

/* Adds groups to the lists while they have room. `wanted` has a bit for each block that counts in
 * the first of them. */
LANE_STEP match_size pick_groups(matched_words *lists, marked_words a, marked_words b,
                                 match_size done, size_t groups, uint64_t wanted, bool counts_only,
                                 size_t steps, bool is_near_end) {
    for (; done.groups < groups; done.groups++, wanted = UINT64_MAX) {
        if (UNLIKELY(done.words >= MATCHED_WORDS))
            break;
        size_t group = done.groups;
        uint64_t shared = load_group(a.marks, group) & load_group(b.marks, group) & wanted;
        pick_words(lists->a + done.words, a, group, shared, steps, is_near_end);
        pick_words(lists->b + done.words, b, group, shared, steps, is_near_end);
        if (!counts_only) {
            UNROLLED for (size_t i = 0; i < GROUP_BLOCKS; i += sizeof(lanes)) {
                v_store(lists->group_of + done.words + i, v_splat((uint32_t)group * 0x01010101));
            }
            lists->firsts[group] = (uint32_t)done.words;
            lists->shared[group] = shared;
        }
        done.words += count_marks(shared);
    }
    return done;
}

LANE_STEP bool is_near_last_word(marked_words from, size_t group) {
    return from.ranks[group] + GROUP_BLOCKS > from.source.size;
}

/* Fills the lists from block `start`, and up to block `end` at most. `busiest` is the number of
 * words that the denser side usually has in a group. */
LANE_STEP match_size pick_shared(matched_words *lists, const concise_set *left,
                                 const concise_set *right, uint32_t start, uint32_t end,
                                 uint32_t busiest, bool counts_only) {
    marked_words a = marked_words_from(left, start / GROUP_BLOCKS),
                 b = marked_words_from(right, start / GROUP_BLOCKS);
    size_t groups = min_u32(MATCHED_GROUPS - start / GROUP_BLOCKS % MATCHED_GROUPS,
                            groups_for(end) - start / GROUP_BLOCKS),
           safe = groups;
    while (safe > 0 && (is_near_last_word(a, safe - 1) || is_near_last_word(b, safe - 1)))
        safe--;
    uint64_t wanted = UINT64_MAX << start % GROUP_BLOCKS;
    match_size done = {0, 0};
    /* The steps leave room for a group with some more words than usual. */
#define PICK_IN(steps) pick_groups(lists, a, b, done, safe, wanted, counts_only, steps, false)
    done = DECIDE(busiest <= PICKED_WORDS - 5)       ? PICK_IN(1)
           : DECIDE(busiest <= 2 * PICKED_WORDS - 7) ? PICK_IN(2)
           : DECIDE(busiest <= 3 * PICKED_WORDS - 7) ? PICK_IN(3)
                                                     : PICK_IN(4);
#undef PICK_IN
    done = pick_groups(lists, a, b, done, groups, done.groups ? UINT64_MAX : wanted, counts_only, 1,
                       true);
    for (size_t i = 0; UNLIKELY(left->is_view) && i < done.words; i += LANES)
        v_store(lists->a + i, v_big_endian(v_load(lists->a + i)));
    for (size_t i = 0; UNLIKELY(right->is_view) && i < done.words; i += LANES)
        v_store(lists->b + i, v_big_endian(v_load(lists->b + i)));
    v_store(lists->a + done.words, v_splat(0));
    return done;
}

LANE_STEP lanes shared_members(const matched_words *lists, size_t at) {
    return v_and(
        v_and(v_sparse_heads(v_load(lists->a + at)), v_sparse_heads(v_load(lists->b + at))),
        v_splat(PAYLOAD_MASK));
}

/* Lists the blocks of the intersection that have members, and returns how many there are. */
LANE_STEP uint32_t keep_matches(matched_words *lists, size_t words, uint32_t start) {
    uint32_t *blocks = lists->kept.blocks + 1, *bits = lists->kept.bits + 1, kept = 0;
    uint32_t keeps[CHUNK_WORDS / LANES];
    for (size_t i = 0; i < words; i += LANES) {
        lanes members = shared_members(lists, i);
        v_store(lists->a + i, members);
        keeps[i / LANES] = m_bits(v_less(v_splat(0), members));
    }
    lanes first = v_splat(0);
    for (size_t i = 0; i * LANES < words; i++, first = v_add(first, v_splat(LANES))) {
        v_store_places(blocks + kept, keeps[i], first);
        kept += count_of_lanes(keeps[i]);
    }
    for (size_t i = 0; i < kept; i++) {
        uint32_t group = lists->group_of[blocks[i]], place = blocks[i] - lists->firsts[group];
        bits[i] = lists->a[blocks[i]];
        blocks[i] = (start / GROUP_BLOCKS + group) * GROUP_BLOCKS +
                    (uint32_t)__builtin_ctzll(deposit_bits(1ull << place, lists->shared[group]));
    }
    blocks[-1] = start - 1;
    return kept;
}

/* Returns the block after those in a list that began at block `start`. */
LANE_STEP uint32_t end_of_match(match_size size, uint32_t start, uint32_t end) {
    return min_u32(end, (start / GROUP_BLOCKS + (uint32_t)size.groups) * GROUP_BLOCKS);
}

LANE_STEP uint32_t busiest_group(stretch_size size) {
    return max_u32(size.a_words, size.b_words) / groups_for(size.blocks);
}

STAGE bool count_matches(progress *p, matched_words *lists, writer *w) {
    uint32_t end = p->stretch_end, busiest = busiest_group(p->ahead);
    writer_skip(w, p->block);
    lanes total = v_splat(0);
    for (uint32_t start = p->block; start < end;) {
        match_size size = pick_shared(lists, p->a.set, p->b.set, start, end, busiest, true);
        for (size_t i = 0; i < size.words; i += LANES)
            total = v_add(total, v_bit_count(shared_members(lists, i)));
        start = end_of_match(size, start, end);
    }
    w->members += v_sum(total);
    p->block = end;
    return true;
}

/* This ends the stretch early if so many blocks are kept that a window would be quicker. */
STAGE bool write_matches(progress *p, matched_words *lists, writer *w) {
    uint32_t start = p->block, end = p->stretch_end, busiest = busiest_group(p->ahead);
    while (start < end && p->matches_rest == 0) {
        match_size size = pick_shared(lists, p->a.set, p->b.set, start, end, busiest, false);
        uint32_t kept = keep_matches(lists, size.words, start);
        if (DECIDE(kept > size.groups * KEPT_BLOCKS_PER_GROUP))
            p->matches_rest = STRETCHES_WITHOUT_MATCHES;
        start = end_of_match(size, start, end);
        entry_list list;
        if ((kept > 0 && !write_block_list(w, &lists->kept, kept, false, &list)) ||
            !writer_reserve(w, 2))
            return false;
        if (lists->kept.blocks[kept] + 1 < start)
            writer_push(w, lists->kept.blocks[kept] + 1, ZERO_BLOCK);
    }
    p->block = start;
    return true;
}
#endif

#endif
