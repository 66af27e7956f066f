/* Eight lanes. lanes.h says what each step does. */
#include "../kernel.h"

#if HAVE_X86_KERNELS
#include <immintrin.h>

#define KERNEL_NAME concise_avx2_kernel
#define KERNEL_TARGET __attribute__((target("avx2,bmi,bmi2,popcnt")))
#define LANES 8u
typedef __m256i lanes;
typedef __m256i lane_mask; /* only the top bit of a lane counts */

#include "lanes.h"

/* For each mask of eight bits, the numbers of its set lanes, one in each byte. */
#define BITS_SET(m) ((((m)*0x08040201ull >> 3) & 0x11111111ull) % 15)
#define LANE_IF_SET(m, lane) \
    ((((m) >> (lane)) & 1ull) * (lane) << 8 * BITS_SET((m) % (1u << (lane))))
#define SET_LANES(m)                                                                 \
    (LANE_IF_SET(m, 1) | LANE_IF_SET(m, 2) | LANE_IF_SET(m, 3) | LANE_IF_SET(m, 4) | \
     LANE_IF_SET(m, 5) | LANE_IF_SET(m, 6) | LANE_IF_SET(m, 7))
static const uint64_t set_lanes[256] = {ROWS_256(SET_LANES)};

/* For each mask of marks, a lane for each block. Its low bits count the marks from lane 1 up to its
 * own, and it has POSITION_MASK if it is marked itself. */
#define EXPANDED_LANE(m, lane) \
    ((uint32_t)BITS_SET((m) & ((2u << (lane)) - 2)) | ((m) >> (lane)&1) * POSITION_MASK)
#define EXPANSION(m)                                                                           \
    {                                                                                          \
        EXPANDED_LANE(m, 0), EXPANDED_LANE(m, 1), EXPANDED_LANE(m, 2), EXPANDED_LANE(m, 3),    \
            EXPANDED_LANE(m, 4), EXPANDED_LANE(m, 5), EXPANDED_LANE(m, 6), EXPANDED_LANE(m, 7) \
    }
static const _Alignas(32) uint32_t expansions[256][LANES] = {ROWS_256(EXPANSION)};

LANE_STEP lanes row_of(const uint64_t *table, uint32_t row) {
    return _mm256_cvtepi8_epi32(_mm_loadl_epi64((const __m128i *)&table[row]));
}

LANE_STEP lanes v_load(const void *from) { return _mm256_loadu_si256(from); }
LANE_STEP lanes v_load_first(const void *from, uint32_t count) {
    return _mm256_maskload_epi32(from, v_less(v_iota(), v_splat(count)));
}
LANE_STEP lanes v_gather(const void *from, lanes places) {
    return _mm256_i32gather_epi32((const int *)from, places, sizeof(uint32_t));
}
LANE_STEP void v_store(void *to, lanes v) { _mm256_storeu_si256(to, v); }
LANE_STEP lanes v_splat(uint32_t value) {
    if (!IS_COSTLY_CONSTANT(value))
        return _mm256_set1_epi32((int)value);
    __m256 hidden = _mm256_set1_ps(float_of_bits(value));
    __asm__("" : "+x"(hidden));
    return _mm256_castps_si256(hidden);
}
LANE_STEP lanes v_iota(void) { return _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7); }
LANE_STEP uint32_t v_first(lanes v) {
    return (uint32_t)_mm_cvtsi128_si32(_mm256_castsi256_si128(v));
}

