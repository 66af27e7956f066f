#include "experiments/driver/measuring/measuring.h"
#include "tests/testing.h"

#include <math.h>

static progress with_sizes(const double *sizes, size_t count, size_t passes) {
    progress p = progress_begin(count, passes);
    for (size_t i = 0; i < count; i++)
        p.workloads[i] = (workload_progress){sizes[i], .passes_left = passes};
    return p;
}

static void each_workload_is_expected_to_go_on_as_it_began(void **state) {
    (void)state;
    progress p = with_sizes((double[]){1, 1}, 2, 4);
    progress_add_pass(&p, 0, 0, 2);
    progress_add_pass(&p, 1, 0, 200);
    assert_true(isnan(progress_seconds_left(&p)));
    progress_add_pass(&p, 0, 1, 1);
    assert_int_equal(lround(progress_seconds_left(&p)), 2 * 1 + 3 * 100);
    progress_add_pass(&p, 1, 1, 50);
    assert_int_equal(lround(progress_seconds_left(&p)), 2 * 1 + 2 * 50);
    free(p.workloads);
}

static void a_workload_that_has_not_begun_is_reckoned_by_its_size(void **state) {
    (void)state;
    progress p = with_sizes((double[]){1, 10}, 2, 3);
    progress_add_pass(&p, 0, 0, 4);
    progress_add_pass(&p, 0, 1, 1);
    assert_int_equal(lround(progress_seconds_left(&p)), 1 + 10 * (4 + 2 * 1));
    free(p.workloads);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_workload_is_expected_to_go_on_as_it_began),
        cmocka_unit_test(a_workload_that_has_not_begun_is_reckoned_by_its_size)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
