#include "sampler.h"

#include <math.h>

#define SLICE_NANOSECONDS 150e3
#define LONGEST_WARM_UP_UNIT_NANOSECONDS 1e6

/* An expensive first use takes this many times as long as the second, and a unit of warm-up more.
 * Where there are more than so many sets, their first uses add up, and a share of that unit is
 * enough. */
#define EXPENSIVE_FACTOR 1.5
#define USUAL_SETS 16.0
#define MOST_NANOSECONDS_ON_FIRST_USES 2e9

/* A call this long is no quicker for having just seen its input. */
#define VERY_LONG_NANOSECONDS 1e9

/* A sample is complete once this share of its work was quiet. */
#define LEAST_QUIET_SHARE 0.5

/* The probes cannot see a process that takes turns with ours. After a try that had the core for
 * less than this share of its time, the next try is on another core. */
#define LEAST_SHARE_ON_THE_CORE 0.75

/* A process finishes checking its share of the inputs if that takes no longer than the first of
 * these. It gives up after the second if its pace shows that it would. */
#define MOST_NANOSECONDS_ON_CHECKS 50e6
#define LEAST_NANOSECONDS_ON_CHECKS 5e6

sampler sampler_for(bench *b, const request *opened, const request *asked) {
    double aim = opened->batch_ms * 1e6;
    sampler s = {{rotation_of(b, asked->op, asked->share.first), .sample_aim = aim,
                  .slice_aim = probes_are_trusted() ? fmin(aim, SLICE_NANOSECONDS) : aim,
                  .warm_up_unit = fmin(aim, LONGEST_WARM_UP_UNIT_NANOSECONDS),
                  .warms_slowly = asked->known.warms_slowly},
                 opened->survey_ms * 1e6,
                 asked->is_new_cell,
                 asked->known,
                 opened->is_built_in,
                 .checks_due = asked->share.count};
    s.work.inputs.checks_until = s.checks_due;
    s.work.inputs.checked = asked->was_checked ? s.work.inputs.count : 0;
    s.work.inputs.reads.kinds = asked->is_new_cell ? (deferral){true, true} : asked->known.defers;
    s.work.may_shorten_replay = asked->op == MIX && asked->known.trace_end == 0;
    if (asked->known.trace_end > 0)
        s.work.inputs.trace_end = asked->known.trace_end;
    return s;
}

void sampler_free(sampler *s) { laps_free(&s->work); }

static bool is_ok(const sampler *s) { return s->work.inputs.b->outcome.status == OK; }

static double cost_without_faults(measurement m) {
    return (m.amount - m.page_faults * WORST_FAULT_NANOSECONDS) / m.units;
}

static bool is_expensive(const sampler *s, measurement first, measurement again) {
    double share = fmin(1, USUAL_SETS / (double)s->work.inputs.b->held.count);
    return cost_without_faults(first) * again.units >
           EXPENSIVE_FACTOR * again.amount + share * s->work.warm_up_unit;
}

/* The second run of an input, and the reads of its result. */
typedef struct {
    measurement call;
    first_reads reads;
} second_use;

/* Runs each input twice, until one costs no more the first time. Returns the last second run. */
static second_use pay_for_first_uses(sampler *s, cell_traits *found) {
    rotation *r = &s->work.inputs;
    second_use again = {0};
    size_t used = 0;
    clock_uses_probes(true);
    for (uint64_t start = now(); used < r->count && is_ok(s);) {
        size_t input = r->next;
        measurement first = run_batch(r, 1);
        rotation repeat = *r;
        repeat.next = input;
        repeat.checked = r->count;
        bool needs_no_repeat = s->is_built_in && first.amount >= VERY_LONG_NANOSECONDS;
        again.call = is_ok(s) && !needs_no_repeat ? run_batch(&repeat, 1) : first;
        again.reads = repeat.reads;
        used++;
        if (s->is_built_in || !is_expensive(s, first, again.call)) {
            found->is_long = again.call.amount >= fmax(LONG_NANOSECONDS, s->work.sample_aim);
            break;
        }
        found->has_expensive_first_use = true;
        if ((found->is_unsettled = used > 1 && time_since(start) > MOST_NANOSECONDS_ON_FIRST_USES))
            break;
    }
    clock_uses_probes(false);
    return again;
}

