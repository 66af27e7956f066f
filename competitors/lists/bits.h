/* A stream of bits, lowest first. Eight bytes after its end must be readable. */
#ifndef COMPETITORS_LISTS_BITS_H
#define COMPETITORS_LISTS_BITS_H

#include "../instructions.h"

#include <endian.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* One unaligned load yields at least this many bits. */
#define WINDOW_BITS 56

INLINE unsigned width_of(uint64_t value) {
    return value ? 64 - (unsigned)__builtin_clzll(value) : 0;
}
INLINE uint64_t lowest_bits(uint64_t bits, unsigned width) {
    return bits & (((uint64_t)1 << width) - 1);
}

INLINE uint64_t bits_at(const uint8_t *stream, uint64_t place, unsigned width) {
    uint64_t bits;
    memcpy(&bits, stream + place / 8, sizeof bits);
    return lowest_bits(le64toh(bits) >> place % 8, width);
}

INLINE uint64_t take_bits(const uint8_t *stream, uint64_t *place, unsigned width) {
    *place += width;
    return bits_at(stream, *place - width, width);
}

/* The stream is zeroed and aligned. Whole words keep each store in step with the next load. */
INLINE void put_bits(uint64_t *stream, uint64_t place, uint64_t bits) {
    stream[place / 64] |= htole64(bits << place % 64);
    if (place % 64 && bits >> (64 - place % 64))
        stream[place / 64 + 1] |= htole64(bits >> (64 - place % 64));
}

INLINE void put_one(uint64_t *stream, uint64_t place) {
    stream[place / 64] |= htole64((uint64_t)1 << place % 64);
}

/* These three find a bit that must exist. The first may be at `place`, the second is before it. */
INLINE uint64_t next_one(const uint8_t *stream, uint64_t place) {
    uint64_t bits;
    while (!(bits = bits_at(stream, place, WINDOW_BITS)))
        place += WINDOW_BITS;
    return place + (unsigned)__builtin_ctzll(bits);
}

INLINE uint64_t previous_one(const uint8_t *stream, uint64_t place) {
    for (;;) {
        unsigned width = place < WINDOW_BITS ? (unsigned)place : WINDOW_BITS;
        place -= width;
        uint64_t bits = bits_at(stream, place, width);
        if (bits)
            return place + width_of(bits) - 1;
    }
}

#ifdef __x86_64__
/* AMD's PDEP is microcode before Zen 3. */
INLINE bool deposits_quickly(void) {
    return competitor_instructions != PORTABLE && !__builtin_cpu_is("amdfam17h") &&
           !__builtin_cpu_is("amdfam15h");
}
#endif

INLINE uint64_t without_lowest_ones(uint64_t bits, unsigned count) {
#ifdef __x86_64__
    if (deposits_quickly()) { /* the intrinsic cannot be shared with the portable path */
        __asm__("pdep %0, %1, %0" : "+r"(bits) : "r"(UINT64_MAX << count));
        return bits;
    }
#endif
    for (; count > 0; count--)
        bits &= bits - 1;
    return bits;
}

/* The bit equal to `wanted` that has `passed` others like it between `place` and itself. */
INLINE uint64_t nth_bit(const uint8_t *stream, uint64_t place, uint64_t passed, bool wanted) {
    for (;; place += WINDOW_BITS) {
        uint64_t bits = bits_at(stream, place, WINDOW_BITS);
        bits = wanted ? bits : lowest_bits(~bits, WINDOW_BITS);
        unsigned found = (unsigned)__builtin_popcountll(bits);
        if (passed < found)
            return place + (unsigned)__builtin_ctzll(without_lowest_ones(bits, (unsigned)passed));
        passed -= found;
    }
}

INLINE uint32_t ones_between(const uint8_t *stream, uint64_t from, uint64_t end) {
    int ones = 0;
    for (; end - from > WINDOW_BITS; from += WINDOW_BITS)
        ones += __builtin_popcountll(bits_at(stream, from, WINDOW_BITS));
    return (uint32_t)(ones + __builtin_popcountll(bits_at(stream, from, (unsigned)(end - from))));
}

#endif
