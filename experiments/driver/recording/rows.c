#include "recording.h"

#include <zlib.h>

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

typedef struct {
    char text[32];
} field;

static field real_field(double value, int digits) {
    field rounded, shown = {""};
    (void)snprintf(rounded.text, sizeof rounded.text, "%.*g", digits, value);
    if (isfinite(value))
        (void)snprintf(shown.text, sizeof shown.text, "%.12g", strtod(rounded.text, NULL));
    return shown;
}

static void write_real(FILE *out, double value, int digits) {
    (void)fputs(real_field(value, digits).text, out);
}

/* Sums the cell's rows in samples.csv, with a comma after each field. A median alone would not show
 * a change to most of them. */
static field checksum_of_samples(const cell_summary *c) {
    uLong crc = 0;
    for (const sample *each = c->samples; each < c->samples + c->sample_count; each++) {
        for (size_t i = 0; i < SAMPLE_COLUMN_COUNT; i++) {
            field own = real_field(each->columns[i], 12);
            crc = crc32(crc32(crc, (const Bytef *)own.text, (uInt)strlen(own.text)),
                        (const Bytef *)",", 1);
        }
    }
    field checksum;
    (void)snprintf(checksum.text, sizeof checksum.text, "x%08lx", crc);
    return checksum;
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
