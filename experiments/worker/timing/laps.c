#include "sampler.h"

#include <math.h>
#include <stdlib.h>

/* A structure that warms slowly gets at least this many units of warm-up. */
#define SLOW_WARM_UP_ALLOWANCE 5

/* Stopping the clock to check a result disturbs a call that is shorter than this. So such results
 * are checked after the sample. */
#define BRIEF_CALL_NANOSECONDS 1e6

/* While the other competitors take their turns, the sets leave the cache. An operation that reads
 * them through has them back after a few passes. Lookups bring back one line at a time, and need
 * several for each line, unless they are so slow that each must be a scan. */
#define REFILL_PASSES 3
#define LOOKUPS_PER_CACHE_LINE 12
#define CACHE_LINE_BYTES 64
#define RANDOM_REFILL_ALLOWANCE 10
#define SCANNING_LOOKUP_NANOSECONDS 1000

/* Untimed set-up can dwarf the timed part. It then counts for this share of its time. */
#define WEIGHT_OF_SET_UP (1.0 / 3)

#define MAX_GROWTH 16

/* A competitor that has replayed a mix for this long stops at the end of that segment. */
#define LONGEST_REPLAY_NANOSECONDS 100e6

/* A lap is thrown away if page faults could explain more than this share of it. Some competitors
 * meet them for ever, so a cell's process throws away only so much. */
#define HARMLESS_SHARE_OF_FAULTS 0.02
#define MOST_DISCARDED_SAMPLES 32
#define MOST_DISCARDED_NANOSECONDS 2e9

#define HARMLESS_SHARE_DISTURBED 0.03

static bool is_ok(const laps *l) { return l->inputs.b->outcome.status == OK; }

static double weight_of(const laps *l, double timed, double elapsed) {
    return builds_operands(l->inputs.op) ? fmax(timed, WEIGHT_OF_SET_UP * elapsed) : timed;
}

/* Returns the weight. */
static double run_unkept(laps *l, size_t inputs) {
    uint64_t start = now();
    double timed = run_batch(&l->inputs, inputs).amount;
    double weight = weight_of(l, timed, time_since(start));
    l->warmed.inputs += (double)inputs;
    l->warmed.nanoseconds += weight;
    return weight;
}

static bool add_slice(laps *l, size_t inputs) {
    if ((l->count & (l->count - 1)) == 0) {
        slice *wider = realloc(l->slices, (2 * l->count + 1) * sizeof *wider);
        if (!wider)
            return expect_allocated(l->inputs.b, false);
        l->slices = wider;
    }
    l->slices[l->count++] = (slice){inputs, .least_cost = INFINITY};
    return true;
}

/* Returns how many inputs fill a slice, in whole steps, if `inputs` had this weight. */
static size_t fitting(const laps *l, size_t inputs, double weight, size_t step, double growth) {
    growth = fmin(growth, l->slice_aim / weight);
    return step * (size_t)ceil((double)inputs * growth / (double)step);
}

/* The quicker of two trials counts, so that a pause cannot leave the slices tiny. */
static bool make_one_slice(laps *l, size_t step, double weight) {
    size_t inputs = step;
    for (bool is_far = weight < l->slice_aim; is_far && is_ok(l);) {
        weight = fmin(run_unkept(l, inputs), run_unkept(l, inputs));
        is_far = weight * MAX_GROWTH <= l->slice_aim;
        inputs = fitting(l, inputs, weight, step, MAX_GROWTH);
    }
    l->count = 0;
    l->weight = weight;
    return is_ok(l) && add_slice(l, inputs);
}

/* The inputs' costs are unknown, so it goes by steps that it fits to the latest of them. */
static bool cut_one_pass(laps *l) {
    size_t step = least_batch(&l->inputs), next = step;
    double in_slice = l->slice_aim;
    l->count = 0;
    l->weight = 0;
    for (size_t left = pass_length(&l->inputs); left > 0 && is_ok(l);) {
        if (2 * in_slice >= l->slice_aim) {
            in_slice = 0;
            if (!add_slice(l, 0))
                break;
        }
        size_t inputs = next < left ? next : left;
        double weight = run_unkept(l, inputs);
        l->slices[l->count - 1].inputs += inputs;
        left -= inputs;
        in_slice += weight;
        l->weight += weight;
        next = fitting(l, inputs, weight, step, 2);
        if (l->may_shorten_replay && l->weight > LONGEST_REPLAY_NANOSECONDS && left > 0 &&
            is_ok(l)) {
            left = shorten_replay(&l->inputs);
            l->may_shorten_replay = false;
        }
    }
    return is_ok(l);
}

