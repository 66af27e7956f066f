/* How the time of each call grows with its set, beside what concise.h says of it.
 *
 * The same few queries are asked again and again. They stay in the cache at every size, so this
 * shows the work that a call does, and not how far away the memory is. */
#include "experiments/bench/small_bench.h"
#include "experiments/protocol/answer_key.h"
#include "experiments/protocol/clock.h"

#include <concise.h>
#include <stdio.h>
#include <stdlib.h>

enum { SIZES = 3, CALLS = 256, SMALL_SET = 10, MANY_SETS = 256, ROUNDS = 7, END_UNIONS = 16000 };
static const uint32_t sizes[SIZES] = {100000, 1000000, 10000000};

#define ROUND_NANOSECONDS 5000000
#define SPARSE_GAP 100 /* the mean, for a density of 0.01 */
#define DENSE_GAP 2

/* The most that a time may grow while the set grows a hundredfold. */
typedef struct {
    const char *name;
    double most;
} growth;
static const growth constant = {"constant", 2}, logarithmic = {"logarithmic", 3},
                    linear = {"one move", 400};

typedef struct {
    uint32_t n, *values;
    concise_set *sparse, *dense, *small, *run;
    uint32_t queries[CALLS]; /* below n */
    uint64_t untimed;        /* nanoseconds of set-up within a call */
} subject;

const char *malloc_conf = KEEP_FREED_PAGES;

static void expect(bool succeeded) { require(succeeded, "a call failed, or gave a wrong answer"); }

static concise_set *random_set(uint32_t *values, uint32_t count, uint32_t gap, uint64_t seed) {
    for (uint32_t i = 0, value = 0; i < count; i++)
        values[i] = value += 1 + (uint32_t)(scatter(scatter(seed) + i) % (2 * gap - 1));
    concise_set *set;
    expect(!concise_from_sorted(&set, values, count, NULL));
    return set;
}

static subject subject_of(uint32_t n, uint64_t seed) {
    subject s = {.n = n, .values = malloc(n * sizeof *s.values)};
    expect(s.values && !concise_create(&s.run, NULL) && !concise_add_range(s.run, 5, n + 4));
    s.small = random_set(s.values, SMALL_SET, n / SMALL_SET, seed);
    s.dense = random_set(s.values, n, DENSE_GAP, seed);
    expect(!concise_or_in_place(s.dense, s.small)); /* so that no intersection ends early */
    s.sparse = random_set(s.values, n, SPARSE_GAP, seed);
    for (uint32_t i = 0; i < CALLS; i++)
        s.queries[i] = (uint32_t)(scatter(seed + i) % n);
    return s;
}

/* Each of these makes some calls, and returns how many. */

static uint32_t cardinality(subject *s) {
    for (uint32_t i = 0; i < CALLS; i++)
        expect(concise_cardinality(s->sparse) == s->n);
    return CALLS;
}

static uint32_t rank(subject *s) {
    for (const uint32_t *i = s->queries; i < s->queries + CALLS; i++)
        expect(concise_rank(s->sparse, s->values[*i]) == *i + 1);
    return CALLS;
}

static uint32_t select_member(subject *s) {
    uint32_t value;
    for (const uint32_t *i = s->queries; i < s->queries + CALLS; i++)
        expect(concise_select(s->sparse, *i, &value) && value == s->values[*i]);
    return CALLS;
}

static uint32_t count_range(subject *s) {
    for (const uint32_t *i = s->queries; i < s->queries + CALLS; i++)
        expect(concise_count_range(s->sparse, s->values[*i / 2], s->values[*i]) == *i - *i / 2 + 1);
    return CALLS;
}

static uint32_t or_count(subject *s) {
    for (uint32_t i = 0; i < CALLS; i++)
        expect(concise_or_count(s->small, s->dense) == concise_cardinality(s->dense));
    return CALLS;
}

static uint32_t and_many_with_small_at(subject *s, size_t place) {
    const concise_set *sets[MANY_SETS + 1];
    for (size_t i = 0; i <= MANY_SETS; i++)
        sets[i] = i == place ? s->small : s->dense;
    concise_set *result;
    expect(!concise_and_many(&result, sets, MANY_SETS + 1, NULL));
    concise_free(result);
    return 1;
}

static uint32_t and_many_first(subject *s) { return and_many_with_small_at(s, 0); }
static uint32_t and_many_last(subject *s) { return and_many_with_small_at(s, MANY_SETS); }

/* Twice, which restores the set. */
static uint32_t flip_in(concise_set *set, const subject *s, uint32_t gap, uint32_t count) {
    for (uint32_t i = 0; i < 2 * count; i++)
        expect(!concise_flip_range(set, s->queries[i / 2] * gap, s->queries[i / 2] * gap));
    return 2 * count;
}

static uint32_t flip_dense(subject *s) { return flip_in(s->dense, s, DENSE_GAP, CALLS); }
static uint32_t flip_sparse(subject *s) { return flip_in(s->sparse, s, SPARSE_GAP, CALLS / 8); }

