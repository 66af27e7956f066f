#include "recording.h"

static const char *const list_keys[] = {
#define SAMPLE_COLUMN(identifier, name, key, value) key,
#include "columns.def"
};

double to_five_digits(double value) {
    char text[32];
    (void)snprintf(text, sizeof text, "%.5g", value);
    return strtod(text, NULL);
}

static void append_to(json_t *series, const char *key, json_t *value) {
    if (!json_object_get(series, key))
        json_object_set_new(series, key, json_array());
    json_array_append_new(json_object_get(series, key), value);
}

static void add_to(json_t *series, const char *key, double amount) {
    json_object_set_new(series, key, json_figure(round(number_in(series, key) + amount)));
}

static void note_if(json_t *series, const char *key, bool holds) {
    if (holds)
        json_object_set_new(series, key, json_true());
}

static void add_timing(json_t *series, timing told) {
    add_to(series, "all_ns", told.nanoseconds);
    add_to(series, "all_units", told.units);
    if (told.operand_bytes > 0) {
        add_to(series, "result_bytes", told.result_bytes);
        add_to(series, "operand_bytes", told.operand_bytes);
    }
    if (told.surveyed > 0)
        json_object_set_new(series, "share_paused", json_real(to_five_digits(told.share_paused)));
    note_if(series, "long", told.found.is_long);
    note_if(series, "expensive_first_use", told.found.has_expensive_first_use);
    note_if(series, "warms_slowly", told.found.warms_slowly);
    note_if(series, "pauses", told.found.pauses);
    note_if(series, "defers_until_iteration", told.found.defers.until_iteration);
    note_if(series, "defers_until_lookup", told.found.defers.until_lookup);
    if (told.found.trace_end > 0)
        json_object_set_new(series, "trace_end", json_integer((json_int_t)told.found.trace_end));
    note_if(series, "unsettled", told.found.is_unsettled);
}

void series_add_sample(json_t *series, operation op, const reply *told, double floor) {
    measurement m = told->measured;
    bool is_size = measures_memory(op);
    const double values[] = {
#define SAMPLE_COLUMN(identifier, name, key, value) value,
#include "columns.def"
    };
    for (size_t i = 0; i < SAMPLE_COLUMN_COUNT; i++)
        if (!isnan(values[i]))
            append_to(series, list_keys[i], json_figure(values[i]));
    if (!is_size)
        add_timing(series, told->timed);
    if (*told->runtime)
        json_object_set_new(series, "runtime", json_text(told->runtime));
    if (is_size || floor == 0)
        return;
    add_to(series, "disturbed_ns", told->timed.disturbed);
    if (told->timed.in_long_slices > 0)
        add_to(series, "long_ns", told->timed.in_long_slices);
    append_to(series, "quiet", json_boolean(!m.is_disturbed));
    if (!json_object_get(series, "floor"))
        json_object_set_new(series, "floor", json_real(to_five_digits(floor)));
}

size_t series_length(const json_t *series) {
    return json_array_size(json_object_get(series, list_keys[VALUE]));
}

sample series_sample(const json_t *series, size_t index) {
    sample s = {.is_quiet =
                    !json_is_false(json_array_get(json_object_get(series, "quiet"), index))};
    for (size_t i = 0; i < SAMPLE_COLUMN_COUNT; i++) {
        json_t *kept =
            list_keys[i] ? json_array_get(json_object_get(series, list_keys[i]), index) : NULL;
        s.columns[i] = kept ? json_number_value(kept) : NAN;
    }
    s.columns[ROUND] = (double)(count_in(series, "first_round") + index);
    s.columns[PROCESS] = (double)count_in(series, "process");
    return s;
}

cell_traits traits_in(const json_t *cell) {
    cell_traits known = {0};
    size_t i;
    json_t *series;
    json_array_foreach (cell, i, series) {
        known.is_long |= flag_in(series, "long");
        known.has_expensive_first_use |= flag_in(series, "expensive_first_use");
        known.warms_slowly |= flag_in(series, "warms_slowly");
        known.defers.until_iteration |= flag_in(series, "defers_until_iteration");
        known.defers.until_lookup |= flag_in(series, "defers_until_lookup");
        known.trace_end = i == 0 ? count_in(series, "trace_end") : known.trace_end;
        double cost = series_sample(series, 0).columns[VALUE];
        if (known.least_cost == 0 || cost < known.least_cost)
            known.least_cost = cost;
        known.pauses = flag_in(series, "pauses"); /* one that is not seen again was the machine's */
    }
    return known;
}
