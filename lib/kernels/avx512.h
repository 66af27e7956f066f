/* Sixteen lanes. lanes.h says what each step does. */
#include <immintrin.h>

#define LANES 16u
typedef __m512i lanes;
typedef __mmask16 lane_mask;

#include "lanes.h"

LANE_STEP lanes v_load(const void *from) { return _mm512_loadu_si512(from); }
LANE_STEP lanes v_load_first(const void *from, uint32_t count) {
    return _mm512_maskz_loadu_epi32((lane_mask)_bzhi_u32(0xffff, count), from);
}
LANE_STEP lanes v_gather(const void *from, lanes places) {
    return _mm512_i32gather_epi32(places, from, sizeof(uint32_t));
}
LANE_STEP void v_store(void *to, lanes v) { _mm512_storeu_si512(to, v); }
LANE_STEP lanes v_splat(uint32_t value) {
    if (!IS_COSTLY_CONSTANT(value))
        return _mm512_set1_epi32((int)value);
    __m512 hidden = _mm512_set1_ps(float_of_bits(value));
    __asm__("" : "+v"(hidden));
    return _mm512_castps_si512(hidden);
}
LANE_STEP lanes v_iota(void) {
    return _mm512_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
}
LANE_STEP uint32_t v_first(lanes v) {
    return (uint32_t)_mm_cvtsi128_si32(_mm512_castsi512_si128(v));
}

LANE_STEP lanes v_add(lanes a, lanes b) { return _mm512_add_epi32(a, b); }
LANE_STEP lanes v_sub(lanes a, lanes b) { return _mm512_sub_epi32(a, b); }
LANE_STEP lanes v_and(lanes a, lanes b) { return _mm512_and_epi32(a, b); }
LANE_STEP lanes v_or(lanes a, lanes b) { return _mm512_or_epi32(a, b); }
LANE_STEP lanes v_xor(lanes a, lanes b) { return _mm512_xor_epi32(a, b); }
LANE_STEP lanes v_min(lanes a, lanes b) { return _mm512_min_epi32(a, b); }
LANE_STEP lanes v_max(lanes a, lanes b) { return _mm512_max_epi32(a, b); }
LANE_STEP lanes v_scale(lanes v, float factor) {
    return _mm512_cvttps_epi32(_mm512_mul_ps(_mm512_cvtepi32_ps(v), _mm512_set1_ps(factor)));
}
LANE_STEP lanes v_shl(lanes v, unsigned bits) { return _mm512_slli_epi32(v, bits); }
LANE_STEP lanes v_shr(lanes v, unsigned bits) { return _mm512_srli_epi32(v, bits); }
LANE_STEP lanes v_spread_top_bit(lanes v) { return _mm512_srai_epi32(v, 31); }

LANE_STEP lanes v_bit(lanes position) { return _mm512_sllv_epi32(v_splat(1), position); }
LANE_STEP lanes v_flipped_bit(lanes position) {
    return _mm512_rolv_epi32(v_splat(LITERAL_FLAG), position);
}
LANE_STEP lanes v_as_float(lanes v) { return _mm512_castps_si512(_mm512_cvtepi32_ps(v)); }
LANE_STEP lanes v_position_field(lanes bit) {
    return v_shl(v_sub(v_splat(32), _mm512_lzcnt_epi32(bit)), POSITION_SHIFT);
}

