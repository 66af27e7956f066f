#include "rows.h"

#include "experiments/driver/fatal.h"
#include "statistics.h"

#define TOLERATED_SHARE_OF_FAULTS 0.1

typedef struct {
    FILE *out;
    size_t cell; /* the number of the next */
} sheet;

/* Quotes where needed, and keeps a spreadsheet from reading a formula. */
static void write_text(FILE *out, const char *text) {
    bool quoted = strpbrk(text, ",\"\r\n") != NULL;
    (void)fputs(quoted ? "\"" : "", out);
    (void)fputs(*text && strchr("=+-@\t\r", *text) ? "'" : "", out);
    for (; *text; text++)
        (void)(*text == '"' ? fputs("\"\"", out) : fputc(*text, out));
    (void)fputs(quoted ? "\"" : "", out);
}

static double number_at(const json_t *series, const char *key, size_t sample) {
    return json_number_value(json_array_get(json_object_get(series, key), sample));
}

/* Shards of schema version 1 can still be merged. A cell of theirs is one series, with no batches.
 */
static bool is_version_1(const json_t *series) { return !json_object_get(series, "batches"); }

/* With `fault_nanoseconds` taken off each sample for each of its page faults. */
static estimate estimate_series(const json_t *series, double fault_nanoseconds) {
    size_t count = json_array_size(json_object_get(series, "samples"));
    double *values = new_array(count, sizeof *values);
    for (size_t i = 0; i < count; i++) {
        double faults = number_at(series, "page_faults", i);
        values[i] = number_at(series, "samples", i) -
                    (faults > 0 ? fault_nanoseconds * faults / number_at(series, "batches", i) : 0);
    }
    estimate e = estimate_median(values, count);
    free(values);
    return e;
}

/* Samples of one process are not independent, so each process counts once, by its median. */
static estimate estimate_cell(const json_t *cell, double fault_nanoseconds) {
    if (is_version_1(last_series(cell)))
        return estimate_series(last_series(cell), fault_nanoseconds);
    size_t count = json_array_size(cell);
    double *medians = new_array(count, sizeof *medians);
    for (size_t i = 0; i < count; i++)
        medians[i] = estimate_series(json_array_get(cell, i), fault_nanoseconds).median;
    estimate e = estimate_median(medians, count);
    free(medians);
    return e;
}

static double total_of(const json_t *cell, const char *key) {
    double total = 0;
    size_t i;
    json_t *series;
    json_array_foreach (cell, i, series)
        for (size_t j = 0; j < json_array_size(json_object_get(series, key)); j++)
            total += number_at(series, key, j);
    return total;
}

/* Two columns, which are empty for a size, and for a shard from before faults were counted. */
static void write_page_faults(FILE *out, const json_t *cell) {
    if (!series_is_ok(last_series(cell)) ||
        json_array_size(json_object_get(last_series(cell), "page_faults")) == 0) {
        (void)fputs(",,", out);
        return;
    }
    (void)fprintf(out, ",%.3g,", total_of(cell, "page_faults") / total_of(cell, "batches"));
    double share =
        1 - estimate_cell(cell, WORST_FAULT_NANOSECONDS).median / estimate_cell(cell, 0).median;
    if (share > TOLERATED_SHARE_OF_FAULTS)
        (void)fprintf(out, "page faults could explain %.0f%% of this time", 100 * fmin(1, share));
}

static void write_figures(FILE *out, const json_t *cell) {
    size_t samples = 0;
    for (size_t i = 0; i < json_array_size(cell); i++)
        samples += json_array_size(json_object_get(json_array_get(cell, i), "samples"));
    estimate e = estimate_cell(cell, 0);
    if (e.has_interval)
        (void)fprintf(out, "%.12g,%.12g,%.12g,%zu", e.median, e.low, e.high, samples);
    else
        (void)fprintf(out, "%.12g,,,%zu", e.median, samples);
}

static void write_row(void *context, const json_t *record, const json_t *cell) {
    sheet *s = context;
    const json_t *last = last_series(cell);
    const char *op = text_in(record, "operation");
    if (operation_named(op) == OPERATION_COUNT)
        fatal("the journal has an operation that this setbench lacks: %s", op);
    bool is_memory = measures_memory(operation_named(op)), ok = series_is_ok(last);
    write_text(s->out, text_in(record, "workload"));
    (void)fprintf(s->out, ",%s,%s,%s,", text_in(last, "competitor"), op,
                  is_memory ? "bytes/value" : "ns/op");
    if (ok)
        write_figures(s->out, cell);
    (void)fprintf(s->out, "%s,%s,", ok ? "" : ",,,0", text_in(last, "status"));
    write_text(s->out, ok ? "" : text_in(last, "reason"));
    (void)fputc(',', s->out);
    if (ok && is_memory)
        (void)fprintf(s->out, "%zu", count_in(last, "bytes"));
    size_t inputs = count_in(record, "inputs");
    if (ok)
        (void)fprintf(s->out, ",%zu,%s,%zu,%zu", count_in(record, "result_values"),
                      text_in(record, "checksum"), inputs, inputs_checked(cell, inputs));
    (void)fprintf(s->out, "%s,%zu,%zu,%zu", ok ? "" : ",,,,", count_in(record, "workload_id"),
                  s->cell++, ok ? json_array_size(cell) : 0);
    write_page_faults(s->out, cell);
    (void)fputc(',', s->out);
    write_text(s->out, ok ? text_in(last, "reason") : "");
    (void)fputc('\n', s->out);
}

void write_summary(FILE *out, const cell_table *cells) {
    (void)fputs("workload,competitor,operation,unit,median,ci_low,ci_high,samples,status,reason,"
                "bytes,result_values,checksum,inputs,inputs_checked,workload_id,cell,processes,"
                "page_faults,warning,note\n",
                out);
    visit_cells(cells, write_row, &(sheet){out, 0});
}

/* A column that is empty if the series has no such list. */
static void write_count(FILE *out, const json_t *series, const char *key, size_t sample) {
    (void)fputc(',', out);
    if (json_array_get(json_object_get(series, key), sample))
        (void)fprintf(out, "%.0f", number_at(series, key, sample));
}

static void write_series(const sheet *s, const json_t *series) {
    for (size_t i = 0; i < json_array_size(json_object_get(series, "samples")); i++) {
        (void)fprintf(s->out, "%zu,%zu,%.12g,%zu", s->cell, count_in(series, "first_round") + i,
                      number_at(series, "samples", i), count_in(series, "process"));
        write_count(s->out, series, "batches", i);
        write_count(s->out, series, "page_faults", i);
        (void)fputc('\n', s->out);
    }
}

static void write_cell(void *context, const json_t *record, const json_t *cell) {
    (void)record;
    sheet *s = context;
    for (size_t i = 0; series_is_ok(last_series(cell)) && i < json_array_size(cell); i++)
        write_series(s, json_array_get(cell, i));
    s->cell++;
}

void write_samples(FILE *out, const cell_table *cells) {
    (void)fputs("cell,round,value,process,batch,page_faults\n", out);
    visit_cells(cells, write_cell, &(sheet){out, 0});
}
