/* A sorted array: merges by vectors, and gallops when one operand is far smaller.
 *
 * competitor-cpu: any
 */
#include "sorted/merge.h"
#include "value_array.h"

INLINE size_t merge(uint32_t *out, const value_array *a, const value_array *b, unsigned keep) {
    return merge_arrays(out, a->values, a->size, b->values, b->size, keep);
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

static uint64_t weight_of(const void *set) { return size_of(set); }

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

PER_INSTRUCTION_SET(bool, ascends, (const uint32_t *values, size_t count), (values, count)) {
    uint32_t descents = 0;
    for (size_t i = 1; i < count; i++)
        descents |= values[i] <= values[i - 1];
    return !descents;
}

static bool is_valid(const void *bytes, size_t length) {
    return length % sizeof(uint32_t) == 0 && ascends(bytes, length / sizeof(uint32_t));
}

static void *load(const void *bytes, size_t length) {
    return is_valid(bytes, length) ? copy_of(bytes, length / sizeof(uint32_t)) : NULL;
}

static void *view(const void *bytes, size_t length) {
    value_array *array = is_valid(bytes, length) ? malloc(sizeof *array) : NULL;
    if (array)
        *array = (value_array){(uint32_t *)bytes, length / sizeof(uint32_t), 0};
    return array;
}

COMPETITOR(sorted_array) {
    c->name = "sorted-array";
    c->label = "Sorted array";
    c->description = "sorted array, with vector merges and galloping";
    c->is_ours = true;
    c->citation = "lemire2016";
    c->kernel = instruction_set_name(competitor_instructions);
    c->choices = "payload and stored are the array; many-way operations go by pairs";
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
    c->view = view;
    c->view_validates = true;
}
