#include "../testing.h"

#include "../../generators/names.h"
#include "../../generators/twister.h"
#include "../../generators/workload.h"

#include <math.h>

static workload generate(const char *text, uint64_t seed) {
    workload_spec spec;
    workload w = {0};
    failure why;
    if (!workload_parse(&spec, text, &why) ||
        !workload_load(&w, &spec, &(workload_options){.seed = seed}, &why))
        abort();
    for (const sorted_set *set = w.sets; set < w.sets + w.count; set++) {
        assert_int_equal(set->count, spec.n);
        for (size_t i = 1; i < set->count; i++)
            assert_true(set->values[i - 1] < set->values[i]);
    }
    return w;
}

static double share_below(sorted_set set, uint32_t bound) {
    size_t count = 0;
    while (count < set.count && set.values[count] < bound)
        count++;
    return (double)count / (double)set.count;
}

/* From the C++ standard's definition of mt19937, and from the authors' mt19937ar.out. */
static void the_twister_gives_its_published_outputs(void **state) {
    (void)state;
    twister t;
    twister_seed(&t, 5489);
    for (int i = 1; i < 10000; i++)
        twister_next(&t);
    assert_int_equal(twister_next(&t), 4123659995u);
    static const uint32_t expected[] = {1067595299, 955945823, 477289528, 4107218783, 4228976476};
    twister_seed_with_key(&t, (uint32_t[]){0x123, 0x234, 0x345, 0x456}, 4);
    for (size_t i = 0; i < COUNT_OF(expected); i++)
        assert_int_equal(twister_next(&t), expected[i]);
}

static void sets_follow_their_distributions(void **state) {
    (void)state;
    workload w = generate("uniform:n=20000,density=0.01,sets=1", 3);
    assert_true(w.highest < 2000000 && fabs(share_below(w.sets[0], 500000) - 0.25) < 0.02);
    workload_free(&w);

    /* a^4 is below 1/16 half of the time. Repeated draws take a little from that. */
    w = generate("zipf:n=20000,ratio=80000,sets=1", 3);
    assert_true(w.highest < 1600000000 && fabs(share_below(w.sets[0], 100000000) - 0.49) < 0.02);
    workload_free(&w);

    w = generate("markov:n=100000,density=0.01,cluster=8,sets=1", 3);
    double runs = 1;
    for (size_t i = 1; i < w.sets[0].count; i++)
        runs += w.sets[0].values[i] > w.sets[0].values[i - 1] + 1;
    assert_true(fabs(100000 / runs - 8) < 0.3 && fabs(100000.0 / w.highest - 0.01) < 0.0005);
    workload_free(&w);
}

static void full_ranges_are_reached(void **state) {
    (void)state;
    static const char *const specs[] = {"uniform:n=500,density=1", "zipf:n=500,ratio=1"};
    for (size_t i = 0; i < COUNT_OF(specs); i++) {
        workload w = generate(specs[i], 1);
        assert_int_equal(w.highest, 499);
        workload_free(&w);
    }
}

static void the_seed_alone_decides_the_sets(void **state) {
    (void)state;
    const char *spec = "uniform:n=100,density=0.01";
    workload a = generate(spec, 1), same = generate(spec, 1),
             other = generate(spec, 1 + (1ull << 32));
    assert_memory_equal(a.sets[5].values, same.sets[5].values, 400);
    assert_memory_not_equal(a.sets[5].values, other.sets[5].values, 400);
    assert_memory_not_equal(a.sets[5].values, a.sets[6].values, 400);
    workload_free(&a);
    workload_free(&same);
    workload_free(&other);
}

static void impossible_parameters_are_refused(void **state) {
    (void)state;
    static const char *const cases[][2] = {{"uniform:n=10,density=1.01", "above 1"},
                                           {"uniform:n=10,density=0", "above 0"},
                                           {"uniform:n=10,density=nan", "above 0"},
                                           {"uniform:n=10,density=1e-9", "2^32"},
                                           {"uniform:n=1e9,density=0.5", "limit of 2^27"},
                                           {"uniform:n=1.5,density=0.5", "whole"},
                                           {"uniform:n=10", "density is missing"},
                                           {"uniform:n=1,n=2", "twice"},
                                           {"uniform:n=10,ratio=2", "no parameter \"ratio\""},
                                           {"zipf:n=100,ratio=0.9", "max is below n"},
                                           {"markov:n=9,density=0.9,cluster=2", "cluster"},
                                           {"files:", "path"},
                                           {"normal:n=1", "begins with"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        workload_spec spec;
        failure why;
        assert_false(workload_parse(&spec, cases[i][0], &why));
        assert_non_null(strstr(why.message, cases[i][1]));
    }
}

static void names_sort_naturally(void **state) {
    (void)state;
    static const char *const names[] = {"a",
                                        "csv02",
                                        "csv2",
                                        "csv2b",
                                        "csv10",
                                        "csv99999999999999999999",
                                        "csv100000000000000000000",
                                        "d"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        for (size_t j = 0; j < COUNT_OF(names); j++)
            assert_int_equal(natural_order(names[i], names[j]) < 0, i < j);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_twister_gives_its_published_outputs),
                                       cmocka_unit_test(sets_follow_their_distributions),
                                       cmocka_unit_test(full_ranges_are_reached),
                                       cmocka_unit_test(the_seed_alone_decides_the_sets),
                                       cmocka_unit_test(impossible_parameters_are_refused),
                                       cmocka_unit_test(names_sort_naturally)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
