/* The competitors of known cost, on a simulated core whose time passes only as they spend it. The
 * variable CORE names its moods, such as "shared,drifting". With none it is quiet, at 3 GHz. */
#include "../../experiments/worker/timing/core.h"

#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define WORK_SLOWING 1.45
#define WIDE_SLOWING 1.5
#define CHAIN_STALLING 1.3
#define WIDE_CYCLES 8000
#define READING_CYCLES 3
#define TURN_NANOSECONDS 3e6

static struct {
    bool is_shared;    /* a sibling thread is busy for half of the time */
    bool is_busy;      /* for all of it */
    bool begins_busy;  /* until a competitor first works */
    bool is_drifting;  /* from 2.5 to 3.5 GHz */
    bool is_preempted; /* two other processes take their turns */
    bool is_emulated;  /* a multiplication takes no longer than an addition */
    bool is_coarse;    /* the clock counts microseconds */
    bool is_stalling;  /* in the chain alone, so that the load is below the floor */
    bool is_late;      /* The process is not among the run's first. */
} mood;

static struct {
    double now, running, spell_end, turn_end, gigahertz;
    bool has_sibling, has_worked;
    uint64_t preemptions, seed;
} core = {.turn_end = TURN_NANOSECONDS, .seed = 1};

static double random_share(void) {
    core.seed = core.seed * 6364136223846793005u + 1442695040888963407u;
    return (double)(core.seed >> 11) / 0x1p53;
}

static void begin_spell(void) {
    core.spell_end = core.running + 0.5e6 + 4e6 * random_share();
    core.has_sibling = mood.is_busy || (mood.is_shared && !core.has_sibling) ||
                       (mood.begins_busy && !core.has_worked);
    core.gigahertz = mood.is_drifting ? 2.5 + random_share() : 3;
}

static void run_for(double cycles, double slowing) {
    while (cycles > 1e-6) {
        if (core.running >= core.spell_end)
            begin_spell();
        double speed = core.gigahertz / (core.has_sibling ? slowing : 1);
        double rest = core.spell_end - core.running + 1e-3;
        double spent = cycles / speed < rest ? cycles / speed : rest;
        cycles -= spent * speed;
        core.now += spent;
        core.running += spent;
        for (; mood.is_preempted && core.running >= core.turn_end; core.preemptions++) {
            core.now += 2 * TURN_NANOSECONDS;
            core.turn_end += TURN_NANOSECONDS;
        }
    }
}

static void spend(uint64_t cycles) {
    core.has_worked = true;
    run_for((double)cycles, WORK_SLOWING);
}

static double time_for(double cycles, double slowing) {
    double start = core.now;
    run_for(cycles, slowing);
    return core.now - start;
}

static uint64_t read_clock(void) {
    run_for(READING_CYCLES, 1);
    return mood.is_coarse ? (uint64_t)core.now / 1000 * 1000 : (uint64_t)core.now;
}

static core_usage read_usage(void) {
    return (core_usage){(uint64_t)core.running, .preemptions = core.preemptions};
}

/* A core that is always busy still shows its floor to the calibration, which runs no competitor. */
static probe_times probe(void) {
    double chain = time_for(CHAIN_STEPS * (mood.is_emulated ? 1 : 3), 1);
    chain *= mood.is_stalling ? CHAIN_STALLING : 1;
    double slowing = mood.is_busy && !core.has_worked ? 1 : WIDE_SLOWING;
    return (probe_times){chain, time_for(WIDE_CYCLES, slowing)};
}

static double cycle(void) { return time_for(CHAIN_STEPS, 1) / CHAIN_STEPS; }

static bool has_mood(const char *name) {
    const char *moods = getenv("CORE");
    return moods && strstr(moods, name);
}

/* The run's processes count themselves in the file STARTS. This returns 0 if there is none. */
static long number_of_process(void) {
    const char *path = getenv("STARTS");
    FILE *starts = path ? fopen(path, "ae") : NULL;
    if (!starts)
        return 0;
    (void)fputc('.', starts);
    long number = ftell(starts);
    (void)fclose(starts);
    return number;
}

/* Says whether the process is one of so many, from the number that the variable has. */
static bool is_among(long number, const char *variable, long count) {
    const char *first = getenv(variable);
    long place = first ? number - strtol(first, NULL, 10) : -1;
    return place >= 0 && place < count;
}

__attribute__((constructor)) static void simulate(void) {
    long number = number_of_process();
    mood.is_shared = has_mood("shared");
    mood.is_busy = has_mood("busy") || is_among(number, "BUSY_FROM", 8);
    mood.begins_busy = has_mood("tardy");
    mood.is_drifting = has_mood("drifting");
    mood.is_preempted = has_mood("preempted");
    mood.is_emulated = has_mood("emulated");
    mood.is_coarse = has_mood("coarse");
    mood.is_stalling = is_among(number, "STALLS_FROM", 3);
    mood.is_late = is_among(number, "LATE_FROM", LONG_MAX);
    competitor_core = (core_readings){read_clock, read_usage, probe, cycle};
}

#define SPEND spend
#include "../../experiments/bench/costs/known_costs.c" // NOLINT(bugprone-suspicious-include)

static bool is_in_first_calls(void) {
    static double first_call;
    first_call = first_call > 0 ? first_call : core.now + 1;
    return core.now < first_call + 200e6;
}

/* A real core could not be trusted to show these two. */
OF_KNOWN_COST(never_warm, "never-warm", 1e8 / (1 + core.running / 12e6) / (1 + core.running / 12e6))
OF_KNOWN_COST(long_call, "long-call", 30 * FIRST_USE_CYCLES / 10 - CALL_CYCLES)

/* These are a hundred times as slow for a process's first 200 ms of calls. The second is so only
 * after the run's first few processes, which count themselves in the file STARTS. */
OF_KNOWN_COST(slow_at_first, "slow-at-first", is_in_first_calls() ? 99 * CALL_CYCLES : 0)
OF_KNOWN_COST(cold_later, "cold-later", is_in_first_calls() && mood.is_late ? 99 * CALL_CYCLES : 0)

/* For so long, each call of this one takes 60 ms, as if it were a long operation. */
OF_KNOWN_COST(long_at_first, "long-at-first", is_in_first_calls() ? 180e6 : 0)

/* Its cost goes with the sets, so a figure is right only if every input has its due weight. */
static uint64_t count_by_size(const void *set) {
    SPEND(CALL_CYCLES * ((const list *)set)->count);
    return ((const list *)set)->count;
}
COMPETITOR(by_size) {
    *c = (competitor){"by-size", build, free, iterate, .cardinality = count_by_size};
}

#include "deferring.h"
