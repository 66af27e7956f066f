/* Counting the members in words and in plain blocks. */
#ifndef CONCISE_COUNT_H
#define CONCISE_COUNT_H

#include "search.h"

LANE_STEP lanes block_members(lanes blocks) {
    return v_bit_count(v_and(blocks, v_splat(PAYLOAD_MASK)));
}

/* Adds each bit of `a` and of `b` to that of `*sums`, and returns the carries. */
LANE_STEP lanes add_bits(lanes *sums, lanes a, lanes b) {
    lanes odd = v_xor(a, b), carries = v_or(v_and(a, b), v_and(odd, *sums));
    *sums = v_xor(odd, *sums);
    return carries;
}

LANE_STEP lanes shared_bits(const uint32_t *a, const uint32_t *b, size_t at, uint32_t flip) {
    return v_and(v_load(a + at), v_xor(v_load(b + at), v_splat(flip)));
}

/* Without an instruction that counts bits, it is quicker to add up eight vectors bit by bit, and to
 * count only the carries (Harley and Seal). */
#ifdef HAS_ICELAKE_STEPS
#define TALLIES false
#else
#define TALLIES true
#endif
#define TALLIED_VECTORS 8u

typedef struct {
    lanes sums[3]; /* the ones, twos and fours of each bit */
    lanes eights;
} tally;

LANE_STEP void tally_blocks(tally *t, const lanes *blocks) {
    lanes twos[4];
    UNROLLED for (size_t pair = 0; pair < 4; pair++) {
        twos[pair] = add_bits(t->sums, blocks[2 * pair], blocks[2 * pair + 1]);
    }
    lanes fours = add_bits(t->sums + 1, twos[0], twos[1]);
    lanes eights = add_bits(t->sums + 2, fours, add_bits(t->sums + 1, twos[2], twos[3]));
    t->eights = v_add(t->eights, block_members(eights));
}

LANE_STEP lanes tally_total(const tally *t) {
    lanes total = t->eights;
    for (size_t place = 3; place-- > 0;)
        total = v_add(v_add(total, total), block_members(t->sums[place]));
    return total;
}

/* A count of members that grows by TALLIED_VECTORS at a time. */
LANE_STEP void count_vectors(tally *t, const lanes *blocks) {
    if (TALLIES)
        tally_blocks(t, blocks);
    else UNROLLED
        for (size_t i = 0; i < TALLIED_VECTORS; i++) {
            t->sums[i % 2] = v_add(t->sums[i % 2], block_members(blocks[i]));
        }
}

LANE_STEP lanes counted_total(const tally *t) {
    return TALLIES ? tally_total(t) : v_add(t->sums[0], t->sums[1]);
}

/* The members of the intersection, or with `flip` of the difference. */
LANE_STEP uint32_t count_blocks(const uint32_t *a, const uint32_t *b, uint32_t width,
                                uint32_t flip) {
    tally t = {0};
    size_t i = 0;
    for (; i + TALLIED_VECTORS * LANES <= width; i += TALLIED_VECTORS * LANES) {
        lanes blocks[TALLIED_VECTORS];
        UNROLLED for (size_t part = 0; part < TALLIED_VECTORS; part++) {
            blocks[part] = shared_bits(a, b, i + part * LANES, flip);
        }
        count_vectors(&t, blocks);
    }
    lanes total = i > 0 ? counted_total(&t) : v_splat(0);
    for (; i + LANES <= width; i += LANES)
        total = v_add(total, block_members(shared_bits(a, b, i, flip)));
    if (i < width) {
        lanes kept = v_xor(load_from_row(b, width, i), v_splat(flip));
        total = v_add(total, block_members(v_and(load_from_row(a, width, i), kept)));
    }
    return v_sum(total);
}

/* Only intersections and differences are ever counted. */
LANE_STEP uint32_t count_combined(operation op, const uint32_t *a, const uint32_t *b,
                                  uint32_t width) {
    return op == OP_ANDNOT ? count_blocks(a, b, width, PAYLOAD_MASK) : count_blocks(a, b, width, 0);
}

/* word_cardinality() */
LANE_STEP lanes word_members(lanes words) {
    lanes full = v_select(ones_fills(words), v_and(words, v_splat(COUNT_MASK)), v_splat(0));
    return v_add(v_bit_count(head_members(words)), times_31(full));
}

LANE_STEP uint32_t count_source(word_source source, uint32_t first) {
    lanes total = v_splat(0),
          ones = total; /* the sum of whole fills has their tails in its low bits */
    for (; !source.is_view && first + LANES <= source.size; first += LANES) {
        lanes words = load_whole(source, first);
        total = v_add(total, v_bit_count(head_members(words)));
        ones = v_select(ones_fills(words), v_add(ones, words), ones);
    }
    total = v_add(total, times_31(v_and(ones, v_splat(COUNT_MASK))));
    for (; first < source.size; first += LANES)
        total = v_add(total, word_members(load_words(source, first)));
    return v_sum(total);
}

/* Tallies the literals. Any other word has a member if it has a flipped bit or is a fill of ones,
 * and those are put right afterwards. `count` is a whole number of tallies. */
LANE_STEP uint32_t count_by_tally(const uint32_t *words, size_t count) {
    tally t = {0};
    lanes zero = v_splat(0), of_fills = zero, ones_tails = zero, ones_heads = zero;
    for (const uint32_t *end = words + count; words < end; words += TALLIED_VECTORS * LANES) {
        lanes literals[TALLIED_VECTORS], any = zero;
        UNROLLED for (size_t part = 0; part < TALLIED_VECTORS; part++) {
            lanes these = v_load(words + part * LANES);
            literals[part] = v_min(these, zero);
            of_fills = v_sub(of_fills, v_ones_if_less(v_splat(COUNT_MASK), these));
            any = LANES > 4 ? v_max(any, these) : v_or(any, ones_in_ones_fills(these));
        }
        count_vectors(&t, literals);
        if (!DECIDE(m_bits(LANES > 4 ? ones_fills(any) : v_top_bit(any))))
            continue;
        UNROLLED for (size_t part = 0; part < TALLIED_VECTORS; part++) {
            lanes these = v_load(words + part * LANES), ones = ones_in_ones_fills(these);
            ones_tails = v_add(ones_tails, v_and(ones, these));
            ones_heads = v_sub(ones_heads, ones);
            of_fills = v_add(of_fills, v_ones_if_less(v_splat(ONES_FILL_FLAG | COUNT_MASK), these));
        }
    }
    lanes full = v_add(v_and(ones_tails, v_splat(COUNT_MASK)), ones_heads);
    return v_sum(v_add(v_add(of_fills, v_sub(times_31(full), ones_heads)), counted_total(&t)));
}

STAGE uint32_t count_words(const concise_set *set, uint32_t first, uint32_t end) {
    word_source source = {set->bytes, end, set->is_view};
    if (has_no_fills(set) && end - first >= INDEX_STRIDE)
        return count_blocks(set->words + first, set->words + first, end - first, 0);
    uint32_t tallied = (end - first) / (TALLIED_VECTORS * LANES) * (TALLIED_VECTORS * LANES);
    if (tallied < 2 * TALLIED_VECTORS * LANES || set->is_view)
        return count_source(source, first);
    return count_by_tally(set->words + first, tallied) + count_source(source, first + tallied);
}

#endif