static void survey_process(sampler *s, timing *told) {
    survey(&s->work, s->survey_nanoseconds, told);
    s->work.warms_slowly |= told->found.warms_slowly;
    s->has_surveyed = true;
}

/* A long operation needs no warm-up, once the cell's first process has shown that. Returns whether
 * showing it has given a sample too. */
static bool warm_up(sampler *s, timing *told) {
    rotation *r = &s->work.inputs;
    second_use again = {0};
    uint64_t start = now();
    ask_each_set(r->b, r->op);
    if (!needs_whole_passes(r->b->key, r->op) &&
        (s->is_new_cell || s->known.has_expensive_first_use))
        again = pay_for_first_uses(s, &told->found);
    /* A very long call is not tried again for its reads. It keeps both, which are brief beside it.
     */
    bool is_very_long = again.call.amount >= VERY_LONG_NANOSECONDS;
    bool has_sample =
        told->found.is_long && (is_very_long || !suggests_deferral(again.call.amount, again.reads));
    if (is_ok(s) && s->is_new_cell && !is_very_long)
        r->reads.kinds = has_sample ? (deferral){0} : survey_deferral(r);
    told->preparing += time_since(start);
    told->found.defers = r->reads.kinds;
    if (!is_ok(s))
        return false;
    start = now();
    bool is_long = told->found.is_long || s->known.is_long;
    if (is_long)
        laps_leave_uncut(&s->work, again.call.amount);
    else
        laps_cut(&s->work);
    /* A warm-up of slow calls is a part of what makes a cell slow. */
    told->preparing += s->work.weight < s->work.warm_up_unit ? time_since(start) : 0;
    if (is_ok(s) && (s->is_new_cell || s->known.warms_slowly || s->known.pauses))
        survey_process(s, told);
    if (told->found.warms_slowly) /* It only seemed long while it was cold. */
        told->found.is_long = has_sample = false;
    told->found.trace_end = r->op == MIX ? r->trace_end : 0;
    if (!is_ok(s) || !has_sample || (again.call.is_disturbed && !is_very_long))
        return false;
    laps_adopt(&s->work, again.call);
    told->preparing -= again.call.amount;
    r->checks_last = true;
    return true;
}

/* Says whether the quiet slices stand for the whole lap, and are enough. */
static bool is_complete(const laps *l, double quiet_weight) {
    return !laps_estimate(l).is_disturbed &&
           (l->count > 1 || quiet_weight >= LEAST_QUIET_SHARE * l->sample_aim);
}

/* Where a slice is a single call or group, a check costs far less than another call. So the last
 * result of the sample's last lap is checked. */
static bool checks_next_lap(const laps *l, double weight_so_far) {
    return l->count == 1 && l->slices->inputs == 1 && weight_so_far + l->weight >= l->sample_aim;
}

/* The first try runs to the sample's aim whatever the probes say, so there is always a figure. */
static void take_laps(laps *l, double wait_budget, timing *told) {
    double allowed = wait_budget, quiet_weight = 0;
    bool is_core_shared = false;
    laps_forget(l);
    for (bool is_first = true;; is_first = false) {
        int core = pinned_core();
        if (is_core_shared)
            pin_to_next_core();
        double waited = wait_for_quiet(wait_budget - (is_first ? 0 : l->elapsed));
        wait_budget -= waited;
        if (core != pinned_core() || waited > l->warm_up_unit)
            l->warmed = (work_done){0};
        uint64_t start = now();
        if (!laps_warm_again(l))
            return;
        wait_budget -= is_first ? 0 : time_since(start);
        told->preparing += is_first ? time_since(start) : 0;
        double weight = 0;
        uint64_t begun = now(), running = competitor_core.usage().running;
        while (weight < l->sample_aim) {
            l->inputs.checks_last = checks_next_lap(l, weight);
            if (!laps_run(l, &wait_budget))
                return;
            weight += l->weight;
            wait_budget -= is_first ? 0 : l->elapsed;
            quiet_weight += l->slices->latest.is_disturbed ? 0 : l->weight;
            if (!is_first && (is_complete(l, quiet_weight) || l->slices->latest.is_disturbed))
                break;
        }
        if (is_complete(l, quiet_weight) || wait_budget <= l->elapsed)
            break;
        is_core_shared = (double)(competitor_core.usage().running - running) <
                         LEAST_SHARE_ON_THE_CORE * time_since(begun);
    }
    told->waited += allowed - wait_budget;
    laps_account(l, told);
}

