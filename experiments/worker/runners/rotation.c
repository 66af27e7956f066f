#include "runners.h"

static void map_pages(const answer_key *key, stretch array, size_t item_bytes) {
    const volatile char *bytes = items_of(key, array);
    size_t length = array.count * item_bytes;
    for (size_t offset = 0; offset < length; offset += SMALLEST_PAGE)
        (void)bytes[offset];
    if (length > 0)
        (void)bytes[length - 1];
}

/* The first read of a page of the key is a fault, which must not happen under the clock. The sets'
 * own values were read when the sets were built. */
static void map_inputs(const answer_key *key, stretch tasks) {
    const task *inputs = items_of(key, tasks);
    map_pages(key, key->sets, sizeof(keyed_set));
    map_pages(key, tasks, sizeof(task));
    for (size_t i = 0; i < tasks.count; i++) {
        map_pages(key, inputs[i].picks, sizeof(uint32_t));
        map_pages(key, inputs[i].arguments, sizeof(uint32_t));
    }
}

static void map_trace(const answer_key *key) {
    map_pages(key, key->trace.calls, sizeof(traced_call));
    map_pages(key, key->trace.lists, sizeof(uint32_t));
}

rotation rotation_of(bench *b, operation op, size_t first) {
    stretch tasks = b->key->tasks[op];
    first %= tasks.count;
    map_inputs(b->key, tasks);
    if (op == MIX)
        map_trace(b->key);
    return (rotation){b,
                      op,
                      items_of(b->key, tasks),
                      tasks.count,
                      first,
                      .next = first,
                      .checks_until = tasks.count,
                      .trace_end = b->key->trace.calls.count};
}

bool record_fault(rotation *r, const task *input, const char *format, ...) {
    const operation_row *row = &operations[r->op];
    char fault[160];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(fault, sizeof fault, format, arguments);
    va_end(arguments);
    r->b->outcome =
        input->set == input->other
            ? failure_reply(WRONG_RESULT, "%s on set %u: %s", row->name, input->set, fault)
            : failure_reply(WRONG_RESULT, "%s on sets %u %s %u: %s", row->name, input->set,
                            row->input != FOUR_SETS && row->input != ALL_SETS ? "and"
                            : input->arguments.count                          ? "and others, and"
                                                                              : "to",
                            input->other, fault);
    r->b->outcome.suspected = (suspect){A_TASK, (uint32_t)(input - r->tasks)};
    return false;
}

bool expect_members(rotation *r, const task *input, const void *set) {
    const char *fault = fault_in(r->b, set, input->expected);
    return !fault || record_fault(r, input, "%s%s", fault,
                                  explain_set(r->b->c, r->b->key, r->op, input, set).text);
}

bool expect_values(rotation *r, const task *input, const uint32_t *ascending) {
    const char *fault = fault_in_array(ascending, input->expected);
    return !fault || record_fault(r, input, "%s%s", fault,
                                  explain_array(r->b->key, r->op, input, ascending).text);
}
