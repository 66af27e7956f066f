/* Searches for the shapes of operands on which each tuned kernel does worst, against the paper's
 * kernel and against CRoaring.
 *
 *     shapes SEED SECONDS     climbs from random shapes, and prints the worst that it found
 *     shapes SEED SHAPE...    times those shapes, as printed by a search
 */
#include "experiments/protocol/answer_key.h"
#include "experiments/protocol/timing.h"
#include "shapes.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The bound on a tuned kernel's time, by the paper's kernel's. */
#define MOST_RATIO 1.2
#define FIXED_NANOSECONDS 100

#define STARTS_OF_A_CLIMB 12
#define FRUITLESS_STEPS 25
#define ROUNDS_OF_A_STEP 2
#define ROUNDS_OF_A_VERDICT 12

/* The bound is on the ratios to the paper's kernel, so those get most of the time. */
#define SHARE_FOR_CROARING 0.2

const char *malloc_conf = KEEP_FREED_PAGES;

typedef struct {
    shape s;
    race timed;
} finding;

typedef struct {
    concise_kernel kernel;
    rival against;
    finding worst[RACED_OPERATIONS];
    size_t shapes, climbs;
    double seconds;
} contest;

static bool was_timed(const finding *f, raced_operation op) { return f->timed.of[op].theirs > 0; }

static double ratio_of(const finding *f, raced_operation op) {
    times both = f->timed.of[op];
    return was_timed(f, op) ? (both.ours - FIXED_NANOSECONDS) / both.theirs : -INFINITY;
}

static finding try_shape(const contest *c, shape s, raced_operation only, int rounds,
                         uint64_t *state) {
    return (finding){s, run_race(&s, c->kernel, c->against, only, rounds, state)};
}

/* The highest of many noisy figures is too high, so a record must stand up to a longer look. */
static void keep_where_worst(contest *c, shape s, uint64_t *state) {
    finding glance = try_shape(c, s, RACED_OPERATIONS, ROUNDS_OF_A_STEP, state);
    for (raced_operation op = 0; op < RACED_OPERATIONS; op++) {
        if (ratio_of(&glance, op) <= ratio_of(&c->worst[op], op))
            continue;
        finding look = try_shape(c, s, op, ROUNDS_OF_A_VERDICT, state);
        if (ratio_of(&look, op) > ratio_of(&c->worst[op], op))
            c->worst[op] = look;
    }
}

/* Every third climb sets out from the worst shape so far, and the others from the worst of a few
 * random ones. */
static void climb(contest *c, double seconds, uint64_t *state) {
    raced_operation op = c->climbs++ % RACED_OPERATIONS;
    bool resumes = c->climbs % 3 == 0 && was_timed(&c->worst[op], op);
    finding top = resumes ? c->worst[op] : (finding){0};
    uint64_t start = nanoseconds();
    for (int starts = resumes ? 0 : STARTS_OF_A_CLIMB, fruitless = 0;
         fruitless < FRUITLESS_STEPS && seconds_since(start) < seconds; c->shapes++) {
        shape next = starts-- > 0 ? any_shape(state) : shape_near(&top.s, state);
        finding found = try_shape(c, next, op, ROUNDS_OF_A_STEP, state);
        if (ratio_of(&found, op) > ratio_of(&top, op)) /* or was it only noise? */
            found = try_shape(c, next, op, 2 * ROUNDS_OF_A_STEP, state);
        bool is_higher = ratio_of(&found, op) > ratio_of(&top, op);
        fruitless = is_higher || starts > 0 ? 0 : fruitless + 1;
        top = is_higher ? found : top;
    }
    keep_where_worst(c, top.s, state);
    c->seconds += seconds_since(start);
}

static double share_used(const contest *c) {
    return c->seconds / (c->against == CROARING ? SHARE_FOR_CROARING : 1 - SHARE_FOR_CROARING);
}

static void search(contest *contests, size_t count, double seconds, uint64_t *state) {
    for (uint64_t start = nanoseconds(); seconds_since(start) < seconds;) {
        contest *next = contests;
        for (contest *c = contests; c < contests + count; c++)
            next = share_used(c) < share_used(next) ? c : next;
        climb(next, seconds / (double)count / RACED_OPERATIONS / 2, state);
    }
}

static void print_finding(const contest *c, const finding *f, raced_operation op) {
    if (!was_timed(f, op)) {
        printf("  %-8s%s\n", "no data", operation_names[op]);
        return;
    }
    const char *verdict = ratio_of(f, op) <= MOST_RATIO ? "met" : "MISSED";
    printf("  %-8s%-10s%6.2f %10.0f %10.0f %7.0f  ", c->against == PAPER_KERNEL ? verdict : "",
           operation_names[op], ratio_of(f, op), f->timed.of[op].ours, f->timed.of[op].theirs,
           f->timed.words);
    shape_print(&f->s, stdout);
    printf("\n");
}

static void print_heading(const contest *c, const char *croaring) {
    printf("\n%s against %s%s", concise_kernel_name(c->kernel),
           c->against == CROARING ? "the best set-up of CRoaring " : "the paper's kernel",
           c->against == CROARING ? croaring : "");
    if (c->shapes > 0)
        printf(": the worst of %zu shapes", c->shapes);
    printf("\n%26s %10s %10s %7s  shape\n", "ratio", "our ns", "its ns", "words");
    (void)fflush(stdout);
}

int main(int argc, char **argv) {
    require(argc > 2, "usage: shapes SEED SECONDS, or shapes SEED SHAPE...");
    char *end;
    uint64_t state = scatter(strtoull(argv[1], &end, 10));
    require(end > argv[1] && !*end, "the seed must be a whole number");
    double seconds = strtod(argv[2], &end);
    bool searches = argc == 3 && !*end;
    require(!searches || (seconds > 0 && seconds <= 1e6),
            "the seconds must be above 0, up to 10^6");
    shape given;
    for (int i = 2; !searches && i < argc; i++)
        require(shape_read(&given, argv[i]), "a shape must be as a search prints it");

    const char *croaring = races_begin();
    static contest contests[RIVALS * (CONCISE_KERNEL_AVX512 + 1)];
    size_t count = 0;
    for (rival against = 0; against < (croaring ? RIVALS : CROARING); against++)
        for (concise_kernel k = CONCISE_KERNEL_PORTABLE; concise_kernel_available(k); k++)
            contests[count++] = (contest){.kernel = k, .against = against};
    printf(
        "A ratio is our time, less %d ns, over the rival's. Over the paper's kernel it may be at "
        "most %g.\n",
        FIXED_NANOSECONDS, MOST_RATIO);
    if (searches)
        search(contests, count, seconds, &state);
    for (const contest *c = contests; c < contests + count; c++) {
        print_heading(c, croaring);
        for (raced_operation op = 0; searches && op < RACED_OPERATIONS; op++)
            print_finding(c, &c->worst[op], op);
        for (int i = 2; !searches && i < argc && shape_read(&given, argv[i]); i++) {
            finding found = try_shape(c, given, RACED_OPERATIONS, ROUNDS_OF_A_VERDICT, &state);
            for (raced_operation op = 0; op < RACED_OPERATIONS; op++)
                print_finding(c, &found, op);
        }
    }
    return fflush(stdout) != 0;
}
