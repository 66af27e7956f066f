/* The sorted array's merges on every instruction set. `setbench check` sees only the fastest. */
#include "../testing.h"

#include "competitors/sorted/vectors.h"
#include "generators/drawing/twister.h"

#define RANGE 400

typedef struct {
    bool holds[RANGE];
    uint32_t *values; /* of just the size needed, so that a sanitizer sees any overrun */
    size_t count;
} operand;

static operand draw_operand(twister *t, uint32_t base) {
    operand o = {.count = 0};
    uint64_t chance = 1 + twister_below(t, 100),
             first = twister_below(t, 2) * twister_below(t, RANGE);
    for (size_t i = 0; i < RANGE; i++)
        o.count += o.holds[i] = i >= first && twister_below(t, 100) < chance;
    o.values = test_array(o.count - (o.count > 0), sizeof(uint32_t));
    for (uint32_t i = 0, at = 0; i < RANGE; i++)
        if (o.holds[i])
            o.values[at++] = base + i;
    return o;
}

/* Past AVX512 stands galloping. */
static void check_merge(const operand *a, const operand *b, uint32_t base, unsigned keep,
                        unsigned how) {
    uint32_t *out = test_array(a->count + b->count + RESULT_SLACK, sizeof *out);
    merger m = {a->values, a->values + a->count, b->values, b->values + b->count, out, 0};
    if (how > AVX512)
        merge_by_galloping(&m, keep);
    else
        merge_by_vectors(&m, keep, (instruction_set)how);
    merge_by_values(&m, keep);
    size_t size = 0;
    for (uint32_t i = 0; i < RANGE; i++) {
        static const unsigned kinds[2][2] = {{0, RIGHT_ONLY}, {LEFT_ONLY, BOTH}};
        if (keep & kinds[a->holds[i]][b->holds[i]])
            assert_int_equal(out[size++], base + i);
    }
    assert_int_equal(m.size, size);
    free(out);
}

static void every_merge_matches_a_table_of_members(void **state) {
    (void)state;
    static const unsigned operations[] = {BOTH, LEFT_ONLY, LEFT_ONLY | RIGHT_ONLY,
                                          LEFT_ONLY | RIGHT_ONLY | BOTH};
    static const uint32_t bases[] = {0, INT32_MAX - RANGE / 2, UINT32_MAX - RANGE + 1};
    instruction_set fastest = widest_instruction_set();
    twister t;
    twister_seed(&t, 1);
    for (size_t trial = 0; trial < 3000; trial++) {
        uint32_t base = bases[trial % COUNT_OF(bases)];
        operand a = draw_operand(&t, base), b = draw_operand(&t, base);
        for (size_t i = 0; i < COUNT_OF(operations); i++)
            for (unsigned how = PORTABLE; how <= AVX512 + 1; how++)
                if (how <= fastest || how > AVX512)
                    check_merge(&a, &b, base, operations[i], how);
        free(a.values);
        free(b.values);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_merge_matches_a_table_of_members)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
