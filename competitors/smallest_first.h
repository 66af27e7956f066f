/* The order for a many-way intersection by pairs: each small set bounds every later step. */
#ifndef COMPETITORS_SMALLEST_FIRST_H
#define COMPETITORS_SMALLEST_FIRST_H

#include <stddef.h>
#include <stdint.h>

/* More than the harness ever intersects. Any further sets keep their places. */
#define SORTED_SETS 16

typedef struct {
    const void *const *given;
    const void *sorted[SORTED_SETS];
} set_order;

static inline void order_by_size(set_order *order, const void *const *sets, size_t count,
                                 uint64_t (*size_of_set)(const void *)) {
    uint64_t sizes[SORTED_SETS];
    order->given = sets;
    order->sorted[0] = order->sorted[1] = sets[0]; /* a lone set meets itself */
    for (size_t i = 0; i < count && i < SORTED_SETS; i++) {
        uint64_t size = size_of_set(sets[i]);
        size_t place = i;
        for (; place > 0 && sizes[place - 1] > size; place--) {
            sizes[place] = sizes[place - 1];
            order->sorted[place] = order->sorted[place - 1];
        }
        sizes[place] = size;
        order->sorted[place] = sets[i];
    }
}

static inline const void *set_in_order(const set_order *order, size_t place) {
    return place < SORTED_SETS ? order->sorted[place] : order->given[place];
}

#endif
