/* Forces each of the kernel's paths in turn, over a grid of both operands' densities, and says how
 * the library's own choice compares with the best. It needs a build with CONCISE_TUNING.
 *
 *     paths [SEED [KERNEL [UNIVERSE]]]
 */
#include "experiments/bench/small_bench.h"
#include "experiments/protocol/answer_key.h"
#include "experiments/protocol/timing.h"

#include <concise.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <tuning.h>

enum { DENSITIES = 14, MOST_SETS = 64, FEWEST_SETS = 6, ROUNDS = 5, CHOSEN = PATH_COUNT };

/* The densities are evenly spaced in log(d / (1 - d)), and each seed shifts them. */
#define LOWEST_LOGIT (-10.5)
#define LOGIT_STEP 1.2

/* A side has sets until it has this many words, so that no branch predictor learns them. */
#define WORDS_OF_A_SIDE 400000
#define ROUND_NANOSECONDS 400000
#define TOLERANCE 1.3

static const char path_letters[PATH_COUNT + 1] = "AKPWMT";

const char *malloc_conf = KEEP_FREED_PAGES;

typedef struct {
    double density;
    concise_set *sets[MOST_SETS];
    size_t count;
} side;

static side draw_side(double density, uint32_t universe, concise_kernel kernel, uint64_t *state) {
    side s = {density, .count = 0};
    uint32_t *values = malloc(universe * sizeof *values);
    require(values, "out of memory");
    for (size_t words = 0;
         s.count < FEWEST_SETS || (s.count < MOST_SETS && words < WORDS_OF_A_SIDE);) {
        size_t count = 0;
        for (uint32_t value = 0; value < universe; value++) {
            values[count] = value;
            count += (double)scatter(++*state) < density * 0x1p64;
        }
        require(!concise_from_sorted(&s.sets[s.count], values, count,
                                     &(concise_options){.kernel = kernel}),
                "out of memory");
        words += concise_word_count(s.sets[s.count++]);
    }
    free(values);
    return s;
}

typedef struct {
    const char *name;
    concise_status (*make)(concise_set **, const concise_set *, const concise_set *); /* or NULL */
    bool is_symmetric;
} timed_operation;

static const timed_operation timed[] = {{"and", concise_and, true},
                                        {"and-count", NULL, true},
                                        {"or", concise_or, true},
                                        {"xor", concise_xor, true},
                                        {"andnot", concise_andnot, false}};

/* Returns a number that stands for the result. */
static size_t run(const timed_operation *op, const side *a, const side *b, size_t turn) {
    const concise_set *left = a->sets[turn % a->count], *right = b->sets[(turn + 1) % b->count];
    concise_set *result;
    if (!op->make)
        return concise_and_count(left, right);
    require(!op->make(&result, left, right), "out of memory");
    size_t words = concise_word_count(result);
    concise_free(result);
    return words;
}

/* Noise only ever adds time, so each path gets the least of its rounds. One that cannot be taken
 * here gets infinity. */
static void time_paths(double *times, const timed_operation *op, const side *a, const side *b) {
    size_t turn = 0, expected = 0;
    bool is_possible[CHOSEN + 1];
    for (int p = CHOSEN; p >= 0; p--) {
        concise_tuning = (tuning){.forced = (path_kind)p};
        size_t answer = run(op, a, b, 0);
        expected = p == CHOSEN ? answer : expected;
        require(answer == expected, "two paths gave different results");
        is_possible[p] = p == CHOSEN || concise_tuning.stretches[p] > 0;
        times[p] = INFINITY;
    }
    for (size_t round = 0; round < ROUNDS; round++) {
        for (int p = 0; p <= CHOSEN; p++) {
            concise_tuning.forced = (path_kind)p;
            uint64_t start = nanoseconds(), calls = 0, spent = 0;
            for (; is_possible[p] && spent < ROUND_NANOSECONDS; spent = nanoseconds() - start)
                for (uint64_t end = 2 * calls + 1; calls < end; calls++)
                    run(op, a, b, turn++);
            times[p] = calls ? fmin(times[p], (double)spent / (double)calls) : INFINITY;
        }
    }
}

typedef struct {
    size_t points, close, wins[PATH_COUNT];
} score;

static void print_point(score *total, const timed_operation *op, const side *a, const side *b) {
    double times[CHOSEN + 1];
    time_paths(times, op, a, b);
    int best = 0;
    for (int p = 1; p < PATH_COUNT; p++)
        best = times[p] < times[best] ? p : best;
    bool is_close = times[CHOSEN] <= TOLERANCE * times[best];
    total->points++;
    total->close += is_close;
    total->wins[best]++;
    printf(is_close ? "  %c   " : "  %c%-3.1f", path_letters[best], times[CHOSEN] / times[best]);
}

static void print_map(score *total, const timed_operation *op, const side *sides) {
    printf("\n%-9s", op->name);
    for (size_t column = 0; column < DENSITIES; column++)
        printf("  %-4zu", column + 1);
    for (size_t row = 0; row < DENSITIES; row++) {
        printf("\n%2zu %-6.2g", row + 1, sides[row].density);
        for (size_t column = 0; column < (op->is_symmetric ? row + 1 : DENSITIES); column++)
            print_point(total, op, &sides[row], &sides[column]);
    }
    printf("\n");
}

static concise_kernel kernel_named(const char *name) {
    concise_kernel kernel = CONCISE_KERNEL_FASTEST;
    while (concise_kernel_name(kernel) && strcmp(concise_kernel_name(kernel), name) != 0)
        kernel++;
    require(concise_kernel_available(kernel) && kernel != CONCISE_KERNEL_PAPER,
            "the kernel must be fastest, portable, avx2 or avx512, and one that this CPU runs");
    return kernel;
}

int main(int argc, char **argv) {
    uint64_t state = scatter(argc > 1 ? strtoull(argv[1], NULL, 10) : 1);
    concise_kernel kernel = kernel_named(argc > 2 ? argv[2] : "fastest");
    uint64_t universe = argc > 3 ? strtoull(argv[3], NULL, 10) : 1u << 21;
    require(universe >= 1000 && universe <= 1u << 26, "the universe must be from 1000 to 2^26");
    double shift = (double)scatter(state) / 0x1p64;
    static side sides[DENSITIES];
    for (size_t i = 0; i < DENSITIES; i++)
        sides[i] = draw_side(1 / (1 + exp(-LOWEST_LOGIT - LOGIT_STEP * ((double)i + shift))),
                             (uint32_t)universe, kernel, &state);
    printf(
        "The fastest path of the %s kernel, by the density of the left operand (down) and of the\n"
        "right (across): wAlk, looKup, Probe, Window, Merge or maTch. A number follows\n"
        "where the library's own "
        "choice takes over %g times as long.\n",
        concise_kernel_name(concise_get_options(sides->sets[0]).kernel), TOLERANCE);
    score total = {0};
    for (size_t i = 0; i < sizeof timed / sizeof *timed; i++)
        print_map(&total, &timed[i], sides);
    printf("\n  %-8sthe choice is within %g times the best at %zu of %zu points (19 in 20)\n",
           20 * total.close >= 19 * total.points ? "met" : "MISSED", TOLERANCE, total.close,
           total.points);
    for (size_t p = 0; p < PATH_COUNT; p++)
        printf("          %c is the best at %zu\n", path_letters[p], total.wins[p]);
    return fflush(stdout) != 0;
}
