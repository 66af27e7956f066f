/* A block of 128 gaps, all at one width, in four lanes of 32 bits.
 *
 * Gap i belongs to lane i % 4, so that one shift and one mask yield four successive gaps. A block
 * of width w is w vectors. The compiler turns these vectors into SSE or NEON. */
#ifndef COMPETITORS_LISTS_PACKING_H
#define COMPETITORS_LISTS_PACKING_H

#include "../instructions.h"

#include <stdint.h>
#include <string.h>

#define BLOCK_VALUES 128
#define BLOCK_ROWS (BLOCK_VALUES / 4)

typedef uint32_t four __attribute__((vector_size(16)));

#ifdef __clang__
#define PICK_LANES(a, b, ...) __builtin_shufflevector(a, b, __VA_ARGS__)
#else
#define PICK_LANES(a, b, ...) __builtin_shuffle(a, b, (four){__VA_ARGS__})
#endif

INLINE four four_at(const void *start, size_t row) {
    four lanes;
    memcpy(&lanes, (const char *)start + row * sizeof lanes, sizeof lanes);
    return lanes;
}

INLINE void put_four(void *start, size_t row, four lanes) {
    memcpy((char *)start + row * sizeof lanes, &lanes, sizeof lanes);
}

/* Returns the width of the largest. `before` is the value that precedes the block, or 0. */
INLINE unsigned find_gaps(uint32_t *gaps, const uint32_t *values, uint32_t before) {
    uint32_t any = gaps[0] = values[0] - before;
    for (size_t i = 1; i < BLOCK_VALUES; i++)
        any |= gaps[i] = values[i] - values[i - 1];
    return 32 - (unsigned)__builtin_clz(any);
}

INLINE void pack_gaps(void *packed, const uint32_t *gaps, unsigned width) {
    four pending = {0};
    for (unsigned row = 0; row < BLOCK_ROWS; row++) {
        unsigned shift = row * width % 32;
        pending |= four_at(gaps, row) << shift;
        if (shift + width >= 32) {
            put_four(packed, row * width / 32, pending);
            pending = shift ? four_at(gaps, row) >> (32 - shift) : (four){0};
        }
    }
}

INLINE void unpack_at_width(uint32_t *restrict values, const void *restrict packed, uint32_t before,
                            unsigned width) {
    four zeros = {0}, carried = zeros + before;
#ifndef __SANITIZE_ADDRESS__ /* which would take minutes to compile it */
#pragma GCC unroll 32
#endif
    for (unsigned row = 0; row < BLOCK_ROWS; row++) {
        unsigned shift = row * width % 32;
        four sums = four_at(packed, row * width / 32) >> shift;
        if (shift + width > 32)
            sums |= four_at(packed, row * width / 32 + 1) << (32 - shift);
        if (shift + width != 32)
            sums &= UINT32_MAX >> (32 - width);
        sums += PICK_LANES(zeros, sums, 3, 4, 5, 6);
        sums += PICK_LANES(zeros, sums, 2, 3, 4, 5);
        put_four(values, row, sums += carried);
        carried = PICK_LANES(sums, sums, 3, 3, 3, 3);
    }
}

#define UNPACK_1(width)                                 \
    case width:                                         \
        unpack_at_width(values, packed, before, width); \
        break;
#define UNPACK_4(first) \
    UNPACK_1(first) UNPACK_1((first) + 1) UNPACK_1((first) + 2) UNPACK_1((first) + 3)
#define UNPACK_16(first) \
    UNPACK_4(first) UNPACK_4((first) + 4) UNPACK_4((first) + 8) UNPACK_4((first) + 12)

/* Each width has code of its own, in which every shift is a constant. */
static void unpack_values(uint32_t *values, const void *packed, uint32_t before, unsigned width) {
    switch (width) {
        UNPACK_16(1)
        UNPACK_16(17)
    }
}

#endif
