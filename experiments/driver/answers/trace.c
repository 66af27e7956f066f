#include "answers.h"

#include "experiments/driver/system.h"
#include "formats/value_order.h"

#include <stdlib.h>
#include <string.h>

/* A job is cut into records of so many steps, so that it can be timed in slices. */
#define STEPS_IN_A_RECORD 64

typedef struct {
    void *items;
    size_t count, capacity;
} growing_array;

typedef struct {
    key_writer *k;
    picker *picks;
    live_sets live;
    bool has_edits;
    growing_array calls, hashes, lists;
    growing_array steps, step_hashes; /* With edits, each query has steps and answers of its own. */
    growing_array query_starts;       /* It has each query's first step, and then the job's end. */
    uint32_t *query_order;
    size_t queries_taken;
} tracer;

/* Returns room for `more` items at the end. */
static void *grow(growing_array *array, size_t more, size_t item_bytes) {
    if (array->count + more > array->capacity || !array->items) {
        array->capacity = 2 * (array->count + more) + 1;
        array->items = resized_array(array->items, array->capacity, item_bytes);
    }
    array->count += more;
    return (char *)array->items + (array->count - more) * item_bytes;
}

static void add_call(tracer *t, traced_call call, uint64_t hash) {
    *(traced_call *)grow(&t->calls, 1, sizeof call) = call;
    *(uint64_t *)grow(&t->hashes, 1, sizeof hash) = hash;
}

static traced_call call_of(operation op, uint32_t set, uint32_t argument, uint64_t answer) {
    return (traced_call){(uint8_t)op, .ends_call = true,    .finds_nothing = answer == NO_MEMBER,
                         .set = set,  .argument = argument, .answer = (uint32_t)answer};
}

static void add_call_with_set(tracer *t, operation op, uint32_t set, uint32_t argument,
                              digest made) {
    add_call(t, call_of(op, set, argument, made.count), made.hash);
}

static uint32_t add_list(tracer *t, const uint32_t *numbers, size_t count) {
    uint32_t *list = grow(&t->lists, 1 + count, sizeof *list);
    list[0] = (uint32_t)count;
    memcpy(list + 1, numbers, count * sizeof *list);
    return (uint32_t)(t->lists.count - 1 - count);
}

static void trace_lookup(tracer *t, operation op, uint32_t set) {
    sorted_set asked = t->live.sets[set];
    uint32_t query = operations[op].input == POSITIONS
                         ? draw_position(asked, &t->picks->t)
                         : draw_query(asked, t->k->w->highest, &t->picks->t);
    digest answer =
        right_answer(op, (problem){t->live.sets, t->live.count, &query, 1, .picks = &set});
    add_call(t, call_of(op, set, query, answer.hash), 0);
}

static void trace_whole_set(tracer *t, operation op, uint32_t set) {
    sorted_set read = t->live.sets[set];
    uint32_t answer = (uint32_t)read.count;
    if (op == ITERATE || op == NEXT) {
        answer = 0;
        for (size_t i = 0; i < read.count; i++)
            answer += read.values[i];
    }
    add_call(t, call_of(op, set, (uint32_t)read.count, answer), t->live.contents[set].hash);
}

static void trace_pair(tracer *t, operation op, uint32_t set, uint32_t other) {
    const live_sets *live = &t->live;
    sorted_set operands[] = {live->sets[set], live->sets[other]};
    bool is_edited = live->capacities[set] > 0 || live->capacities[other] > 0;
    problem p = {operands, 2, .known = {&live->contents[set], &live->contents[other]},
                 .remembered = is_edited ? NULL : key_overlap_of(t->k, set, other)};
    add_call_with_set(t, op, set, other, right_answer(op, p));
}

static void trace_group(tracer *t, operation op, const uint32_t *sets, size_t count) {
    sorted_set operands[MOST_LISTED_SETS];
    for (size_t i = 0; i < count; i++)
        operands[i] = t->live.sets[sets[i]];
    add_call_with_set(t, op, sets[0], add_list(t, sets, count),
                      right_answer(op, (problem){operands, .operand_count = count}));
}

static void trace_small_set(tracer *t, operation op, uint32_t set) {
    uint32_t values[SMALL_SET_VALUES];
    for (size_t i = 0; i < SMALL_SET_VALUES; i++)
        values[i] = draw_query(t->live.sets[set], t->k->w->highest, &t->picks->t);
    sorted_set operands[] = {{values, sort_distinct(values, SMALL_SET_VALUES)}, t->live.sets[set]};
    add_call_with_set(t, op, set, add_list(t, values, operands[0].count),
                      right_answer(op, (problem){operands, .operand_count = 2}));
}

static uint32_t fitting_32_bits(uint64_t value, operation op) {
    if (value > UINT32_MAX)
        fatal("--mix: a set has no room for another value, so the trace cannot %s one",
              operations[op].name);
    return (uint32_t)value;
}

