/* Competitors of known cost, to test the harness itself. Each question to `steady` takes 3,000
 * cycles, and the others differ from it in one way. `make bench` runs them on the real core, and
 * the tests on a simulated one, for which they define SPEND().
 *
 * competitor-cpu: any
 */
#include "competitor.h"

#include <stdlib.h>
#include <string.h>

#define CALL_CYCLES 3000
#define FIRST_USE_CYCLES 36000000
#define COLD_CALLS 6000
#define CALLS_BETWEEN_PAUSES 20000

#ifndef SPEND
/* Multiplications that wait for each other take three cycles each on AMD's and Intel's large cores.
 */
static void multiply_for(uint64_t cycles) {
    static uint64_t carried = 3;
    uint64_t product = carried;
    for (uint64_t i = 0; i < cycles / 3; i++) {
        product *= product;
        __asm__ volatile("" : "+r"(product));
    }
    carried = product;
}
#define SPEND multiply_for
#endif

typedef struct {
    size_t count;
    bool is_used;
    uint32_t values[];
} list;

static void *build(const uint32_t *values, size_t count) {
    list *set = calloc(1, sizeof *set + count * sizeof *values);
    if (set && (set->count = count))
        memcpy(set->values, values, count * sizeof *values);
    return set;
}

static void iterate(const void *set, value_visitor *visit, void *context) {
    visit(context, ((const list *)set)->values, ((const list *)set)->count);
}

static uint64_t calls;

static bool is_first_use(const void *set) {
    bool is_first = !((const list *)set)->is_used;
    ((list *)set)->is_used = true;
    return is_first;
}

/* `extra` is an expression for the further cycles of one call on `set`. */
#define OF_KNOWN_COST(identifier, name, extra)                                            \
    static uint64_t count_##identifier(const void *set) {                                 \
        calls++;                                                                          \
        SPEND(CALL_CYCLES + (uint64_t)(extra));                                           \
        return ((const list *)set)->count;                                                \
    }                                                                                     \
    COMPETITOR(identifier) {                                                              \
        *c = (competitor){name, build, free, iterate, .cardinality = count_##identifier}; \
    }

OF_KNOWN_COST(steady, "steady", 0)
OF_KNOWN_COST(twice, "twice", CALL_CYCLES)

/* As a table that is filled on first use, and an index that each set makes on its own. */
OF_KNOWN_COST(lazy_table, "lazy-table", calls == 1 ? FIRST_USE_CYCLES : 0)
OF_KNOWN_COST(lazy_index, "lazy-index", is_first_use(set) ? FIRST_USE_CYCLES : 0)

/* As code that is compiled once it has run for a while. */
OF_KNOWN_COST(slow_to_warm, "slow-to-warm", calls <= COLD_CALLS ? 4 * CALL_CYCLES : 0)

/* As a collector. It doubles the mean. */
OF_KNOWN_COST(pausing, "pausing",
              calls % CALLS_BETWEEN_PAUSES ? 0 : CALLS_BETWEEN_PAUSES * CALL_CYCLES)
