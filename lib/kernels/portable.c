/* Four lanes, in the compiler's generic vectors: SSE2 or NEON where they are the baseline, and
 * plain arithmetic elsewhere. lanes.h says what each step does. */
#include "../kernel.h"

#define KERNEL_NAME concise_portable_kernel
#define KERNEL_TARGET
#define LANES 4u
typedef uint32_t lanes __attribute__((vector_size(16)));
typedef int32_t lane_mask __attribute__((vector_size(16))); /* each lane all ones or all zeros */
typedef float lane_floats __attribute__((vector_size(16)));

#include "lanes.h"

#if defined(__clang__)
#define SHUFFLE(a, b, ...) __builtin_shufflevector(a, b, __VA_ARGS__)
#else
#define SHUFFLE(a, b, ...) __builtin_shuffle(a, b, (lanes){__VA_ARGS__})
#endif

LANE_STEP lanes v_load(const void *from) {
    lanes v;
    memcpy(&v, from, sizeof v);
    return v;
}
LANE_STEP lanes v_load_first(const void *from, uint32_t count) {
    uint32_t words[LANES] = {0};
    for (uint32_t lane = 0; lane < LANES - 1 && lane < count; lane++)
        memcpy(&words[lane], (const char *)from + lane * sizeof *words, sizeof *words);
    return (lanes){words[0], words[1], words[2], 0};
}
LANE_STEP lanes v_gather(const void *from, lanes places) {
    uint32_t words[LANES];
    UNROLLED for (uint32_t lane = 0; lane < LANES; lane++) {
        memcpy(&words[lane], (const char *)from + places[lane] * sizeof *words, sizeof *words);
    }
    return (lanes){words[0], words[1], words[2], words[3]};
}
LANE_STEP void v_store(void *to, lanes v) { memcpy(to, &v, sizeof v); }
/* Each lane lands on the one before it, if that was not chosen. */
LANE_STEP void v_store_chosen(uint32_t *to, uint32_t bits, lanes v) {
    static const uint8_t chosen_of_three[8] = {0, 1, 1, 2, 1, 2, 2, 3};
    to[0] = v[0];
    to[bits & 1] = v[1];
    to[chosen_of_three[bits & 3]] = v[2];
    to[chosen_of_three[bits & 7]] = v[3];
}
LANE_STEP void v_store_places(uint32_t *to, uint32_t bits, lanes first) {
    static const lanes places[16] = {{0},    {0},       {1},       {0, 1},      {2},    {0, 2},
                                     {1, 2}, {0, 1, 2}, {3},       {0, 3},      {1, 3}, {0, 1, 3},
                                     {2, 3}, {0, 2, 3}, {1, 2, 3}, {0, 1, 2, 3}};
    v_store(to, first + places[bits]);
}
LANE_STEP lanes v_splat(uint32_t value) { return (lanes){value, value, value, value}; }
LANE_STEP lanes v_iota(void) { return (lanes){0, 1, 2, 3}; }
LANE_STEP uint32_t v_first(lanes v) { return v[0]; }

LANE_STEP lanes v_add(lanes a, lanes b) { return a + b; }
LANE_STEP lanes v_sub(lanes a, lanes b) { return a - b; }
LANE_STEP lanes v_and(lanes a, lanes b) { return a & b; }
LANE_STEP lanes v_or(lanes a, lanes b) { return a | b; }
LANE_STEP lanes v_xor(lanes a, lanes b) { return a ^ b; }
LANE_STEP lanes v_min(lanes a, lanes b) { return v_select(v_less(a, b), a, b); }
LANE_STEP lanes v_max(lanes a, lanes b) { return v_select(v_less(a, b), b, a); }
LANE_STEP lanes v_scale(lanes v, float factor) {
    lane_floats scaled = __builtin_convertvector((lane_mask)v, lane_floats) * factor;
    return (lanes) __builtin_convertvector(scaled, lane_mask);
}
LANE_STEP lanes v_shl(lanes v, unsigned bits) { return v << bits; }
LANE_STEP lanes v_shr(lanes v, unsigned bits) { return v >> bits; }
LANE_STEP lanes v_spread_top_bit(lanes v) { return (lanes)((lane_mask)v >> 31); }

/* SSE2 cannot shift each lane by its own count, but a float's exponent can. */
LANE_STEP lanes power_of_two(lanes biased_exponent) {
    return (lanes) __builtin_convertvector((lane_floats)(biased_exponent << 23), lane_mask);
}
LANE_STEP lanes v_bit(lanes position) { return power_of_two(position + 127); }
LANE_STEP lanes v_flipped_bit(lanes position) { return power_of_two((position & 31) + 126); }
LANE_STEP lanes v_as_float(lanes v) {
    return (lanes) __builtin_convertvector((lane_mask)v, lane_floats);
}
LANE_STEP lanes v_position_field(lanes bit) {
    return ((v_as_float(bit) - (126u << 23)) << (POSITION_SHIFT - 23)) & ~(lanes)(bit == 0);
}
LANE_STEP lanes v_near_colour(lanes block) {
    return (lanes)((lane_mask)(block & (block - 1) & PAYLOAD_MASK >> 1) > 0) | LITERAL_FLAG;
}
/* Three of five bits are set if any are left after clearing two. */
LANE_STEP lanes v_colour(lanes block) {
    lanes bits = block & 31;
    bits &= bits - 1;
    return (lanes)((lane_mask)(bits & (bits - 1)) > 0) | LITERAL_FLAG;
}
LANE_STEP lanes v_big_endian(lanes v) {
    if (big_endian(1) == 1)
        return v;
    typedef uint16_t halves __attribute__((vector_size(16)));
    v = (lanes)((halves)v << 8 | (halves)v >> 8);
    return v << 16 | v >> 16;
}
LANE_STEP lanes v_bit_count(lanes v) {
    v -= v >> 1 & 0x55555555;
    v = (v & 0x33333333) + (v >> 2 & 0x33333333);
    v = (v + (v >> 4)) & 0x0f0f0f0f;
    v += v >> 8;
    return (v + (v >> 16)) & 63;
}
LANE_STEP lanes v_block_of(lanes value) { return value / BLOCK_BITS; }

