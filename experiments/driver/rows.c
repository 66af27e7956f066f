/* Journal records as summary.csv and samples.csv. docs/results.md gives the columns. */
#include "cell.h"
#include "fatal.h"
#include "folder.h"
#include "statistics.h"

/* Quotes where needed, and keeps a spreadsheet from reading a formula. */
static void write_text(FILE *out, const char *text) {
    bool quoted = strpbrk(text, ",\"\r\n") != NULL;
    (void)fputs(quoted ? "\"" : "", out);
    (void)fputs(*text && strchr("=+-@\t\r", *text) ? "'" : "", out);
    for (; *text; text++)
        (void)(*text == '"' ? fputs("\"\"", out) : fputc(*text, out));
    (void)fputs(quoted ? "\"" : "", out);
}

static void write_figures(FILE *out, const json_t *samples) {
    size_t count = json_array_size(samples);
    double *values = new_array(count, sizeof *values);
    for (size_t i = 0; i < count; i++)
        values[i] = json_number_value(json_array_get(samples, i));
    estimate e = count ? estimate_median(values, count) : (estimate){0};
    free(values);
    if (count)
        (void)fprintf(out, "%.12g", e.median);
    if (e.has_interval)
        (void)fprintf(out, ",%.12g,%.12g,%zu,", e.low, e.high, count);
    else
        (void)fprintf(out, ",,,%zu,", count);
}

static void write_row(FILE *out, size_t number, const json_t *record, const json_t *cell) {
    const char *op = text_in(record, "operation"), *status = text_in(cell, "status");
    bool is_memory = measures_memory(operation_named(op));
    write_text(out, text_in(record, "workload"));
    (void)fprintf(out, ",%s,%s,%s,", text_in(cell, "competitor"), op,
                  is_memory ? "bytes/value" : "ns/op");
    write_figures(out, json_object_get(cell, "samples"));
    (void)fprintf(out, "%s,", status);
    write_text(out, text_in(cell, "reason"));
    (void)fputc(',', out);
    bool ok = strcmp(status, status_name(OK)) == 0;
    if (ok && is_memory)
        (void)fprintf(out, "%zu", count_in(cell, "bytes"));
    if (ok)
        (void)fprintf(out, ",%zu,%s,%zu,%zu", count_in(record, "result_values"),
                      text_in(record, "checksum"), count_in(record, "inputs"),
                      count_in(cell, "checked"));
    (void)fprintf(out, "%s,%zu,%zu\n", ok ? "" : ",,,,", count_in(record, "workload_id"), number);
}

void write_summary(FILE *out, const json_t *records) {
    (void)fputs("workload,competitor,operation,unit,median,ci_low,ci_high,samples,status,reason,"
                "bytes,result_values,checksum,inputs,inputs_checked,workload_id,cell\n",
                out);
    size_t i, j, number = 0;
    json_t *record, *cell;
    json_array_foreach (records, i, record)
        json_array_foreach (json_object_get(record, "cells"), j, cell)
            write_row(out, number++, record, cell);
}

void write_samples(FILE *out, const json_t *records) {
    (void)fputs("cell,round,value\n", out);
    size_t i, j, round, number = 0;
    json_t *record, *cell, *value;
    json_array_foreach (records, i, record) {
        json_array_foreach (json_object_get(record, "cells"), j, cell) {
            json_array_foreach (json_object_get(cell, "samples"), round, value)
                (void)fprintf(out, "%zu,%zu,%.12g\n", number, round, json_number_value(value));
            number++;
        }
    }
}

json_t *count_statuses(const json_t *records) {
    json_t *counts = json_object(), *record, *cell;
    size_t i, j;
    json_array_foreach (records, i, record) {
        json_array_foreach (json_object_get(record, "cells"), j, cell) {
            const char *status = text_in(cell, "status");
            json_object_set_new(counts, status,
                                json_integer((json_int_t)count_in(counts, status) + 1));
        }
    }
    return counts;
}

int report_statuses(const folder *f) {
    json_t *counts = json_object_get(f->manifest, "cells"), *count;
    const char *status;
    (void)fprintf(stderr, "%s/summary.csv", f->path);
    const char *separator = ": ";
    json_object_foreach (counts, status, count) {
        (void)fprintf(stderr, "%s%lld %s", separator, json_integer_value(count), status);
        separator = ", ";
    }
    (void)fputc('\n', stderr);
    if (count_in(counts, status_name(WRONG_RESULT)) == 0)
        return 0;
    (void)fputs("setbench: the run fails, because a competitor gave wrong results\n", stderr);
    return EXIT_WRONG_RESULT;
}
