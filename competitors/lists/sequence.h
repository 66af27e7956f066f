/* One Elias-Fano sequence: `count` ascending values, of which the last is `top`.
 *
 * Each value is cut in two. The low parts are stored as they are. The value at index i with the
 * high part h sets bit h + i of a row, so the zeros before a one count its high part.
 *
 *   3 4 13 22, with 2 low bits:   highs 0 1 3 5 -> 1 01 001 001   lows 3 0 1 2
 *
 * Before those come two tables, for starting in the middle: the index that follows every 512th
 * zero, and the high part of every 256th value. */
#ifndef COMPETITORS_LISTS_SEQUENCE_H
#define COMPETITORS_LISTS_SEQUENCE_H

#include "bits.h"

#define ZEROS_PER_MARK 512
#define ONES_PER_MARK 256

typedef struct {
    uint64_t zero_marks, one_marks, highs, lows, end; /* places in the stream */
    unsigned index_width, high_width, low_width;
} sequence;

INLINE sequence sequence_at(uint64_t place, uint64_t count, uint64_t top) {
    unsigned low_width = (unsigned)(__builtin_clzll(count) - __builtin_clzll(top + 1));
    low_width -= count << low_width > top + 1;
    uint64_t zeros = top >> low_width;
    sequence s = {.zero_marks = place,
                  .index_width = width_of(count),
                  .high_width = width_of(zeros | 1),
                  .low_width = low_width};
    s.one_marks = place + zeros / ZEROS_PER_MARK * s.index_width;
    s.highs = s.one_marks + (count - 1) / ONES_PER_MARK * s.high_width;
    s.lows = s.highs + zeros + count;
    s.end = s.lows + count * low_width;
    return s;
}

/* It stores each value less `base`. */
INLINE void write_sequence(uint64_t *stream, sequence s, const uint32_t *values, uint64_t count,
                           uint32_t base) {
    for (uint64_t i = 0, marked = 0; i < count; i++) {
        uint64_t value = values[i] - base, high = value >> s.low_width;
        for (; marked < high / ZEROS_PER_MARK; marked++)
            put_bits(stream, s.zero_marks + marked * s.index_width, i);
        if (i > 0 && i % ONES_PER_MARK == 0)
            put_bits(stream, s.one_marks + (i / ONES_PER_MARK - 1) * s.high_width, high);
        put_one(stream, s.highs + high + i);
        put_bits(stream, s.lows + i * s.low_width, lowest_bits(value, s.low_width));
    }
}

/* One value of a sequence. Those who move from it must stay within the sequence. */
typedef struct {
    uint64_t one; /* its place in the stream */
    uint32_t index, value;
} entry;

INLINE entry entry_at(const uint8_t *stream, const sequence *s, uint64_t one, uint32_t index) {
    uint64_t low = bits_at(stream, s->lows + (uint64_t)index * s->low_width, s->low_width);
    return (entry){one, index, (uint32_t)((one - s->highs - index) << s->low_width | low)};
}

INLINE entry first_entry(const uint8_t *stream, const sequence *s) {
    return entry_at(stream, s, next_one(stream, s->highs), 0);
}

INLINE entry entry_after(const uint8_t *stream, const sequence *s, entry e) {
    return entry_at(stream, s, next_one(stream, e.one + 1), e.index + 1);
}

INLINE entry entry_before(const uint8_t *stream, const sequence *s, entry e) {
    return entry_at(stream, s, previous_one(stream, e.one), e.index - 1);
}

/* `index` is not below that of `from`. */
INLINE entry entry_numbered(const uint8_t *stream, const sequence *s, entry from, uint32_t index) {
    uint64_t mark = index / ONES_PER_MARK;
    if (mark > from.index / ONES_PER_MARK) {
        from.index = (uint32_t)mark * ONES_PER_MARK;
        from.one = s->highs + from.index +
                   bits_at(stream, s->one_marks + (mark - 1) * s->high_width, s->high_width);
    }
    return entry_at(stream, s, nth_bit(stream, from.one, index - from.index, true), index);
}

/* The first from `e` on that is at least `value`. */
INLINE entry entry_reaching(const uint8_t *stream, const sequence *s, entry e, uint32_t value) {
    uint64_t high = (uint64_t)value >> s->low_width, passed = e.one - s->highs - e.index;
    if (high > passed) {
        uint64_t mark = high / ZEROS_PER_MARK, place = e.one;
        if (mark > passed / ZEROS_PER_MARK) {
            passed = mark * ZEROS_PER_MARK;
            place = s->highs + passed +
                    bits_at(stream, s->zero_marks + (mark - 1) * s->index_width, s->index_width);
        }
        if (high > passed)
            place = nth_bit(stream, place, high - passed - 1, false) + 1;
        e = entry_at(stream, s, next_one(stream, place), (uint32_t)(place - s->highs - high));
    }
    while (e.value < value)
        e = entry_after(stream, s, e);
    return e;
}

/* Writes `count` values from `e` on, each plus `base`, and returns the last of them. */
INLINE entry read_entries(const uint8_t *stream, const sequence *s, entry e, uint32_t *out,
                          uint32_t count, uint32_t base) {
    unsigned width = s->low_width;
    uint64_t window = e.one, ones = bits_at(stream, window, WINDOW_BITS), one = e.one;
    uint64_t low = s->lows + (uint64_t)e.index * width, origin = s->highs + e.index;
    for (uint32_t i = 0; i < count; i++, low += width, ones &= ones - 1) {
        while (!ones)
            ones = bits_at(stream, window += WINDOW_BITS, WINDOW_BITS);
        one = window + (unsigned)__builtin_ctzll(ones);
        out[i] = base + (uint32_t)((one - origin - i) << width | bits_at(stream, low, width));
    }
    return (entry){one, e.index + count - 1, out[count - 1] - base};
}

#endif