LANE_STEP lanes v_add(lanes a, lanes b) { return _mm256_add_epi32(a, b); }
LANE_STEP lanes v_sub(lanes a, lanes b) { return _mm256_sub_epi32(a, b); }
LANE_STEP lanes v_and(lanes a, lanes b) { return _mm256_and_si256(a, b); }
LANE_STEP lanes v_or(lanes a, lanes b) { return _mm256_or_si256(a, b); }
LANE_STEP lanes v_xor(lanes a, lanes b) { return _mm256_xor_si256(a, b); }
LANE_STEP lanes v_min(lanes a, lanes b) { return _mm256_min_epi32(a, b); }
LANE_STEP lanes v_max(lanes a, lanes b) { return _mm256_max_epi32(a, b); }
LANE_STEP lanes v_scale(lanes v, float factor) {
    return _mm256_cvttps_epi32(_mm256_mul_ps(_mm256_cvtepi32_ps(v), _mm256_set1_ps(factor)));
}
LANE_STEP lanes v_shl(lanes v, unsigned bits) { return _mm256_slli_epi32(v, (int)bits); }
LANE_STEP lanes v_shr(lanes v, unsigned bits) { return _mm256_srli_epi32(v, (int)bits); }
LANE_STEP lanes v_spread_top_bit(lanes v) { return _mm256_srai_epi32(v, 31); }
LANE_STEP lanes v_bit(lanes position) { return _mm256_sllv_epi32(v_splat(1), position); }
LANE_STEP lanes v_flipped_bit(lanes position) {
    return _mm256_srlv_epi32(v_splat(1u << 30), _mm256_andnot_si256(position, v_splat(31)));
}
LANE_STEP lanes v_as_float(lanes v) { return _mm256_castps_si256(_mm256_cvtepi32_ps(v)); }
/* A power of two converts to a float exactly, and its exponent is the answer. */
LANE_STEP lanes v_position_field(lanes bit) {
    return v_shl(_mm256_subs_epu16(v_as_float(bit), v_splat(126u << 23)), POSITION_SHIFT - 23);
}
LANE_STEP lanes v_near_colour(lanes block) {
    const int z = (int)ZERO_BLOCK, o = (int)ONES_BLOCK;
    return v_permute(_mm256_setr_epi32(z, z, z, o, z, o, o, o), block);
}
LANE_STEP lanes v_colour(lanes block) {
    lanes majority = _mm256_sllv_epi32(v_splat(MAJORITY_TABLE), v_and(block, v_splat(31)));
    return v_or(v_spread_top_bit(majority), v_splat(LITERAL_FLAG));
}
LANE_STEP lanes both_halves(int a, int b, int c, int d) {
    return _mm256_setr_epi32(a, b, c, d, a, b, c, d);
}
LANE_STEP lanes v_big_endian(lanes v) {
    return _mm256_shuffle_epi8(v, both_halves(0x00010203, 0x04050607, 0x08090a0b, 0x0c0d0e0f));
}
LANE_STEP lanes v_bit_count(lanes v) {
    lanes table = both_halves(0x02010100, 0x03020201, 0x03020201, 0x04030302);
    lanes nibble = v_splat(0x0f0f0f0f);
    lanes bytes = v_add(_mm256_shuffle_epi8(table, v_and(v, nibble)),
                        _mm256_shuffle_epi8(table, v_and(v_shr(v, 4), nibble)));
    return _mm256_madd_epi16(_mm256_maddubs_epi16(bytes, v_splat(0x01010101)), v_splat(0x00010001));
}
LANE_STEP lanes v_block_of(lanes value) {
    lanes even = _mm256_mul_epu32(value, v_splat(RECIPROCAL_31));
    lanes odd = _mm256_mul_epu32(_mm256_srli_epi64(value, 32), v_splat(RECIPROCAL_31));
    return v_shr(_mm256_blend_epi32(_mm256_srli_epi64(even, 32), odd, 0xaa),
                 RECIPROCAL_31_SHIFT - 32);
}

LANE_STEP lane_mask v_equal(lanes a, lanes b) { return _mm256_cmpeq_epi32(a, b); }
LANE_STEP lane_mask v_differ(lanes a, lanes b) { return v_xor(v_equal(a, b), v_splat(~0u)); }
LANE_STEP lane_mask v_less(lanes a, lanes b) { return _mm256_cmpgt_epi32(b, a); }
LANE_STEP lanes v_ones_if_less(lanes a, lanes b) { return v_less(a, b); }
LANE_STEP lane_mask v_top_bit(lanes v) { return v; }
LANE_STEP lane_mask m_and(lane_mask a, lane_mask b) { return v_and(a, b); }
LANE_STEP uint32_t m_bits(lane_mask m) {
    return (uint32_t)_mm256_movemask_ps(_mm256_castsi256_ps(m));
}

