/* `setbench cell`: one cell in one process. */
#include "debugging.h"
#include "experiments/driver/recording/recording.h"
#include "formats/value_order.h"

static void require_fit_arguments(const cell_order *order) {
    const char *name = operations[order->op].name;
    input_kind kind = operations[order->op].input;
    size_t count = order->given.count;
    uint32_t most = order->who->max_value, *values = new_array(count, sizeof *values);
    if (count > 0 && !takes_arguments(order->op))
        usage_error("%s takes no --arguments", name);
    for (size_t i = 0; i < count; i++) {
        values[i] = order->given.arguments[i];
        if (kind == RANGES_TO_ADD && (count % 2 || (i % 2 && values[i] < values[i - 1])))
            usage_error("the --arguments of %s are pairs: the first value of a range, and its last",
                        name);
        if (most && values[i] > most && !is_lookup(order->op))
            usage_error("--arguments: %u is above the maximum of %s, %u", values[i],
                        order->who->name, most);
    }
    if (most && order->given.universe > (uint64_t)most + 1 && !is_lookup(order->op))
        usage_error("--universe passes the maximum of %s, %u", order->who->name, most);
    qsort(values, count, sizeof *values, by_value);
    for (size_t i = 1; i < count && (kind == MEMBERS_TO_ADD || kind == MEMBERS_TO_REMOVE); i++)
        if (values[i] == values[i - 1])
            usage_error("the --arguments of %s must differ, and %u is there twice", name,
                        values[i]);
    free(values);
}

static shared_key key_for(plan *p, const cell_order *order) {
    const workload_spec *spec = &p->workloads->spec;
    if (operations[order->op].input == WHOLE_JOB && !has_job(spec))
        usage_error("%s has no job", p->workloads->text);
    plan_check_collections(p);
    json_t *facts = json_object();
    ticker_begin(text_in(p->workloads->description, "name"));
    workload w = plan_take_sets(p, 0, facts);
    json_decref(facts);
    shared_key key = key_for_cell(&w, rules_for(p, p->workloads), order->op, order->given);
    ticker_end();
    return key;
}

static void print_figure(operation op, measurement m) {
    static const char *const units[] = {[BYTES_PER_VALUE] = "bytes a value",
                                        [NS_PER_OPERATION] = "ns an operation",
                                        [NS_PER_QUERY] = "ns a query",
                                        [NS_PER_VALUE] = "ns a value"};
    double figure = m.amount / m.units;
    if (m.units > 0)
        printf(", %.*f %s%s", figure < 100 ? 2 : 0, figure, units[operations[op].unit],
               measures_memory(op) ? "" : " (one process and every moment: not for citing)");
    putchar('\n');
}

int run_cell(plan *p, const cell_order *order, const char *out) {
    require_fit_arguments(order);
    shared_key key = key_for(p, order);
    operation op = order->op;
    int tool_status = 0;
    reply result = objection_to(order->who, key.key, op);
    request counting = {.counted = p->settings.count_results > 0 ? all_operations() : p->counted};
    if (result.status == OK)
        result = run_lone_worker(order->who->code,
                                 opening_for(order->who, &key, purpose_of(op), counting),
                                 (request){RUN_ALONE, op, .wait_budget = 1e9 * order->seconds},
                                 order->tool, &tool_status);
    (void)fprintf(result.status == OK ? stdout : stderr, "%s %s on %s: %s", order->who->name,
                  operations[op].name, text_in(p->workloads->description, "name"),
                  status_name(result.status));
    if (result.status == OK) {
        print_figure(op, result.measured);
        return fflush(stdout) != 0 ? 1 : tool_status;
    }
    (void)fprintf(stderr, ": %s\n", result.reason);
    failure_guide guide = guide_for(p, out);
    if (!*order->tool)
        save_least_operands(&guide,
                            (failed_cell){order->who, op, key.key, p->workloads, result.suspected});
    return result.status == WRONG_RESULT ? EXIT_WRONG_RESULT : EXIT_NOTHING_TIMED;
}
