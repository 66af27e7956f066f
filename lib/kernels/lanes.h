/* The thin layer that each instruction set provides, over LANES lanes of 32 bits.
 * Its file defines KERNEL_NAME, KERNEL_TARGET, LANES, `lanes` and `lane_mask`, then these steps,
 * and includes tuned.h last. */
#ifndef CONCISE_LANES_H
#define CONCISE_LANES_H

#define LANE_STEP INLINE KERNEL_TARGET
#define STAGE static __attribute__((noinline)) KERNEL_TARGET

#define UNROLLED _Pragma("GCC unroll 16")

#define ALL_LANES ((1u << LANES) - 1)

/* value * RECIPROCAL_31 >> RECIPROCAL_31_SHIFT is value / 31 for every value below 2^31. */
#define RECIPROCAL_31 0x84210843u
#define RECIPROCAL_31_SHIFT 36

LANE_STEP lanes v_load(const void *from);
LANE_STEP lanes v_load_first(const void *from, uint32_t count); /* then zeros; see CAN_PERMUTE */
LANE_STEP lanes v_gather(const void *from, lanes places);
LANE_STEP void v_store(void *to, lanes v);
LANE_STEP void v_store_chosen(uint32_t *to, uint32_t bits, lanes v); /* packed; then anything */
LANE_STEP lanes v_splat(uint32_t value);
LANE_STEP lanes v_iota(void); /* 0, 1, 2, ... */
LANE_STEP uint32_t v_first(lanes v);

/* Lane by lane. */
LANE_STEP lanes v_add(lanes a, lanes b);
LANE_STEP lanes v_sub(lanes a, lanes b);
LANE_STEP lanes v_and(lanes a, lanes b);
LANE_STEP lanes v_or(lanes a, lanes b);
LANE_STEP lanes v_xor(lanes a, lanes b);
LANE_STEP lanes v_min(lanes a, lanes b);        /* of numbers below 2^31 */
LANE_STEP lanes v_max(lanes a, lanes b);        /* signed */
LANE_STEP lanes v_scale(lanes v, float factor); /* signed, and rounded towards zero */
LANE_STEP lanes v_shl(lanes v, unsigned bits);
LANE_STEP lanes v_shr(lanes v, unsigned bits);
LANE_STEP lanes v_spread_top_bit(lanes v);
LANE_STEP lanes v_bit(lanes position);         /* below 31; with CAN_PERMUTE, 0 from 32 on */
LANE_STEP lanes v_flipped_bit(lanes position); /* from the low five bits; any top bit may result */
LANE_STEP lanes v_bit_length(lanes bit);       /* of 0 or a power of two below 2^31 */
LANE_STEP lanes v_colour(lanes block);         /* block_colour() */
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
LANE_STEP uint32_t m_count(lane_mask m);
LANE_STEP lanes v_select(lane_mask m, lanes yes, lanes no);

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
/* For each lane of the two a one, and then as many zeros as its tail. If a tail is too long for
 * that, the length is over 64. */
LANE_STEP uint64_t v_marks(lanes tails, lanes more_tails, uint32_t *length);
LANE_STEP uint64_t v_top_bits_of_bytes(lanes v);
LANE_STEP lanes v_bits_below(uint32_t bits); /* for v_permute(): how many are set below each lane */
LANE_STEP lanes v_only(uint32_t bits, lanes v); /* and 0 in the other lanes */
/* The first lanes of `v` go, in order, to those that `bits` chooses. The others are `background`.
 */
LANE_STEP lanes v_spread(lanes v, uint32_t bits, lanes background);
LANE_STEP bool marks_quickly(void);
#endif

#endif
