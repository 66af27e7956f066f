/* The ascending order of 32-bit values, for qsort and bsearch. */
#ifndef FORMATS_VALUE_ORDER_H
#define FORMATS_VALUE_ORDER_H

#include <stdint.h>

static inline int by_value(const void *a, const void *b) {
    uint32_t x = *(const uint32_t *)a, y = *(const uint32_t *)b;
    return (x > y) - (x < y);
}

#endif