static uint32_t flip_and_rank(subject *s) {
    for (uint32_t i = 0; i < 2 * CALLS; i++) {
        uint32_t value = s->queries[i / 2] * DENSE_GAP;
        expect(!concise_flip_range(s->dense, value, value) && concise_rank(s->dense, s->n) > 0);
    }
    return 2 * CALLS;
}

static uint32_t xor_in_place(subject *s) {
    for (uint32_t i = 0; i < CALLS; i++)
        expect(!concise_xor_in_place(s->dense, s->small));
    return CALLS;
}

static uint32_t unions_at_end(subject *s) {
    uint64_t start = nanoseconds();
    uint32_t next = s->values[s->n - 1];
    expect(!concise_append(s->sparse, ++next)); /* so that the set has room to grow */
    s->untimed += nanoseconds() - start;
    for (uint32_t i = 0; i < END_UNIONS; i++) {
        uint32_t values[] = {next + 40, next + 41, next + 200};
        concise_set *more;
        expect(!concise_from_sorted(&more, values, 3, NULL) &&
               !concise_or_in_place(s->sparse, more));
        concise_free(more);
        next = values[2];
    }
    expect(!concise_remove_range(s->sparse, s->values[s->n - 1] + 1, next));
    return END_UNIONS;
}

static uint32_t change_many(subject *s) {
    uint64_t start = nanoseconds();
    uint32_t count = s->n / 5, *values = malloc(count * sizeof *values);
    expect(values);
    for (uint32_t i = 0; i < count; i++)
        values[i] = s->values[scatter(i) % s->n];
    s->untimed += nanoseconds() - start;
    expect(!concise_remove_many(s->sparse, values, count) &&
           !concise_add_many(s->sparse, values, count));
    free(values);
    return 2 * count;
}

static uint32_t next_run(subject *s) {
    for (uint32_t i = 0, first, last; i < CALLS; i++) {
        concise_iterator it = concise_begin(s->run);
        expect(concise_next_run(&it, &first, &last) && last - first + 1 == s->n);
    }
    return CALLS;
}

static const struct {
    const char *name;
    uint32_t (*calls)(subject *);
    const growth *expected;
} cases[] = {{"cardinality", cardinality, &constant},
             {"rank", rank, &logarithmic},
             {"select", select_member, &logarithmic},
             {"count_range", count_range, &logarithmic},
             {"or_count of 10 values and the set", or_count, &logarithmic},
             {"and_many, 10 values first, then 256 sets", and_many_first, &logarithmic},
             {"and_many, 256 sets, then 10 values", and_many_last, &logarithmic},
             {"flip a value within a literal", flip_dense, &logarithmic},
             {"the same, and then a rank", flip_and_rank, &logarithmic},
             {"flip a value within a fill", flip_sparse, &linear},
             {"xor_in_place of 10 values within literals", xor_in_place, &logarithmic},
             {"or_in_place at the end, 16,000 times", unions_at_end, &constant},
             {"remove_many and add_many, for each value", change_many, &constant},
             {"next_run over a run of all the values", next_run, &constant}};

static double time_one_round(uint32_t (*calls)(subject *), subject *s) {
    uint64_t start = nanoseconds(), count = 0;
    s->untimed = 0;
    do
        count += calls(s);
    while (nanoseconds() - start < ROUND_NANOSECONDS);
    return (double)(nanoseconds() - start - s->untimed) / (double)count;
}

static int compare_times(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

int main(int argc, char **argv) {
    subject subjects[SIZES];
    for (size_t size = 0; size < SIZES; size++)
        subjects[size] = subject_of(sizes[size], argc > 1 ? strtoull(argv[1], NULL, 10) : 1);
    printf("Nanoseconds a call, by the values in the set: the median of %d rounds.\n", ROUNDS);
    printf("          %-42s %9s %9s %9s %7s\n", "", "10^5", "10^6", "10^7", "growth");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        double times[SIZES][ROUNDS];
        for (size_t round = 0; round < ROUNDS; round++)
            for (size_t size = 0; size < SIZES; size++)
                times[size][round] = time_one_round(cases[i].calls, &subjects[size]);
        for (size_t size = 0; size < SIZES; size++)
            qsort(times[size], ROUNDS, sizeof **times, compare_times);
        double factor = times[SIZES - 1][ROUNDS / 2] / times[0][ROUNDS / 2];
        printf("  %-8s%-42s %9.1f %9.1f %9.1f %7.1f  (%s: at most %g)\n",
               factor <= cases[i].expected->most ? "met" : "MISSED", cases[i].name,
               times[0][ROUNDS / 2], times[1][ROUNDS / 2], times[2][ROUNDS / 2], factor,
               cases[i].expected->name, cases[i].expected->most);
    }
    return fflush(stdout) != 0;
}
