#include "cells.h"

ledger *ledger_of(const json_t *records) {
    ledger *l = json_array();
    for (size_t i = 0; i < json_array_size(records); i++)
        ledger_add(l, json_array_get(records, i));
    return l;
}

void ledger_add(ledger *l, json_t *record) {
    size_t workload = count_in(record, "workload_id"), i;
    while (json_array_size(l) <= workload)
        json_array_append_new(l, json_object());
    json_t *operations = json_array_get(l, workload), *turn;
    const char *op = text_in(record, "operation");
    if (!json_object_get(operations, op))
        json_object_set_new(operations, op,
                            json_pack("{sO s[] s{}}", "record", record, "passes", "cells"));
    json_t *entry = json_object_get(operations, op), *cells = json_object_get(entry, "cells");
    json_array_append_new(json_object_get(entry, "passes"),
                          json_integer((json_int_t)count_in(record, "pass")));
    json_array_foreach (json_object_get(record, "cells"), i, turn) {
        const char *name = text_in(turn, "competitor");
        if (!json_object_get(cells, name))
            json_object_set_new(cells, name, json_array());
        json_array_append(json_object_get(cells, name), turn);
    }
}

json_t *ledger_entry(const ledger *l, size_t workload, operation op) {
    return json_object_get(json_array_get(l, workload), operation_name(op));
}

json_t *ledger_turns(const ledger *l, size_t workload, operation op, const char *competitor) {
    return json_object_get(json_object_get(ledger_entry(l, workload, op), "cells"), competitor);
}

bool ledger_has_pass(const ledger *l, size_t workload, operation op, size_t pass) {
    size_t i;
    json_t *done;
    json_array_foreach (json_object_get(ledger_entry(l, workload, op), "passes"), i, done)
        if ((size_t)json_integer_value(done) == pass)
            return true;
    return false;
}

const json_t *last_turn(const json_t *turns) {
    return json_array_get(turns, json_array_size(turns) - 1);
}

bool turn_is_ok(const json_t *turn) {
    return strcmp(text_in(turn, "status"), status_name(OK)) == 0;
}

void visit_cells(const ledger *l, cell_visitor *visit, void *context) {
    for (size_t workload = 0; workload < json_array_size(l); workload++) {
        for (operation op = PAYLOAD; op < OPERATION_COUNT; op++) {
            json_t *entry = ledger_entry(l, workload, op), *turns;
            const char *name;
            json_object_foreach (json_object_get(entry, "cells"), name, turns)
                visit(context, json_object_get(entry, "record"), turns);
        }
    }
}

static void count_status(void *counts, const json_t *record, const json_t *turns) {
    (void)record;
    const char *status = text_in(last_turn(turns), "status");
    json_object_set_new(counts, status, json_integer((json_int_t)count_in(counts, status) + 1));
}

json_t *count_statuses(const ledger *l) {
    json_t *counts = json_object();
    visit_cells(l, count_status, counts);
    return counts;
}
