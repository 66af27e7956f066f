#include "sampler.h"

#include <math.h>

#define MOST_STAGES 5
#define FEWEST_LAPS 6

/* The cost at each end of a stage is that of the quickest of so many samples. */
#define SAMPLES_AT_AN_END 3

/* On a quiet core, the cost is still falling if it began this many times as high. */
#define FALL_ON_A_QUIET_CORE 1.2

/* A slice holds a pause if it takes this many times as long as it can. */
#define PAUSE_FACTOR 4

typedef struct {
    laps *l;
    timing *told;
    double sample_aim;
    double worked, paused; /* nanoseconds */
    uint64_t first_running;
} surveyor;

static void look_for_pauses(surveyor *s) {
    for (slice *each = s->l->slices; each < s->l->slices + s->l->count; each++) {
        double own = each->latest.amount - each->latest.lost, units = fmax(1, each->latest.units);
        each->least_cost = fmin(each->least_cost, own / units);
        s->worked += own;
        if (own > PAUSE_FACTOR * each->least_cost * units)
            s->paused += own - each->least_cost * units;
    }
}

/* Returns false after a failure, and the sample then means nothing. */
static bool take_sample(surveyor *s, measurement *m) {
    double wait_budget = 0, weight = 0;
    laps_forget(s->l);
    while (weight < s->sample_aim) {
        if (!laps_run(s->l, &wait_budget))
            return false;
        weight += s->l->weight;
        look_for_pauses(s);
    }
    laps_account(s->l, s->told);
    *m = laps_estimate(s->l);
    return true;
}

/* Time in which another process had the core takes the survey no further. */
static double progress_of(const surveyor *s) {
    return fmax(s->worked, (double)(competitor_core.usage().running - s->first_running));
}

static double cost_of(measurement m) { return (m.cycles > 0 ? m.cycles : m.amount) / m.units; }

static measurement quickest(const measurement *samples) {
    measurement best = samples[0];
    for (size_t i = 1; i < SAMPLES_AT_AN_END; i++)
        best = cost_of(samples[i]) < cost_of(best) ? samples[i] : best;
    return best;
}

static bool has_fallen(measurement early, measurement late) {
    bool is_sure = early.cycles > 0 && !early.is_disturbed;
    return cost_of(early) > (is_sure ? FALL_ON_A_QUIET_CORE : FALL_ON_A_BUSY_CORE) * cost_of(late);
}

/* Laps this long are too few to show pauses. The last is only compared with the warm-up's. */
static void survey_long_laps(laps *l, double length, timing *told) {
    double early = l->weight, wait_budget = 0;
    uint64_t start = now();
    while (time_since(start) < length)
        if (!laps_run(l, &wait_budget))
            return;
    laps_forget(l);
    told->found.warms_slowly |= early > FALL_ON_A_BUSY_CORE * l->weight;
    told->preparing += time_since(start);
}

static void survey_in_stages(laps *l, double length, timing *told) {
    surveyor s = {l, told, fmin(l->warm_up_unit, length / FEWEST_LAPS),
                  .first_running = competitor_core.usage().running};
    measurement latest[SAMPLES_AT_AN_END];
    uint64_t start = now();
    size_t taken = 0;
    for (; taken < SAMPLES_AT_AN_END; taken++)
        if (!take_sample(&s, &latest[taken]))
            return;
    bool is_falling = false, pauses = false;
    for (int stage = 1; stage == 1 || (stage <= MOST_STAGES && (is_falling || pauses)); stage++) {
        measurement early = quickest(latest);
        do
            if (!take_sample(&s, &latest[taken++ % SAMPLES_AT_AN_END]))
                return;
        while (progress_of(&s) < stage * length);
        is_falling = has_fallen(early, quickest(latest));
        pauses = s.paused > NOTABLE_SHARE_PAUSED * s.worked;
        told->found.warms_slowly |= is_falling;
        if (is_falling) /* then it was only a warm-up */
            *told = (timing){.found = told->found};
    }
    told->found.is_unsettled |= is_falling;
    told->found.pauses = pauses;
    told->share_paused = s.paused / s.worked;
    told->surveyed = time_since(start);
}

void survey(laps *l, double length, timing *told) {
    double lap = fmax(l->elapsed, l->weight);
    if (FEWEST_LAPS * lap <= length)
        survey_in_stages(l, length, told);
    else if (lap < length)
        survey_long_laps(l, length, told);
    /* The slices were cut for calls that have become quicker since. */
    if (told->found.warms_slowly && l->inputs.b->outcome.status == OK)
        laps_cut(l);
}
