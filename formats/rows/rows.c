#include "rows.h"

int cell_flag(span cell) {
    static const char *const words[] = {"0", "1", "0.0", "1.0", "false", "true", "no", "yes", ""};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++)
        if (span_is_any_case(cell, words[i]))
            return (int)(i % 2);
    return -1;
}

bool cell_is_missing(span cell) {
    static const char *const words[] = {"",    "?",    "-",    "NA",  "n/a",
                                        "NaN", "null", "none", "\\N", NULL};
    return span_among(cell, words) || (*cell.at == '#' && cell.end[-1] == '!') ||
           span_is(cell, "#N/A");
}

bool rows_pick(row_reader *r) {
    bool has_all = true;
    for (size_t i = 0; i < 2 && r->rules.picks[i]; i++) {
        bool is_there = r->columns[i] - 1 < r->csv.width;
        r->picked[i] = is_there ? r->csv.fields[r->columns[i] - 1] : span_of("");
        if (r->rules.cells == NUMBERS)
            r->picked[i] = text_unwrap(r->picked[i]);
        has_all &= is_there;
    }
    return has_all;
}

static bool fits(const row_reader *r) {
    return r->rules.is_ragged || (r->csv.used <= r->width && r->csv.width >= r->least_width);
}

/* A row that begins with a comment's mark is data if it is like the others, as "#red,5" is. */
static bool is_comment(row_reader *r, row_mark mark) {
    if (r->csv.dialect.is_arff || !fits(r))
        return true;
    if (r->rules.cells != NUMBERS)
        return mark == MARK_APART && !is_table(r->rules);
    bool is_above_all = r->count == 0 && !has_header_row(r);
    return r->rules.is_ragged || !rows_pick(r) ||
           (mark == MARK_APART && (is_above_all || is_by_blanks(r->csv.dialect))) ||
           !text_starts_with_number(r->picked[0]) ||
           (r->rules.picks[1] && !text_starts_with_number(r->picked[1]));
}

bool rows_skip_comment(row_reader *r, bool is_sure) {
    row_mark mark = csv_mark(&r->csv);
    if (mark == UNMARKED || !(is_sure || is_comment(r, mark)))
        return false;
    if (!r->csv.dialect.is_arff && (r->count > 0 || mark == MARK_ON_A_WORD))
        tally_add(&r->comments, r->csv.line, r->csv.first_line);
    return true;
}

/* As files that were joined end to end do. */
static bool repeats_header(const row_reader *r) {
    bool is_same = r->header.named > 1 && r->csv.used == r->header.named && !r->csv.dialect.is_arff;
    for (size_t i = 0; is_same && i < r->csv.used; i++)
        is_same = span_is(text_unwrap(r->csv.fields[i]), r->header.names[i]);
    return is_same;
}

static bool accept_row(row_reader *r) {
    csv_reader *csv = &r->csv;
    account *told = csv->lines.p.options->account;
    if (!check_row_not_printed(r))
        return false;
    if (csv_mark(csv) != UNMARKED)
        tally_add(&r->marked, csv->line, csv->first_line);
    bool has_picks = rows_pick(r), is_picked = r->rules.picks[0];
    if (told && r->count < SHOWN_ROWS)
        told->rows[r->count] = text_show_row(is_picked ? r->picked : csv->fields,
                                             is_picked ? 1 + !!r->rules.picks[1] : csv->used);
    r->count++;
    footer_watch_row(r);
    if (csv->dialect.is_arff && span_begins(text_trim(csv->first_line), "{"))
        return csv_refuse(csv, "this is the sparse kind of ARFF; save it in the dense kind");
    if (is_picked && !r->rules.is_ragged)
        return (has_picks || csv_refuse(csv, "this row lacks the chosen column")) &&
               (csv->used <= r->most_width ||
                csv_refuse(csv, "this row has more columns than the header, or digit grouping"));
    char cause[96];
    return fits(r) ||
           (PUT(cause, "this row has %zu column%s, and the %s has %zu", csv->width,
                plural(csv->width), r->header.width ? "header" : "first", r->least_width),
            csv_refuse(csv, cause));
}

bool rows_take(row_reader *r) {
    csv_reader *csv = &r->csv;
    for (r->bare_rows = 0; footer_look_ahead(r), csv_take_row(csv);) {
        if (footer_is_this_row(r)) {
            tally_add(&r->footer.left_out, csv->line, csv->first_line);
        } else if (csv->used == 0) {
            bool is_bare = span_length(text_trim(csv->first_line)) > 0 || csv->width > 1;
            r->bare_rows += is_bare && fits(r);
            if (!r->rules.picks[0] && (r->rules.is_ragged || is_bare || r->width == 1))
                tally_add(&r->empty, csv->line, csv->first_line);
        } else if (repeats_header(r)) {
            tally_add(&r->repeats, csv->line, csv->first_line);
        } else if (!rows_skip_comment(r, false)) {
            return accept_row(r);
        }
    }
    footer_check(r);
    return false;
}

bool refuse_ambiguous_header(row_reader *r, const char *cause) {
    csv_refuse_rows(&r->csv, cause);
    suggest(r->csv.lines.p.why, FIRST_ROW_IS_HEADER);
    return suggest(r->csv.lines.p.why, FIRST_ROW_IS_DATA);
}

bool rows_end(row_reader *r, bool ok, const char *as) {
    const text_options *options = r->csv.lines.p.options;
    if ((ok = stream_close(&r->csv.lines, ok))) {
        if (r->guess)
            text_note(options, 0, "%s", r->guess);
        tally_note(&r->comments, options, "skipped the comment");
        tally_note(&r->marked, options, "read as data, though it begins as a comment does,");
        tally_note(&r->footer.left_out, options, "skipped the footer");
        tally_note(&r->repeats, options, "skipped the repeated header");
        tally_note(&r->empty, options,
                   is_table(r->rules)
                       ? "an empty row, which counts only if it has its delimiters and rows follow"
                   : r->rules.picks[0] ? "skipped the empty cell in"
                                       : "an empty row, which is not counted");
        const size_t *spanned = r->csv.long_row_lines; /* two stray quotes can pass for one field */
        if (r->csv.long_rows > 0)
            text_note(options, spanned[0],
                      "quotes make one row of lines %zu to %zu; rows that span lines: %zu",
                      spanned[0], spanned[1], r->csv.long_rows);
    }
    bool has_header =
        has_header_row(r) || r->most_width < SIZE_MAX || (is_table(r->rules) && r->header.width);
    if (ok && options->account && as) {
        options->account->header = has_header ? names_show(&r->header) : (shown_row){""};
        PUT(options->account->how, "%llu row%s divided by %ss, %s, read as %s",
            (unsigned long long)r->count, plural(r->count), dialect_name(r->csv.dialect),
            has_header ? "under a header" : "with no header", as);
    }
    names_free(&r->header);
    csv_free(&r->csv);
    return ok;
}
