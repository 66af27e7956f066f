/* The thin layer that each instruction set provides, over LANES lanes of 32 bits.
 * Its file defines KERNEL_NAME, KERNEL_TARGET, LANES, `lanes` and `lane_mask`, then these steps,
 * and includes tuned.h last. */
#ifndef CONCISE_LANES_H
#define CONCISE_LANES_H

#define LANE_STEP INLINE KERNEL_TARGET
#define STAGE static __attribute__((noinline)) KERNEL_TARGET

#define UNROLLED _Pragma("GCC unroll 16")

#define TWICE_UNROLLED _Pragma("GCC unroll 2")

#define ALL_LANES ((1u << LANES) - 1)

/* value * RECIPROCAL_31 >> RECIPROCAL_31_SHIFT is value / 31 for every value below 2^31. */
#define RECIPROCAL_31 0x84210843u
#define RECIPROCAL_31_SHIFT 36

/* gcc 12 and 13 build a constant vector of integers from a scalar register at each use, even inside
 * a loop. One of floats they load, and only once. */
#if __GNUC__ == 12 || __GNUC__ == 13
#define IS_COSTLY_CONSTANT(value) (__builtin_constant_p(value) && (value) + 1 > 1)
#else
#define IS_COSTLY_CONSTANT(value) false
#endif

/* The rows of a table that has one for each mask of bits. */
#define ROWS_4(row, m) row(m), row((m) + 1), row((m) + 2), row((m) + 3)
#define ROWS_16(row, m) \
    ROWS_4(row, m), ROWS_4(row, (m) + 4), ROWS_4(row, (m) + 8), ROWS_4(row, (m) + 12)
#define ROWS_64(row, m) \
    ROWS_16(row, m), ROWS_16(row, (m) + 16), ROWS_16(row, (m) + 32), ROWS_16(row, (m) + 48)
#define ROWS_256(row) ROWS_64(row, 0u), ROWS_64(row, 64u), ROWS_64(row, 128u), ROWS_64(row, 192u)

INLINE float float_of_bits(uint32_t bits) {
    float number;
    memcpy(&number, &bits, sizeof number);
    return number;
}

LANE_STEP lanes v_load(const void *from);
LANE_STEP lanes v_load_first(const void *from, uint32_t count); /* then zeros; see CAN_PERMUTE */
LANE_STEP lanes v_gather(const void *from, lanes places);
LANE_STEP void v_store(void *to, lanes v);
LANE_STEP void v_store_chosen(uint32_t *to, uint32_t bits, lanes v);     /* packed; then anything */
LANE_STEP void v_store_places(uint32_t *to, uint32_t bits, lanes first); /* of first + v_iota() */
LANE_STEP lanes v_splat(uint32_t value);
LANE_STEP lanes v_iota(void); /* 0, 1, 2, ... */
LANE_STEP uint32_t v_first(lanes v);

/* Lane by lane. */
LANE_STEP lanes v_add(lanes a, lanes b);
LANE_STEP lanes v_sub(lanes a, lanes b);
LANE_STEP lanes v_and(lanes a, lanes b);
LANE_STEP lanes v_or(lanes a, lanes b);
LANE_STEP lanes v_xor(lanes a, lanes b);
LANE_STEP lanes v_min(lanes a, lanes b);        /* signed */
LANE_STEP lanes v_max(lanes a, lanes b);        /* signed */
LANE_STEP lanes v_scale(lanes v, float factor); /* signed, and rounded towards zero */
LANE_STEP lanes v_shl(lanes v, unsigned bits);
LANE_STEP lanes v_shr(lanes v, unsigned bits);
LANE_STEP lanes v_spread_top_bit(lanes v);
LANE_STEP lanes v_ones_if_less(lanes a, lanes b); /* signed */
LANE_STEP lanes v_as_float(lanes v);              /* the bits of the float for a signed number */
LANE_STEP lanes v_bit(lanes position);            /* below 31 */
LANE_STEP lanes v_flipped_bit(lanes position); /* from the low five bits; any top bit may result */
LANE_STEP lanes v_position_field(lanes bit);   /* a fill's, for 0 or a power of two below 2^31 */
LANE_STEP lanes v_colour(lanes block);         /* block_colour() */
LANE_STEP lanes v_near_colour(lanes block);    /* the same, for a block within one bit of it */
LANE_STEP lanes v_big_endian(lanes v);
LANE_STEP lanes v_bit_count(lanes v);
LANE_STEP lanes v_block_of(lanes value);

/* Masks. */
LANE_STEP lane_mask v_equal(lanes a, lanes b);
LANE_STEP lane_mask v_differ(lanes a, lanes b);
LANE_STEP lane_mask v_less(lanes a, lanes b); /* signed */
LANE_STEP lane_mask v_top_bit(lanes v);
LANE_STEP lane_mask m_and(lane_mask a, lane_mask b);
LANE_STEP uint32_t m_bits(lane_mask m);

