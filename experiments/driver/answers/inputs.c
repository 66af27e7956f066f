#include "answers.h"

#include "experiments/driver/system.h"

#include <math.h>
#include <stdlib.h>

#define LOOKUPS (1 << 20)

/* Generated sets are enough once they have both of these. With fewer values they stay in a core's
 * own cache, and with fewer runs the branch predictor learns them. */
#define ENOUGH_VALUES (1 << 20)
#define ENOUGH_RUNS (1 << 17)

/* No set is added past any of these. The limits on values and on bits keep the further sets from
 * costing an array or a bitset far more memory than they cost the others. */
#define MOST_VALUES_WITH_FURTHER_SETS (1 << 22)
#define MOST_BITS_WITH_FURTHER_SETS 0x1p32
#define MOST_SETS_WITH_FURTHER_SETS (1 << 15)

/* Groups are drawn until their sets have this many values. Where there are more sets than such
 * groups, the cache could keep just the sets that were drawn, so drawing goes on up to the second
 * number. An operation that must build its operands for each use gets a quarter of the first.
 * The groups that `choose` times beside its trace only serve to estimate other mixes, and stop at
 * the first. */
#define VALUES_IN_DRAWN_GROUPS (1 << 25)
#define MOST_VALUES_IN_DRAWN_GROUPS (1 << 28)
#define FEWEST_DRAWN_GROUPS 256
#define MOST_DRAWN_GROUPS (1 << 15)

/* The members of a set that are removed, or added. More than a sixteenth would change the set's
 * nature, and more than this many would take the paper's removal minutes. */
#define MOST_EDITS 1024
#define MOST_EDITS_OF_COLLECTED_SET 16
#define VALUES_PER_EDIT 16

/* Sets with few edits get several turns, until either of these is reached. */
#define ENOUGH_EDITS (1 << 13)
#define MOST_VALUES_TO_EDIT (1 << 23)

#define RANGES_PER_SET 16
#define RANGES_PER_COLLECTED_SET 4
#define ENOUGH_RANGES 4096

/* The intersection of all the sets would be empty, and soon known to be. */
#define SETS_INTERSECTED 4

/* If a workload has more sets, this many are timed. Sizes, lookups and jobs use them all. */
#define MOST_SETS_TIMED 100000

/* Each complement is read through to be checked, and this bounds their sum. */
#define MOST_COMPLEMENTED_VALUES (1u << 29)

typedef struct {
    key_writer k;
    input_rules rules;
    picker picks;
    size_t own_sets;
    bool has_unlike_sets;
    double shortfall; /* The generated sets would be enough if they were so many times as many. */
    lookups queries, positions; /* They are drawn when an operation first needs them. */
    digest answers_of_trace;
} input_drawer;

static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }
static size_t scaled(const input_drawer *d, double usual) {
    return (size_t)ceil(d->rules.factor * usual);
}

/* Each kind of input has a stream of draws to itself, so that it does not depend on what else is
 * measured. */
typedef enum {
    QUERY_STREAM,
    POSITION_STREAM,
    SMALL_SET_STREAM,
    EDIT_STREAM,
    RANGE_STREAM,
    POOL_STREAM,
    GROUP_STREAM,
    TRACE_STREAM
} stream;

static twister *stream_for(input_drawer *d, stream kind) {
    uint64_t seed = d->rules.seed;
    twister_seed_with_key(&d->picks.t, (uint32_t[]){(uint32_t)seed, (uint32_t)(seed >> 32), kind},
                          3);
    return &d->picks.t;
}

static double shortfall_of(const workload *w, uint64_t runs) {
    return fmax(ENOUGH_VALUES / (double)w->values, ENOUGH_RUNS / (double)runs);
}

static bool has_room_for_further_sets(const workload *w, const workload_spec *spec) {
    return w->count < MOST_SETS_WITH_FURTHER_SETS &&
           w->values + spec->n <= MOST_VALUES_WITH_FURTHER_SETS &&
           (double)(w->count + 1) * (double)spec->range <= MOST_BITS_WITH_FURTHER_SETS;
}

/* A factor above 1 adds no sets, since those would measure a larger working set and not the same
 * one better. Returns the shortfall that remains. */
static double add_further_sets(workload *w, input_rules rules) {
    uint64_t runs = 0;
    for (size_t i = 0; i < w->count; i++)
        runs += runs_in(w->sets[i]);
    failure why;
    while (fmin(1, rules.factor) * shortfall_of(w, runs) > 1 &&
           has_room_for_further_sets(w, rules.spec)) {
        if (!workload_draw_next_set(w, rules.spec, rules.seed, &why))
            fatal("%s", why.message);
        runs += runs_in(w->sets[w->count - 1]);
    }
    return fmax(1, shortfall_of(w, runs));
}

