/* Counting and reading out rows of plain 64-bit words, with the means that CONCISE and CRoaring
 * use on theirs. Word by word, a bitset would lose to both on the very same bits. */
#ifndef COMPETITORS_BIT_ROWS_H
#define COMPETITORS_BIT_ROWS_H

#include "instructions.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef uint64_t four_words __attribute__((vector_size(32), aligned(8), may_alias));
typedef uint32_t eight_values __attribute__((vector_size(32), aligned(4), may_alias));

INLINE unsigned bits_in(uint64_t word) { return (unsigned)__builtin_popcountll(word); }

/* The members of the intersection of two rows, or of their union. */
INLINE uint64_t count_each_word(const uint64_t *a, const uint64_t *b, size_t size, bool unite) {
    uint64_t count = 0;
    for (size_t i = 0; i < size; i++)
        count += bits_in(unite ? a[i] | b[i] : a[i] & b[i]);
    return count;
}

INLINE uint64_t bits_in_four(const four_words *words) {
    return bits_in((*words)[0]) + bits_in((*words)[1]) + bits_in((*words)[2]) +
           bits_in((*words)[3]);
}

/* Adds each bit of two vectors to that of `*sums`. */
INLINE void add_pair(four_words *carries, four_words *sums, const four_words *pair) {
    four_words odd = pair[0] ^ pair[1];
    *carries = (pair[0] & pair[1]) | (odd & *sums);
    *sums ^= odd;
}

/* Adds up 16 vectors bit by bit, and counts only the last carries (Harley and Seal). */
INLINE uint64_t count_carries(const uint64_t *a, const uint64_t *b, size_t size, bool unite) {
    enum { LEVELS = 4, VECTORS = 1 << LEVELS, WORDS = 4 * VECTORS };
    four_words sums[LEVELS] = {{0}};
    uint64_t count = 0;
    size_t at = 0;
    for (; at + WORDS <= size; at += WORDS) {
        const four_words *left = (const four_words *)(a + at);
        const four_words *right = (const four_words *)(b + at);
        four_words pairs[LEVELS + 1][2];
#pragma GCC unroll 16
        for (unsigned i = 0; i < VECTORS; i++) {
            pairs[0][i % 2] = unite ? left[i] | right[i] : left[i] & right[i];
#pragma GCC unroll 4
            for (unsigned level = 0; level < LEVELS; level++)
                if ((i + 1) % (2u << level) == 0)
                    add_pair(&pairs[level + 1][i >> (level + 1) & 1], &sums[level], pairs[level]);
        }
        count += bits_in_four(&pairs[LEVELS][0]) << LEVELS;
    }
    for (unsigned level = 0; at && level < LEVELS; level++)
        count += bits_in_four(&sums[level]) << level;
    return count + count_each_word(a + at, b + at, size - at, unite);
}

PER_INSTRUCTION_SET(uint64_t, count_by_carries,
                    (const uint64_t *a, const uint64_t *b, size_t size, bool unite),
                    (a, b, size, unite)) {
    return unite ? count_carries(a, b, size, true) : count_carries(a, b, size, false);
}

/* Not all of AVX-512 has this instruction. */
#ifdef __x86_64__
__attribute__((target("avx512vpopcntdq"))) static uint64_t
count_by_instruction(const uint64_t *a, const uint64_t *b, size_t size, bool unite) {
    return count_each_word(a, b, size, unite);
}
#define count_bits                                                                  \
    (competitor_instructions == AVX512 && __builtin_cpu_supports("avx512vpopcntdq") \
         ? count_by_instruction                                                     \
         : count_by_carries)
#else
#define count_bits count_by_carries
#endif

static _Alignas(32) uint32_t places_in_byte[256][8];
static uint8_t bits_in_byte[256];

__attribute__((constructor)) static void tabulate_bytes(void) {
    for (unsigned byte = 0; byte < 256; byte++)
        for (unsigned bit = 0; bit < 8; bit++)
            if (byte >> bit & 1)
                places_in_byte[byte][bits_in_byte[byte]++] = bit;
}

/* How many values read_bits() may write past the last. */
#define BITS_SLACK 8

/* A fixed number of steps, since a loop that ends with the bits is mispredicted in each word. */
INLINE uint32_t *read_word(uint32_t *values, uint64_t word, uint32_t first) {
    enum { FEW = 4 };
    unsigned count = bits_in(word);
    if (count <= FEW) {
        for (unsigned i = 0; i < FEW; i++, word &= word - 1)
            values[i] = first + (uint32_t)__builtin_ctzll(word | 1ull << 63);
        return values + count;
    }
    eight_values firsts = first + (eight_values){0};
    for (unsigned i = 0; i < 8; i++, word >>= 8, firsts += 8) {
        *(eight_values *)values = *(const eight_values *)places_in_byte[word & 255] + firsts;
        values += bits_in_byte[word & 255];
    }
    return values;
}

/* Writes the members in the words from `from` up to `to`, and returns their end. */
PER_INSTRUCTION_SET(uint32_t *, read_bits,
                    (uint32_t * values, const uint64_t *words, size_t from, size_t to),
                    (values, words, from, to)) {
    for (; from < to; from += 64) {
        uint64_t used = 0;
        for (uint64_t i = 0, size = to - from < 64 ? to - from : 64; i < size; i++)
            used |= (uint64_t)(words[from + i] != 0) << i;
        for (; used; used &= used - 1) {
            size_t at = from + (size_t)__builtin_ctzll(used);
            values = read_word(values, words[at], (uint32_t)(64 * at));
        }
    }
    return values;
}

#endif