LANE_STEP lane_mask v_equal(lanes a, lanes b) { return a == b; }
LANE_STEP lane_mask v_differ(lanes a, lanes b) { return a != b; }
LANE_STEP lane_mask v_less(lanes a, lanes b) { return (lane_mask)a < (lane_mask)b; }
LANE_STEP lanes v_ones_if_less(lanes a, lanes b) { return (lanes)v_less(a, b); }
LANE_STEP lane_mask v_top_bit(lanes v) { return (lane_mask)v >> 31; }
LANE_STEP lane_mask m_and(lane_mask a, lane_mask b) { return a & b; }
LANE_STEP uint32_t m_bits(lane_mask m) {
#if defined(__SSE2__)
    return (uint32_t)__builtin_ia32_movmskps((lane_floats)m);
#else
    return v_sum((lanes)m & (lanes){1, 2, 4, 8});
#endif
}
LANE_STEP lanes v_select(lane_mask m, lanes yes, lanes no) {
    return (yes & (lanes)m) | (no & ~(lanes)m);
}

LANE_STEP lanes v_last(lanes v) { return SHUFFLE(v, v, 3, 3, 3, 3); }
LANE_STEP lanes v_shift_in(lanes v, lanes before) {
    return SHUFFLE(v_splat(0), v, 3, 4, 5, 6) | SHUFFLE(before, v_splat(0), 3, 4, 5, 6);
}
LANE_STEP uint32_t v_sum(lanes v) {
    v += SHUFFLE(v, v, 2, 3, 0, 1);
    return (v + SHUFFLE(v, v, 1, 0, 3, 2))[0];
}
LANE_STEP lanes v_prefix_sum(lanes v) {
    v += SHUFFLE(v_splat(0), v, 3, 4, 5, 6);
    return v + SHUFFLE(v_splat(0), v, 0, 1, 4, 5);
}
LANE_STEP lanes v_zip_low(lanes a, lanes b) { return SHUFFLE(a, b, 0, 4, 1, 5); }
LANE_STEP lanes v_zip_high(lanes a, lanes b) { return SHUFFLE(a, b, 2, 6, 3, 7); }

/* For each mask of marks, these say which lanes lag behind the words by none, one, two or three
 * lanes, since so many lanes after the first have no mark. The last row keeps the position field of
 * the marked lanes. */
#define LAG(m, lane) \
    (((lane) > 0 && !((m)&2)) + ((lane) > 1 && !((m)&4)) + ((lane) > 2 && !((m)&8)))
#define LAGS_BY(m, lag)                                                                  \
    {                                                                                    \
        0u - (LAG(m, 0) == (lag)), 0u - (LAG(m, 1) == (lag)), 0u - (LAG(m, 2) == (lag)), \
            0u - (LAG(m, 3) == (lag))                                                    \
    }
#define IF_MARKED(m, lane) (((m) >> (lane)&1) * POSITION_MASK)
#define EXPANSION(m)                                                           \
    {                                                                          \
        LAGS_BY(m, 0), LAGS_BY(m, 1), LAGS_BY(m, 2), LAGS_BY(m, 3), {          \
            IF_MARKED(m, 0), IF_MARKED(m, 1), IF_MARKED(m, 2), IF_MARKED(m, 3) \
        }                                                                      \
    }
static const lanes expansions[16][LANES + 1] = {ROWS_16(EXPANSION, 0u)};

LANE_STEP lanes v_expand(lanes words, const unsigned char *marks, size_t block,
                         bool may_have_ones) {
    const lanes *masks = expansions[load_marks(marks, block)];
    words = (words & masks[0]) | (SHUFFLE(words, words, 0, 0, 1, 2) & masks[1]) |
            (SHUFFLE(words, words, 0, 0, 0, 1) & masks[2]) |
            (SHUFFLE(words, words, 0, 0, 0, 0) & masks[3]);
    lane_floats flipped =
        (lane_floats)(((words & masks[4]) >> (POSITION_SHIFT - 23)) + (126u << 23));
    lanes filled = (lanes) __builtin_convertvector(flipped, lane_mask);
    if (may_have_ones)
        filled ^= v_ones_if_less(v_splat(ONES_FILL_FLAG - 1), words);
    return v_select(v_top_bit(words), words, filled);
}
LANE_STEP bool extracts_quickly(void) { return false; }
LANE_STEP uint64_t v_top_bits_of_bytes(lanes v) {
#if defined(__SSE2__)
    typedef char bytes __attribute__((vector_size(16)));
    return (uint32_t)__builtin_ia32_pmovmskb128((bytes)v);
#else
    uint64_t bits = 0;
    for (size_t half = 0; half < 2; half++) {
        /* A multiplication gathers the top bits of eight bytes in the highest byte. */
        uint64_t tops = load_group((const unsigned char *)&v, half) & 0x8080808080808080;
        bits |= tops * 0x0002040810204081 >> 56 << 8 * half;
    }
    return bits;
#endif
}

#include "tuned.h"
