/* Works out a table's delimiter and its header from its first rows. */
#include "csv.h"

#include <stdlib.h>

#define PREVIEW_ROWS 200

/* In order of preference. */
#define DELIMITERS "\t;,|"

typedef struct {
    size_t width, used, numbers;
    bool is_comment, hugs_mark; /* as "#id" does, and "# id" does not */
} row_shape;

typedef struct {
    row_shape rows[PREVIEW_ROWS];
    size_t count;
    size_t width, agreeing; /* the commonest width, and how many rows have it */
    size_t widest_used;     /* among those */
} preview;

static row_shape shape_of(const csv_reader *csv) {
    span line = text_trim(csv->first_line);
    row_shape shape = {csv->width, csv->used, .is_comment = span_take(&line, "#")};
    shape.hugs_mark = shape.is_comment && !span_take(&line, " ") && !span_take(&line, "#");
    for (size_t i = 0; i < csv->used; i++)
        shape.numbers += text_is_numeric(csv->fields[i]);
    return shape;
}

static bool counts(row_shape row) { return row.used > 0 && !row.is_comment; }

static void find_commonest_width(preview *seen) {
    for (const row_shape *row = seen->rows; row < seen->rows + seen->count; row++) {
        size_t agreeing = 0, widest_used = 0;
        for (const row_shape *other = row; counts(*row) && other < seen->rows + seen->count;
             other++) {
            if (!counts(*other) || other->width != row->width)
                continue;
            agreeing++;
            widest_used = other->used > widest_used ? other->used : widest_used;
        }
        if (agreeing > seen->agreeing ||
            (agreeing && agreeing == seen->agreeing && row->width > seen->width)) {
            seen->width = row->width;
            seen->agreeing = agreeing;
            seen->widest_used = widest_used;
        }
    }
}

static preview preview_with(const csv_reader *csv, char delimiter) {
    failure ignored;
    csv_reader ahead = {.lines = csv->lines, .delimiter = delimiter};
    ahead.lines.ended = true;
    ahead.lines.p.why = &ignored;
    preview seen = {.count = 0};
    while (seen.count < PREVIEW_ROWS && csv_take_row(&ahead))
        seen.rows[seen.count++] = shape_of(&ahead);
    csv_free(&ahead);
    find_commonest_width(&seen);
    return seen;
}

static char choose_delimiter(const csv_reader *csv) {
    span start = csv->lines.p.rest;
    if (span_take(&start, "sep=") && span_length(start) > 1 && is_one_of(start.at[1], "\r\n"))
        return *start.at;
    char best = ',';
    size_t best_agreeing = 0;
    for (const char *candidate = DELIMITERS; *candidate; candidate++) {
        preview seen = preview_with(csv, *candidate);
        if (seen.width > 1 && seen.agreeing > best_agreeing) {
            best = *candidate;
            best_agreeing = seen.agreeing;
        }
    }
    return best;
}

static bool is_title(const preview *seen, size_t number) {
    row_shape row = seen->rows[number];
    bool is_last = number + 1 == seen->count;
    row_shape next = is_last ? row : seen->rows[number + 1];
    if (row.is_comment)
        return row.width != seen->width || row.used < 2 || !counts(next) ||
               !(row.hugs_mark || next.numbers > 0);
    if (row.used == 1 && seen->widest_used > 1)
        return true;
    if (row.width == seen->width)
        return false;
    /* A header that is one short is R's, over row names, and must not cost the first row. */
    return next.used == 0 || row.width + 1 < seen->width;
}

/* pandas names its columns 0, 1, 2 and so on, unless it is told otherwise. */
static bool counts_columns(const csv_reader *csv) {
    size_t first = csv->fields[0].at == csv->fields[0].end;
    for (size_t i = first; i < csv->used; i++) {
        char expected[24];
        span field = csv->fields[i];
        (void)snprintf(expected, sizeof expected, "%zu", i - first);
        if (!span_take(&field, expected) || field.at < field.end)
            return false;
    }
    return first || csv->used > 2;
}

bool csv_take_header(csv_reader *csv) {
    if (csv->lines.failed)
        return false;
    csv->delimiter = choose_delimiter(csv);
    preview seen = preview_with(csv, csv->delimiter);
    for (size_t number = 0; csv_take_row(csv); number++) {
        span line = csv->first_line;
        row_shape row = shape_of(csv);
        if (row.used == 0 || (number == 0 && span_take(&line, "sep=")))
            continue;
        if (number < seen.count ? is_title(&seen, number) : row.is_comment) {
            if (!row.is_comment)
                text_skip_title(&csv->lines.p, csv->first_line);
            continue;
        }
        return row.numbers < row.used || counts_columns(csv) ||
               csv_refuse(csv, "a table needs a header, and this row is all numbers; add one, or "
                               "read the file as edges: or lines:");
    }
    return false;
}