LANE_STEP lanes v_select(lane_mask m, lanes yes, lanes no) {
    return _mm256_castps_si256(_mm256_blendv_ps(_mm256_castsi256_ps(no), _mm256_castsi256_ps(yes),
                                                _mm256_castsi256_ps(m)));
}
LANE_STEP lanes v_permute(lanes v, lanes from) { return _mm256_permutevar8x32_epi32(v, from); }
LANE_STEP void v_store_chosen(uint32_t *to, uint32_t bits, lanes v) {
    v_store(to, v_permute(v, row_of(set_lanes, bits)));
}
LANE_STEP void v_store_places(uint32_t *to, uint32_t bits, lanes first) {
    v_store(to, v_add(first, row_of(set_lanes, bits)));
}

/* On AMD before Zen 4, two fixed shuffles take half the time of one free permutation. */
LANE_STEP lanes last_of_each_half(lanes v) { return _mm256_shuffle_epi32(v, 0xff); }
LANE_STEP lanes v_last(lanes v) {
    return _mm256_permute2x128_si256(last_of_each_half(v), last_of_each_half(v), 0x11);
}
LANE_STEP lanes v_shift_in(lanes v, lanes before) {
    return _mm256_alignr_epi8(v, _mm256_permute2x128_si256(before, v, 0x21), 12);
}
LANE_STEP lanes swap_halves(lanes v) { return _mm256_permute2x128_si256(v, v, 0x01); }
LANE_STEP uint32_t v_sum(lanes v) {
    v = v_add(v, swap_halves(v));
    v = v_add(v, _mm256_shuffle_epi32(v, 0x4e));
    return v_first(v_add(v, _mm256_shuffle_epi32(v, 0xb1)));
}
LANE_STEP lanes v_prefix_sum(lanes v) {
    v = v_add(v, _mm256_slli_si256(v, 4));
    v = v_add(v, _mm256_slli_si256(v, 8));
    return v_add(v, _mm256_permute2x128_si256(last_of_each_half(v), v, 0x08));
}
LANE_STEP lanes v_reverse(lanes v) { return _mm256_shuffle_epi32(swap_halves(v), 0x1b); }
LANE_STEP lanes v_pick(lanes a, lanes b, lanes from) {
    return v_select(v_shl(from, 28), v_permute(b, from), v_permute(a, from));
}
LANE_STEP lanes v_zip_low(lanes a, lanes b) {
    return _mm256_permute2x128_si256(_mm256_unpacklo_epi32(a, b), _mm256_unpackhi_epi32(a, b),
                                     0x20);
}
LANE_STEP lanes v_zip_high(lanes a, lanes b) {
    return _mm256_permute2x128_si256(_mm256_unpacklo_epi32(a, b), _mm256_unpackhi_epi32(a, b),
                                     0x31);
}

/* A macro, because the blend needs its mask as a literal. */
#define ORDER_PAIRS(v, partners, upper) \
    _mm256_blend_epi32(v_min(v, partners), v_max(v, partners), upper)
LANE_STEP lanes v_sort_bitonic(lanes v) {
    v = ORDER_PAIRS(v, swap_halves(v), 0xf0);
    v = ORDER_PAIRS(v, _mm256_shuffle_epi32(v, 0x4e), 0xcc);
    return ORDER_PAIRS(v, _mm256_shuffle_epi32(v, 0xb1), 0xaa);
}

/* flipped_bit() of fills whose two highest bits are clear. */
LANE_STEP lanes flipped_bits(lanes fills) { return v_shr(v_bit(v_shr(fills, POSITION_SHIFT)), 1); }
LANE_STEP lanes v_sparse_heads(lanes words) { return v_select(words, words, flipped_bits(words)); }
LANE_STEP lanes v_expand(lanes words, const unsigned char *marks, size_t block,
                         bool may_have_ones) {
    lanes expansion = v_load(expansions[load_marks(marks, block)]);
    words = v_permute(words, expansion);
    lanes filled = flipped_bits(v_and(words, expansion));
    if (may_have_ones)
        filled = v_xor(filled, v_less(v_splat(ONES_FILL_FLAG - 1), words));
    return v_select(words, words, filled);
}
LANE_STEP uint64_t v_top_bits_of_bytes(lanes v) { return (uint32_t)_mm256_movemask_epi8(v); }
/* AMD's PEXT is microcode before Zen 3. */
LANE_STEP bool extracts_quickly(void) {
    return !__builtin_cpu_is("amdfam17h") && !__builtin_cpu_is("amdfam15h");
}

#include "tuned.h"
#endif
