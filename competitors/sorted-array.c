/* A sorted array: merges by vectors, and gallops when one operand is far smaller. */
#include "sorted/vectors.h"
#include "value_array.h"

/* A vector merge takes about as long for this many values as one search does. */
#define GALLOP_BEYOND_RATIO 32

static instruction_set instructions;

/* Writes the values that `keep` selects, or only counts them if `out` is NULL. */
INLINE size_t merge(uint32_t *out, const value_array *a, const value_array *b, unsigned keep) {
    merger m = {a->values, a->values + a->size, b->values, b->values + b->size, out, 0};
    if (b->size * GALLOP_BEYOND_RATIO < a->size) {
        m = (merger){m.b, m.b_end, m.a, m.a_end, out, 0};
        keep = (keep & BOTH) | (keep & LEFT_ONLY) << 1 | (keep & RIGHT_ONLY) >> 1;
    }
    if ((m.a_end - m.a) * GALLOP_BEYOND_RATIO < m.b_end - m.b)
        merge_by_galloping(&m, keep);
    else
        merge_by_vectors(&m, keep, instructions);
    merge_by_values(&m, keep);
    return m.size;
}

INLINE void *merged(const value_array *a, const value_array *b, unsigned keep) {
    size_t room = keep == BOTH && b->size < a->size ? b->size : a->size;
    value_array *result = create_with_room(room + (keep & RIGHT_ONLY ? b->size : 0) + RESULT_SLACK);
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

static uint64_t or_count(const void *a, const void *b) {
    return size_of(a) + size_of(b) - and_count(a, b);
}
static uint64_t cardinality(const void *set) { return size_of(set); }

#include "by_pairs.h"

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

/* A vector store would overwrite values that are yet to be compared. */
static bool replace(void *set, value_array *result) {
    value_array old = *(value_array *)set;
    if (!result)
        return false;
    *(value_array *)set = *result;
    *result = old;
    destroy(result);
    return true;
}

static bool and_in_place(void *set, const void *other) { return replace(set, set_and(set, other)); }
static bool or_in_place(void *set, const void *other) { return replace(set, set_or(set, other)); }

static bool select_member(const void *set, uint32_t position, uint32_t *member) {
    const value_array *array = set;
    *member = position < array->size ? array->values[position] : 0;
    return position < array->size;
}

static bool next_geq(const void *set, uint32_t value, uint32_t *member) {
    const value_array *array = set;
    size_t at = lower_bound(array->values, array->size, value);
    return select_member(set, (uint32_t)at, member);
}

static uint64_t rank(const void *set, uint32_t value) {
    const value_array *array = set;
    return value == UINT32_MAX ? array->size : lower_bound(array->values, array->size, value + 1);
}

static void decode(const void *set, uint32_t *values, size_t count) {
    memcpy(values, ((const value_array *)set)->values, count * sizeof *values);
}

static size_t store(const void *set, void *bytes) {
    if (bytes)
        decode(set, bytes, size_of(set));
    return payload_bytes(set);
}

FOR_THIS_CPU static bool ascends(const uint32_t *values, size_t count) {
    uint32_t descents = 0;
    for (size_t i = 1; i < count; i++)
        descents |= values[i] <= values[i - 1];
    return !descents;
}

static void *load(const void *bytes, size_t length) {
    size_t count = length / sizeof(uint32_t);
    return length % sizeof(uint32_t) == 0 && ascends(bytes, count) ? copy_of(bytes, count) : NULL;
}

COMPETITOR(sorted_array) {
    c->name = "sorted-array";
    c->label = "Sorted array";
    c->description = "sorted array, with vector merges and galloping";
    instructions = prepare_vectors();
    c->kernel = instructions == AVX512 ? "avx512" : instructions == AVX2 ? "avx2" : "scalar";
    c->choices = "the stored form is the array; many-way operations go by pairs";
    c->is_sorted = true;
    c->build = copy_of;
    c->destroy = destroy;
    c->iterate = iterate;
    c->append = insert;
    c->add = add;
    c->and_in_place = and_in_place;
    c->or_in_place = or_in_place;
    c->remove = remove_value;
    c->contains = contains;
    c->payload_bytes = payload_bytes;
    c->set_and = set_and;
    c->set_or = set_or;
    c->set_xor = set_xor;
    c->set_andnot = set_andnot;
    c->and_count = and_count;
    c->union_many = union_many;
    c->intersect_many = intersect_many;
    c->or_count = or_count;
    c->cardinality = cardinality;
    c->decode = decode;
    c->next_geq = next_geq;
    c->rank = rank;
    c->select = select_member;
    c->store = store;
    c->load = load;
}
