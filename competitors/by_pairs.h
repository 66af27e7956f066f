/* Many-way operations for a structure that has only binary ones. Before including this, define
 * set_and(), set_or(), destroy(), and weight_of(): what a set costs to read, or 0 if it is empty.
 */
#ifndef COMPETITORS_BY_PAIRS_H
#define COMPETITORS_BY_PAIRS_H

#include "smallest_first.h"

// NOLINTNEXTLINE(misc-no-recursion): the depth is log(count)
static void *union_many(const void *const *sets, size_t count) {
    if (count <= 2)
        return set_or(sets[0], sets[count - 1]);
    size_t half = count / 2;
    void *low = half > 1 ? union_many(sets, half) : NULL;
    void *high = union_many(sets + half, count - half);
    void *result = high && (low || half == 1) ? set_or(low ? low : sets[0], high) : NULL;
    if (low)
        destroy(low);
    if (high)
        destroy(high);
    return result;
}

static void *intersect_many(const void *const *sets, size_t count) {
    set_order order;
    order_by_size(&order, sets, count, weight_of);
    void *result = set_and(set_in_order(&order, 0), set_in_order(&order, 1));
    for (size_t i = 2; result && i < count && weight_of(result) > 0; i++) {
        void *wider = result;
        result = set_and(wider, set_in_order(&order, i));
        destroy(wider);
    }
    return result;
}

#endif
