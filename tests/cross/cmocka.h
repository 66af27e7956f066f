/* The part of cmocka's interface that the library's tests use. A cross compiler has no cmocka, and
 * installing one would add a foreign architecture to the host's package manager. */
#ifndef TESTS_CROSS_CMOCKA_H
#define TESTS_CROSS_CMOCKA_H

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct CMUnitTest {
    const char *name;
    void (*test_func)(void **state);
    void *initial_state;
};

__attribute__((weak)) jmp_buf skip_target;

#define cmocka_unit_test(function) \
    { .name = #function, .test_func = function }
#define print_message(...) printf(__VA_ARGS__)
#define skip() longjmp(skip_target, 1)
#define fail_msg(...) (printf("%s:%d: ", __FILE__, __LINE__), printf(__VA_ARGS__), exit(1))
#define assert_true(condition) ((condition) ? (void)0 : fail_msg("%s\n", #condition))
#define assert_false(condition) assert_true(!(condition))
#define assert_null(pointer) assert_true((pointer) == NULL)
#define assert_non_null(pointer) assert_true((pointer) != NULL)
#define assert_int_equal(a, b) assert_true((uintmax_t)(a) == (uintmax_t)(b))
#define assert_in_range(value, least, most) assert_true((value) >= (least) && (value) <= (most))
#define assert_string_equal(a, b) assert_true(strcmp(a, b) == 0)
#define assert_memory_equal(a, b, size) assert_true(memcmp(a, b, size) == 0)

static inline int run_unless_skipped(const struct CMUnitTest *test) {
    void *state = test->initial_state;
    if (setjmp(skip_target)) {
        printf("skipped: %s\n", test->name);
        return 0;
    }
    test->test_func(&state);
    return 1;
}

/* A failed assertion has ended the program before the count is printed. */
static inline int run_tests(const struct CMUnitTest *tests, size_t count) {
    size_t passed = 0;
    for (size_t i = 0; i < count; i++)
        passed += (size_t)run_unless_skipped(&tests[i]);
    printf("%zu passed, 0 failed, %zu skipped\n", passed, count - passed);
    return 0;
}

#define cmocka_run_group_tests(tests, setup, teardown) \
    run_tests(tests, sizeof(tests) / sizeof *(tests))

#endif
