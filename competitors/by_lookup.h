/* The operations of a structure that can only insert, look up and walk its members, built the way
 * java.util builds them. Before including this, define:
 *
 *   collection                 the set's type
 *   create(), destroy(set)
 *   insert(set, value)         for a value that is absent
 *   contains(set, value), size_of(set)
 *   iterate(set, visit, context)
 *   retain(set, other)         walks the set, and unlinks each member that the other lacks
 */
#ifndef COMPETITORS_BY_LOOKUP_H
#define COMPETITORS_BY_LOOKUP_H

typedef struct {
    collection *result; /* NULL to count only */
    const collection *probe;
    bool wanted; /* the answer from `probe` that lets a value through */
    bool failed;
    uint64_t count;
} filter;

static void pass_through(void *context, const uint32_t *values, size_t count) {
    filter *f = context;
    for (size_t i = 0; i < count && !f->failed; i++) {
        if (f->probe && contains(f->probe, values[i]) != f->wanted)
            continue;
        f->count++;
        f->failed = f->result && !insert(f->result, values[i]);
    }
}

static collection *unless_failed(const filter *f) {
    if (f->failed)
        destroy(f->result);
    return f->failed ? NULL : f->result;
}

/* Adds the members of `source` for which `probe`, if there is one, answers `wanted`. */
static collection *with(collection *result, const collection *source, const collection *probe,
                        bool wanted) {
    filter f = {result, probe, wanted, false, 0};
    if (result)
        iterate(source, pass_through, &f);
    return unless_failed(&f);
}

static void *build(const uint32_t *values, size_t count) {
    filter f = {.result = create()};
    if (f.result)
        pass_through(&f, values, count);
    return unless_failed(&f);
}

static void *set_and(const void *a, const void *b) {
    return size_of(a) <= size_of(b) ? with(create(), a, b, true) : with(create(), b, a, true);
}

static void *set_andnot(const void *a, const void *b) { return with(create(), a, b, false); }
static void *set_xor(const void *a, const void *b) { return with(set_andnot(a, b), b, a, false); }

static void *set_or(const void *a, const void *b) {
    const collection *large = size_of(a) >= size_of(b) ? a : b, *small = large == a ? b : a;
    return with(with(create(), large, NULL, true), small, large, false);
}

static bool add_all(void *set, const void *other) {
    filter f = {.result = set, .probe = set, .wanted = false};
    iterate(other, pass_through, &f);
    return !f.failed;
}

static uint64_t and_count(const void *a, const void *b) {
    bool a_is_smaller = size_of(a) <= size_of(b);
    filter f = {.probe = a_is_smaller ? b : a, .wanted = true};
    iterate(a_is_smaller ? a : b, pass_through, &f);
    return f.count;
}

static uint64_t cardinality(const void *set) { return size_of(set); }

static uint64_t or_count(const void *a, const void *b) {
    return size_of(a) + size_of(b) - and_count(a, b);
}

static void *union_many(const void *const *sets, size_t count) {
    collection *result = with(create(), sets[0], NULL, true);
    for (size_t i = 1; i < count; i++)
        result = with(result, sets[i], result, false);
    return result;
}

static void describe_by_lookup(competitor *c) {
    c->build = build;
    c->destroy = destroy;
    c->iterate = iterate;
    c->set_and = set_and;
    c->set_or = set_or;
    c->set_xor = set_xor;
    c->set_andnot = set_andnot;
    c->and_count = and_count;
    c->union_many = union_many;
    c->contains = contains;
    c->append = insert;
    c->add = insert;
    c->or_count = or_count;
    c->cardinality = cardinality;
    c->and_in_place = retain;
    c->or_in_place = add_all;
}

#endif
