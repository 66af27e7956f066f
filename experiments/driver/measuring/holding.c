#include "measuring.h"

#define NEARLY_ALL 0.9

/* An empty intersection is far cheaper than one that an application would ask for. */
static void note_empty_results(const planned_workload *planned, const answer_key *key) {
    FOR_EACH_OPERATION (op) {
        const task *tasks = items_of(key, key->tasks[op]);
        size_t count = key->tasks[op].count, empty = 0;
        if (operations[op].input != PAIRS ||
            strcmp(operations[op].oracle_name, "intersection") != 0 || count == 0)
            continue;
        for (size_t i = 0; i < count; i++)
            empty += tasks[i].expected.count == 0;
        if ((double)empty >= NEARLY_ALL * (double)count && is_collection(&planned->spec))
            (void)fprintf(stderr, "%s: note: %zu of its %zu intersections are empty%s\n",
                          planned->spec.path, empty, count,
                          planned->spec.form->has_columns
                              ? " by construction, since the values of one column share no row"
                              : ", so their times say little of an application's");
        return;
    }
}

/* A figure for each value of the operands needs their number. */
static void describe_inputs(json_t *facts, const answer_key *key, pick_rule pick) {
    double squares = 0;
    for (size_t i = 0; i < key->own.count; i++)
        squares += pow((double)set_at(key, i)->values.count, 2);
    if (pick == PICK_BY_SIZE)
        json_object_set_new(facts, "picked_values",
                            json_figure(round(squares / (double)key->own.values)));
    if (key->timed.count > key->own.count)
        set_fields(facts, json_pack("{sI sI}", "timed_sets", (json_int_t)key->timed.count,
                                    "timed_values", (json_int_t)key->timed.values));
    FOR_EACH_OPERATION (op) {
        const task *tasks = items_of(key, key->tasks[op]);
        uint64_t count = key->tasks[op].count, values = 0;
        if (!key->has_drawn_pairs || !is_on_pairs(op) || count <= count_in(facts, "drawn_pairs"))
            continue;
        for (const task *pair = tasks; pair < tasks + count; pair++)
            values += set_at(key, pair->set)->values.count + set_at(key, pair->other)->values.count;
        set_fields(facts, json_pack("{sI sI}", "drawn_pairs", (json_int_t)count, "paired_values",
                                    (json_int_t)values));
    }
}

/* An operation that none of its competitors has needs no inputs. */
static operation_set operations_to_prepare(const planned_workload *w) {
    operation_set needed = {0};
    for (size_t i = 0; i < competitor_count(); i++)
        FOR_EACH_OPERATION (op)
            needed.has[op] |= w->wanted[i].has[op] && competitor_at(i)->provided.has[op];
    return needed;
}

held_workload hold_workload(plan *p, size_t index) {
    const planned_workload *planned = &p->workloads[index];
    held_workload held = {index, .input = json_object(),
                          .build_seconds = new_array(competitor_count(), sizeof(double))};
    ticker_begin(text_in(planned->description, "name"));
    workload w = plan_take_sets(p, index, held.input);
    held.key = key_for_workload(&w, rules_for(p, planned), operations_to_prepare(planned));
    describe_inputs(held.input, held.key.key, p->pick);
    ticker_end();
    note_empty_results(planned, held.key.key);
    return held;
}

void release_workload(held_workload *held) {
    key_release(&held->key);
    json_decref(held->input);
    free(held->build_seconds);
}
