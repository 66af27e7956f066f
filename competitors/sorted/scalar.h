/* Combines two ascending arrays, a value at a time. */
#ifndef COMPETITORS_SORTED_SCALAR_H
#define COMPETITORS_SORTED_SCALAR_H

#include "../instructions.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* An operation is the kinds of value that it keeps. */
enum { LEFT_ONLY = 1, RIGHT_ONLY = 2, BOTH = 4 };

/* Vector stores may pass the end of a result by this many values. */
#define RESULT_SLACK 16

typedef struct {
    const uint32_t *a, *a_end, *b, *b_end; /* what is left of the operands */
    uint32_t *out;                         /* NULL only to count */
    size_t size;
} merger;

#define VALUES_IN_TWO_CACHE_LINES 32

/* Without a branch the CPU cannot run ahead, so both of the next step's places are fetched. */
INLINE size_t lower_bound(const uint32_t *values, size_t size, uint32_t value) {
    const uint32_t *at = values;
    for (; size > VALUES_IN_TWO_CACHE_LINES; size -= size / 2) {
        __builtin_prefetch(at + size / 4);
        __builtin_prefetch(at + size / 2 + size / 4);
        at += at[size / 2] < value ? size / 2 : 0;
    }
    for (; size > 1; size -= size / 2)
        at += at[size / 2] < value ? size / 2 : 0;
    return (size_t)(at - values) + (size == 1 && *at < value);
}

/* The length of a start of `values` that holds all those below `value`, found by doubling steps. */
INLINE size_t gallop(const uint32_t *values, size_t size, uint32_t value, size_t step) {
    size_t reach = step;
    for (; reach < size && values[reach] < value; step *= 2)
        reach += step;
    return reach < size ? reach : size;
}

#define SEARCHES_AT_ONCE 8

/* lower_bound() for several values in step, so that their waits for memory overlap. */
INLINE void lower_bounds(const uint32_t **places, const uint32_t *values, size_t size,
                         const uint32_t *wanted, size_t count) {
    for (size_t i = 0; i < count; i++)
        places[i] = values;
    for (; size > 1; size -= size / 2)
        for (size_t i = 0; i < count; i++)
            places[i] += (size_t)(places[i][size / 2] < wanted[i]) * (size / 2);
    for (size_t i = 0; i < count; i++)
        places[i] += size == 1 && *places[i] < wanted[i];
}

INLINE void put(merger *m, const uint32_t *values, size_t count) {
    if (m->out)
        memcpy(m->out + m->size, values, count * sizeof *values);
    m->size += count;
}

INLINE void merge_by_searches(merger *m, unsigned keep, size_t count, size_t gap) {
    const uint32_t *places[SEARCHES_AT_ONCE];
    size_t reach = gallop(m->b, (size_t)(m->b_end - m->b), m->a[count - 1], 2 * count * gap);
    lower_bounds(places, m->b, reach, m->a, count);
    for (size_t i = 0; i < count; i++, m->a++) {
        if (keep & RIGHT_ONLY)
            put(m, m->b, (size_t)(places[i] - m->b));
        bool shared = places[i] < m->b_end && *places[i] == *m->a;
        m->b = places[i] + shared;
        if (keep & (shared ? BOTH : LEFT_ONLY))
            put(m, m->a, 1);
    }
}

/* For a left operand that is far the smaller. */
INLINE void merge_by_galloping(merger *m, unsigned keep) {
    size_t gap = 1 + (size_t)(m->b_end - m->b) / (size_t)(1 + m->a_end - m->a);
    while (m->a_end - m->a >= SEARCHES_AT_ONCE)
        merge_by_searches(m, keep, SEARCHES_AT_ONCE, gap);
    if (m->a < m->a_end)
        merge_by_searches(m, keep, (size_t)(m->a_end - m->a), gap);
}

/* Finishes any merge, without a branch on the values. */
INLINE void merge_by_values(merger *m, unsigned keep) {
    while (m->a < m->a_end && m->b < m->b_end) {
        uint32_t x = *m->a, y = *m->b;
        if (m->out)
            m->out[m->size] = x < y ? x : y;
        m->size += (keep & LEFT_ONLY ? x < y : 0u) + (keep & RIGHT_ONLY ? y < x : 0u) +
                   (keep & BOTH ? x == y : 0u);
        m->a += x <= y;
        m->b += y <= x;
    }
    if (keep & LEFT_ONLY)
        put(m, m->a, (size_t)(m->a_end - m->a));
    if (keep & RIGHT_ONLY)
        put(m, m->b, (size_t)(m->b_end - m->b));
}

#endif
