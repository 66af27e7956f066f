/* The ascending order of 32-bit values, for qsort and bsearch. */
#ifndef FORMATS_VALUE_ORDER_H
#define FORMATS_VALUE_ORDER_H

#include <stdint.h>
#include <stdlib.h>

static inline int by_value(const void *a, const void *b) {
    uint32_t x = *(const uint32_t *)a, y = *(const uint32_t *)b;
    return (x > y) - (x < y);
}

/* Sorts them, drops repeats, and returns how many are left. */
static inline size_t sort_distinct(uint32_t *values, size_t count) {
    size_t kept = count > 0;
    qsort(values, count, sizeof *values, by_value);
    for (size_t i = 1; i < count; i++)
        if (values[i] != values[kept - 1])
            values[kept++] = values[i];
    return kept;
}

#endif
