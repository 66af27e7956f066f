#include "recording.h"

/* A series that was judged by a floor that the run has since given up is not to be believed. */
static bool has_true_floor(const json_t *cell, const json_t *series) {
    double latest = number_in(last_series(cell), "floor");
    return is_at_floor(number_in(series, "floor"), latest) || latest == 0;
}

static bool is_quiet_sample(const json_t *cell, const json_t *series, size_t index) {
    return series_sample(series, index).is_quiet && has_true_floor(cell, series);
}

static bool is_quiet_series(const json_t *cell, const json_t *series) {
    for (size_t i = 0; i < series_length(series); i++)
        if (is_quiet_sample(cell, series, i))
            return true;
    return false;
}

const json_t *series_of_pass(const json_t *cell, size_t pass) {
    const json_t *chosen = NULL;
    for (size_t i = 0; i < json_array_size(cell); i++) {
        const json_t *series = json_array_get(cell, i);
        if (count_in(series, "process") == pass &&
            (!chosen || is_quiet_series(cell, series) || !is_quiet_series(cell, chosen)))
            chosen = series;
    }
    return chosen;
}

static bool was_replaced(const json_t *cell, const json_t *series) {
    return series_of_pass(cell, count_in(series, "process")) != series;
}

static size_t quiet_processes_of(const json_t *cell) {
    size_t count = 0, i;
    json_t *series;
    json_array_foreach (cell, i, series)
        count += is_quiet_series(cell, series) && !was_replaced(cell, series);
    return count;
}

bool counts_though_disturbed(const json_t *cell, size_t pass) {
    const json_t *series = series_of_pass(cell, pass);
    return series && !is_quiet_series(cell, series) &&
           quiet_processes_of(cell) < FEWEST_FOR_AN_INTERVAL;
}

/* A process with no quiet sample counts only where the others are too few for an interval. */
static bool counts(const cell_summary *c, const json_t *series) {
    return !was_replaced(c->cell, series) &&
           (c->quiet_processes < FEWEST_FOR_AN_INTERVAL || is_quiet_series(c->cell, series));
}

static void gather_samples(cell_summary *c, const json_t *series) {
    bool is_quiet = is_quiet_series(c->cell, series);
    c->samples = resized_array(c->samples, c->sample_count + series_length(series), sizeof(sample));
    for (size_t i = 0; i < series_length(series); i++) {
        if (is_quiet && !is_quiet_sample(c->cell, series, i))
            continue;
        c->samples[c->sample_count] = series_sample(series, i);
        c->samples[c->sample_count++].columns[CELL] = (double)c->number;
    }
    c->processes++;
}

cell_summary summarise(const json_t *record, const json_t *cell, size_t number) {
    operation op = operation_named(text_in(record, "operation"));
    if (op == OPERATION_COUNT)
        fatal("the journal has an operation that this setbench lacks: %s",
              text_in(record, "operation"));
    cell_summary c = {record,
                      cell,
                      last_series(cell),
                      number,
                      series_is_ok(last_series(cell)),
                      measures_memory(op),
                      .quiet_processes = quiet_processes_of(cell)};
    for (size_t i = 0; c.is_ok && i < json_array_size(cell); i++)
        if (counts(&c, json_array_get(cell, i)))
            gather_samples(&c, json_array_get(cell, i));
    if (c.is_ok && c.sample_count == 0)
        fatal("the journal has a cell that is ok, and has no sample");
    if (c.is_ok)
        c.figure = estimate_of(&c, VALUE, 0);
    return c;
}

void summary_free(cell_summary *c) { free(c->samples); }

/* Samples of one process are not independent, so each process counts once, by its median. Shards of
 * schema version 1 can still be merged: a cell of theirs is one process, with no batches. */
estimate estimate_of(const cell_summary *c, sample_column column, double fault_nanoseconds) {
    if (isnan(sum_of_samples(c, column)))
        return (estimate){.median = NAN};
    double *values = new_array(c->sample_count, sizeof *values);
    size_t medians = 0, first = 0;
    for (size_t i = 0; i < c->sample_count; i++) {
        const double *own = c->samples[i].columns;
        values[i] = own[column] -
                    (own[PAGE_FAULTS] > 0 ? fault_nanoseconds * own[PAGE_FAULTS] / own[BATCH] : 0);
        if (i + 1 < c->sample_count && c->samples[i + 1].columns[PROCESS] == own[PROCESS] &&
            !isnan(own[BATCH]))
            continue;
        values[medians++] = estimate_median(values + first, i + 1 - first).median;
        first = i + 1;
    }
    estimate e = estimate_median(values, medians);
    free(values);
    return e;
}

double sum_of_samples(const cell_summary *c, sample_column column) {
    double sum = 0;
    for (size_t i = 0; i < c->sample_count; i++)
        sum += c->samples[i].columns[column];
    return sum;
}

double mean_of(const cell_summary *c) {
    return total_in(c->cell, "all_ns") / total_in(c->cell, "all_units");
}

double share_thrown_away(const cell_summary *c) {
    if (!json_object_get(c->last, "floor"))
        return NAN;
    double thrown_away = 0;
    size_t i;
    json_t *series;
    json_array_foreach (c->cell, i, series)
        thrown_away +=
            number_in(series, has_true_floor(c->cell, series) ? "disturbed_ns" : "all_ns");
    return fmin(1, thrown_away / total_in(c->cell, "all_ns"));
}
