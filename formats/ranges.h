/* A set as a list of inclusive ranges. */
#ifndef FORMATS_RANGES_H
#define FORMATS_RANGES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint32_t first, last;
} value_range;

typedef struct {
    value_range *ranges;
    size_t count, capacity;
} range_list;

/* These return false when memory runs out. The second never joins the range to the last one, so
 * its list is not for range_list_normalise(). */
bool range_list_add(range_list *list, uint32_t first, uint32_t last);
bool range_list_push(range_list *list, uint32_t first, uint32_t last);

/* Sorts the ranges in linear time, and joins those that overlap or touch. */
bool range_list_normalise(range_list *list);

/* The number of values in a normalised list. */
uint64_t range_list_size(const range_list *list);

void range_list_free(range_list *list);

#endif
