/* The set interface over a compressed list. A set that was built is encoded, and a result is a
 * plain array. Include the list's format first, for these:
 *
 *   encoded, with a `count`   what open_encoded() makes of stored bytes, which it trusts
 *   encode()                  a block from malloc(), with the list after `room_before` bytes
 *   ENCODING_SLACK            the bytes that may be read after a list
 *   find_successor(), count_below(), member_at()
 *   reader, start_reading()   for one of the next two, and only forwards
 *   read_values()             the next members, until it has `enough`; it may take up to
 *                             READ_SLACK more, and may skip those below the reader's `floor`
 *   keep_members()            those of some candidates that are members; it raises the `floor` to
 *                             the lowest member that is not below the last candidate */
#ifndef COMPETITORS_LISTS_ADAPTER_H
#define COMPETITORS_LISTS_ADAPTER_H

#include "../competitor.h"
#include "../sorted/merge.h"

#define READ_SLACK 128

/* An intersection takes more candidates at once for as long as it cannot skip any. */
#define FEWEST_CANDIDATES 4
#define MOST_CANDIDATES 512

typedef struct {
    encoded e;
    const void *bytes; /* NULL in a plain array, which has only a count and values */
    size_t length;
    uint32_t values[];
} list;

static size_t count_of(const list *l) { return l->e.count; }

static list *opened(list *l, const void *bytes, size_t length) {
    if (l)
        *l = (list){open_encoded(bytes, length), bytes, length};
    return l;
}

static void *build(const uint32_t *values, size_t count) {
    size_t length;
    list *l = encode(values, count, sizeof *l, &length);
    return l ? opened(l, l->values, length) : NULL;
}

static void *view(const void *bytes, size_t length) {
    return opened(malloc(sizeof(list)), bytes, length);
}

static void *load(const void *bytes, size_t length) {
    list *l = malloc(sizeof *l + length + ENCODING_SLACK);
    if (!l)
        return NULL;
    memset((char *)memcpy(l->values, bytes, length) + length, 0, ENCODING_SLACK);
    return opened(l, l->values, length);
}

static void destroy(void *set) { free(set); }

static size_t payload_bytes(const void *set) { return ((const list *)set)->length; }

static size_t store(const void *set, void *bytes) {
    if (bytes)
        memcpy(bytes, ((const list *)set)->bytes, payload_bytes(set));
    return payload_bytes(set);
}

static list *array_with_room(size_t count) {
    list *l = malloc(sizeof *l + (count + RESULT_SLACK) * sizeof *l->values);
    if (l)
        *l = (list){.bytes = NULL};
    return l;
}

static void decode(const void *set, uint32_t *values, size_t count) {
    const list *l = set;
    reader r;
    start_reading(&r, &l->e);
    if (l->bytes)
        read_values(&r, values, count);
    else
        memcpy(values, l->values, count * sizeof *values);
}

/* Either kind of list, a stretch at a time. */
typedef struct {
    const list *l;
    reader r;
    size_t passed; /* of a plain array */
} walk;

INLINE void start_walk(walk *w, const list *l) {
    w->l = l;
    w->passed = 0;
    start_reading(&w->r, &l->e);
}

INLINE size_t array_values_below(const walk *w, uint32_t value) {
    const uint32_t *rest = w->l->values + w->passed;
    return lower_bound(rest, gallop(rest, count_of(w->l) - w->passed, value, 8), value);
}

/* Points `values` at the next stretch, which is in `buffer` unless the list is an array. */
INLINE size_t take_stretch(walk *w, uint32_t from, size_t enough, uint32_t *buffer,
                           const uint32_t **values) {
    if (w->l->bytes) {
        w->r.floor = w->r.floor < from ? from : w->r.floor;
        *values = buffer;
        return read_values(&w->r, buffer, enough);
    }
    w->passed += array_values_below(w, from);
    size_t left = count_of(w->l) - w->passed, size = left < enough ? left : enough;
    *values = w->l->values + w->passed;
    w->passed += size;
    return size;
}

INLINE size_t keep_from_array(walk *w, const uint32_t *candidates, size_t count, uint32_t *out) {
    w->passed += array_values_below(w, candidates[0]);
    const uint32_t *window = w->l->values + w->passed;
    size_t below = array_values_below(w, candidates[count - 1]);
    bool has_more = (w->passed += below) < count_of(w->l);
    w->r.floor = has_more ? window[below] : UINT64_MAX;
    return merge_arrays(out, candidates, count, window, below + has_more, BOTH);
}

/* The shorter list offers candidates to the longer. Without `out`, the matches are only counted. */
static size_t intersect(uint32_t *out, const list *a, const list *b) {
    if (!a->bytes && !b->bytes)
        return merge_arrays(out, a->values, count_of(a), b->values, count_of(b), BOTH);
    uint32_t buffer[MOST_CANDIDATES + READ_SLACK],
        counted[MOST_CANDIDATES + READ_SLACK + RESULT_SLACK];
    walk shorter, longer;
    start_walk(&shorter, count_of(a) <= count_of(b) ? a : b);
    start_walk(&longer, count_of(a) <= count_of(b) ? b : a);
    size_t size = 0;
    for (size_t enough = FEWEST_CANDIDATES; longer.r.floor <= UINT32_MAX;) {
        const uint32_t *candidates;
        size_t count =
            take_stretch(&shorter, (uint32_t)longer.r.floor, enough, buffer, &candidates);
        if (count == 0)
            break;
        uint32_t *kept = out ? out + size : counted;
        size_t matches = longer.l->bytes ? keep_members(&longer.r, candidates, count, kept)
                                         : keep_from_array(&longer, candidates, count, kept);
        size += matches;
        uint32_t last = candidates[count - 1];
        bool can_skip = !matches && longer.r.floor - last > last - candidates[0];
        enough = can_skip ? FEWEST_CANDIDATES : enough < MOST_CANDIDATES ? 2 * enough : enough;
    }
    return size;
}

