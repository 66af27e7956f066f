#include "dialect.h"

/* In order of preference. */
static const struct {
    csv_dialect dialect;
    const char *name;
} delimiters[] = {{{"\t", false}, "tabs"},
                  {{"::", false}, "double colons"},
                  {{";", false}, "semicolons"},
                  {{",", false}, "commas"},
                  {{"|", false}, "bars"}};
#define DELIMITER_COUNT (sizeof delimiters / sizeof *delimiters)

static const csv_dialect blanks = {"", false};

row_shape shape_of_row(const csv_reader *csv) {
    row_shape shape = {csv->width, csv->used,     0,
                       csv->line,  csv_mark(csv), text_starts_with_number(csv->fields[0])};
    for (size_t i = 0; i < csv->used; i++)
        shape.numbers += text_is_numeric(csv->fields[i]);
    return shape;
}

static void find_commonest_width(preview *seen) {
    const row_shape *end = seen->rows + seen->count;
    for (const row_shape *row = seen->rows; row < end; row++) {
        seen->counted += is_counted(*row);
        if (!is_counted(*row) || row->width == seen->width)
            continue;
        size_t agreeing = 0, widest_used = 0;
        for (const row_shape *other = row; other < end; other++) {
            if (!is_counted(*other) || other->width != row->width)
                continue;
            agreeing++;
            widest_used = other->used > widest_used ? other->used : widest_used;
        }
        if (agreeing > seen->agreeing || (agreeing == seen->agreeing && row->width > seen->width)) {
            seen->width = row->width;
            seen->agreeing = agreeing;
            seen->widest_used = widest_used;
        }
    }
}

/* Where every row begins with a mark, as in a table of colours, those are the rows. */
static void count_marked_rows(preview *seen) {
    row_mark marks[PREVIEW_ROWS] = {UNMARKED};
    for (size_t i = 0; i < seen->count; i++)
        if ((marks[i] = seen->rows[i].mark) == MARK_ON_A_WORD)
            seen->rows[i].mark = UNMARKED;
    find_commonest_width(seen);
    for (size_t i = 0; i < seen->count; i++)
        seen->rows[i].mark = marks[i];
}

void look_ahead(const csv_reader *csv, csv_dialect dialect, preview *seen) {
    failure ignored;
    csv_reader ahead = csv_ahead_of(csv, dialect, &ignored);
    seen->count = seen->counted = seen->width = seen->agreeing = seen->widest_used = 0;
    while (seen->count < PREVIEW_ROWS && csv_take_row(&ahead)) {
        row_shape row = shape_of_row(&ahead);
        seen->count -= seen->count > 0 && row.mark == MARK_APART &&
                       seen->rows[seen->count - 1].mark == MARK_APART;
        seen->rows[seen->count++] = row;
    }
    csv_free(&ahead);
    find_commonest_width(seen);
    if (seen->counted == 0)
        count_marked_rows(seen);
}

/* A column of names such as std::set has a double colon in nearly every row too. */
static bool divides_rows(csv_dialect dialect, const preview *seen) {
    return seen->width > 1 &&
           (!dialect.delimiter[1] || seen->width > 2 || seen->agreeing == seen->counted);
}

/* Spreadsheets can state it, in a first line such as "sep=;". */
static bool take_stated_dialect(csv_reader *csv) {
    span start = csv->lines.p.rest;
    if (!span_take(&start, "sep=") || span_length(start) < 2 || !is_one_of(start.at[1], "\r\n"))
        return false;
    csv->dialect = (csv_dialect){{*start.at}, false};
    return text_take_line(&csv->lines.p, &start);
}

void choose_table_dialect(csv_reader *csv, csv_dialect otherwise, preview *seen) {
    csv->dialect = otherwise;
    if (take_stated_dialect(csv)) {
        look_ahead(csv, csv->dialect, seen);
        return;
    }
    /* Values may hold blanks, so those count only if they divide twice as many rows alike. */
    size_t most_agreeing = 0;
    if (is_by_blanks(otherwise)) {
        look_ahead(csv, otherwise, seen);
        most_agreeing = seen->width > 1 ? (seen->agreeing - 1) / 2 : 0;
    }
    for (size_t i = 0; i < DELIMITER_COUNT; i++) {
        look_ahead(csv, delimiters[i].dialect, seen);
        if (divides_rows(delimiters[i].dialect, seen) && seen->agreeing > most_agreeing) {
            csv->dialect = delimiters[i].dialect;
            most_agreeing = seen->agreeing;
        }
    }
    look_ahead(csv, csv->dialect, seen);
}

static size_t rows_divided_by(const csv_reader *csv, csv_dialect dialect) {
    preview seen;
    look_ahead(csv, dialect, &seen);
    size_t count = 0;
    for (const row_shape *row = seen.rows; row < seen.rows + seen.count; row++)
        count += row->mark != MARK_APART && row->width > 1;
    return count;
}

/* Names such as "whole milk" have blanks too, so a delimiter needs only half as many rows. */
void choose_list_dialect(csv_reader *csv) {
    if (take_stated_dialect(csv))
        return;
    csv->dialect = blanks;
    size_t most = rows_divided_by(csv, blanks) / 2;
    for (size_t i = 0; i < DELIMITER_COUNT; i++) {
        size_t divided = rows_divided_by(csv, delimiters[i].dialect);
        if (divided > most) {
            csv->dialect = delimiters[i].dialect;
            most = divided;
        }
    }
}

csv_dialect dialect_of_line(span line) {
    bool quoted = false, seen[128] = {false};
    for (const char *at = line.at; at < line.end; at++) {
        quoted ^= *at == '"';
        if (!quoted && (*at == '\t' || *at == ';' || *at == ','))
            seen[(unsigned char)*at] = true;
    }
    for (const char *candidate = "\t;,"; *candidate; candidate++)
        if (seen[(unsigned char)*candidate])
            return (csv_dialect){{*candidate}, false};
    return blanks;
}

size_t count_fields(span line, csv_dialect dialect) {
    failure ignored;
    csv_reader csv = csv_of_text(line, dialect, &ignored);
    size_t count = csv_take_row(&csv) ? csv.used : 0;
    csv_free(&csv);
    return count;
}

const char *dialect_name(csv_dialect dialect) {
    for (size_t i = 0; i < DELIMITER_COUNT; i++)
        if (strcmp(dialect.delimiter, delimiters[i].dialect.delimiter) == 0)
            return delimiters[i].name;
    return is_by_blanks(dialect) ? "blanks" : "the stated delimiter";
}