static bool cut_whole_passes(laps *l) {
    if (cut_one_pass(l) && has_steps(l->inputs.op) && l->weight >= LONG_NANOSECONDS)
        bench_reports_lap(l->inputs.b);
    l->may_shorten_replay = false;
    if (!is_ok(l) || l->weight >= LONG_NANOSECONDS)
        return is_ok(l);
    /* The first pass was cold, so its slices are too short. */
    return cut_one_pass(l) &&
           (l->weight >= l->slice_aim || make_one_slice(l, pass_length(&l->inputs), l->weight));
}

static double heap_of_sets(const bench *b) {
    double bytes = 0;
    for (size_t i = 0; i < b->held.count; i++)
        bytes += b->set_bytes[i];
    return bytes;
}

/* Returns the work that brings the sets back into the cache. Whichever limit is met first ends it.
 */
static work_done refill_for(const laps *l) {
    const rotation *r = &l->inputs;
    double lookups = (double)r->tasks->arguments.count;
    if (picks_at_random(r->op) &&
        l->weight < SCANNING_LOOKUP_NANOSECONDS * lookups * (double)l->slices->inputs)
        return (work_done){LOOKUPS_PER_CACHE_LINE * l->heap_bytes / CACHE_LINE_BYTES / lookups,
                           RANDOM_REFILL_ALLOWANCE * l->warm_up_unit};
    /* An edit has new sets for each call, so only the code and the heap need warming. */
    if (changes_sets(r->op))
        return (work_done){(double)pass_length(r), WEIGHT_OF_SET_UP * l->warm_up_unit};
    return (work_done){REFILL_PASSES * (double)pass_length(r), REFILL_PASSES * l->warm_up_unit};
}

static bool is_warm(const laps *l) {
    if (l->warms_slowly && l->warmed.nanoseconds < SLOW_WARM_UP_ALLOWANCE * l->warm_up_unit)
        return false;
    work_done enough = refill_for(l);
    return l->warmed.inputs >= enough.inputs || l->warmed.nanoseconds >= enough.nanoseconds;
}

/* The slice is fitted anew after each trial, since the calls get quicker as they warm. The quicker
 * of the last two trials counts, so that a pause cannot leave the slice tiny. */
static bool cut_alike_inputs(laps *l) {
    rotation *r = &l->inputs;
    double earlier_cost = INFINITY;
    l->heap_bytes = picks_at_random(r->op) ? heap_of_sets(r->b) : 0;
    l->count = 0;
    for (bool is_done = !add_slice(l, 1); !is_done && is_ok(l);) {
        size_t tried = l->slices->inputs;
        double latest_cost = run_unkept(l, tried) / (double)tried;
        double cost = fmin(latest_cost, earlier_cost);
        earlier_cost = latest_cost;
        l->slices->inputs = fitting(l, tried, cost * (double)tried, 1, MAX_GROWTH);
        l->weight = cost * (double)l->slices->inputs;
        if (cost < BRIEF_CALL_NANOSECONDS && reads_shared_sets(r->op))
            r->checks_until = 0;
        is_done = l->slices->inputs <= 2 * tried && is_warm(l);
    }
    return is_ok(l);
}

bool laps_cut(laps *l) {
    return needs_whole_passes(l->inputs.b->key, l->inputs.op) ? cut_whole_passes(l)
                                                              : cut_alike_inputs(l);
}

bool laps_warm_again(laps *l) {
    const rotation *r = &l->inputs;
    double too_long = r->op == MIX                           ? LONGEST_REPLAY_NANOSECONDS / 2
                      : needs_whole_passes(r->b->key, r->op) ? LONG_NANOSECONDS
                      : l->warms_slowly ? SLOW_WARM_UP_ALLOWANCE * l->warm_up_unit
                                        : l->warm_up_unit;
    while (l->weight < too_long && is_ok(l) && !is_warm(l))
        for (const slice *s = l->slices; s < l->slices + l->count && is_ok(l); s++)
            run_unkept(l, s->inputs);
    return is_ok(l);
}

