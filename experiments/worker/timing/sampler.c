#include "sampler.h"

#include <math.h>

#define SLICE_NANOSECONDS 150e3

/* An expensive first use takes this many times as long as the second, and a sample's aim more.
 * Where there are more than so many sets, their first uses add up, and a share of that aim is
 * enough. */
#define EXPENSIVE_FACTOR 1.5
#define USUAL_SETS 16.0
#define MOST_NANOSECONDS_ON_FIRST_USES 2e9

/* A call this long is no quicker for having just seen its input. */
#define VERY_LONG_NANOSECONDS 1e9

/* A sample is complete once this share of its work was quiet. */
#define LEAST_QUIET_SHARE 0.5

sampler sampler_for(bench *b, const request *opened, const request *asked) {
    /* Steps of the golden ratio spread any number of processes evenly over the inputs. */
    double place =
        needs_whole_passes(b->key, asked->op) ? 0 : fmod(opened->process * 0.6180339887, 1);
    double aim = opened->batch_ms * 1e6;
    size_t first = (size_t)(place * (double)b->key->tasks[asked->op].count);
    sampler s = {{rotation_of(b, asked->op, first), .sample_aim = aim,
                  .slice_aim = probes_are_trusted() ? fmin(aim, SLICE_NANOSECONDS) : aim},
                 opened->survey_ms * 1e6,
                 asked->is_new_cell,
                 asked->known};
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
           EXPENSIVE_FACTOR * again.amount + share * s->work.sample_aim;
}

/* Runs each input twice, until one costs no more the first time. Returns how many it has used. */
static size_t pay_for_first_uses(sampler *s, cell_traits *found, measurement *again) {
    rotation *r = &s->work.inputs;
    size_t used = 0;
    for (uint64_t start = now(); used < r->count && is_ok(s);) {
        size_t input = r->next;
        measurement first = run_batch(r, 1);
        rotation repeat = *r;
        repeat.next = input;
        repeat.checked = r->count;
        clock_uses_probes(true);
        *again = is_ok(s) ? run_batch(&repeat, 1) : first;
        clock_uses_probes(false);
        used++;
        if (!is_expensive(s, first, *again)) {
            found->is_long = again->amount >= fmax(LONG_NANOSECONDS, s->work.sample_aim);
            break;
        }
        found->has_expensive_first_use = true;
        if ((found->is_unsettled = used > 1 && time_since(start) > MOST_NANOSECONDS_ON_FIRST_USES))
            break;
    }
    return used;
}

/* A long operation needs no warm-up, once the cell's first process has shown that. Returns whether
 * showing it has given a sample too. */
static bool warm_up(sampler *s, timing *told) {
    rotation *r = &s->work.inputs;
    size_t used = 0;
    measurement again = {0};
    ask_each_set(r->b, r->op);
    if (!needs_whole_passes(r->b->key, r->op) &&
        (s->is_new_cell || s->known.has_expensive_first_use))
        used = pay_for_first_uses(s, &told->found, &again);
    /* A very long call is not tried again for this. It keeps both reads, which are brief beside it.
     */
    if (is_ok(s) && s->is_new_cell && again.amount < VERY_LONG_NANOSECONDS)
        r->reads.kinds = survey_deferral(r);
    told->found.defers = r->reads.kinds;
    if (!is_ok(s))
        return false;
    if (told->found.is_long || s->known.is_long)
        laps_leave_uncut(&s->work);
    else if (laps_cut(&s->work, used) &&
             (s->is_new_cell || s->known.warms_slowly || s->known.pauses))
        survey(&s->work, s->survey_nanoseconds, told);
    if (is_ok(s))
        laps_catch_up_on_checks(&s->work);
    told->found.trace_end = r->op == MIX ? r->trace_end : 0;
    s->work.warms_slowly = s->known.warms_slowly || told->found.warms_slowly;
    if (!is_ok(s) || !told->found.is_long || again.amount < VERY_LONG_NANOSECONDS)
        return false;
    laps_adopt(&s->work, again);
    return true;
}

/* Says whether the quiet slices stand for the whole lap, and are enough. */
static bool is_complete(const laps *l, double quiet_weight) {
    return !laps_estimate(l).is_disturbed &&
           (l->count > 1 || quiet_weight >= LEAST_QUIET_SHARE * l->sample_aim);
}

/* The first try runs to the sample's aim whatever the probes say, so there is always a figure. */
static void take_laps(laps *l, double wait_budget, timing *told) {
    double allowed = wait_budget, quiet_weight = 0;
    laps_forget(l);
    for (bool is_first = true;; is_first = false) {
        int core = pinned_core();
        double waited = wait_for_quiet(wait_budget - (is_first ? 0 : l->elapsed));
        wait_budget -= waited;
        uint64_t start = now();
        if ((is_first || core != pinned_core() || waited > l->sample_aim) && !laps_warm_again(l))
            return;
        wait_budget -= is_first ? 0 : time_since(start);
        told->warmed_again += is_first ? time_since(start) : 0;
        double weight = 0;
        while (weight < l->sample_aim) {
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
    }
    told->waited += allowed - wait_budget;
    laps_account(l, told);
}

reply sampler_take(sampler *s, double wait_budget) {
    rotation *r = &s->work.inputs;
    timing told = {0};
    measurement m = {0};
    r->b->result_bytes = r->b->operand_bytes = 0;
    if (measures_memory(r->op)) {
        m = run_batch(r, r->count);
    } else {
        if (s->work.count == 0 && warm_up(s, &told))
            laps_account(&s->work, &told);
        else if (is_ok(s))
            take_laps(&s->work, wait_budget, &told);
        if (is_ok(s) && laps_spot_check(&s->work))
            m = laps_estimate(&s->work);
    }
    flush_slice_log();
    reply result = r->b->outcome;
    if (is_ok(s)) {
        result.measured = m;
        result.timed = told;
        result.timed.result_bytes = r->b->result_bytes;
        result.timed.operand_bytes = r->b->operand_bytes;
        result.first = (uint32_t)r->first;
        result.checked = (uint32_t)r->checked;
    }
    return result;
}
