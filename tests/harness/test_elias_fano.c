#include "competitors/lists/partitioned_reader.h"

#include "competitors/lists/adapter.h"

#include "generators/workload.h"
#include "list_model.h"

static workload drawn(const char *text) {
    workload w = {0};
    workload_spec spec;
    failure why;
    if (!workload_parse(&spec, text, &why) ||
        !workload_load(&w, &spec, &(workload_options){.seed = 1}, &why))
        abort();
    return w;
}

/* Elias-Fano takes 2 + log2(1 / density) bits a value, a bitmap 1 / density, and a run nothing. */
static void each_form_has_its_textbook_size(void **state) {
    (void)state;
    static const struct {
        const char *spec;
        double bits;
    } cases[] = {{"uniform:n=50000,density=0.0078125,sets=1", 9},
                 {"uniform:n=50000,density=0.5,sets=1", 2},
                 {"uniform:n=50000,density=1,sets=1", 0}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        workload w = drawn(cases[i].spec);
        double bits = 8.0 * (double)encoded_bytes(w.sets->values, w.values) / (double)w.values;
        assert_true(bits > cases[i].bits - 0.05 && bits < cases[i].bits + 0.15); /* the marks */
        workload_free(&w);
    }
}

/* The cost that the authors minimise: the partitions' bits, and 64 for each. */
static double cost_of_cuts(sorted_set set, size_t stride) {
    size_t last = find_places(NULL, set.values, set.count, stride) - 1;
    cut_place *places = test_array(last + 1, sizeof *places);
    find_places(places, set.values, set.count, stride);
    find_shortest_path(places, last);
    uint64_t bits = places[last].bits;
    free(places);
    return (double)bits;
}

static void trying_fewer_cuts_costs_little_space(void **state) {
    (void)state;
    static const char *const specs[] = {
        "markov:n=50000,density=0.01,cluster=8,sets=1", "zipf:n=50000,ratio=100,sets=1",
        "markov:n=50000,density=0.5,cluster=128,sets=1", "clusterdata:n=50000,density=0.01,sets=1",
        "uniform:n=50000,density=0.99,sets=1"};
    for (size_t i = 0; i < COUNT_OF(specs); i++) {
        workload w = drawn(specs[i]);
        assert_true(cost_of_cuts(*w.sets, VALUES_PER_PLACE) < 1.02 * cost_of_cuts(*w.sets, 1));
        workload_free(&w);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_operation_matches_plain_arrays),
                                       cmocka_unit_test(each_form_has_its_textbook_size),
                                       cmocka_unit_test(trying_fewer_cuts_costs_little_space)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
