/* Stored words: changing their byte order, and one pass that copies, measures and checks them. */
#ifndef CONCISE_STORED_H
#define CONCISE_STORED_H

#include "count.h"

STAGE void swap_words(void *to, const void *from, uint32_t count) {
    word_source source = {from, count, true};
    size_t i = 0;
    TWICE_UNROLLED for (; i + LANES <= count; i += LANES) {
        v_store((unsigned char *)to + i * sizeof(uint32_t), load_whole(source, i));
    }
    swap_word_by_word(to, from, i, count);
}

/* The tails of this many words add up to less than 2^32. */
#define WORDS_PER_SUM 128u

typedef struct {
    lanes last_blocks;    /* of the words of the step before */
    lanes tails, members; /* The members are those of the heads. */
    lanes ones;           /* The sum of the fills of ones, which has their tails in its low bits. */
    uint32_t faults;
} stored_tally;

/* Returns the lanes whose word would not be canonical. */
LANE_STEP uint32_t tally_words(stored_tally *t, lanes words, lanes forgiven) {
    lanes heads = word_heads(words), tails = tail_lengths(words);
    lanes last_blocks =
        v_select(v_top_bit(words), words, v_or(ones_in_ones_fills(words), v_splat(ZERO_BLOCK)));
    lanes own_words = begins_word(heads, v_shift_in(last_blocks, t->last_blocks), forgiven);
    /* A fill must be longer than a block, and in WAH mode its head must be like the rest. */
    lanes proper = v_select(
        v_top_bit(words), words,
        v_select(v_equal(v_or(v_xor(heads, last_blocks), forgiven), forgiven), tails, v_splat(0)));
    t->last_blocks = last_blocks;
    t->tails = v_add(t->tails, tails);
    t->members = v_add(t->members, block_members(heads));
    t->ones = v_select(ones_fills(words), v_add(t->ones, words), t->ones);
    return m_bits(m_and(v_differ(own_words, v_splat(0)), v_differ(proper, v_splat(0)))) ^ ALL_LANES;
}

STAGE stored_facts read_stored(const void *bytes, uint32_t size, bool mixed_fills, uint32_t *copy) {
    word_source source = {bytes, size, true};
    lanes forgiven = v_splat(mask_if(mixed_fills));
    stored_tally t = {v_splat(NEVER_JOINS), v_splat(0), v_splat(0), v_splat(0), 0};
    uint64_t blocks = size;
    size_t i = 0;
    while (i + LANES <= size) {
        for (size_t end = min_u32((uint32_t)i + WORDS_PER_SUM, size); i + LANES <= end;
             i += LANES) {
            lanes words = load_whole(source, i);
            t.faults |= tally_words(&t, words, forgiven);
            if (copy)
                v_store(copy + i, words);
        }
        blocks += v_sum(t.tails);
        t.tails = v_splat(0);
    }
    t.faults |=
        tally_words(&t, load_words(source, (uint32_t)i), forgiven) & ((1u << (size - i)) - 1);
    if (copy)
        swap_word_by_word(copy, bytes, i, size);
    lanes members = v_add(t.members, times_31(v_and(t.ones, v_splat(COUNT_MASK))));
    return (stored_facts){blocks + v_sum(t.tails), v_sum(members), t.faults == 0};
}

#endif
