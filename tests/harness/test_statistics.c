#include "../testing.h"

#include "experiments/driver/recording/recording.h"

/* The ranks of the sign test's 95% interval; 0 where there is none. */
static void intervals_lie_at_the_tabulated_ranks(void **state) {
    (void)state;
    static const size_t cases[][3] = {{1, 0, 0},  {5, 0, 0},   {6, 1, 6},
                                      {10, 2, 9}, {15, 4, 12}, {100, 40, 61}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        double samples[100];
        size_t count = cases[i][0];
        for (size_t j = 0; j < count; j++)
            samples[j] = (double)(count - j);
        estimate e = estimate_median(samples, count);
        assert_true(2 * e.median == (double)count + 1);
        assert_int_equal(e.has_interval, cases[i][1] > 0);
        assert_true(e.low == (double)cases[i][1] && e.high == (double)cases[i][2]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(intervals_lie_at_the_tabulated_ranks)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