LANE_STEP lanes v_colour(lanes block) {
    const int z = (int)ZERO_BLOCK, o = (int)ONES_BLOCK;
    return v_pick(_mm512_setr_epi32(z, z, z, z, z, z, z, o, z, z, z, o, z, o, o, o),
                  _mm512_setr_epi32(z, z, z, o, z, o, o, o, z, o, o, o, o, o, o, o), block);
}
LANE_STEP lanes v_near_colour(lanes block) { return v_colour(block); }
LANE_STEP lanes v_big_endian(lanes v) {
    return _mm512_shuffle_epi8(v,
                               _mm512_set4_epi32(0x0c0d0e0f, 0x08090a0b, 0x04050607, 0x00010203));
}
LANE_STEP lanes v_bit_count(lanes v) {
#ifdef HAS_ICELAKE_STEPS
    return _mm512_popcnt_epi32(v);
#else
    lanes table = _mm512_set4_epi32(0x04030302, 0x03020201, 0x03020201, 0x02010100);
    lanes nibble = v_splat(0x0f0f0f0f);
    lanes bytes = v_add(_mm512_shuffle_epi8(table, v_and(v, nibble)),
                        _mm512_shuffle_epi8(table, v_and(v_shr(v, 4), nibble)));
    return _mm512_madd_epi16(_mm512_maddubs_epi16(bytes, v_splat(0x01010101)), v_splat(0x00010001));
#endif
}
LANE_STEP lanes v_block_of(lanes value) {
    lanes even = _mm512_mul_epu32(value, v_splat(RECIPROCAL_31));
    lanes odd = _mm512_mul_epu32(_mm512_srli_epi64(value, 32), v_splat(RECIPROCAL_31));
    return v_shr(_mm512_mask_blend_epi32(0xaaaa, _mm512_srli_epi64(even, 32), odd),
                 RECIPROCAL_31_SHIFT - 32);
}

LANE_STEP lane_mask v_equal(lanes a, lanes b) { return _mm512_cmpeq_epi32_mask(a, b); }
LANE_STEP lane_mask v_differ(lanes a, lanes b) { return _mm512_cmpneq_epi32_mask(a, b); }
LANE_STEP lane_mask v_less(lanes a, lanes b) { return _mm512_cmplt_epi32_mask(a, b); }
LANE_STEP lanes v_ones_if_less(lanes a, lanes b) { return _mm512_movm_epi32(v_less(a, b)); }
LANE_STEP lane_mask v_top_bit(lanes v) { return _mm512_movepi32_mask(v); }
LANE_STEP lane_mask m_and(lane_mask a, lane_mask b) { return _kand_mask16(a, b); }
LANE_STEP uint32_t m_bits(lane_mask m) { return m; }

LANE_STEP lanes v_select(lane_mask m, lanes yes, lanes no) {
    return _mm512_mask_mov_epi32(no, m, yes);
}
/* Compressing straight to memory is slow on Zen 4. */
LANE_STEP void v_store_chosen(uint32_t *to, uint32_t bits, lanes v) {
    v_store(to, _mm512_mask_compress_epi32(v, (lane_mask)bits, v));
}

LANE_STEP void v_store_places(uint32_t *to, uint32_t bits, lanes first) {
    v_store_chosen(to, bits, v_add(first, v_iota()));
}

LANE_STEP lanes v_last(lanes v) { return _mm512_permutexvar_epi32(v_splat(LANES - 1), v); }
LANE_STEP lanes v_shift_in(lanes v, lanes before) { return _mm512_alignr_epi32(v, before, 15); }
/* gcc's own reduction adds signed numbers, which must not overflow. */
LANE_STEP uint32_t v_sum(lanes v) {
    __m256i half = _mm256_add_epi32(_mm512_castsi512_si256(v), _mm512_extracti64x4_epi64(v, 1));
    __m128i sum = _mm_add_epi32(_mm256_castsi256_si128(half), _mm256_extracti128_si256(half, 1));
    sum = _mm_add_epi32(sum, _mm_shuffle_epi32(sum, 0x4e));
    return (uint32_t)_mm_cvtsi128_si32(_mm_add_epi32(sum, _mm_shuffle_epi32(sum, 0xb1)));
}
LANE_STEP lanes v_prefix_sum(lanes v) {
    v = v_add(v, _mm512_bslli_epi128(v, 4));
    v = v_add(v, _mm512_bslli_epi128(v, 8));
    v = v_add(
        v, _mm512_maskz_permutexvar_epi32(
               0xf0f0, _mm512_setr_epi32(0, 0, 0, 0, 3, 3, 3, 3, 0, 0, 0, 0, 11, 11, 11, 11), v));
    return v_add(v, _mm512_maskz_permutexvar_epi32(0xff00, v_splat(7), v));
}
LANE_STEP lanes v_reverse(lanes v) {
    return _mm512_permutexvar_epi32(v_sub(v_splat(LANES - 1), v_iota()), v);
}
LANE_STEP lanes v_permute(lanes v, lanes from) { return _mm512_permutexvar_epi32(from, v); }
LANE_STEP lanes v_pick(lanes a, lanes b, lanes from) {
    return _mm512_permutex2var_epi32(a, from, b);
}
LANE_STEP lanes v_zip_low(lanes a, lanes b) {
    return v_pick(a, b, _mm512_setr_epi32(0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23));
}
LANE_STEP lanes v_zip_high(lanes a, lanes b) {
    return v_pick(a, b,
                  _mm512_setr_epi32(8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31));
}