bool laps_leave_uncut(laps *l, double nanoseconds) {
    l->weight = fmax(nanoseconds, LONG_NANOSECONDS);
    return add_slice(l, 1);
}

static void add_timing(timings *to, measurement m) {
    add_scaled(&to->sum, m, 1);
    to->count++;
}

static void keep_latest(const laps *l, slice *s) {
    log_slice(&l->inputs, s->latest);
    add_timing(&s->all, s->latest);
    if (!s->latest.is_disturbed)
        add_timing(&s->quiet, s->latest);
}

/* Returns whether page faults could explain more than a trifle of it. */
static bool run_lap(laps *l, double *wait_budget) {
    measurement whole = {0};
    uint64_t start = now();
    double waited = 0;
    clock_uses_probes(true);
    for (slice *s = l->slices; s < l->slices + l->count && is_ok(l); s++) {
        if (l->count > 1 && s->quiet.count == 0 && (s == l->slices || s[-1].latest.is_disturbed))
            waited += wait_for_quiet(*wait_budget - waited);
        s->latest = run_batch(&l->inputs, s->inputs);
        add_scaled(&whole, s->latest, 1);
    }
    clock_uses_probes(false);
    *wait_budget -= waited;
    l->elapsed = time_since(start) - waited;
    l->weight = weight_of(l, whole.amount - whole.lost, l->elapsed - whole.lost);
    return whole.page_faults * WORST_FAULT_NANOSECONDS > HARMLESS_SHARE_OF_FAULTS * whole.amount;
}

/* Page faults alone decide what is thrown away here. Going by the time would bias the samples. */
bool laps_run(laps *l, double *wait_budget) {
    while (run_lap(l, wait_budget) && is_ok(l) && l->discarded_samples < MOST_DISCARDED_SAMPLES &&
           l->discarded_nanoseconds < MOST_DISCARDED_NANOSECONDS) {
        l->discarded_samples += fmin(1, l->weight / l->sample_aim);
        l->discarded_nanoseconds += l->elapsed;
    }
    for (slice *s = l->slices; s < l->slices + l->count; s++)
        keep_latest(l, s);
    return is_ok(l);
}

void laps_adopt(laps *l, measurement m) {
    l->slices->latest = m;
    l->elapsed = m.amount;
    keep_latest(l, l->slices);
}

void laps_account(const laps *l, timing *told) {
    for (const slice *s = l->slices; s < l->slices + l->count; s++) {
        told->nanoseconds += s->all.sum.amount - s->all.sum.lost;
        told->units += s->all.sum.units;
        if (s->all.sum.amount - s->all.sum.lost >= LONG_NANOSECONDS * s->all.count)
            told->in_long_slices += s->all.sum.amount - s->all.sum.lost;
        told->disturbed +=
            s->all.sum.amount - s->all.sum.lost - (s->quiet.sum.amount - s->quiet.sum.lost);
    }
}

void laps_forget(laps *l) {
    for (slice *s = l->slices; s < l->slices + l->count; s++)
        s->quiet = s->all = (timings){0};
}

void laps_free(laps *l) { free(l->slices); }

/* Even a disturbed timing is better without the time in which another process had the core. */
static measurement without_lost_time(measurement m) {
    m.cycles *= 1 - m.lost / m.amount;
    m.amount -= m.lost;
    return m;
}

measurement laps_estimate(const laps *l) {
    measurement lap = {0}, whole = {0};
    double disturbed = 0, fewest = INFINITY;
    for (const slice *s = l->slices; s < l->slices + l->count; s++) {
        timings kept = s->quiet.count > 0 ? s->quiet : s->all;
        measurement sum = s->quiet.count > 0 ? kept.sum : without_lost_time(kept.sum);
        add_scaled(&lap, sum, 1 / kept.count);
        disturbed += s->quiet.count > 0 ? 0 : sum.amount / kept.count;
        fewest = fmin(fewest, kept.count);
    }
    add_scaled(&whole, lap, fewest);
    whole.is_disturbed = disturbed > HARMLESS_SHARE_DISTURBED * lap.amount;
    return whole;
}