static void trace_edit(tracer *t, operation op, uint32_t set) {
    sorted_set before = t->live.sets[set];
    twister *draws = &t->picks->t;
    uint32_t highest = t->k->w->highest, ends[2];
    if (op == ADD_RANGE)
        draw_range(ends, before, (uint64_t)highest + 1, draws);
    else if (op == REMOVE)
        ends[0] = ends[1] = before.count > 0 ? before.values[draw_position(before, draws)] : 0;
    else
        ends[0] = ends[1] = fitting_32_bits(op != ADD ? draw_value_to_append(before, draws)
                                                      : draw_absent(before, highest, draws),
                                            op);
    if (op == REMOVE)
        live_remove(&t->live, set, ends[0]);
    else
        live_add(&t->live, set, ends[0], ends[1]);
    t->k->universe = ends[1] < t->k->universe ? t->k->universe : (uint64_t)ends[1] + 1;
    add_call_with_set(t, op, set, op == ADD_RANGE ? add_list(t, ends, 2) : ends[0],
                      t->live.contents[set]);
}

/* The steps are those of the workload's job. */
static void trace_steps(tracer *t, size_t first, size_t end) {
    if (t->has_edits) {
        job part = t->k->w->job;
        part.step_count = end - first;
        part.shown = NULL;
        part.steps = memcpy(grow(&t->steps, part.step_count, sizeof(job_step)), part.steps + first,
                            part.step_count * sizeof(job_step));
        work_out_job(t->live.sets, t->live.count, &part,
                     grow(&t->step_hashes, part.step_count, sizeof(uint64_t)));
        first = t->steps.count - part.step_count;
        end = t->steps.count;
    }
    do {
        size_t next = end - first > STEPS_IN_A_RECORD ? first + STEPS_IN_A_RECORD : end;
        traced_call call = call_of(JOB, (uint32_t)first, (uint32_t)next, 0);
        call.ends_call = next == end;
        add_call(t, call, 0);
        first = next;
    } while (first < end);
}

/* A query ends with the step that is counted. One that can match nothing has no step. */
static void list_queries(tracer *t) {
    const job *j = &t->k->w->job;
    *(size_t *)grow(&t->query_starts, 1, sizeof(size_t)) = 0;
    for (size_t i = 0; i < j->step_count; i++)
        if (j->steps[i].is_counted)
            *(size_t *)grow(&t->query_starts, 1, sizeof(size_t)) = i + 1;
    while (t->query_starts.count <= j->queries)
        *(size_t *)grow(&t->query_starts, 1, sizeof(size_t)) = j->step_count;
    t->query_order = new_array(j->queries, sizeof *t->query_order);
    for (uint32_t i = 0; i < j->queries; i++)
        t->query_order[i] = i;
}

/* Every query is taken once, in a random order, before any is taken again. */
static void trace_query(tracer *t) {
    size_t count = t->k->w->job.queries;
    if (!t->query_order)
        list_queries(t);
    if (t->queries_taken % count == 0)
        shuffle(&t->picks->t, t->query_order, count, sizeof *t->query_order);
    const size_t *start =
        (size_t *)t->query_starts.items + t->query_order[t->queries_taken++ % count];
    trace_steps(t, start[0], start[1]);
}

static void trace_operation(tracer *t, operation op, const uint32_t *sets, size_t count) {
    switch (operations[op].input) {
    case QUERIES:
    case POSITIONS:
        trace_lookup(t, op, sets[0]);
        break;
    case EACH_SET:
    case SETS_IN_UNIVERSE: /* finish_complements() does the rest. */
        trace_whole_set(t, op, sets[0]);
        break;
    case PAIRS:
    case PAIRS_TO_CHANGE:
        trace_pair(t, op, sets[0], sets[count - 1]);
        break;
    case FOUR_SETS:
        trace_group(t, op, sets, count);
        break;
    case ALL_SETS:
        add_call_with_set(
            t, op, 0, 0, right_answer(op, (problem){t->live.sets, .operand_count = t->live.count}));
        break;
    case SMALL_SETS:
        trace_small_set(t, op, sets[0]);
        break;
    case VALUES_TO_APPEND:
    case MEMBERS_TO_ADD:
    case MEMBERS_TO_REMOVE:
    case RANGES_TO_ADD:
        trace_edit(t, op, sets[0]);
        break;
    case WHOLE_JOB:
        trace_steps(t, 0, t->k->w->job.step_count);
        break;
    case TRACE:
        fatal("a mix cannot hold a mix");
    }
}

