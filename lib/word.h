/* The bit layout of one word. A block is always held as the literal word that stands for it. */
#ifndef CONCISE_WORD_H
#define CONCISE_WORD_H

#include <stdbool.h>
#include <stdint.h>

#define INLINE static inline __attribute__((always_inline))
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)

#define BLOCK_BITS 31u
#define LITERAL_FLAG 0x80000000u
#define PAYLOAD_MASK 0x7fffffffu
#define ONES_FILL_FLAG 0x40000000u
#define POSITION_MASK 0x3e000000u
#define POSITION_SHIFT 25
#define COUNT_MASK 0x01ffffffu
#define ZERO_BLOCK LITERAL_FLAG
#define ONES_BLOCK 0xffffffffu
#define MAX_FILL_BLOCKS (COUNT_MASK + 1)
#define MAX_BLOCKS (MAX_FILL_BLOCKS + 1)

/* Bit 31 - i is set where the five-bit number i has three or more ones. */
#define MAJORITY_TABLE 0x0117177fu

typedef enum { OP_AND, OP_OR, OP_XOR, OP_ANDNOT } operation;

INLINE uint32_t min_u32(uint32_t a, uint32_t b) { return a < b ? a : b; }
INLINE uint32_t max_u32(uint32_t a, uint32_t b) { return a > b ? a : b; }

/* Masks in place of conditions, where a branch would be mispredicted. */
INLINE uint32_t mask_if(bool condition) { return 0u - condition; }
INLINE uint32_t spread_top_bit(uint32_t bits) { return (uint32_t)((int32_t)bits >> 31); }
INLINE uint32_t blend(uint32_t mask, uint32_t yes, uint32_t no) { return no ^ ((yes ^ no) & mask); }

INLINE bool is_literal(uint32_t word) { return (word & LITERAL_FLAG) != 0; }
INLINE bool is_ones_fill(uint32_t word) { return word >> 30 == 1; }
INLINE bool is_homogeneous(uint32_t block) { return block == ZERO_BLOCK || block == ONES_BLOCK; }
INLINE bool at_most_one_bit(uint32_t bits) { return (bits & (bits - 1)) == 0; }
INLINE uint32_t lowest_bit(uint32_t bits) { return (uint32_t)__builtin_ctz(bits); }
INLINE uint32_t highest_bit(uint32_t bits) { return 31u - (uint32_t)__builtin_clz(bits); }
INLINE uint32_t bit_count(uint32_t bits) { return (uint32_t)__builtin_popcount(bits); }

INLINE uint32_t word_length(uint32_t word) {
    return (word & COUNT_MASK & ~spread_top_bit(word)) + 1;
}

/* Every block of a fill but the first. */
INLINE uint32_t fill_block(uint32_t fill) { return spread_top_bit(fill << 1) | LITERAL_FLAG; }

INLINE uint32_t flipped_bit(uint32_t fill) { return (1u << (fill >> POSITION_SHIFT & 31)) >> 1; }

/* The first block of any word. */
INLINE uint32_t word_head(uint32_t word) {
    return blend(spread_top_bit(word), word, fill_block(word) ^ flipped_bit(word));
}

INLINE uint32_t word_cardinality(uint32_t word) {
    uint32_t tail = is_ones_fill(word) ? (word & COUNT_MASK) * BLOCK_BITS : 0;
    return bit_count(word_head(word) & PAYLOAD_MASK) + tail;
}

/* The word for the complement of the same blocks. */
INLINE uint32_t word_complement(uint32_t word) {
    return word ^ blend(spread_top_bit(word), PAYLOAD_MASK, ONES_FILL_FLAG);
}

/* The homogeneous block that most of the five lowest bits agree with. For a block within two bits
 * of a homogeneous one it is that one, so the head of a fill, or of two fills combined, tells
 * what follows it. */
INLINE uint32_t block_colour(uint32_t block) {
    return spread_top_bit(MAJORITY_TABLE << (block & 31)) | LITERAL_FLAG;
}

/* `flipped` has at most one bit. */
INLINE uint32_t make_fill(uint32_t colour, uint32_t flipped, uint32_t length) {
    /* highest_bit() would be plainer, but is microcode on AMD. */
    uint32_t position = (lowest_bit(flipped | LITERAL_FLAG) + 1) % 32;
    return (colour & ONES_FILL_FLAG) | position << POSITION_SHIFT | (length - 1);
}

/* The word for one or more homogeneous blocks. */
INLINE uint32_t make_run(uint32_t colour, uint32_t length) {
    return blend(mask_if(length == 1), colour, make_fill(colour, 0, length));
}

INLINE uint32_t combine_blocks(operation op, uint32_t left, uint32_t right) {
    switch (op) {
    case OP_AND:
        return left & right;
    case OP_OR:
        return left | right;
    case OP_XOR:
        return (left ^ right) | LITERAL_FLAG;
    default:
        return (left & ~right) | LITERAL_FLAG;
    }
}

/* Calls function(op, ...) with a constant op, so that the compiler specialises it. */
#define SPECIALISED(function, op, ...)                \
    ((op) == OP_AND   ? function(OP_AND, __VA_ARGS__) \
     : (op) == OP_OR  ? function(OP_OR, __VA_ARGS__)  \
     : (op) == OP_XOR ? function(OP_XOR, __VA_ARGS__) \
                      : function(OP_ANDNOT, __VA_ARGS__))

/* Converts between the stored order and the machine's, either way. */
INLINE uint32_t big_endian(uint32_t word) {
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    return word;
#else
    return __builtin_bswap32(word);
#endif
}

#endif
