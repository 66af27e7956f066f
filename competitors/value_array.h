/* A growing array of values, under both the unsorted and the sorted array. */
#ifndef COMPETITORS_VALUE_ARRAY_H
#define COMPETITORS_VALUE_ARRAY_H

#include "competitor.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    uint32_t *values;
    size_t size, capacity; /* with no capacity, the values are borrowed */
} value_array;

static bool reserve(value_array *array, size_t capacity) {
    capacity += !capacity;
    uint32_t *values = realloc(array->values, capacity * sizeof *values);
    if (values)
        *array = (value_array){values, array->size, capacity};
    return values != NULL;
}

static value_array *create_with_room(size_t capacity) {
    value_array *array = calloc(1, sizeof *array);
    if (array && reserve(array, capacity))
        return array;
    free(array);
    return NULL;
}

static void *copy_of(const uint32_t *values, size_t count) {
    value_array *array = create_with_room(count);
    if (array && count > 0) {
        memcpy(array->values, values, count * sizeof *values);
        array->size = count;
    }
    return array;
}

static void destroy(void *set) {
    if (((value_array *)set)->capacity)
        free(((value_array *)set)->values);
    free(set);
}

static bool insert(void *set, uint32_t value) {
    value_array *array = set;
    if (array->size == array->capacity && !reserve(array, 2 * array->capacity + 8))
        return false;
    array->values[array->size++] = value;
    return true;
}

static void iterate(const void *set, value_visitor *visit, void *context) {
    const value_array *array = set;
    visit(context, array->values, array->size);
}

static size_t size_of(const void *set) { return ((const value_array *)set)->size; }
static size_t payload_bytes(const void *set) { return size_of(set) * sizeof(uint32_t); }

#endif
