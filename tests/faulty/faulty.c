/* Competitors that each go wrong in one way. */
#include "../../competitors/value_array.h"

#include <time.h>
#include <unistd.h>

static void *right_and(const void *left, const void *right) {
    const value_array *a = left, *b = right;
    value_array *result = create_with_room(0);
    for (size_t i = 0, j = 0; i < a->size && j < b->size;) {
        uint32_t x = a->values[i], y = b->values[j];
        if (x == y)
            insert(result, x);
        i += x <= y;
        j += y <= x;
    }
    return result;
}

static void *wrong_member(const void *a, const void *b) {
    value_array *result = right_and(a, b);
    if (result->size > 0)
        result->values[0] ^= 1u << 29;
    return result;
}

static void *wrong_later(const void *a, const void *b) {
    static unsigned calls;
    return ++calls > 17 ? wrong_member(a, b) : right_and(a, b);
}

/* Spoils a value that no result needs. */
static void *changes_operand(const void *a, const void *b) {
    insert((void *)a, 1u << 29);
    static const void *previous;
    if (previous && previous != a)
        ((value_array *)previous)->size--;
    previous = a;
    return right_and(a, b);
}

static void *leaks(const void *a, const void *b) {
    static void *volatile lost;
    lost = malloc(16);
    return lost ? right_and(a, b) : NULL;
}

static void *crashes(const void *a, const void *b) {
    (void)a, (void)b;
    abort();
}

static void *exits(const void *a, const void *b) {
    (void)a, (void)b;
    _exit(0);
}

static void *hangs(const void *a, const void *b) {
    (void)a, (void)b;
    for (;;)
        pause();
}

/* It is right, but first needs the core for a fifth of a second. */
static void *toils(const void *a, const void *b) {
    static clock_t end;
    for (end = end ? end : clock() + CLOCKS_PER_SEC / 5; clock() < end;)
        continue;
    return right_and(a, b);
}

static void *eats_memory(const void *a, const void *b) {
    (void)a, (void)b;
    static char *volatile block;
    for (;;) {
        block = malloc(1 << 20);
        for (size_t i = 0; i < 1 << 20; i += 4096)
            block[i] = 1; // NOLINT(clang-analyzer-core.NullDereference): the fault under test
    }
}

static void *reports_no_memory(const void *a, const void *b) {
    (void)a, (void)b;
    return NULL;
}

#define FAULTY(field, function)           \
    COMPETITOR(function) {                \
        c->name = #function;              \
        c->build = copy_of;               \
        c->destroy = destroy;             \
        c->iterate = iterate;             \
        c->payload_bytes = payload_bytes; \
        c->field = function;              \
    }
FAULTY(set_and, wrong_member)
FAULTY(set_and, wrong_later)
FAULTY(set_and, changes_operand)
FAULTY(set_and, leaks)
FAULTY(set_and, crashes)
FAULTY(set_and, exits)
FAULTY(set_and, hangs)
FAULTY(set_and, eats_memory)
FAULTY(set_and, reports_no_memory)

/* These go wrong when they change a set. */

static bool retains_all(void *set, const void *other) { return set != other; }
static bool adds_nothing(void *set, uint32_t value) { return set || value; }

static bool spoils_other(void *set, const void *other) {
    value_array *result = right_and(set, other), old = *(value_array *)set;
    *(value_array *)set = *result;
    *result = old;
    destroy(result);
    ((value_array *)other)->size = 0;
    return true;
}

FAULTY(and_in_place, retains_all)
FAULTY(and_in_place, spoils_other)
FAULTY(add, adds_nothing)

/* These answer wrongly. */

static uint64_t adds_sizes(const void *a, const void *b) { return size_of(a) + size_of(b); }
static uint64_t miscounts(const void *set) { return size_of(set) + 1; }
static uint64_t ranks_all(const void *set, uint32_t value) { return value ? size_of(set) : 0; }
static void *takes_first(const void *const *sets, size_t count) {
    return right_and(sets[0], sets[count > 1]);
}

static bool takes_lowest(const void *set, uint32_t query, uint32_t *member) {
    *member = size_of(set) ? ((const value_array *)set)->values[0] : query;
    return size_of(set) > 0;
}

static bool selects_lowest(const void *set, uint32_t position, uint32_t *member) {
    return position < size_of(set) && takes_lowest(set, position, member);
}

static void decodes_backwards(const void *set, uint32_t *values, size_t count) {
    for (size_t i = 0; i < count; i++)
        values[i] = ((const value_array *)set)->values[count - 1 - i];
}

static uint32_t sums_sizes(const void *set) { return (uint32_t)size_of(set); }

FAULTY(set_and, toils)
FAULTY(sum_one_by_one, sums_sizes)
FAULTY(or_count, adds_sizes)
FAULTY(rank, ranks_all)
FAULTY(intersect_many, takes_first)
FAULTY(next_geq, takes_lowest)
FAULTY(select, selects_lowest)
FAULTY(decode, decodes_backwards)

static size_t stores_nothing(const void *set, void *bytes) { return !set && bytes; }

COMPETITOR(miscounts) {
    describe_leaks(c);
    c->name = "miscounts";
    c->set_and = right_and;
    c->cardinality = miscounts;
}

static void *loads_nothing(const void *bytes, size_t length) { return copy_of(bytes, length); }

COMPETITOR(loads_nothing) {
    describe_leaks(c);
    c->name = "loads_nothing";
    c->set_and = NULL;
    c->store = stores_nothing;
    c->load = loads_nothing;
}

static void *keeps_members(const void *set, uint64_t universe) {
    return universe ? right_and(set, set) : NULL;
}

static bool drops_last(void *set, uint32_t first, uint32_t last) {
    while (first < last && insert(set, first))
        first++;
    return true;
}

FAULTY(set_not, keeps_members)
FAULTY(add_range, drops_last)

static size_t writes_zeros(const void *set, void *bytes) {
    if (bytes)
        memset(bytes, 0, payload_bytes(set));
    return payload_bytes(set);
}

static void *loads_values(const void *bytes, size_t length) {
    return copy_of(bytes, length / sizeof(uint32_t));
}

COMPETITOR(writes_zeros) {
    describe_loads_nothing(c);
    c->name = "writes_zeros";
    c->store = writes_zeros;
    c->load = loads_values;
}