/* A process may be cold where the cell's first one was not, since that had done other work before.
 * The sample is taken again only if a survey shows that the cost was falling. */
static measurement take_warm_sample(sampler *s, double wait_budget, timing *told) {
    timing before = *told;
    take_laps(&s->work, wait_budget, told);
    if (!is_ok(s))
        return (measurement){0};
    measurement m = laps_estimate(&s->work);
    if (s->has_surveyed || s->known.least_cost == 0 ||
        m.amount < FALL_ON_A_BUSY_CORE * s->known.least_cost * m.units)
        return m;
    bool has_checked_last = s->work.inputs.checks_last;
    s->work.inputs.checks_last = false;
    survey_process(s, &before);
    s->work.inputs.checks_last = has_checked_last;
    if (!is_ok(s) || !before.found.warms_slowly)
        return m;
    *told = before;
    take_laps(&s->work, wait_budget, told);
    return laps_estimate(&s->work);
}

/* Returns whether the driver will ask for sampler_finish_checks(), and that will check anything. */
static bool has_checks_to_finish(const sampler *s) {
    return s->work.inputs.checked < s->checks_due && s->work.elapsed < LONG_NANOSECONDS;
}

reply sampler_finish_checks(sampler *s) {
    rotation *r = &s->work.inputs;
    r->checks_until = s->checks_due;
    r->checks_last = false;
    r->next = (r->first + r->checked) % r->count;
    size_t checked_before = r->checked;
    for (uint64_t start = now(); is_ok(s) && has_checks_to_finish(s);) {
        size_t left = s->checks_due - r->checked;
        run_batch(r, left < s->work.slices->inputs ? left : s->work.slices->inputs);
        double spent = time_since(start), share_done = (double)(r->checked - checked_before) /
                                                       (double)(s->checks_due - checked_before);
        if (spent > LEAST_NANOSECONDS_ON_CHECKS && spent > share_done * MOST_NANOSECONDS_ON_CHECKS)
            break;
    }
    reply result = r->b->outcome;
    result.checked = (uint32_t)r->checked;
    return result;
}

/* Some result is checked after each sample, for a fault that takes time to show. */
static void check_after_sample(sampler *s) {
    if (has_steps(s->work.inputs.op) || s->work.inputs.checks_last || has_checks_to_finish(s))
        return;
    rotation aside = s->work.inputs;
    aside.next = (aside.next + s->spot_checks++) % aside.count;
    aside.checks_last = true;
    run_batch(&aside, 1);
}

reply sampler_take(sampler *s, double wait_budget) {
    rotation *r = &s->work.inputs;
    timing told = {0};
    measurement m = {0};
    uint64_t asked = now();
    r->b->result_bytes = r->b->operand_bytes = 0;
    if (measures_memory(r->op)) {
        m = run_batch(r, r->count);
    } else {
        if (s->work.count == 0 && warm_up(s, &told)) {
            laps_account(&s->work, &told);
            m = laps_estimate(&s->work);
        } else if (is_ok(s)) {
            m = take_warm_sample(s, wait_budget, &told);
        }
        uint64_t start = now();
        if (is_ok(s))
            check_after_sample(s);
        told.preparing += time_since(start);
        s->work.warmed = (work_done){0}; /* The other competitors now take their turns. */
    }
    flush_slice_log();
    reply result = r->b->outcome;
    if (is_ok(s)) {
        result.measured = m;
        result.timed = told;
        result.timed.elapsed = time_since(asked);
        result.timed.result_bytes = r->b->result_bytes;
        result.timed.operand_bytes = r->b->operand_bytes;
        result.first = (uint32_t)r->first;
        result.checked = (uint32_t)r->checked;
    }
    return result;
}