LANE_STEP lanes order_pairs(lanes v, lanes partners, lane_mask upper) {
    return _mm512_mask_max_epi32(v_min(v, partners), upper, v, partners);
}
LANE_STEP lanes v_sort_bitonic(lanes v) {
    v = order_pairs(v, _mm512_shuffle_i32x4(v, v, 0x4e), 0xff00);
    v = order_pairs(v, _mm512_shuffle_i32x4(v, v, 0xb1), 0xf0f0);
    v = order_pairs(v, _mm512_shuffle_epi32(v, _MM_PERM_BADC), 0xcccc);
    return order_pairs(v, _mm512_shuffle_epi32(v, _MM_PERM_CDAB), 0xaaaa);
}

LANE_STEP lanes v_sparse_heads(lanes words) {
    return _mm512_mask_rolv_epi32(words, _mm512_cmpge_epi32_mask(words, v_splat(0)),
                                  v_splat(LITERAL_FLAG), v_shr(words, POSITION_SHIFT));
}
LANE_STEP lanes v_expand(lanes words, const unsigned char *marks, size_t block,
                         bool may_have_ones) {
    /* These load the marks themselves, since moving them from another register costs more. */
    const uint16_t *stored = (const uint16_t *)(marks + block / 8);
    lane_mask marked;
    __asm__("kmovw %1, %0" : "=k"(marked) : "m"(*(const char(*)[2])stored));
    lanes other;
    if (!may_have_ones) {
        /* On Zen, the form that clears the other lanes waits for its register's old value. */
        __asm__ volatile("vpxord %0, %0, %0" : "=v"(other));
        return v_sparse_heads(_mm512_mask_expand_epi32(other, marked, words));
    }
    __asm__("vpbroadcastw %1, %0" : "=v"(other) : "m"(*(const char(*)[2])stored));
    lanes from_lane_1 = v_sub(_mm512_sllv_epi32(v_splat(2), v_iota()), v_splat(2));
    words = v_permute(words, v_bit_count(v_and(other, from_lane_1)));
    lanes positions = _mm512_maskz_srli_epi32(marked, words, POSITION_SHIFT);
    lanes blocks = _mm512_mask_rolv_epi32(words, _mm512_cmpge_epi32_mask(words, v_splat(0)),
                                          v_splat(LITERAL_FLAG), positions);
    return _mm512_mask_ternarylogic_epi32(blocks, v_less(v_splat(ONES_FILL_FLAG - 1), words),
                                          blocks, blocks, 0x0f); /* This complements them. */
}
LANE_STEP uint64_t v_top_bits_of_bytes(lanes v) { return _mm512_movepi8_mask(v); }
LANE_STEP bool extracts_quickly(void) { return true; }

#ifdef HAS_ICELAKE_STEPS
/* Two lanes at a time are a mask that picks their bits' places out of 64 bytes. */
LANE_STEP uint32_t *v_store_members(uint32_t *to, lanes bits, lanes firsts) {
    uint64_t pairs[LANES / 2];
    v_store(pairs, bits);
    __asm__("" : "+m"(pairs)); /* loads are cheaper than extracting lanes */
    lanes places = v_add(_mm512_mullo_epi32(v_iota(), v_splat(0x04040404)), v_splat(0x03020100));
    firsts = v_sub(firsts, v_and(v_shl(v_iota(), 5), v_splat(32)));
    UNROLLED for (size_t i = 0; i < LANES / 2; i++) {
        lanes found = _mm512_cvtepu8_epi32(
            _mm512_castsi512_si128(_mm512_mask_compress_epi8(places, pairs[i], places)));
        v_store(to, v_add(found, _mm512_permutexvar_epi32(v_shr(found, 5), firsts)));
        to += __builtin_popcountll(pairs[i]);
        firsts = _mm512_alignr_epi32(firsts, firsts, 2);
    }
    return to;
}
#endif

#include "tuned.h"
