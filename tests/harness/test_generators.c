#include "../testing.h"

#include "generators/workload.h"

#include <math.h>

static workload generate(const char *text, uint64_t seed) {
    workload_spec spec;
    workload w = {0};
    failure why;
    if (!workload_parse(&spec, text, &why) ||
        !workload_load(&w, &spec, &(workload_options){.seed = seed}, &why))
        abort();
    for (const sorted_set *set = w.sets; set < w.sets + w.count; set++) {
        assert_int_equal(set->count, (set - w.sets) % 2 ? spec.n / (uint32_t)spec.skew : spec.n);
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

static double mean_run(sorted_set set) {
    double runs = 1;
    for (size_t i = 1; i < set.count; i++)
        runs += set.values[i] > set.values[i - 1] + 1;
    return (double)set.count / runs;
}

static void a_universe_stands_for_n(void **state) {
    (void)state;
    workload a = generate("uniform:universe=100000,density=0.01", 1),
             b = generate("uniform:n=1000,density=0.01", 1);
    assert_memory_equal(a.sets[3].values, b.sets[3].values, 4000);
    workload_free(&a);
    workload_free(&b);
    a = generate("clusterdata:universe=1001,density=0.9995", 1);
    assert_true(a.highest == 1000 && a.sets[0].count == 1000);
    workload_free(&a);
}

static void cluster_data_is_uneven_and_fills_its_range(void **state) {
    (void)state;
    workload w = generate("clusterdata:n=20000,density=0.01,sets=40", 1);
    double unevenness = 0;
    for (size_t i = 0; i < w.count; i++)
        unevenness += fabs(w.sets[i].values[10000] / 2e6 - 0.5) / (double)w.count;
    assert_true(w.highest < 2000000 &&
                w.highest > 1990000); /* the cut is uniform, and holds the median */
    assert_true(fabs(unevenness - 0.25) < 0.07);
    workload_free(&w);
}

static void every_second_set_of_a_skewed_workload_is_smaller_over_the_same_range(void **state) {
    (void)state;
    static const char *const specs[] = {"uniform:n=40000,density=0.01,skew=10",
                                        "markov:n=40000,density=0.01,cluster=2,skew=10"};
    for (size_t i = 0; i < COUNT_OF(specs); i++) {
        workload w = generate(specs[i], 1);
        assert_true(fabs(w.sets[1].values[3999] / 4e6 - 1) < 0.1);
        workload_free(&w);
    }
}

static void overlapping_sets_share_just_that_fraction(void **state) {
    (void)state;
    static const struct {
        const char *spec;
        size_t shared;
        double least_run;
    } cases[] = {{"uniform:n=2000,density=0.01,overlap=0.25", 500, 1},
                 {"uniform:n=2000,density=0.5,overlap=0", 0, 1},
                 {"zipf:n=2000,ratio=100,overlap=1", 2000, 1},
                 {"clusterdata:n=2000,density=0.1,overlap=0.5", 1000, 1},
                 {"markov:n=2000,density=0.01,cluster=16,overlap=0.5", 1000, 12},
                 {"uniform:n=2000,density=0.01,skew=10,overlap=1", 200, 1}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        workload w = generate(cases[i].spec, 1);
        for (const sorted_set *set = w.sets + 1; set < w.sets + w.count; set++) {
            size_t shared = 0;
            for (size_t j = 0; j < set->count; j++)
                shared +=
                    share_below(set[-1], set->values[j]) < share_below(set[-1], set->values[j] + 1);
            assert_int_equal(shared, cases[i].shared);
        }
        assert_true(mean_run(w.sets[w.count - 1]) >= cases[i].least_run);
        workload_free(&w);
    }
}

static void a_bounded_chain_fills_its_universe_and_no_more(void **state) {
    (void)state;
    static const struct {
        const char *spec;
        double cluster; /* or 0 if there are too few runs to tell */
    } cases[] = {{"markov:universe=2097152,density=0.05,cluster=8,bounded=1", 8},
                 {"markov:universe=2097152,density=0.5,cluster=2,bounded=1,sets=4", 2},
                 {"markov:universe=2097152,density=0.002,cluster=128,bounded=1,sets=128", 0},
                 {"markov:universe=2097152,density=0.01,cluster=8,bounded=1,overlap=0.5", 0},
                 {"markov:universe=4294967296,density=1e-6,cluster=8,bounded=1,sets=64", 0}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        workload w = generate(cases[i].spec, 3);
        double universe = strtod(strchr(cases[i].spec, '=') + 1, NULL), runs = 1;
        assert_true(w.highest < universe && w.highest > 0.99 * universe);
        assert_int_equal(w.values, w.count * w.sets[0].count);
        for (size_t j = 1; j < w.sets[0].count; j++)
            runs += w.sets[0].values[j] > w.sets[0].values[j - 1] + 1;
        assert_true(cases[i].cluster == 0 ||
                    fabs((double)w.sets[0].count / runs / cases[i].cluster - 1) < 0.03);
        workload_free(&w);
    }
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
                                           {"markov:n=9,density=0.1,cluster=2,bounded=2", "0 or 1"},
                                           {"uniform:n=9,density=0.1,bounded=1", "no parameter"},
                                           {"files:", "path"},
                                           {"uniform:n=9,universe=9,density=1", "not both"},
                                           {"zipf:universe=9,ratio=2", "no parameter"},
                                           {"uniform:universe=9,density=0.01", "no value"},
                                           {"uniform:n=9,density=0.1,skew=0.5", "at least 1"},
                                           {"uniform:n=9,density=0.1,overlap=2", "0 to 1"},
                                           {"uniform:n=90,density=0.9,overlap=0.5", "too dense"},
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
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_twister_gives_its_published_outputs),
        cmocka_unit_test(sets_follow_their_distributions),
        cmocka_unit_test(full_ranges_are_reached),
        cmocka_unit_test(the_seed_alone_decides_the_sets),
        cmocka_unit_test(a_universe_stands_for_n),
        cmocka_unit_test(cluster_data_is_uneven_and_fills_its_range),
        cmocka_unit_test(every_second_set_of_a_skewed_workload_is_smaller_over_the_same_range),
        cmocka_unit_test(overlapping_sets_share_just_that_fraction),
        cmocka_unit_test(a_bounded_chain_fills_its_universe_and_no_more),
        cmocka_unit_test(impossible_parameters_are_refused),
        cmocka_unit_test(names_sort_naturally)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
