/* A sorted array: merges without branches, and searches when one operand is far smaller. */
#include "value_array.h"

#define SEARCH_BEYOND_RATIO 32

enum { LEFT_ONLY = 1, RIGHT_ONLY = 2, BOTH = 4 };

static size_t lower_bound(const uint32_t *values, size_t size, uint32_t value) {
    const uint32_t *at = values;
    for (; size > 1; size -= size / 2)
        at += at[size / 2] < value ? size / 2 : 0;
    return (size_t)(at - values) + (size == 1 && *at < value);
}

static inline size_t put(uint32_t *out, size_t size, const uint32_t *values, size_t count) {
    if (out)
        memmove(out + size, values, count * sizeof *out);
    return size + count;
}

/* `few` stands on the left of `keep`. */
static inline size_t merge_by_search(uint32_t *out, const value_array *few, const value_array *many,
                                     unsigned keep) {
    size_t size = 0, j = 0;
    for (size_t i = 0; i < few->size; i++) {
        size_t passed = lower_bound(many->values + j, many->size - j, few->values[i]);
        if (keep & RIGHT_ONLY)
            size = put(out, size, many->values + j, passed);
        j += passed;
        bool shared = j < many->size && many->values[j] == few->values[i];
        j += shared;
        if (keep & (shared ? BOTH : LEFT_ONLY))
            size = put(out, size, few->values + i, 1);
    }
    return keep & RIGHT_ONLY ? put(out, size, many->values + j, many->size - j) : size;
}

/* Writes the values that `keep` selects, or only counts them if `out` is NULL. An intersection may
 * write over `a`. */
__attribute__((always_inline)) static inline size_t merge(uint32_t *out, const value_array *a,
                                                          const value_array *b, unsigned keep) {
    if (a->size * SEARCH_BEYOND_RATIO < b->size)
        return merge_by_search(out, a, b, keep);
    if (b->size * SEARCH_BEYOND_RATIO < a->size)
        return merge_by_search(out, b, a, (keep & BOTH) | (keep & 1) << 1 | (keep >> 1 & 1));
    size_t size = 0, i = 0, j = 0;
    while (i < a->size && j < b->size) {
        uint32_t x = a->values[i], y = b->values[j];
        if (out)
            out[size] = x < y || keep == BOTH ? x : y;
        size += (keep & LEFT_ONLY ? x < y : 0u) + (keep & RIGHT_ONLY ? y < x : 0u) +
                (keep & BOTH ? x == y : 0u);
        i += x <= y;
        j += y <= x;
    }
    if (keep & LEFT_ONLY)
        size = put(out, size, a->values + i, a->size - i);
    return keep & RIGHT_ONLY ? put(out, size, b->values + j, b->size - j) : size;
}

__attribute__((always_inline)) static inline void *merged(const value_array *a,
                                                          const value_array *b, unsigned keep) {
    size_t room = keep == BOTH && b->size < a->size ? b->size : a->size;
    value_array *result = create_with_room(room + (keep & RIGHT_ONLY ? b->size : 0));
    if (result)
        result->size = merge(result->values, a, b, keep);
    return result;
}

static void *set_and(const void *a, const void *b) { return merged(a, b, BOTH); }
static void *set_xor(const void *a, const void *b) { return merged(a, b, LEFT_ONLY | RIGHT_ONLY); }
static void *set_andnot(const void *a, const void *b) { return merged(a, b, LEFT_ONLY); }
static void *set_or(const void *a, const void *b) {
    return merged(a, b, LEFT_ONLY | RIGHT_ONLY | BOTH);
}
static uint64_t and_count(const void *a, const void *b) { return merge(NULL, a, b, BOTH); }

// NOLINTNEXTLINE(misc-no-recursion): the depth is log(count)
static void *union_many(const void *const *sets, size_t count) {
    if (count == 1)
        return copy_of(((const value_array *)sets[0])->values, size_of(sets[0]));
    if (count == 2)
        return set_or(sets[0], sets[1]);
    void *halves[] = {union_many(sets, count / 2), union_many(sets + count / 2, count - count / 2)};
    void *result = halves[0] && halves[1] ? set_or(halves[0], halves[1]) : NULL;
    for (size_t i = 0; i < 2; i++)
        if (halves[i])
            destroy(halves[i]);
    return result;
}

static bool contains(const void *set, uint32_t value) {
    const value_array *array = set;
    size_t at = lower_bound(array->values, array->size, value);
    return at < array->size && array->values[at] == value;
}

static bool remove_value(void *set, uint32_t value) {
    value_array *array = set;
    size_t at = lower_bound(array->values, array->size, value);
    if (at < array->size && array->values[at] == value)
        memmove(array->values + at, array->values + at + 1, (--array->size - at) * sizeof value);
    return true;
}

static bool add(void *set, uint32_t value) {
    value_array *array = set;
    size_t at = lower_bound(array->values, array->size, value);
    if (!insert(array, value))
        return false;
    memmove(array->values + at + 1, array->values + at, (array->size - 1 - at) * sizeof value);
    array->values[at] = value;
    return true;
}

static bool and_in_place(void *set, const void *other) {
    value_array *array = set;
    array->size = merge(array->values, array, other, BOTH);
    return true;
}

COMPETITOR(sorted_array) {
    c->name = "sorted-array";
    c->description = "sorted array, scalar merge";
    c->is_sorted = true;
    c->build = copy_of;
    c->destroy = destroy;
    c->iterate = iterate;
    c->append = insert;
    c->add = add;
    c->and_in_place = and_in_place;
    c->remove = remove_value;
    c->contains = contains;
    c->payload_bytes = payload_bytes;
    c->set_and = set_and;
    c->set_or = set_or;
    c->set_xor = set_xor;
    c->set_andnot = set_andnot;
    c->and_count = and_count;
    c->union_many = union_many;
}
