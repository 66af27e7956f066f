/* cmocka, with the headers that it needs first. */
#ifndef TESTS_TESTING_H
#define TESTS_TESTING_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// NOLINTNEXTLINE(bugprone-sizeof-expression): arrays of pointers are counted too
#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* Zeroed memory that is never NULL, even for no items. */
static inline void *test_array(size_t count, size_t size) {
    void *items = calloc(count + 1, size);
    if (!items)
        abort();
    return items;
}

#endif
