#include "recording.h"

typedef struct {
    size_t cells, timed;
    double with_cycles, log_gigahertz, thrown_away; /* sums over the cells that have cycles */
    json_t *warned;                                 /* cells, by the first words of the warning */
    char *breakdown;                                /* of the first timed cell that broke down */
} totals;

static void count_warnings(json_t *warned, warnings found) {
    for (warning_kind kind = 0; kind < WARNING_KINDS; kind++) {
        const char *name = warning_names[kind];
        if (found.has[kind])
            json_object_set_new(warned, name, json_integer((json_int_t)count_in(warned, name) + 1));
    }
}

static void count_cell(void *context, const json_t *record, const json_t *cell) {
    totals *t = context;
    cell_summary c = summarise(record, cell, t->cells++);
    const char *status = text_in(c.last, "status");
    if (!c.is_size && c.is_ok) {
        double gigahertz = estimate_of(&c, CYCLES, 0).median / c.figure.median;
        t->timed++;
        t->with_cycles += !isnan(gigahertz);
        t->log_gigahertz += isnan(gigahertz) ? 0 : log(gigahertz);
        t->thrown_away += isnan(gigahertz) ? 0 : share_thrown_away(&c);
        count_warnings(t->warned, warnings_on(&c));
    } else if (!c.is_size && !t->breakdown && strcmp(status, status_name(UNSUPPORTED)) != 0) {
        t->breakdown = new_text("%s %s: %s: %s", text_in(c.last, "competitor"),
                                text_in(record, "operation"), status, text_in(c.last, "reason"));
    }
    summary_free(&c);
}

static json_t *rounded(double value) {
    return isfinite(value) && value >= 0 ? json_figure(round(1000 * value) / 1000) : json_null();
}

double usual_floor(const json_t *records) {
    double *floors = new_array(json_array_size(records) + 1, sizeof *floors);
    size_t count = 0, i;
    json_t *record;
    json_array_foreach (records, i, record)
        if (number_in(record, "floor") > 0)
            floors[count++] = number_in(record, "floor");
    double floor = count > 0 ? estimate_median(floors, count).median : NAN;
    free(floors);
    return floor;
}

static json_t *conditions_in(const json_t *records, const totals *t) {
    const char *date = "";
    json_t *fallback = NULL, *record;
    size_t i;
    json_array_foreach (records, i, record) {
        date = strcmp(text_in(record, "date"), date) > 0 ? text_in(record, "date") : date;
        fallback = fallback ? fallback : json_object_get(record, "no_probes");
    }
    return json_pack("{ss? so so so so so so sO?}", "date", *date ? date : NULL, "seconds",
                     rounded(total_in(records, "seconds")), "waited_seconds",
                     rounded(total_in(records, "waited")), "steal_seconds",
                     rounded(total_in(records, "steal")), "probe_floor",
                     rounded(usual_floor(records)), "gigahertz",
                     rounded(exp(t->log_gigahertz / t->with_cycles)), "disturbed",
                     rounded(t->thrown_away / t->with_cycles), "no_probes", fallback);
}

json_t *outcome_of(const json_t *records, const cell_table *cells) {
    totals t = {.warned = json_object()};
    visit_cells(cells, count_cell, &t);
    json_t *outcome = json_pack("{so so}", "cells", count_statuses(cells), "warnings", t.warned);
    if (json_object_get(json_array_get(records, 0), "seconds")) /* from schema version 4 on */
        json_object_set_new(outcome, "conditions", conditions_in(records, &t));
    if (t.timed == 0 && t.breakdown)
        json_object_set_new(outcome, "nothing_timed", json_text(t.breakdown));
    free(t.breakdown);
    return outcome;
}

static void print_counts(const char *before, json_t *counts, const char *after) {
    const char *name;
    json_t *count;
    json_object_foreach (counts, name, count) {
        (void)fprintf(stderr, "%s%lld %s", before, json_integer_value(count), name);
        before = ", ";
    }
    (void)fputs(json_object_size(counts) > 0 ? after : "", stderr);
}

static bool report_conformance(json_t *conformance) {
    const char *name;
    json_t *verdict;
    bool has_failed = false;
    json_object_foreach (conformance, name, verdict) {
        if (strcmp(json_string_value(verdict), status_name(OK)) == 0)
            continue;
        (void)fprintf(stderr, "setbench: the run fails, because %s failed conformance: %s\n", name,
                      json_string_value(verdict));
        has_failed = true;
    }
    return has_failed;
}

int report_outcome(const char *path, const json_t *manifest) {
    json_t *counts = json_object_get(manifest, "cells");
    (void)fprintf(stderr, "%s/summary.csv", path);
    print_counts(": ", counts, "");
    (void)fputc('\n', stderr);
    print_counts("setbench: rows with a warning: ", json_object_get(manifest, "warnings"), "\n");
    bool has_failed = report_conformance(json_object_get(manifest, "conformance"));
    if (count_in(counts, status_name(WRONG_RESULT)) > 0) {
        (void)fputs("setbench: the run fails, because a competitor gave wrong results\n", stderr);
        return EXIT_WRONG_RESULT;
    }
    if (!json_object_get(manifest, "nothing_timed"))
        return has_failed ? EXIT_WRONG_RESULT : 0;
    (void)fprintf(stderr,
                  "setbench: the run fails, because no timed cell succeeded. The first was %s. The "
                  "allocator is %s.\n",
                  text_in(manifest, "nothing_timed"),
                  text_in(json_object_get(manifest, "build"), "allocator"));
    return EXIT_NOTHING_TIMED;
}
