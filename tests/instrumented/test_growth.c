/* The work of each call grows with its set as concise.h says. No clock is read: the library is
 * compiled with -fsanitize-coverage=trace-pc, and so reports each of its basic blocks as it runs.
 */
#include "../lib/model.h"

enum { FEW_VALUES = 20000, FACTOR = 100, CALLS = 256, SMALL_SET = 10, MANY_SETS = 256 };
enum { SPARSE_GAP = 100, DENSE_GAP = 2 };

/* These are the most that the work may grow while the set grows by FACTOR. */
enum { CONSTANT = 2, LOGARITHMIC = 3, LINEAR = 4 * FACTOR };

static uint64_t steps;

// NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the compiler's name
void __sanitizer_cov_trace_pc(void) { steps++; }

typedef struct {
    uint32_t n, *values; /* These are the members of the sparse set. */
    concise_set *sparse, *dense, *small, *run;
    uint32_t queries[CALLS]; /* They are below n. */
} subject;

static concise_set *random_set(uint32_t *values, uint32_t count, uint32_t gap,
                               const concise_options *options) {
    uint64_t seed = base_seed() + gap;
    for (uint32_t i = 0, value = 0; i < count; i++)
        values[i] = value += 1 + random_below(&seed, 2 * gap - 1);
    concise_set *set;
    assert_ok(concise_from_sorted(&set, values, count, options));
    return set;
}

static subject subject_of(uint32_t n, const concise_options *options) {
    uint64_t seed = base_seed();
    subject s = {.n = n, .values = malloc(n * sizeof *s.values)};
    assert_non_null(s.values);
    assert_ok(concise_create(&s.run, options));
    assert_ok(concise_add_range(s.run, 5, n + 4));
    s.small = random_set(s.values, SMALL_SET, n / SMALL_SET, options);
    s.dense = random_set(s.values, n, DENSE_GAP, options);
    assert_ok(concise_or_in_place(s.dense, s.small)); /* No intersection may end early. */
    s.sparse = random_set(s.values, n, SPARSE_GAP, options);
    for (uint32_t i = 0; i < CALLS; i++)
        s.queries[i] = random_below(&seed, n);
    return s;
}

static void subject_free(subject *s) {
    concise_free(s->sparse);
    concise_free(s->dense);
    concise_free(s->small);
    concise_free(s->run);
    free(s->values);
}

/* Each of these makes some calls, and returns how many. */

static uint32_t ask_cardinality(subject *s) {
    for (uint32_t i = 0; i < CALLS; i++)
        assert_true(concise_cardinality(s->sparse) == s->n);
    return CALLS;
}

static uint32_t ask_rank(subject *s) {
    for (const uint32_t *i = s->queries; i < s->queries + CALLS; i++)
        assert_true(concise_rank(s->sparse, s->values[*i]) == *i + 1);
    return CALLS;
}

static uint32_t select_member(subject *s) {
    uint32_t value;
    for (const uint32_t *i = s->queries; i < s->queries + CALLS; i++)
        assert_true(concise_select(s->sparse, *i, &value) && value == s->values[*i]);
    return CALLS;
}

static uint32_t count_range(subject *s) {
    for (const uint32_t *i = s->queries; i < s->queries + CALLS; i++)
        assert_true(concise_count_range(s->sparse, s->values[*i / 2], s->values[*i]) ==
                    *i - *i / 2 + 1);
    return CALLS;
}

static uint32_t or_count(subject *s) {
    for (uint32_t i = 0; i < CALLS; i++)
        assert_true(concise_or_count(s->small, s->dense) == concise_cardinality(s->dense));
    return CALLS;
}

static uint32_t and_many_with_small_at(subject *s, size_t place) {
    const concise_set *sets[MANY_SETS + 1];
    for (size_t i = 0; i <= MANY_SETS; i++)
        sets[i] = i == place ? s->small : s->dense;
    concise_set *result;
    assert_true(!concise_and_many(&result, sets, MANY_SETS + 1, NULL));
    concise_free(result);
    return 1;
}

static uint32_t and_many_first(subject *s) { return and_many_with_small_at(s, 0); }
static uint32_t and_many_last(subject *s) { return and_many_with_small_at(s, MANY_SETS); }

/* Twice, which restores the set. */
static uint32_t flip_in(concise_set *set, const subject *s, uint32_t gap, uint32_t count) {
    for (uint32_t i = 0; i < 2 * count; i++)
        assert_true(!concise_flip_range(set, s->queries[i / 2] * gap, s->queries[i / 2] * gap));
    return 2 * count;
}

