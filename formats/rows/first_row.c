/* Finds where the rows of data begin, and which of those above is the header. */
#include "rows.h"

/* What has not begun by then never will. */
#define MOST_TITLES 1000

/* Finds the picked columns. Returns the first that the names lack, or NULL. */
static const char *locate(row_reader *r, const column_names *names) {
    for (size_t i = 0; i < 2 && r->rules.picks[i]; i++) {
        span wanted = span_of(r->rules.picks[i]);
        uint64_t number;
        r->columns[i] =
            text_whole_number(wanted, &number) && number ? number : names_find(names, wanted);
        if (!r->columns[i])
            return wanted.at;
    }
    return NULL;
}

static bool check_picks(row_reader *r, const column_names *likeliest) {
    const text_parser *p = &r->csv.lines.p;
    const char *absent = locate(r, &r->header), *name = p->options->name;
    if (absent)
        return FAIL(p->why, "%s: no column \"%.200s\"; the columns are: %s", name,
                    locate(r, likeliest) ? locate(r, likeliest) : absent,
                    likeliest->width ? names_show(likeliest).text : "without names") ||
               (r->rules.cells == NUMBERS && suggest(p->why, ARE_NAMES));
    if (r->columns[0] == NAME_IS_SHARED || r->columns[1] == NAME_IS_SHARED)
        return FAIL(p->why, "%s: \"%.200s\": " SHARED_NAME, name,
                    r->rules.picks[r->columns[0] != NAME_IS_SHARED]);
    return !r->rules.picks[1] || r->columns[0] != r->columns[1] ||
           FAIL(p->why, "%s: from= and to= are the same column", name);
}

/* The last row as names. In a comment, or above loose numbers, its own line says what divides them.
 */
static bool take_names(csv_reader *csv, bool by_own_line, column_names *names) {
    span text = text_trim(csv->first_line);
    for (char mark = *text.at; csv_mark(csv) && text.at < text.end && *text.at == mark;)
        text.at++;
    failure ignored;
    csv_reader own = csv_of_text(text, dialect_of_line(text), &ignored);
    names_free(names);
    bool ok =
        (by_own_line && !csv_take_row(&own)) || names_from_row(names, by_own_line ? &own : csv);
    csv_free(&own);
    return ok || csv_refuse(csv, "out of memory");
}

static void adopt_header(row_reader *r, column_names *names) {
    names_free(&r->header);
    r->header = *names;
    *names = (column_names){0};
    r->heading = (tally){1, r->csv.line, text_show(r->csv.first_line)};
}

/* It is the first row with the picked names, or else a comment above the rows that fits them. */
static bool find_named_header(row_reader *r, const preview *seen) {
    csv_reader *csv = &r->csv;
    column_names row = {0}, likeliest = {0};
    while (csv->lines.p.titles.count < MOST_TITLES && csv_take_row(csv)) {
        if (csv->used == 0 || !take_names(csv, false, &row))
            continue;
        row_shape shape = shape_of_row(csv);
        if (!likeliest.width && !shape.mark && shape.width == seen->width)
            take_names(csv, false, &likeliest);
        bool is_row = shape.mark ? shape.mark == MARK_ON_A_WORD && shape.width == seen->width
                                 : !shape.delimiter || !is_by_blanks(csv->dialect);
        bool has_names =
            (is_row && !locate(r, &row)) ||
            (take_names(csv, true, &row) && row.named == seen->widest_used && !locate(r, &row));
        if (has_names)
            adopt_header(r, &row);
        else if (r->header.width > 0 && !locate(r, &r->header))
            csv->is_held = !rows_skip_comment(r, false);
        if (!shape.mark && !csv->is_held)
            tally_add(&csv->lines.p.titles, csv->line, csv->first_line);
        if (csv->is_held || (has_names && !shape.mark))
            break;
    }
    r->most_width = r->header.width;
    bool ok = !csv->lines.failed && (seen->rows == 0 || check_picks(r, &likeliest));
    names_free(&row);
    names_free(&likeliest);
    return ok;
}

static row_shape shape_of_next(const csv_reader *csv) {
    failure ignored;
    csv_reader ahead = csv_ahead_of(csv, csv->dialect, &ignored);
    row_shape next = csv_take_row(&ahead) ? shape_of_row(&ahead) : shape_of_row(csv);
    csv_free(&ahead);
    return next;
}

/* "Export 2026" is above the numbers, but "n/a,11" and "x 52 164" are spoilt rows of them. */
static bool is_above_numbers(row_reader *r, const preview *seen, row_shape row, row_shape next) {
    bool has_picks = rows_pick(r), fits = has_picks && row.width == seen->width;
    if (row.starts_with_number || row.numbers == 0)
        return !row.starts_with_number &&
               (r->rules.is_ragged || !text_starts_with_number(*r->picked));
    if (!has_header_row(r) && counts_columns(&r->csv))
        return true;
    if (r->rules.is_ragged)
        return 2 * row.numbers + (row.delimiter && fits) <= row.used;
    bool has_values = has_picks && (text_starts_with_number(r->picked[0]) ||
                                    text_starts_with_number(r->picked[1]));
    return !fits ? !has_values || next.used == 0 || next.starts_with_number
           : has_values
               ? !row.delimiter && next.used == 0 && row.numbers * seen->rows < seen->numbers
               : !has_header_row(r);
}

