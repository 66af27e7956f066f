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

/* bit_count() of a bit for each lane. */
LANE_STEP uint32_t count_of_lanes(uint32_t bits) {
    static const uint8_t counts[16] = {0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4};
    return LANES == 4 ? counts[bits] : (uint32_t)__builtin_popcountll(bits);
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

#if CAN_PERMUTE
/* Gives each word of a stride 64 / LANES bits, and sets one for each of its blocks. It fails if
 * those are too few. */
LANE_STEP bool v_block_bits(const lanes *words, uint64_t *bits);
LANE_STEP uint64_t
v_marks(uint64_t block_bits); /* for each set bit, whether it is a word's first */
LANE_STEP uint64_t v_top_bits_of_bytes(lanes v);
LANE_STEP lanes v_marks_passed(uint32_t marks); /* for v_permute(): those from lane 1 up to each */
LANE_STEP lanes v_flipped_bit_at(uint32_t marks, lanes position); /* and 0 in the other lanes */
LANE_STEP bool marks_quickly(void);
#endif

#endif
