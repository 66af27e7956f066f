#include "rows.h"

#include "experiments/driver/fatal.h"
#include "statistics.h"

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

/* Shards of schema version 1 can still be merged. A cell of theirs is one turn, with no batches. */
static bool is_version_1(const json_t *turn) { return !json_object_get(turn, "batches"); }

static estimate estimate_turn(const json_t *turn) {
    const json_t *samples = json_object_get(turn, "samples");
    size_t count = json_array_size(samples);
    double *values = new_array(count, sizeof *values);
    for (size_t i = 0; i < count; i++)
        values[i] = json_number_value(json_array_get(samples, i));
    estimate e = estimate_median(values, count);
    free(values);
    return e;
}

/* Samples of one process are not independent, so each process counts once, by its median. */
static estimate estimate_cell(const json_t *turns) {
    if (is_version_1(last_turn(turns)))
        return estimate_turn(last_turn(turns));
    size_t count = json_array_size(turns);
    double *medians = new_array(count, sizeof *medians);
    for (size_t i = 0; i < count; i++)
        medians[i] = estimate_turn(json_array_get(turns, i)).median;
    estimate e = estimate_median(medians, count);
    free(medians);
    return e;
}

static void write_figures(FILE *out, const json_t *turns) {
    size_t samples = 0;
    for (size_t i = 0; i < json_array_size(turns); i++)
        samples += json_array_size(json_object_get(json_array_get(turns, i), "samples"));
    estimate e = estimate_cell(turns);
    if (e.has_interval)
        (void)fprintf(out, "%.12g,%.12g,%.12g,%zu", e.median, e.low, e.high, samples);
    else
        (void)fprintf(out, "%.12g,,,%zu", e.median, samples);
}

static size_t inputs_checked(const json_t *turns, size_t inputs) {
    bool *seen = new_array(inputs, sizeof *seen);
    size_t count = 0, i;
    json_t *turn;
    json_array_foreach (turns, i, turn) {
        for (size_t step = 0; step < count_in(turn, "checked") && step < inputs; step++) {
            size_t input = (count_in(turn, "first_input") + step) % inputs;
            count += !seen[input];
            seen[input] = true;
        }
    }
    free(seen);
    return count;
}

static void write_row(void *context, const json_t *record, const json_t *turns) {
    sheet *s = context;
    const json_t *last = last_turn(turns);
    const char *op = text_in(record, "operation");
    bool is_memory = measures_memory(operation_named(op)), ok = turn_is_ok(last);
    write_text(s->out, text_in(record, "workload"));
    (void)fprintf(s->out, ",%s,%s,%s,", text_in(last, "competitor"), op,
                  is_memory ? "bytes/value" : "ns/op");
    if (ok)
        write_figures(s->out, turns);
    (void)fprintf(s->out, "%s,%s,", ok ? "" : ",,,0", text_in(last, "status"));
    write_text(s->out, text_in(last, "reason"));
    (void)fputc(',', s->out);
    if (ok && is_memory)
        (void)fprintf(s->out, "%zu", count_in(last, "bytes"));
    size_t inputs = count_in(record, "inputs");
    if (ok)
        (void)fprintf(s->out, ",%zu,%s,%zu,%zu", count_in(record, "result_values"),
                      text_in(record, "checksum"), inputs, inputs_checked(turns, inputs));
    (void)fprintf(s->out, "%s,%zu,%zu,%zu\n", ok ? "" : ",,,,", count_in(record, "workload_id"),
                  s->cell++, ok ? json_array_size(turns) : 0);
}

void write_summary(FILE *out, const ledger *cells) {
    (void)fputs("workload,competitor,operation,unit,median,ci_low,ci_high,samples,status,reason,"
                "bytes,result_values,checksum,inputs,inputs_checked,workload_id,cell,processes\n",
                out);
    visit_cells(cells, write_row, &(sheet){out, 0});
}

static void write_turn(const sheet *s, const json_t *turn) {
    size_t i;
    json_t *value;
    json_array_foreach (json_object_get(turn, "samples"), i, value) {
        const json_t *batch = json_array_get(json_object_get(turn, "batches"), i);
        (void)fprintf(s->out, "%zu,%zu,%.12g,%zu,", s->cell, count_in(turn, "first_round") + i,
                      json_number_value(value), count_in(turn, "process"));
        if (batch)
            (void)fprintf(s->out, "%lld", json_integer_value(batch));
        (void)fputc('\n', s->out);
    }
}

static void write_turns(void *context, const json_t *record, const json_t *turns) {
    (void)record;
    sheet *s = context;
    for (size_t i = 0; turn_is_ok(last_turn(turns)) && i < json_array_size(turns); i++)
        write_turn(s, json_array_get(turns, i));
    s->cell++;
}

void write_samples(FILE *out, const ledger *cells) {
    (void)fputs("cell,round,value,process,batch\n", out);
    visit_cells(cells, write_turns, &(sheet){out, 0});
}