static uint64_t and_count(const void *a, const void *b) { return intersect(NULL, a, b); }
static uint64_t cardinality(const void *set) { return count_of(set); }
static uint64_t or_count(const void *a, const void *b) {
    return count_of(a) + count_of(b) - and_count(a, b);
}

static void *set_and(const void *a, const void *b) {
    list *result = array_with_room(count_of(a) < count_of(b) ? count_of(a) : count_of(b));
    if (result)
        result->e.count = (uint32_t)intersect(result->values, a, b);
    return result;
}

/* The list itself, if it is one already. */
static list *as_array(const list *l) {
    list *array = l->bytes ? array_with_room(count_of(l)) : (list *)l;
    if (array && array != l)
        decode(l, array->values, array->e.count = l->e.count);
    return array;
}

INLINE void *merged(const list *a, const list *b, unsigned keep) {
    bool needs_only_matches = keep == LEFT_ONLY && count_of(b) > GALLOP_BEYOND_RATIO * count_of(a);
    list *left = as_array(a), *right = needs_only_matches ? set_and(a, b) : as_array(b);
    list *result =
        left && right ? array_with_room(count_of(a) + (keep & RIGHT_ONLY ? count_of(b) : 0)) : NULL;
    if (result)
        result->e.count = (uint32_t)merge_arrays(result->values, left->values, count_of(left),
                                                 right->values, count_of(right), keep);
    free(left == a ? NULL : left);
    free(right == b ? NULL : right);
    return result;
}

static void *set_or(const void *a, const void *b) {
    return merged(a, b, LEFT_ONLY | RIGHT_ONLY | BOTH);
}
static void *set_xor(const void *a, const void *b) { return merged(a, b, LEFT_ONLY | RIGHT_ONLY); }
static void *set_andnot(const void *a, const void *b) { return merged(a, b, LEFT_ONLY); }

static uint64_t weight_of(const void *set) { return count_of(set); }

#include "../by_pairs.h"

static void iterate(const void *set, value_visitor *visit, void *context) {
    uint32_t buffer[BATCH_VALUES + READ_SLACK];
    const uint32_t *values;
    walk w;
    start_walk(&w, set);
    for (size_t size; (size = take_stretch(&w, 0, BATCH_VALUES, buffer, &values));)
        visit(context, values, size);
}

/* A posting list's iterator decodes a block whenever it has run out. */
static uint32_t sum_one_by_one(const void *set) {
    uint32_t buffer[2 * READ_SLACK], sum = 0;
    const uint32_t *values = buffer;
    walk w;
    start_walk(&w, set);
    for (size_t left = 0; left || (left = take_stretch(&w, 0, READ_SLACK, buffer, &values)); left--)
        sum += *values++;
    return sum;
}

static uint64_t rank(const void *set, uint32_t value) {
    const list *l = set;
    return value == UINT32_MAX ? count_of(l)
           : l->bytes          ? count_below(&l->e, value + 1)
                               : lower_bound(l->values, count_of(l), value + 1);
}

static bool select_member(const void *set, uint32_t position, uint32_t *member) {
    const list *l = set;
    if (position < count_of(l))
        *member = l->bytes ? member_at(&l->e, position) : l->values[position];
    return position < count_of(l);
}

static bool next_geq(const void *set, uint32_t value, uint32_t *member) {
    const list *l = set;
    return l->bytes
               ? find_successor(&l->e, value, member)
               : select_member(l, (uint32_t)lower_bound(l->values, count_of(l), value), member);
}

static bool contains(const void *set, uint32_t value) {
    uint32_t member;
    return next_geq(set, value, &member) && member == value;
}

#define LIST_CHOICES                                                                             \
    "results are plain arrays; payload and stored are the encoded list; many-way operations go " \
    "by pairs"

static void describe_list(competitor *c) {
    c->is_ours = c->is_sorted = c->load_trusts = true;
    c->kernel = instruction_set_name(competitor_instructions);
    c->build = build;
    c->destroy = destroy;
    c->iterate = iterate;
    c->sum_one_by_one = sum_one_by_one;
    c->decode = decode;
    c->set_and = set_and;
    c->set_or = set_or;
    c->set_xor = set_xor;
    c->set_andnot = set_andnot;
    c->and_count = and_count;
    c->or_count = or_count;
    c->union_many = union_many;
    c->intersect_many = intersect_many;
    c->contains = contains;
    c->next_geq = next_geq;
    c->rank = rank;
    c->select = select_member;
    c->cardinality = cardinality;
    c->payload_bytes = payload_bytes;
    c->store = store;
    c->load = load;
    c->view = view;
}

#endif
