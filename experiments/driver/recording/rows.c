#include "rows.h"

#include "warnings.h"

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

static void write_real(FILE *out, double value, int digits) {
    char text[32];
    (void)snprintf(text, sizeof text, "%.*g", digits, value);
    if (isfinite(value))
        (void)fprintf(out, "%.12g", strtod(text, NULL));
}

static void write_header(FILE *out, const char *const *names, size_t count) {
    for (size_t i = 0; i < count; i++)
        (void)fprintf(out, "%s%c", names[i], i + 1 < count ? ',' : '\n');
}

static void write_row(void *context, const json_t *record, const json_t *cell) {
    sheet *s = context;
    cell_summary summary = summarise(record, cell, s->cell++), *c = &summary;
    const bool ALWAYS = true, IF_OK = c->is_ok, UNLESS_OK = !c->is_ok;
    const bool IF_SIZE = c->is_ok && c->is_size, IF_TIME = c->is_ok && !c->is_size;
    const char *separator = "";
#define text(value) write_text(s->out, value)
#define whole(value) (void)fprintf(s->out, "%zu", value)
#define real(value, digits) write_real(s->out, value, digits)
#define SUMMARY_COLUMN(name, filled, value) \
    (void)fputs(separator, s->out);         \
    separator = ",";                        \
    if (filled)                             \
        (value);
#include "columns.def"
    (void)fputc('\n', s->out);
    summary_free(c);
}

void write_summary(FILE *out, const cell_table *cells) {
    static const char *const names[] = {
#define SUMMARY_COLUMN(name, ...) name,
#include "columns.def"
    };
    write_header(out, names, sizeof names / sizeof *names);
    visit_cells(cells, write_row, &(sheet){out, 0});
}

static void write_cell(void *context, const json_t *record, const json_t *cell) {
    sheet *s = context;
    cell_summary c = summarise(record, cell, s->cell++);
    for (const sample *each = c.samples; each < c.samples + c.sample_count; each++) {
        for (size_t i = 0; i < SAMPLE_COLUMN_COUNT; i++) {
            write_real(s->out, each->columns[i], 12);
            (void)fputc(i + 1 < SAMPLE_COLUMN_COUNT ? ',' : '\n', s->out);
        }
    }
    summary_free(&c);
}

void write_samples(FILE *out, const cell_table *cells) {
    static const char *const names[] = {
#define SAMPLE_COLUMN(identifier, name, ...) name,
#include "columns.def"
    };
    write_header(out, names, SAMPLE_COLUMN_COUNT);
    visit_cells(cells, write_cell, &(sheet){out, 0});
}