static input_drawer begin_inputs(workload *w, input_rules rules, bool has_drawn_times) {
    set_range own = {w->count, w->values, w->highest, (uint64_t)w->highest + 1};
    input_drawer d = {.rules = rules,
                      .own_sets = w->count,
                      .has_unlike_sets = !rules.spec || has_unlike_sets(rules.spec)};
    if (has_drawn_times && !d.has_unlike_sets && rules.pick == PICK_AS_USUAL)
        d.shortfall = add_further_sets(w, rules);
    d.k = key_begin(w);
    if (w->count > own.count)
        d.k.own = own;
    d.picks = picker_for(w, rules.spec, rules.pick, rules.factor);
    return d;
}

static shared_key finish_inputs(input_drawer *d) {
    picker_free(&d->picks);
    return key_share(&d->k, d->has_unlike_sets);
}

static size_t sets_for_operation(const input_drawer *d, operation op) {
    return measures_memory(op) ? d->own_sets : d->k.w->count;
}

/* Returns the next set to time, or `count` after the last. They are evenly spaced. */
static uint32_t next_timed(size_t set, size_t count) {
    size_t timed = smaller(count, MOST_SETS_TIMED),
           number = ((set + 1) * timed + count - 1) / count;
    return (uint32_t)(number * count / timed);
}

static lookups draw_lookups(input_drawer *d, input_kind kind) {
    const workload *w = d->k.w;
    twister *t = stream_for(d, kind == POSITIONS ? POSITION_STREAM : QUERY_STREAM);
    size_t count = MAX_QUERIES * scaled(d, (double)LOOKUPS / MAX_QUERIES);
    uint32_t *picks = new_array(count, sizeof *picks), *queries = new_array(count, sizeof *queries);
    for (size_t i = 0; i < count; i++) {
        sorted_set set = w->sets[picks[i] = pick_set(&d->picks)];
        queries[i] = kind == POSITIONS ? draw_position(set, t) : draw_query(set, w->highest, t);
    }
    lookups drawn = add_lookups(&d->k, picks, queries, count);
    free(picks);
    free(queries);
    return drawn;
}

static void pose_drawn_lookups(input_drawer *d, operation op) {
    lookups *drawn = operations[op].input == POSITIONS ? &d->positions : &d->queries;
    if (drawn->picks.count == 0)
        *drawn = draw_lookups(d, operations[op].input);
    pose_lookups(&d->k, op, *drawn);
}

static void pose_small_sets(input_drawer *d, operation op) {
    const workload *w = d->k.w;
    stream_for(d, POOL_STREAM);
    const group_pool *pool = pool_of_groups(&d->picks, 1);
    twister *t = stream_for(d, SMALL_SET_STREAM);
    size_t count = scaled(d, (double)LOOKUPS / SMALL_SET_VALUES);
    set_group *picked = sample_groups(&d->picks, pool, count);
    for (size_t i = 0; i < count; i++) {
        uint32_t set = picked[i].sets[0], values[SMALL_SET_VALUES];
        for (size_t place = 0; place < SMALL_SET_VALUES; place++)
            values[place] = draw_query(w->sets[set], w->highest, t);
        pose_small_set(&d->k, op, set, values, SMALL_SET_VALUES);
    }
    free(picked);
}

static size_t edits_for(const input_drawer *d, uint32_t set) {
    return smaller(d->has_unlike_sets ? MOST_EDITS_OF_COLLECTED_SET : MOST_EDITS,
                   (d->k.w->sets[set].count + VALUES_PER_EDIT - 1) / VALUES_PER_EDIT);
}

/* `append` fills a set from empty. `extend` appends only as many as `add` adds. */
static void pose_appends(input_drawer *d, operation op) {
    const workload *w = d->k.w;
    for (uint32_t set = 0; set < w->count; set = next_timed(set, w->count))
        pose_append(&d->k, op, set, op == EXTEND ? w->sets[set].count - edits_for(d, set) : 0);
}

static void pose_drawn_edits(input_drawer *d, operation op) {
    const workload *w = d->k.w;
    twister *t = stream_for(d, EDIT_STREAM);
    double edits = 0;
    for (uint32_t set = 0; set < w->count; set = next_timed(set, w->count))
        edits += (double)edits_for(d, set);
    double wanted = fmin(ENOUGH_EDITS / edits, MOST_VALUES_TO_EDIT / (double)w->values);
    double usual_turns = fmax(1, floor(fmin(wanted, VALUES_PER_EDIT)));
    for (size_t turn = 0; turn < scaled(d, usual_turns); turn++) {
        for (uint32_t set = 0; set < w->count; set = next_timed(set, w->count)) {
            uint32_t members[MOST_EDITS];
            size_t count = edits_for(d, set);
            draw_members(members, count, w->sets[set], t);
            pose_edits(&d->k, op, set, members, count);
        }
    }
}

