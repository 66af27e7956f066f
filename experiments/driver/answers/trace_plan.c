#include "answers.h"

#include "experiments/driver/system.h"

#include <math.h>
#include <stdlib.h>

/* Work is reckoned in the values that a plain structure would read. The same trace serves every
 * competitor, so no time that was measured can decide its length. */
#define USUAL_WORK 0x1p28
#define MOST_WORK 0x1p33
#define WORK_OF_A_LOOKUP 64
#define VALUES_MOVED_AT_ONCE 16
#define USUAL_CALLS 0x1p20
#define USUAL_SEGMENTS 16

/* More edits than this would change the nature of the collection. */
#define MOST_SHARE_EDITED 0.125

/* A segment's calls of one kind are within this fraction of that kind's share. */
#define SHARE_TOLERANCE 0.02

/* A segment of so few calls is never refused, since whole percentages can need as many. */
#define SHORT_SEGMENT 100

#define RANGES_TRIED 256

static double work_of_job(const workload *w) {
    const job *j = &w->job;
    size_t slots = j->slots > w->count ? j->slots : w->count;
    uint32_t *sizes = new_array(slots, sizeof *sizes);
    for (size_t i = 0; i < w->count; i++)
        sizes[i] = (uint32_t)w->sets[i].count;
    double work = 0;
    for (const job_step *step = j->steps; step < j->steps + j->step_count; step++) {
        bool is_of_many = step->kind == STEP_AND_MANY || step->kind == STEP_OR_MANY;
        for (size_t i = 0; is_of_many && i < step->right; i++)
            work += sizes[j->operands[step->left + i]];
        work +=
            WORK_OF_A_LOOKUP + (is_of_many ? 0.0 : (double)sizes[step->left] + sizes[step->right]);
        if (makes_set(step->kind))
            sizes[step->target] = step->count;
    }
    free(sizes);
    return work;
}

static double mean_range_length(picker *picks) {
    double total = 0;
    for (size_t i = 0; i < RANGES_TRIED; i++) {
        uint32_t ends[2];
        sorted_set set = picks->w->sets[pick_set(picks)];
        draw_range(ends, set, (uint64_t)picks->w->highest + 1, &picks->t);
        total += ends[1] - ends[0] + 1;
    }
    return total / RANGES_TRIED;
}

/* Returns the mean work of one call, beyond that of a lookup. */
static double work_of_call(size_t kind, picker *picks) {
    const workload *w = picks->w;
    if (kind == SINGLE_QUERY)
        return work_of_job(w) / (double)w->job.queries;
    switch (operations[kind].input) {
    case QUERIES:
    case POSITIONS:
    case VALUES_TO_APPEND:
    case TRACE:
        return 0;
    case EACH_SET:
        return kind == CARDINALITY ? 0 : pool_of_groups(picks, 1)->mean_values;
    case MEMBERS_TO_ADD:
    case MEMBERS_TO_REMOVE:
        return pool_of_groups(picks, 1)->mean_values / VALUES_MOVED_AT_ONCE;
    case RANGES_TO_ADD:
        return pool_of_groups(picks, 1)->mean_values + mean_range_length(picks);
    case SMALL_SETS:
        return SMALL_SET_VALUES * WORK_OF_A_LOOKUP;
    case PAIRS:
    case PAIRS_TO_CHANGE:
        return pool_of_groups(picks, 2)->mean_values;
    case FOUR_SETS:
        return pool_of_groups(picks, MOST_LISTED_SETS)->mean_values;
    case SETS_IN_UNIVERSE:
        return w->highest;
    case ALL_SETS:
        return (double)w->values + w->highest / 8.0;
    case WHOLE_JOB:
        return work_of_job(w);
    }
    return 0;
}

static bool holds_the_shares(const call_mix *mix, size_t length) {
    for (size_t kind = 0; kind < CALL_KINDS; kind++) {
        double exact = mix->shares[kind] * (double)length;
        if (fabs(round(exact) - exact) > SHARE_TOLERANCE * exact)
            return false;
    }
    return true;
}

static size_t shortest_segment(const call_mix *mix, double work_of_a_call) {
    double longest = fmax(SHORT_SEGMENT, fmin(USUAL_CALLS, MOST_WORK / work_of_a_call));
    for (size_t length = 1; (double)length <= longest; length++)
        if (holds_the_shares(mix, length))
            return length;
    fatal("--mix: on this data a trace can have at most %.0f calls, and so few cannot be divided "
          "into these shares; round the shares, or raise the smallest",
          longest);
}

trace_plan plan_trace(const call_mix *mix, picker *picks, double factor) {
    double work = 0, values_edited = 0;
    for (size_t kind = 0; kind < CALL_KINDS; kind++) {
        double share = mix->shares[kind];
        if (share == 0)
            continue;
        work += share * (WORK_OF_A_LOOKUP + work_of_call(kind, picks));
        if (kind != SINGLE_QUERY && edits_in_trace((operation)kind))
            values_edited += share * (kind == ADD_RANGE ? mean_range_length(picks) : 1);
    }
    double length = factor * fmin(USUAL_CALLS, USUAL_WORK / work);
    if (values_edited > 0)
        length = fmin(length, MOST_SHARE_EDITED * (double)picks->w->values / values_edited);
    size_t shortest = shortest_segment(mix, work);
    double repeats = fmax(1, floor(length / (double)shortest));
    trace_plan plan = {.segments = (size_t)fmin(USUAL_SEGMENTS, repeats)};
    size_t segment_length = shortest * (size_t)(repeats / (double)plan.segments);
    for (size_t kind = 0; kind < CALL_KINDS; kind++) {
        plan.calls[kind] = (size_t)round(mix->shares[kind] * (double)segment_length);
        plan.segment_length += plan.calls[kind];
    }
    return plan;
}