static bool is_above_texts(const preview *seen, row_shape row, row_shape next) {
    if (row.mark)
        return row.width != seen->width || row.used < 2 || next.used == 0 ||
               (next.mark && seen->marked < seen->rows) ||
               (row.mark == MARK_APART && !next.numbers);
    /* A header that is one short is R's, over row names, and must not cost the first row. */
    return (row.used == 1 && seen->widest_used > 1) ||
           (row.width != seen->width && (next.used == 0 || row.width + 1 < seen->width));
}

/* A line above numbers is their header if it has a word for each, or if they share a delimiter. */
static void weigh_heading(row_reader *r, const preview *seen, row_shape row, row_shape next) {
    column_names names = {0};
    bool is_told = r->csv.lines.p.options->header == YES && !row.mark;
    take_names(&r->csv, row.mark || r->csv.dialect.is_loose, &names);
    bool fits = names.named == seen->widest_used &&
                (is_told || row.delimiter || !span_has_digit(r->csv.first_line));
    bool is_alike =
        !row.mark && names.named > 1 && row.delimiter && row.delimiter == next.delimiter;
    if (row.mark ? !has_header_row(r)
                 : fits || is_alike || (is_told && r->rules.is_ragged && next.used))
        adopt_header(r,
                     fits || !row.mark ? &names : &(column_names){0}); /* only the last comment */
    names_free(&names);
}

/* With skip=1, "T1,5" is data if the next row begins with a name too. */
static bool has_numbers_after_name(const row_reader *r, row_shape row, row_shape next) {
    size_t skip = r->rules.skip;
    return skip > 0 && !row.mark && row.used > skip && text_is_numeric(r->csv.fields[skip]) &&
           !counts_columns(&r->csv) && !next.starts_with_number &&
           (next.numbers > 0 || next.used <= skip);
}

/* Takes a comment or a title. */
static bool take_if_above(row_reader *r, const preview *seen) {
    csv_reader *csv = &r->csv;
    row_shape row = shape_of_row(csv), next = shape_of_next(csv);
    bool is_above = r->rules.cells == NUMBERS
                        ? is_above_numbers(r, seen, row, next)
                        : !r->rules.is_ragged && is_above_texts(seen, row, next);
    if (is_above && has_numbers_after_name(r, row, next))
        is_above = false;
    if (csv->lines.p.options->header == NO)
        is_above = row.width == seen->width || r->rules.is_ragged ? row.mark == MARK_APART
                                                                  : is_above || row.mark;
    bool is_comment = (is_above || !is_table(r->rules)) && rows_skip_comment(r, is_above);
    if (is_above && !is_comment)
        tally_add(&csv->lines.p.titles, csv->line, csv->first_line);
    if ((is_above || is_comment) && r->rules.cells == NUMBERS)
        weigh_heading(r, seen, row, next);
    return is_above || is_comment;
}

static bool find_first_row(row_reader *r, const preview *seen, unsigned has_header) {
    csv_reader *csv = &r->csv;
    bool is_found = false;
    while (!is_found && csv->lines.p.titles.count < MOST_TITLES && csv_take_row(csv))
        if (csv->used > 0 && !(is_found = !take_if_above(r, seen)))
            r->empty.count = 0;
        else if (csv->used == 0 && r->rules.is_ragged && !r->rules.picks[0])
            tally_add(&r->empty, csv->line, csv->first_line);
    column_names names = {0};
    bool is_header =
        is_found && !has_header_row(r) && (has_header ? has_header == YES : seems_header(r));
    if (is_header && take_names(csv, false, &names))
        adopt_header(r, &names);
    if (is_header && r->rules.is_ragged) /* nothing else shows that it was no title */
        tally_add(&csv->lines.p.titles, csv->line, csv->first_line);
    csv->is_held = is_found && !is_header;
    if (is_found && !r->rules.picks[0]) {
        r->width = csv->width;
        r->least_width = !is_header && seen->width == csv->width ? seen->widest_used : csv->used;
    }
    /* A narrower one may only state counts. But an extra comma may be digit grouping. */
    if (has_header_row(r) && (r->header.width >= seen->width || *csv->dialect.delimiter == ','))
        r->most_width = r->header.width;
    return !csv->lines.failed;
}

static bool find_rows(row_reader *r) {
    csv_reader *csv = &r->csv;
    const text_options *told = csv->lines.p.options;
    preview seen;
    if (!check_not_printed(&csv->lines.p,
                           told->delimiter || (r->rules.picks[0] && !r->rules.is_ragged)))
        return false;
    if (begins_as_arff(csv->lines.p.rest))
        return arff_take_header(csv, &r->header) &&
               (r->width = r->least_width = r->most_width = r->header.width) &&
               check_picks(r, &r->header);
    if (!choose_dialect(csv, r->rules, &seen))
        return false;
    r->width = r->least_width = seen.width;
    if (locate(r, &r->header) && told->header != NO)
        return find_named_header(r, &seen);
    return check_picks(r, &r->header) && find_first_row(r, &seen, told->header);
}

bool rows_begin(row_reader *r) {
    csv_reader *csv = &r->csv;
    r->picked[0] = r->picked[1] = span_of("");
    r->most_width = SIZE_MAX;
    csv->lines.failed = csv->lines.failed || !find_rows(r);
    csv->is_held = csv->is_held || (csv->lines.p.titles.count < MOST_TITLES && csv_take_row(csv));
    return !csv->lines.failed;
}