static uint32_t flip_dense(subject *s) { return flip_in(s->dense, s, DENSE_GAP, CALLS); }
static uint32_t flip_sparse(subject *s) { return flip_in(s->sparse, s, SPARSE_GAP, CALLS / 8); }

static uint32_t flip_and_rank(subject *s) {
    for (uint32_t i = 0; i < 2 * CALLS; i++) {
        uint32_t value = s->queries[i / 2] * DENSE_GAP;
        assert_true(!concise_flip_range(s->dense, value, value) &&
                    concise_rank(s->dense, s->n) > 0);
    }
    return 2 * CALLS;
}

static uint32_t xor_in_place(subject *s) {
    for (uint32_t i = 0; i < CALLS; i++)
        assert_true(!concise_xor_in_place(s->dense, s->small));
    return CALLS;
}

static uint32_t unions_at_end(subject *s) {
    uint64_t before = steps;
    uint32_t next = s->values[s->n - 1];
    assert_true(!concise_append(s->sparse, ++next)); /* so that the set has room to grow */
    steps = before;
    for (uint32_t i = 0; i < CALLS; i++) {
        uint32_t values[] = {next + 40, next + 41, next + 200};
        concise_set *more;
        assert_true(!concise_from_sorted(&more, values, 3, NULL) &&
                    !concise_or_in_place(s->sparse, more));
        concise_free(more);
        next = values[2];
    }
    assert_true(!concise_remove_range(s->sparse, s->values[s->n - 1] + 1, next));
    return CALLS;
}

static uint32_t change_many(subject *s) {
    uint64_t seed = base_seed();
    uint32_t count = s->n / 5, *values = malloc(count * sizeof *values);
    assert_true(values);
    for (uint32_t i = 0; i < count; i++)
        values[i] = s->values[random_below(&seed, s->n)];
    assert_true(!concise_remove_many(s->sparse, values, count) &&
                !concise_add_many(s->sparse, values, count));
    free(values);
    return 2 * count;
}

static uint32_t next_run(subject *s) {
    for (uint32_t i = 0, first, last; i < CALLS; i++) {
        concise_iterator it = concise_begin(s->run);
        assert_true(concise_next_run(&it, &first, &last) && last - first + 1 == s->n);
    }
    return CALLS;
}

static const struct {
    const char *name;
    uint32_t (*calls)(subject *);
    uint64_t most;
} cases[] = {{"cardinality", ask_cardinality, CONSTANT},
             {"rank", ask_rank, LOGARITHMIC},
             {"select", select_member, LOGARITHMIC},
             {"count_range", count_range, LOGARITHMIC},
             {"or_count of 10 values and the set", or_count, LOGARITHMIC},
             {"and_many, 10 values first, then 256 sets", and_many_first, LOGARITHMIC},
             {"and_many, 256 sets, then 10 values", and_many_last, LOGARITHMIC},
             {"flip a value within a literal", flip_dense, LOGARITHMIC},
             {"the same, and then a rank", flip_and_rank, LOGARITHMIC},
             {"flip a value within a fill", flip_sparse, LINEAR},
             {"xor_in_place of 10 values within literals", xor_in_place, LOGARITHMIC},
             {"or_in_place at the end", unions_at_end, CONSTANT},
             {"remove_many and add_many, for each value", change_many, CONSTANT},
             {"next_run over a run of all the values", next_run, CONSTANT}};

/* The first round builds whatever index the call needs. */
static double steps_of_a_call(uint32_t (*calls)(subject *), subject *s) {
    calls(s);
    steps = 0;
    uint32_t count = calls(s);
    return (double)steps / count;
}

static void each_call_grows_as_the_header_says(void **state) {
    concise_options options = options_for(state, false);
    subject few = subject_of(FEW_VALUES, &options),
            many = subject_of(FACTOR * FEW_VALUES, &options);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        double before = steps_of_a_call(cases[i].calls, &few),
               after = steps_of_a_call(cases[i].calls, &many);
        if (before == 0 || after > (double)cases[i].most * before)
            fail_msg("%s: %.0f steps, then %.0f", cases[i].name, before, after);
    }
    subject_free(&few);
    subject_free(&many);
}

int main(void) {
    const struct CMUnitTest tests[] = {ON_TUNED_KERNELS(each_call_grows_as_the_header_says)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
