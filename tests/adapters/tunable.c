/* A bitmap of fixed length, with spare room as its parameter. It aborts at a value past the
 * universe. */
#include "competitor.h"

#include <assert.h>
#include <stdlib.h>

static uint64_t length;
static size_t spare, growth = 1;

static void prepare(uint64_t universe) { length = universe; }

static void *build(const uint32_t *values, size_t count) {
    bool *set = calloc(length + spare, 1);
    for (size_t i = 0; set && i < count; i++) {
        assert(values[i] < length);
        set[values[i]] = true;
    }
    return set;
}

static bool contains(const void *set, uint32_t value) {
    assert(value < length);
    return ((const bool *)set)[value];
}

static void iterate(const void *set, value_visitor *visit, void *context) {
    for (uint32_t value = 0; value < length; value++)
        if (contains(set, value))
            visit(context, &value, 1);
}

static void *set_or(const void *a, const void *b) {
    bool *result = malloc(growth * length + spare);
    for (uint32_t value = 0; result && value < length; value++)
        result[value] = contains(a, value) || contains(b, value);
    return result;
}

static void describe(competitor *c, const char *name) {
    *c = (competitor){name,
                      build,
                      free,
                      iterate,
                      .set_or = set_or,
                      .contains = contains,
                      .max_value = 4999,
                      .prepare = prepare};
}

COMPETITOR_FAMILY(room, 4096, 0, 65536) {
    spare = (size_t)room;
    describe(c, "fixed");
}

COMPETITOR(loose) {
    growth = 8;
    describe(c, "loose");
}

COMPETITOR(managed) {
    describe(c, "managed");
    c->runtime = "a collector";
}
