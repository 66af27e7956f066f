#include "rows.h"

#define PREVIEW_ROWS 200u

/* In order of preference. */
enum { TAB, DOUBLE_COLON, SEMICOLON, COMMA, BAR, BLANK };
const char *const delimiter_names[] = {"tab", "double-colon", "semicolon", "comma",
                                       "bar", "blank",        NULL};
static const char delimiters[][3] = {"\t", "::", ";", ",", "|", ""};

static csv_dialect dialect_of(size_t delimiter) {
    return (csv_dialect){.delimiter = {delimiters[delimiter][0], delimiters[delimiter][1]}};
}

row_shape shape_of_row(const csv_reader *csv) {
    row_shape shape = {csv->width,
                       csv->used,
                       0,
                       csv_mark(csv),
                       text_starts_with_number(csv->first_line),
                       *dialect_of_line(csv->first_line).delimiter};
    for (size_t i = 0; i < csv->used; i++)
        shape.numbers += text_is_numeric(csv->fields[i]);
    if (span_has(csv->fields[0], " {") &&
        !span_has(csv->fields[0], "}")) /* "a b {'w': 1, 'k': 2}" */
        shape.width = shape.used = 1;
    return shape;
}

/* Rows that begin with a mark decide only where all do, as in a table of colours. */
static preview look_ahead(const csv_reader *csv, csv_dialect dialect) {
    failure ignored;
    csv_reader ahead = csv_ahead_of(csv, dialect, &ignored);
    row_shape rows[PREVIEW_ROWS];
    preview seen = {0};
    while (seen.rows < PREVIEW_ROWS && csv_take_row(&ahead)) {
        if (ahead.used == 0 || csv_mark(&ahead) == MARK_APART)
            continue;
        row_shape row = rows[seen.rows++] = shape_of_row(&ahead);
        seen.marked += row.mark != UNMARKED;
        seen.divided += row.width > 1;
        seen.numbers += row.numbers;
        size_t agreeing = 0, widest = 0;
        for (const row_shape *other = rows; other < rows + seen.rows; other++) {
            agreeing += other->width != row.width ? 0 : other->mark ? 1 : PREVIEW_ROWS;
            widest = other->width == row.width && other->used > widest ? other->used : widest;
        }
        if (agreeing + (row.width > seen.width) > seen.agreeing)
            seen.width = row.width, seen.agreeing = agreeing, seen.widest_used = widest;
    }
    csv_free(&ahead);
    return seen;
}

/* By the rows that the delimiter divides: in any way if they are lists, and otherwise alike. */
static size_t merit_of(const csv_reader *csv, size_t delimiter, row_rules rules) {
    preview seen = look_ahead(csv, dialect_of(delimiter));
    /* Bars and double colons also occur within cells, as in a column of names such as std::set. */
    bool is_within_cells =
        !seen.numbers && (delimiter == DOUBLE_COLON || delimiter == BAR) &&
        (rules.cells == NUMBERS ||
         (delimiter == DOUBLE_COLON && seen.width == 2 && seen.divided + seen.marked < seen.rows));
    return rules.is_ragged ? seen.divided : seen.width > 1 && !is_within_cells ? seen.agreeing : 0;
}

static bool refuse_either(csv_reader *csv, const char *cause, size_t other) {
    char option[32];
    PUT(option, "delimiter=%s", delimiter_names[other]);
    (void)FAIL(csv->lines.p.why, "%s: %s", csv->lines.p.options->name, cause);
    suggest(csv->lines.p.why, "a cell may hold blanks", option);
    return suggest(csv->lines.p.why, "blanks divide the cells", "delimiter=blank");
}

static bool find_dialect(csv_reader *csv, row_rules rules) {
    size_t best = COMMA, most = 0;
    for (size_t each = TAB, merit; each < BLANK; each++)
        if ((merit = merit_of(csv, each, rules)) > most)
            best = each, most = merit;
    csv->dialect = dialect_of(best);
    if (is_table(rules)) {
        preview words = look_ahead(csv, dialect_of(BLANK));
        return most > 0 ||
               words.divided < words.rows - (words.numbers < words.rows ? 0 : words.rows / 2) ||
               words.rows == 0 ||
               refuse_either(csv,
                             "this is one column whose cells hold blanks, or columns that only "
                             "blanks divide, or it has more than 99 lines of titles. If it was "
                             "printed for people, " EXPORT_CSV,
                             COMMA);
    }
    /* Names such as "whole milk" have blanks too, so a delimiter needs only half their merit. */
    if (most > 0 && 2 * most + !rules.is_ragged > merit_of(csv, BLANK, rules))
        return true;
    csv->dialect = dialect_of(BLANK);
    return most == 0 || !rules.is_ragged || span_has(csv->lines.p.rest, "\" \"") ||
           refuse_either(csv, "most rows have blanks, and a few another delimiter", best);
}

bool choose_dialect(csv_reader *csv, row_rules rules, preview *seen) {
    unsigned stated = csv->lines.p.options->delimiter;
    span start = csv->lines.p.rest; /* spreadsheets can state it, as "sep=;" */
    if (span_take(&start, "sep=") && span_length(start) > 1 && is_one_of(start.at[1], "\r\n")) {
        csv->dialect = (csv_dialect){.delimiter = {*start.at}};
        text_take_line(&csv->lines.p, &start);
    } else if (rules.is_ragged && rules.cells == NUMBERS) {
        csv->dialect = (csv_dialect){.is_loose = true};
    } else if (!stated && !find_dialect(csv, rules)) {
        return false;
    }
    *seen = look_ahead(csv, csv->dialect = stated ? dialect_of(stated - 1) : csv->dialect);
    return true;
}

csv_dialect dialect_of_line(span line) {
    size_t best = BLANK;
    bool is_quoted = false;
    for (const char *at = line.at; at < line.end; at++) {
        size_t found = *at == '\t' ? TAB : *at == ';' ? SEMICOLON : *at == ',' ? COMMA : BLANK;
        is_quoted ^= *at == '"';
        best = !is_quoted && found < best ? found : best;
    }
    return dialect_of(best);
}

const char *dialect_name(csv_dialect dialect) {
    for (size_t each = TAB; each <= BLANK && !dialect.is_loose; each++)
        if (strcmp(dialect.delimiter, delimiters[each]) == 0)
            return delimiter_names[each];
    return dialect.is_loose ? "blanks, commas or semicolon" : "stated mark";
}
