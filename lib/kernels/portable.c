/* One lane, in plain C, with masks in place of branches. lanes.h says what each step does. */
#include "../kernel.h"

#define KERNEL_NAME concise_portable_kernel
#define KERNEL_TARGET
#define LANES 1u
typedef uint32_t lanes;
typedef uint32_t lane_mask; /* all ones or all zeros */

#include "lanes.h"

LANE_STEP lanes v_load(const void *from) {
    lanes v;
    memcpy(&v, from, sizeof v);
    return v;
}
LANE_STEP lanes v_load_first(const void *from, uint32_t count) { return count ? v_load(from) : 0; }
LANE_STEP void v_store(void *to, lanes v) { *(uint32_t *)to = v; }
LANE_STEP lanes v_splat(uint32_t value) { return value; }
LANE_STEP lanes v_iota(void) { return 0; }
LANE_STEP uint32_t v_first(lanes v) { return v; }

LANE_STEP lanes v_add(lanes a, lanes b) { return a + b; }
LANE_STEP lanes v_sub(lanes a, lanes b) { return a - b; }
LANE_STEP lanes v_and(lanes a, lanes b) { return a & b; }
LANE_STEP lanes v_or(lanes a, lanes b) { return a | b; }
LANE_STEP lanes v_xor(lanes a, lanes b) { return a ^ b; }
LANE_STEP lanes v_shl(lanes v, unsigned bits) { return v << bits; }
LANE_STEP lanes v_shr(lanes v, unsigned bits) { return v >> bits; }
LANE_STEP lanes v_spread_top_bit(lanes v) { return spread_top_bit(v); }
LANE_STEP lanes v_bit(lanes position) { return 1u << position; }
LANE_STEP lanes v_flipped_bit(lanes position) { return v_bit(position & 31) >> 1; }
LANE_STEP lanes v_bit_length(lanes bit) { return highest_bit(bit << 1 | 1); }
LANE_STEP lanes v_colour(lanes block) { return block_colour(block); }
LANE_STEP lanes v_big_endian(lanes v) { return big_endian(v); }
LANE_STEP lanes v_bit_count(lanes v) { return bit_count(v); }
LANE_STEP lanes v_block_of(lanes value) { return value / BLOCK_BITS; }

LANE_STEP lane_mask v_equal(lanes a, lanes b) { return mask_if(a == b); }
LANE_STEP lane_mask v_differ(lanes a, lanes b) { return mask_if(a != b); }
LANE_STEP lane_mask v_less(lanes a, lanes b) { return mask_if((int32_t)a < (int32_t)b); }
LANE_STEP lane_mask v_top_bit(lanes v) { return spread_top_bit(v); }
LANE_STEP lane_mask m_and(lane_mask a, lane_mask b) { return a & b; }
LANE_STEP uint32_t m_bits(lane_mask m) { return m & 1; }
LANE_STEP uint32_t m_count(lane_mask m) { return m & 1; }
LANE_STEP lanes v_select(lane_mask m, lanes yes, lanes no) { return blend(m, yes, no); }
LANE_STEP lanes v_compress(uint32_t bits, lanes v) {
    (void)bits;
    return v;
}

LANE_STEP lanes v_last(lanes v) { return v; }
LANE_STEP lanes v_shift_in(lanes v, lanes before) {
    (void)v;
    return before;
}
LANE_STEP uint32_t v_sum(lanes v) { return v; }
LANE_STEP lanes v_prefix_sum(lanes v) { return v; }
LANE_STEP lanes v_zip_low(lanes a, lanes b) {
    (void)b;
    return a;
}
LANE_STEP lanes v_zip_high(lanes a, lanes b) {
    (void)a;
    return b;
}

#include "tuned.h"
