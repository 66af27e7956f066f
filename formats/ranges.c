#include "ranges.h"

#include <stdlib.h>

#define DIGIT_BITS 11
#define DIGITS (1u << DIGIT_BITS)

/* Extends `range` if the new one begins inside it or right after. */
static bool absorb(value_range *range, uint32_t first, uint32_t last) {
    if (first < range->first || first > (uint64_t)range->last + 1)
        return false;
    range->last = last > range->last ? last : range->last;
    return true;
}

bool range_list_push(range_list *list, uint32_t first, uint32_t last) {
    if (list->count == list->capacity) {
        size_t capacity = 2 * list->capacity + 64;
        value_range *grown = realloc(list->ranges, capacity * sizeof *grown);
        if (!grown)
            return false;
        list->ranges = grown;
        list->capacity = capacity;
    }
    list->ranges[list->count++] = (value_range){first, last};
    return true;
}

bool range_list_add(range_list *list, uint32_t first, uint32_t last) {
    return (list->count > 0 && absorb(&list->ranges[list->count - 1], first, last)) ||
           range_list_push(list, first, last);
}

static bool sort_by_first(range_list *list) {
    value_range *spare = calloc(list->count, sizeof *spare);
    if (!spare)
        return false;
    for (unsigned shift = 0; shift < 32; shift += DIGIT_BITS) {
        size_t offsets[DIGITS + 1] = {0};
        value_range *from = list->ranges;
        for (size_t i = 0; i < list->count; i++)
            offsets[(from[i].first >> shift) % DIGITS + 1]++;
        for (size_t digit = 1; digit < DIGITS; digit++)
            offsets[digit] += offsets[digit - 1];
        for (size_t i = 0; i < list->count; i++)
            spare[offsets[(from[i].first >> shift) % DIGITS]++] = from[i];
        list->ranges = spare;
        spare = from;
    }
    list->capacity = list->count;
    free(spare);
    return true;
}

bool range_list_normalise(range_list *list) {
    size_t ordered = 1;
    while (ordered < list->count && list->ranges[ordered - 1].first < list->ranges[ordered].first)
        ordered++;
    if (ordered >= list->count)
        return true; /* range_list_add() has joined them */
    if (!sort_by_first(list))
        return false;
    size_t kept = 1;
    for (size_t i = 1; i < list->count; i++)
        if (!absorb(&list->ranges[kept - 1], list->ranges[i].first, list->ranges[i].last))
            list->ranges[kept++] = list->ranges[i];
    list->count = kept;
    return true;
}

uint64_t range_list_size(const range_list *list) {
    uint64_t size = 0;
    for (size_t i = 0; i < list->count; i++)
        size += (uint64_t)list->ranges[i].last - list->ranges[i].first + 1;
    return size;
}

void range_list_free(range_list *list) {
    free(list->ranges);
    *list = (range_list){0};
}