static void pose_drawn_ranges(input_drawer *d, operation op) {
    const workload *w = d->k.w;
    twister *t = stream_for(d, RANGE_STREAM);
    size_t count = d->has_unlike_sets ? RANGES_PER_COLLECTED_SET : RANGES_PER_SET;
    double usual_turns =
        d->has_unlike_sets ? 1 : fmax(1, ENOUGH_RANGES / (double)(count * w->count));
    for (size_t turn = 0; turn < scaled(d, usual_turns); turn++) {
        for (uint32_t set = 0; set < w->count; set = next_timed(set, w->count)) {
            uint32_t ends[2 * RANGES_PER_SET];
            for (size_t i = 0; i < count; i++)
                draw_range(ends + 2 * i, w->sets[set], (uint64_t)w->highest + 1, t);
            pose_ranges(&d->k, op, set, ends, 2 * count);
        }
    }
}

static void pose_complements(key_writer *k, operation op) {
    size_t count = smaller(k->w->count, MOST_COMPLEMENTED_VALUES / k->universe);
    for (size_t i = 0; k->universe <= LARGEST_COMPLEMENTED_UNIVERSE && i < count; i++)
        pose_complement(k, op, (uint32_t)((2 * i + 1) * k->w->count / (2 * count)));
}

static void pose_group(key_writer *k, operation op, const uint32_t *sets, size_t size) {
    if (is_on_pairs(op))
        pose_pair(k, op, sets[0], sets[1]);
    else
        pose_listed_sets(k, op, sets, size);
}

static double usual_group_count(const input_drawer *d, operation op, double values_in_a_group) {
    double sets = (double)d->k.w->count, count = VALUES_IN_DRAWN_GROUPS / values_in_a_group;
    if (changes_sets(op))
        count /= 4;
    else if (d->rules.pick == PICK_AS_USUAL)
        count = fmax(count, fmin(sets, MOST_VALUES_IN_DRAWN_GROUPS / values_in_a_group));
    return fmax(FEWEST_DRAWN_GROUPS, fmin(count, fmin(sets * sets, MOST_DRAWN_GROUPS)));
}

static void pose_drawn_groups(input_drawer *d, operation op, size_t size) {
    stream_for(d, POOL_STREAM);
    const group_pool *pool = pool_of_groups(&d->picks, size);
    size_t count = scaled(d, usual_group_count(d, op, pool->mean_values));
    stream_for(d, GROUP_STREAM);
    set_group *groups = sample_groups(&d->picks, pool, count);
    for (size_t i = 0; i < count; i++)
        pose_group(&d->k, op, groups[i].sets, pool->size);
    free(groups);
    d->k.has_drawn_pairs = true;
}

static void pose_successive(input_drawer *d, operation op, size_t at_once) {
    size_t count = sets_for_operation(d, op);
    for (uint32_t first = 0; first + at_once <= count;
         first = measures_memory(op) ? first + 1 : next_timed(first, count)) {
        if (is_on_pairs(op))
            pose_pair(&d->k, op, first, first + 1);
        else
            pose_sets(&d->k, op, first, (uint32_t)(first + at_once - 1));
    }
}

/* Where successive sets make too few groups, generated sets are also combined with those 3, 5 and
 * more places on. An odd distance still pairs a large set with a small one under `skew=`. Each
 * group begins with the second set of the one before, as a successive group does. */
static void pose_distant(input_drawer *d, operation op, size_t size) {
    size_t count = d->k.w->count, end = smaller(count, 2 * scaled(d, d->shortfall));
    for (size_t distance = 3; distance < end && d->k.task_counts[op] < scaled(d, MOST_DRAWN_GROUPS);
         distance += 2) {
        for (size_t start = 0; start < distance; start++) {
            for (size_t first = start; first + (size - 1) * distance < count; first += distance) {
                uint32_t sets[MOST_LISTED_SETS];
                for (size_t i = 0; i < size; i++)
                    sets[i] = (uint32_t)(first + i * distance);
                pose_group(&d->k, op, sets, size);
            }
        }
    }
}