LANE_STEP lanes v_select(lane_mask m, lanes yes, lanes no);

/* Returns the number of bits that are set. */
LANE_STEP uint32_t count_marks(uint64_t bits) {
    if (LANES == 4) { /* The compiler may have no instruction for it, and would call a function. */
        bits -= bits >> 1 & 0x5555555555555555;
        bits = (bits & 0x3333333333333333) + (bits >> 2 & 0x3333333333333333);
        return (uint32_t)(((bits + (bits >> 4)) & 0x0f0f0f0f0f0f0f0f) * 0x0101010101010101 >> 56);
    }
    /* This hides how few the bits are. A count of only 16 would wait for its register's old value.
     */
    __asm__("" : "+r"(bits));
    return (uint32_t)__builtin_popcountll(bits);
}

/* bit_count() of a bit for each lane. */
LANE_STEP uint32_t count_of_lanes(uint32_t bits) {
    static const uint8_t counts[16] = {0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4};
    return LANES == 4 ? counts[bits] : count_marks(bits);
}
LANE_STEP uint32_t m_count(lane_mask m) { return count_of_lanes(m_bits(m)); }

/* Across lanes. */
LANE_STEP lanes v_last(lanes v);                   /* the last lane, in every lane */
LANE_STEP lanes v_shift_in(lanes v, lanes before); /* each lane's predecessor */
LANE_STEP uint32_t v_sum(lanes v);
LANE_STEP lanes v_prefix_sum(lanes v);        /* inclusive */
LANE_STEP lanes v_zip_low(lanes a, lanes b);  /* a0 b0 a1 b1 ... */
LANE_STEP lanes v_zip_high(lanes a, lanes b); /* ... and the rest */

/* Only wide vectors can permute by a variable, and so merge by sorting. Only they may be
 * asked for all LANES in v_load_first(). */
#define CAN_PERMUTE (LANES >= 8)
#if CAN_PERMUTE
LANE_STEP lanes v_reverse(lanes v);
LANE_STEP lanes v_permute(lanes v, lanes from);
LANE_STEP lanes v_pick(lanes a, lanes b, lanes from); /* lane `from` modulo 2 LANES of a, then b */
LANE_STEP lanes v_sort_bitonic(lanes v);              /* sorts lanes that rise and then fall */
#endif

#ifdef HAS_ICELAKE_STEPS
/* Stores `firsts` plus the place of each set bit, for lanes of up to 8 bits, and returns where that
 * ends. Up to LANES more are overwritten. */
LANE_STEP uint32_t *v_store_members(uint32_t *to, lanes bits, lanes firsts);
#endif

/* The marks of one vector of blocks, which begins at a multiple of LANES. */
LANE_STEP uint32_t load_marks(const unsigned char *marks, size_t block) {
    if (LANES < 16)
        return (uint32_t)marks[block / 8] >> (LANES < 8 ? block % 8 : 0) & ALL_LANES;
    uint16_t bits;
    memcpy(&bits, marks + block / 8, sizeof bits);
    return bits;
}

/* Stores such marks. Those of the blocks before them must have been stored already. */
LANE_STEP void store_marks(unsigned char *marks, size_t block, uint32_t bits) {
    if (LANES == 16)
        memcpy(marks + block / 8, &(uint16_t){(uint16_t)bits}, sizeof(uint16_t));
    else if (LANES == 8 || block % 8 == 0)
        marks[block / 8] = (unsigned char)bits;
    else
        marks[block / 8] = (unsigned char)((marks[block / 8] & 15) | bits << 4);
}

/* Returns the vector of plain blocks from `block` on, each with any top bit. `words` begin with the
 * word that covers the first of them. Where SKIPS_UNMARKED holds, they begin with the first word
 * that is marked among them instead. */
LANE_STEP lanes v_expand(lanes words, const unsigned char *marks, size_t block, bool may_have_ones);
#define SKIPS_UNMARKED(may_have_ones) (LANES == 16 && !(may_have_ones))

LANE_STEP uint64_t v_top_bits_of_bytes(lanes v);

#if CAN_PERMUTE
/* Returns the heads of words that are no fills of ones, each with any top bit. */
LANE_STEP lanes v_sparse_heads(lanes words);

/* These are PEXT and PDEP. */
LANE_STEP uint64_t extract_bits(uint64_t bits, uint64_t mask) { return _pext_u64(bits, mask); }
LANE_STEP uint64_t deposit_bits(uint64_t bits, uint64_t mask) { return _pdep_u64(bits, mask); }
#endif

/* Some CPUs have those two only as slow microcode. */
LANE_STEP bool extracts_quickly(void);

#endif
