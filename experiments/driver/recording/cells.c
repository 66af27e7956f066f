#include "recording.h"

cell_table *cells_of(const json_t *records) {
    cell_table *table = json_array();
    for (size_t i = 0; i < json_array_size(records); i++)
        cells_add(table, json_array_get(records, i));
    return table;
}

void cells_add(cell_table *table, json_t *record) {
    size_t workload_id = count_in(record, "workload_id"), i;
    while (json_array_size(table) <= workload_id)
        json_array_append_new(table, json_object());
    json_t *entries = json_array_get(table, workload_id), *series;
    const char *op = text_in(record, "operation");
    if (!json_object_get(entries, op))
        json_object_set_new(entries, op,
                            json_pack("{sO s[] s{}}", "record", record, "passes", "cells"));
    json_t *entry = json_object_get(entries, op), *cells = json_object_get(entry, "cells");
    json_array_append_new(json_object_get(entry, "passes"),
                          json_integer((json_int_t)count_in(record, "pass")));
    json_array_foreach (json_object_get(record, "cells"), i, series) {
        const char *name = text_in(series, "competitor");
        if (!json_object_get(cells, name))
            json_object_set_new(cells, name, json_array());
        json_array_append(json_object_get(cells, name), series);
    }
}

static json_t *entry_of(const cell_table *table, size_t workload_id, operation op) {
    return json_object_get(json_array_get(table, workload_id), operations[op].name);
}

json_t *cells_find(const cell_table *table, size_t workload_id, operation op,
                   const char *competitor) {
    return json_object_get(json_object_get(entry_of(table, workload_id, op), "cells"), competitor);
}

bool cells_have_pass(const cell_table *table, size_t workload_id, operation op, size_t pass) {
    size_t i;
    json_t *done;
    json_array_foreach (json_object_get(entry_of(table, workload_id, op), "passes"), i, done)
        if ((size_t)json_integer_value(done) == pass)
            return true;
    return false;
}

const json_t *last_series(const json_t *cell) {
    return json_array_get(cell, json_array_size(cell) - 1);
}

bool series_is_ok(const json_t *series) {
    return strcmp(text_in(series, "status"), status_name(OK)) == 0;
}

void visit_cells(const cell_table *table, cell_visitor *visit, void *context) {
    for (size_t workload_id = 0; workload_id < json_array_size(table); workload_id++) {
        const char *op, *name;
        json_t *entry, *cell;
        json_object_foreach (json_array_get(table, workload_id), op, entry)
            json_object_foreach (json_object_get(entry, "cells"), name, cell)
                visit(context, json_object_get(entry, "record"), cell);
    }
}

static void count_status(void *counts, const json_t *record, const json_t *cell) {
    (void)record;
    const char *status = text_in(last_series(cell), "status");
    json_object_set_new(counts, status, json_integer((json_int_t)count_in(counts, status) + 1));
}

size_t inputs_checked(const json_t *cell, size_t inputs) {
    bool *seen = new_array(inputs, sizeof *seen);
    size_t count = 0, i;
    json_t *series;
    json_array_foreach (cell, i, series) {
        for (size_t step = 0; step < count_in(series, "checked") && step < inputs; step++) {
            size_t input = (count_in(series, "first_input") + step) % inputs;
            count += !seen[input];
            seen[input] = true;
        }
    }
    free(seen);
    return count;
}

json_t *count_statuses(const cell_table *table) {
    json_t *counts = json_object();
    visit_cells(table, count_status, counts);
    return counts;
}