static void pose_groups(input_drawer *d, operation op, size_t size) {
    size_t count = sets_for_operation(d, op);
    if (count > 1 && (d->picks.shares_rows || d->rules.pick != PICK_AS_USUAL)) {
        pose_drawn_groups(d, op, size);
        return;
    }
    pose_successive(d, op, is_on_pairs(op) ? size : smaller(size, count));
    if (!measures_memory(op) && !d->picks.takes_neighbours)
        pose_distant(d, op, size);
}

/* Further sets are united as many at a time as the SPEC has. */
static void pose_all_sets(input_drawer *d, operation op) {
    for (size_t first = 0; first + d->own_sets <= d->k.w->count; first += d->own_sets)
        pose_sets(&d->k, op, (uint32_t)first, (uint32_t)(first + d->own_sets - 1));
}

/* An operation that already has its inputs keeps them. */
static void pose_inputs(input_drawer *d, operation op) {
    if (d->k.task_counts[op] > 0)
        return;
    switch (operations[op].input) {
    case TRACE:
        pose_trace(&d->k, op, d->answers_of_trace);
        break;
    case EACH_SET:
        pose_successive(d, op, 1);
        break;
    case SETS_IN_UNIVERSE:
        pose_complements(&d->k, op);
        break;
    case PAIRS:
    case PAIRS_TO_CHANGE:
        pose_groups(d, op, 2);
        break;
    case SMALL_SETS:
        pose_small_sets(d, op);
        break;
    case FOUR_SETS:
        pose_groups(d, op, SETS_INTERSECTED);
        break;
    case ALL_SETS:
        pose_all_sets(d, op);
        break;
    case WHOLE_JOB:
        pose_job(&d->k, op);
        break;
    case QUERIES:
    case POSITIONS:
        pose_drawn_lookups(d, op);
        break;
    case VALUES_TO_APPEND:
        pose_appends(d, op);
        break;
    case MEMBERS_TO_ADD:
    case MEMBERS_TO_REMOVE:
        pose_drawn_edits(d, op);
        break;
    case RANGES_TO_ADD:
        pose_drawn_ranges(d, op);
    }
}

/* This comes before all other inputs, since the trace may widen the universe. A worker tries the
 * mix's edits alone too, to see whether they put work off. */
static void prepare_trace(input_drawer *d) {
    const call_mix *mix = &d->rules.mix;
    if (mix->shares[JOB] > 0 || mix->shares[SINGLE_QUERY] > 0)
        pose_inputs(d, JOB);
    picker picks = picker_for(d->k.w, d->rules.spec, d->rules.pick, d->rules.factor);
    picks.t = *stream_for(d, TRACE_STREAM);
    trace_plan plan = plan_trace(mix, &picks, d->rules.factor);
    d->answers_of_trace = draw_trace(&d->k, &plan, &picks);
    picker_free(&picks);
    FOR_EACH_OPERATION (op)
        if (mix->shares[op] > 0 && edits_in_trace(op))
            pose_inputs(d, op);
}

shared_key key_for_workload(workload *w, input_rules rules, operation_set wanted) {
    bool has_times = false;
    FOR_EACH_OPERATION (op)
        has_times |= wanted.has[op] && !measures_memory(op);
    input_drawer d = begin_inputs(w, rules, has_times);
    if (wanted.has[MIX] || wanted.has[MIX_HEAP])
        prepare_trace(&d);
    FOR_EACH_OPERATION (op)
        if (wanted.has[op])
            pose_inputs(&d, op);
    return finish_inputs(&d);
}

bool takes_arguments(operation op) {
    input_kind kind = operations[op].input;
    return kind == SMALL_SETS || is_lookup(op) || kind >= MEMBERS_TO_ADD;
}

static void pose_given(key_writer *k, operation op, uint32_t set, const uint32_t *values,
                       size_t count) {
    input_kind kind = operations[op].input;
    if (kind == SMALL_SETS)
        pose_small_set(k, op, set, values, count);
    else if (changes_sets(op))
        (kind == RANGES_TO_ADD ? pose_ranges : pose_edits)(k, op, set, values, count);
    else
        pose_queries(k, op, set, values, count);
}

shared_key key_for_cell(workload *w, input_rules rules, operation op, given_inputs given) {
    input_drawer d = begin_inputs(w, rules, !measures_memory(op) && given.count == 0);
    if (operations[op].input == TRACE)
        prepare_trace(&d);
    d.k.universe = given.universe > d.k.universe ? given.universe : d.k.universe;
    for (uint32_t set = 0; given.count > 0 && set < w->count; set++)
        pose_given(&d.k, op, set, given.arguments, given.count);
    if (w->count == 1 && is_on_pairs(op))
        pose_pair(&d.k, op, 0, 0);
    else if (given.count == 0)
        pose_inputs(&d, op);
    return finish_inputs(&d);
}
