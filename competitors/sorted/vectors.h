/* Combines two ascending arrays a vector at a time, and leaves their ends to merge_by_values(). */
#ifndef COMPETITORS_SORTED_VECTORS_H
#define COMPETITORS_SORTED_VECTORS_H

#include "scalar.h"

#if defined(__x86_64__)
#include <immintrin.h>

/* For each choice of eight lanes, their numbers, a byte each. */
static uint64_t chosen_lanes[256];

__attribute__((constructor)) static void number_chosen_lanes(void) {
    for (unsigned choice = 0; choice < 256; choice++) {
        uint64_t numbers = 0;
        for (unsigned lane = 8; lane-- > 0;)
            numbers = choice >> lane & 1 ? numbers << 8 | lane : numbers;
        chosen_lanes[choice] = numbers;
    }
}

#define TARGET __attribute__((target("avx2,popcnt")))
#define NAME(name) name##_8
#define LANES 8L
#define vector __m256i

TARGET INLINE vector load_8(const uint32_t *at) { return _mm256_loadu_si256((const vector *)at); }
TARGET INLINE vector broadcast_8(uint32_t value) { return _mm256_set1_epi32((int)value); }
TARGET INLINE vector min_8(vector a, vector b) { return _mm256_min_epu32(a, b); }
TARGET INLINE vector max_8(vector a, vector b) { return _mm256_max_epu32(a, b); }
TARGET INLINE uint32_t last_lane_8(vector v) { return (uint32_t)_mm256_extract_epi32(v, 7); }
TARGET INLINE unsigned true_lanes_8(vector v) {
    return (unsigned)_mm256_movemask_ps(_mm256_castsi256_ps(v));
}
TARGET INLINE unsigned equal_lanes_8(vector a, vector b) {
    return true_lanes_8(_mm256_cmpeq_epi32(a, b));
}

TARGET INLINE vector reverse_8(vector v) {
    return _mm256_permutevar8x32_epi32(v, _mm256_setr_epi32(7, 6, 5, 4, 3, 2, 1, 0));
}

/* The last lane of `before`, and then all but the last of `v`. */
TARGET INLINE vector shift_in_8(vector before, vector v) {
    return _mm256_alignr_epi8(v, _mm256_permute2x128_si256(before, v, 0x21), 12);
}

/* Puts the lower value first in each pair of lanes that are `apart`. */
TARGET INLINE vector order_pairs_8(vector v, int apart) {
    vector other = apart == 4   ? _mm256_permute2x128_si256(v, v, 1)
                   : apart == 2 ? _mm256_shuffle_epi32(v, 0x4e)
                                : _mm256_shuffle_epi32(v, 0xb1);
    vector low = min_8(v, other), high = max_8(v, other);
    return apart == 4   ? _mm256_blend_epi32(low, high, 0xf0)
           : apart == 2 ? _mm256_blend_epi32(low, high, 0xcc)
                        : _mm256_blend_epi32(low, high, 0xaa);
}

TARGET INLINE size_t store_lanes_8(uint32_t *out, vector v, unsigned chosen) {
    vector order = _mm256_cvtepu8_epi32(_mm_cvtsi64_si128((long long)chosen_lanes[chosen]));
    _mm256_storeu_si256((vector *)out, _mm256_permutevar8x32_epi32(v, order));
    return (size_t)__builtin_popcount(chosen);
}

/* The lanes of `v` that equal any of the values at `others`. */
TARGET INLINE unsigned matching_lanes_8(vector v, const uint32_t *others) {
    vector equal = _mm256_setzero_si256();
    for (int i = 0; i < LANES; i++)
        equal = _mm256_or_si256(equal, _mm256_cmpeq_epi32(v, broadcast_8(others[i])));
    return true_lanes_8(equal);
}

#include "merges.h"

#undef TARGET
#undef NAME
#undef LANES
#undef vector
#define TARGET __attribute__((target("avx512f,popcnt")))
#define NAME(name) name##_16
#define LANES 16L
#define vector __m512i

TARGET INLINE vector load_16(const uint32_t *at) { return _mm512_loadu_si512(at); }
TARGET INLINE vector broadcast_16(uint32_t value) { return _mm512_set1_epi32((int)value); }
TARGET INLINE vector min_16(vector a, vector b) { return _mm512_min_epu32(a, b); }
TARGET INLINE vector max_16(vector a, vector b) { return _mm512_max_epu32(a, b); }
TARGET INLINE uint32_t last_lane_16(vector v) {
    return last_lane_8(_mm512_extracti64x4_epi64(v, 1));
}
TARGET INLINE unsigned equal_lanes_16(vector a, vector b) { return _mm512_cmpeq_epi32_mask(a, b); }
TARGET INLINE vector shift_in_16(vector before, vector v) {
    return _mm512_alignr_epi32(v, before, 15);
}

TARGET INLINE vector reverse_16(vector v) {
    return _mm512_permutexvar_epi32(
        _mm512_set_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), v);
}

TARGET INLINE vector order_pairs_16(vector v, int apart) {
    vector other = apart == 8   ? _mm512_shuffle_i32x4(v, v, 0x4e)
                   : apart == 4 ? _mm512_shuffle_i32x4(v, v, 0xb1)
                   : apart == 2 ? _mm512_shuffle_epi32(v, _MM_PERM_BADC)
                                : _mm512_shuffle_epi32(v, _MM_PERM_CDAB);
    __mmask16 second = apart == 8 ? 0xff00 : apart == 4 ? 0xf0f0 : apart == 2 ? 0xcccc : 0xaaaa;
    return _mm512_mask_max_epu32(min_16(v, other), second, v, other);
}

TARGET INLINE size_t store_lanes_16(uint32_t *out, vector v, unsigned chosen) {
    _mm512_storeu_si512(out, _mm512_mask_compress_epi32(v, (__mmask16)chosen, v));
    return (size_t)__builtin_popcount(chosen);
}

/* Each comparison waits for the mask of the one before, so there are two chains of them. */
TARGET INLINE unsigned matching_lanes_16(vector v, const uint32_t *others) {
    __mmask16 unequal[2] = {0xffff, 0xffff};
    for (int i = 0; i < LANES; i++)
        unequal[i % 2] = _mm512_mask_cmpneq_epi32_mask(unequal[i % 2], v, broadcast_16(others[i]));
    return (unequal[0] & unequal[1]) ^ 0xffffu;
}

#include "merges.h" // NOLINT(readability-duplicate-include): for the other width

/* `keep` is one of the four set operations. Only an intersection may be counted. */
INLINE void merge_by_vectors(merger *m, unsigned keep, instruction_set chosen) {
    if (chosen != PORTABLE && !(keep & RIGHT_ONLY))
        (chosen == AVX512 ? merge_by_matching_16 : merge_by_matching_8)(m, keep & BOTH);
    else if (chosen != PORTABLE)
        (chosen == AVX512 ? merge_by_network_16 : merge_by_network_8)(m, keep & BOTH);
}

#else
INLINE void merge_by_vectors(merger *m, unsigned keep, instruction_set chosen) {
    (void)m, (void)keep, (void)chosen;
}
#endif

#endif