/* Returns 0 for a call whose cost hardly depends on its set's size, and which picks a set alone. */
static size_t group_size_for(size_t kind) {
    if (kind == SINGLE_QUERY || is_lookup((operation)kind) || edits_in_trace((operation)kind))
        return 0;
    return is_on_pairs((operation)kind)          ? 2
           : operations[kind].input == FOUR_SETS ? MOST_LISTED_SETS
                                                 : 1;
}

static void trace_segment(tracer *t, const trace_plan *plan) {
    uint8_t *kinds = new_array(plan->segment_length, sizeof *kinds);
    set_group *groups[CALL_KINDS] = {0};
    size_t taken[CALL_KINDS] = {0};
    for (size_t kind = 0, filled = 0; kind < CALL_KINDS; filled += plan->calls[kind++]) {
        memset(kinds + filled, (int)kind, plan->calls[kind]);
        if (plan->calls[kind] > 0 && group_size_for(kind) > 0)
            groups[kind] = sample_groups(t->picks, pool_of_groups(t->picks, group_size_for(kind)),
                                         plan->calls[kind]);
    }
    shuffle(&t->picks->t, kinds, plan->segment_length, sizeof *kinds);
    for (const uint8_t *kind = kinds; kind < kinds + plan->segment_length; kind++) {
        if (*kind == SINGLE_QUERY)
            trace_query(t);
        else if (groups[*kind])
            trace_operation(t, *kind, groups[*kind][taken[*kind]++].sets,
                            pool_of_groups(t->picks, group_size_for(*kind))->size);
        else
            trace_operation(t, *kind, &(uint32_t){pick_set(t->picks)}, 1);
    }
    ((traced_call *)t->calls.items)[t->calls.count - 1].ends_segment = true;
    for (size_t kind = 0; kind < CALL_KINDS; kind++)
        free(groups[kind]);
    free(kinds);
}

/* A complement reaches to the end of the universe, which is known only after the last edit. */
static void finish_complements(tracer *t) {
    if (t->k->universe > LARGEST_COMPLEMENTED_UNIVERSE)
        fatal("--mix: past a universe of %u, a complement takes too long to check",
              LARGEST_COMPLEMENTED_UNIVERSE);
    digest whole = digest_of_universe(t->k->universe);
    traced_call *calls = t->calls.items;
    uint64_t *hashes = t->hashes.items;
    for (size_t i = 0; i < t->calls.count; i++) {
        if (calls[i].op == NOT) {
            calls[i].answer = (uint32_t)(whole.count - calls[i].answer);
            hashes[i] = whole.hash - hashes[i];
        }
    }
}

static void mark_last_calls(tracer *t, operation op) {
    bool *has_later_call = new_array(t->live.count, sizeof *has_later_call);
    for (size_t i = t->calls.count; i-- > 0;) {
        traced_call *call = (traced_call *)t->calls.items + i;
        if (call->op == op) {
            call->is_last_of_its_kind = !has_later_call[call->set];
            has_later_call[call->set] = true;
        }
    }
    free(has_later_call);
}

static stretch move_to_key(key_writer *k, growing_array array, size_t item_bytes) {
    stretch moved = key_add_items(k, array.items, array.count, item_bytes);
    free(array.items);
    return moved;
}

digest draw_trace(key_writer *k, const trace_plan *plan, picker *picks) {
    tracer t = {k, picks, .live = live_sets_of(k)};
    keyed_trace *trace = &k->trace;
    FOR_EACH_OPERATION (op) {
        trace->operations.has[op] =
            plan->calls[op] > 0 || (op == JOB && plan->calls[SINGLE_QUERY] > 0);
        t.has_edits |= trace->operations.has[op] && edits_in_trace(op);
    }
    for (size_t i = 0; i < plan->segments; i++)
        trace_segment(&t, plan);
    if (trace->operations.has[NOT])
        finish_complements(&t);
    FOR_EACH_OPERATION (op)
        if (trace->operations.has[op] && op != JOB)
            mark_last_calls(&t, op);
    digest answers = {plan->segments * plan->segment_length, 0};
    for (size_t i = 0; i < t.calls.count; i++) {
        const traced_call *call = (traced_call *)t.calls.items + i;
        answers.hash =
            scatter(answers.hash + call->answer) + call->op + ((uint64_t *)t.hashes.items)[i];
    }
    trace->calls = move_to_key(k, t.calls, sizeof(traced_call));
    trace->hashes = move_to_key(k, t.hashes, sizeof(uint64_t));
    trace->lists = move_to_key(k, t.lists, sizeof(uint32_t));
    trace->steps = move_to_key(k, t.steps, sizeof(job_step));
    trace->step_hashes = move_to_key(k, t.step_hashes, sizeof(uint64_t));
    if (k->universe > (uint64_t)k->w->highest + 1)
        k->w->highest = (uint32_t)(k->universe - 1);
    live_sets_free(&t.live);
    free(t.query_starts.items);
    free(t.query_order);
    return answers;
}
