#include "shapes.h"

#include "competitors/competitor.h"
#include "experiments/worker/timing/stopwatch.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define MOST_COMPETITORS 16
#define MOST_MEMBERS 8000000
#define CALIBRATION_NANOSECONDS 3e8
#define WAIT_BUDGET_OF_A_ROUND 1e7 /* nanoseconds, times the rounds: a longer look waits longer */

const char *const operation_names[RACED_OPERATIONS] = {"and", "or", "xor", "andnot", "and-count"};

/* The program is linked with two files of competitors/, whose tables it borrows. */
instruction_set competitor_instructions;
static void (*describers[MOST_COMPETITORS])(competitor *);
static competitor library, *set_ups;
static size_t registered, set_up_count;

void competitor_register(void (*describe)(competitor *)) {
    require(registered < MOST_COMPETITORS, "too many competitors");
    describers[registered++] = describe;
}

const char *races_begin(void) {
    competitor_instructions = widest_instruction_set();
    set_ups = calloc(MOST_COMPETITORS, sizeof *set_ups);
    require(set_ups, "out of memory");
    for (size_t i = 0; i < registered; i++) {
        competitor c = {0};
        describers[i](&c);
        if (strcmp(c.name, "concise") == 0)
            library = c;
        else if (!c.is_ours && !c.skipped)
            set_ups[set_up_count++] = c;
    }
    probes_use(probes_calibrate(CALIBRATION_NANOSECONDS).scale);
    return set_up_count ? set_ups->version : NULL;
}

typedef struct {
    const competitor *c;
    void *pairs[MOST_PAIRS][2];
} runner;

static void load_ours(runner *r, const operands *drawn, const shape *s, concise_kernel kernel) {
    concise_options options = {.mode = trait_of_pair(s, WAH) != 0 ? CONCISE_MODE_WAH
                                                                  : CONCISE_MODE_CONCISE,
                               .kernel = kernel};
    r->c = &library;
    for (size_t i = 0; i < 2 * drawn->count; i++) {
        operand stored = drawn->pairs[i / 2][i % 2];
        bool is_view = i % 2 && trait_of_pair(s, VIEWED) != 0;
        concise_set *set;
        require(!(is_view ? concise_view : concise_deserialize)(&set, stored.bytes, stored.length,
                                                                &options),
                "out of memory");
        r->pairs[i / 2][i % 2] = set;
    }
}

static void build_theirs(runner *r, const competitor *c, const runner *ours, size_t pairs) {
    static uint32_t values[MOST_MEMBERS];
    r->c = c;
    for (size_t i = 0; i < 2 * pairs; i++) {
        size_t count = concise_to_array(ours->pairs[i / 2][i % 2], values, MOST_MEMBERS);
        r->pairs[i / 2][i % 2] = c->build(values, count);
        require(r->pairs[i / 2][i % 2], "out of memory");
    }
}

/* Returns the members of all the results if it `counts`, or if the operation does. */
static uint64_t run_all(const runner *r, size_t pairs, raced_operation op, bool counts) {
    set_operation *const makers[] = {r->c->set_and, r->c->set_or, r->c->set_xor, r->c->set_andnot};
    uint64_t members = 0;
    for (size_t i = 0; i < pairs; i++) {
        if (op == SHARED_COUNT) {
            members += r->c->and_count(r->pairs[i][0], r->pairs[i][1]);
            continue;
        }
        void *result = makers[op](r->pairs[i][0], r->pairs[i][1]);
        require(result, "out of memory");
        members += counts ? r->c->cardinality(result) : 0;
        r->c->destroy(result);
    }
    return members;
}

/* A shared core slows each by another factor, so a round counts only if the core was quiet, while
 * wait budget lasts. Other noise only ever adds time, so each runner gets the least of its rounds.
 */
static times time_runners(const runner *runners, size_t count, size_t pairs, raced_operation op,
                          int rounds) {
    uint64_t members = run_all(runners, pairs, op, true);
    for (size_t i = 1; i < count; i++)
        require(run_all(&runners[i], pairs, op, true) == members, "two results differ");
    times least = {INFINITY, INFINITY};
    double wait_budget = WAIT_BUDGET_OF_A_ROUND * rounds * rounds;
    for (size_t turn = 0; turn < (size_t)rounds * count;) {
        wait_budget -= wait_for_quiet(wait_budget);
        uint64_t start = now();
        run_all(&runners[turn % count], pairs, op, false);
        double spent = time_since(start), *own = turn % count ? &least.theirs : &least.ours;
        *own = fmin(*own, spent / (double)pairs);
        if (wait_budget <= 0 || probe_core().is_quiet)
            turn++;
        else
            wait_budget -= spent;
    }
    return least;
}

race run_race(const shape *s, concise_kernel kernel, rival against, raced_operation only,
              int rounds, uint64_t *state) {
    static operands drawn;
    static runner runners[1 + MOST_COMPETITORS];
    operands_draw(&drawn, s, state);
    bool can_run = against == PAPER_KERNEL || drawn.members <= MOST_MEMBERS;
    race result = {0};
    size_t count = 1;
    load_ours(runners, &drawn, s, kernel);
    if (against == PAPER_KERNEL)
        load_ours(&runners[count++], &drawn, s, CONCISE_KERNEL_PAPER);
    for (; against == CROARING && can_run && count <= set_up_count; count++)
        build_theirs(&runners[count], &set_ups[count - 1], runners, drawn.count);
    for (raced_operation op = 0; can_run && op < RACED_OPERATIONS; op++)
        if (op == only || only == RACED_OPERATIONS)
            result.of[op] = time_runners(runners, count, drawn.count, op, rounds);
    for (size_t i = 0; i < 2 * drawn.count; i++) {
        result.words += (double)concise_word_count(runners->pairs[i / 2][i % 2]);
        for (const runner *r = runners; r < runners + count; r++)
            r->c->destroy(r->pairs[i / 2][i % 2]);
    }
    result.words /= (double)drawn.count;
    operands_free(&drawn);
    return result;
}
