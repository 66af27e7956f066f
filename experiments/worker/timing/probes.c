#include "stopwatch.h"

#include <math.h>

#define FEWEST_PROBES 200

/* An interrupt in the chain gives a load below the floor, but seldom, and never the same one. */
#define LEAST_SHARE_IN_A_PEAK 0.02

#define QUIET_STREAK 3
#define NANOSECONDS_ON_ONE_CORE 500e3
#define CALIBRATION_STAYS 8
#define PROBES_PER_CYCLE_CHECK 8
#define LEAST_LATENCY 3
#define MOST_LATENCY 6
#define LATENCY_TOLERANCE 0.1
#define MOST_CLOCK_STEP_NANOSECONDS 150

static probe_scale scale;
static double given_floor;
static load_counts loads;

static probe_times counted_probe(void) {
    probe_times times = competitor_core.probe();
    count_load(&loads, times.wide / times.chain);
    return times;
}

double floor_seen(void) {
    return loads.count < FEWEST_PROBES ? 0
                                       : lowest_peak(&loads, LEAST_SHARE_IN_A_PEAK * loads.count);
}

/* A clock that is slow to read, or coarse, cannot time a probe. */
static bool clocks_are_fine(void) {
    double least_step = INFINITY;
    int cpu_steps = 0;
    for (int i = 0; i < FEWEST_PROBES; i++) {
        uint64_t running = competitor_core.usage().running, start = now();
        double step;
        do
            step = time_since(start);
        while (step == 0);
        least_step = fmin(least_step, step);
        cpu_steps += competitor_core.usage().running > running;
    }
    return least_step <= MOST_CLOCK_STEP_NANOSECONDS && 2 * cpu_steps > FEWEST_PROBES;
}

/* Returns it in cycles. Any disturbance slows a chain, so the quickest ones count. */
static double multiplication_latency(double allowed_nanoseconds) {
    double chain = INFINITY, cycle = INFINITY;
    for (int stay = 0; stay < CALIBRATION_STAYS; stay++) {
        pin_to_next_core();
        uint64_t start = now();
        for (int i = 0; i < FEWEST_PROBES / CALIBRATION_STAYS ||
                        time_since(start) < allowed_nanoseconds / CALIBRATION_STAYS;
             i++) {
            chain = fmin(chain, counted_probe().chain);
            if (i % PROBES_PER_CYCLE_CHECK == 0)
                cycle = fmin(cycle, competitor_core.cycle());
        }
    }
    return chain / CHAIN_STEPS / cycle;
}

reply probes_calibrate(double allowed_nanoseconds) {
    if (!competitor_core.probe)
        return failure_reply(UNSUPPORTED, "there are probes only for x86-64");
    if (!clocks_are_fine())
        return failure_reply(UNSUPPORTED, "the system's clocks are too coarse or too slow");
    double latency = multiplication_latency(allowed_nanoseconds), whole = round(latency);
    if (!(whole >= LEAST_LATENCY && whole <= MOST_LATENCY &&
          fabs(latency / whole - 1) <= LATENCY_TOLERANCE))
        return failure_reply(UNSUPPORTED,
                             "a multiplication took %.1f additions' time, as on no known core",
                             latency);
    if (floor_seen() == 0)
        return failure_reply(UNSUPPORTED, "the probes' times were too scattered to show a floor");
    return (reply){.status = OK, .scale = {floor_seen(), whole}};
}

void probes_use(probe_scale given) {
    scale = given;
    given_floor = given.floor;
}

bool probes_are_trusted(void) { return scale.floor > 0 && competitor_core.probe; }

core_state probe_core(void) {
    if (!probes_are_trusted())
        return (core_state){.is_quiet = true};
    probe_times times = counted_probe();
    return (core_state){CHAIN_STEPS * scale.latency / times.chain,
                        is_at_floor(times.wide / times.chain, scale.floor)};
}

double slowing_seen_within(double nanoseconds) {
    double sum = 0;
    size_t probes = 0;
    for (uint64_t start = now(); time_since(start) < nanoseconds; probes++) {
        probe_times times = competitor_core.probe();
        /* An interrupt can make one probe any number of times as long. */
        sum += fmin(1, fmax(0, times.wide / times.chain / scale.floor - 1));
    }
    return probes > 0 ? sum / (double)probes : 0;
}

double wait_for_quiet(double most) {
    uint64_t start = now(), arrival = start;
    for (int streak = 0, probes = 1; most > 0; probes++) {
        streak = probe_core().is_quiet ? streak + 1 : 0;
        if (streak == QUIET_STREAK && probes == QUIET_STREAK)
            return 0;
        if (streak == QUIET_STREAK || time_since(start) >= most)
            return time_since(start);
        if (streak == 0 && time_since(arrival) >= NANOSECONDS_ON_ONE_CORE) {
            if (floor_seen() > 0) /* the run may have begun on a busy core */
                scale.floor = fmin(given_floor, floor_seen());
            pin_to_next_core();
            arrival = now();
        }
    }
    return 0;
}
