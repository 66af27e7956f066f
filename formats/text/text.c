/* One set: all the values of a text, or those of one column. */
#include "formats/rows/rows.h"

/* So many rows of two values, or of three, are more likely a table than a set. */
#define MANY_ROWS 4

/* So many values are not all flags, or counted by the first, by chance. */
#define MANY_VALUES 8

#define PICK_ONE "pick one with --column NAME or NUMBER"

static bool add_cells(row_reader *r) {
    const char *column = r->rules.picks[0];
    bool ok = true;
    while (ok && rows_take(r))
        for (size_t i = 0; ok && i < (column ? 1 : r->csv.used); i++) {
            span cell = column ? *r->picked : r->csv.fields[i];
            if (column && cell.at == cell.end)
                tally_add(&r->empty, r->csv.line, r->csv.first_line);
            ok = cell.at == cell.end || text_add_token(&r->csv.lines.p, cell);
        }
    return ok;
}

/* Follows a refusal of rows that could be a table's, and replaces its remedies. */
static bool suggest_column_or_all(row_reader *r) {
    failure *why = r->csv.lines.p.why;
    char option[32];
    PUT(option, "delimiter=%s", dialect_name(dialect_of_line(r->csv.first_line)));
    why->remedy_count = 0;
    APPEND(why->message, "\n  If one column is the set, " PICK_ONE);
    return suggest(why, "all the values are one set", option);
}

static bool check_no_table(row_reader *r) {
    text_parser *p = &r->csv.lines.p;
    row_facts f = facts_of(r);
    bool is_delimited = has_header_row(r) && strpbrk(r->heading.first.text, ",;\\"); /* or \x09 */
    f.width = f.first_width == f.width ? f.width : 0;
    if (r->header.named > 1 && (is_delimited || (f.width == r->header.named && f.rows > 1)))
        return text_refuse_at(p, &r->heading, "a header of several columns") ||
               suggest_column_or_all(r);
    /* pandas heads an unnamed column beside its index with a tab and a 0. */
    if (span_begins((span){r->csv.start, p->rest.end}, "\t0") && span_begins(p->rest, "0\t"))
        return text_refuse(p, (span){r->csv.start, r->csv.first_line.end}, PICK_ONE);
    if (f.rows < MANY_ROWS || f.is_one_list)
        return true;
    if (!check_lists(r, f, (lists_told){0}))
        return suggest_column_or_all(r);
    if (f.width == 2 || f.width == 3)
        return csv_refuse_rows(&r->csv, "these rows are of one width, as those of a table are") ||
               suggest_column_or_all(r);
    /* The files of a collection are often found by their folder, with no word from the user. */
    bool is_of_collection = p->options->is_prose != NULL;
    return !is_of_collection || !f.ascends || f.width == 1 || f.keys == f.rows ||
           csv_refuse_rows(&r->csv, "each of these rows could be a set, which lines: reads") ||
           suggest_column_or_all(r);
}

/* A list may go on over many lines, and have comments anywhere. */
static bool add_list(row_reader *r) {
    text_parser *p = &r->csv.lines.p;
    span line = r->csv.first_line;
    r->empty.count = 0;
    tally first = {1, p->line, text_show(line)};
    bool ok = text_add_line(p, line), is_alone = p->values == 1;
    while (ok && stream_take_line(&r->csv.lines, &line)) {
        if (span_length(line) > 1 && *line.at == '#' && !is_one_of(line.at[1], " \t#"))
            tally_add(&r->comments, p->line, line);
        ok = text_add_line(p, line) && (r->csv.lines.from->pulled < LINE_MAX_BYTES ||
                                        text_refuse(p, line, "the text passes the limit of 2 GiB"));
    }
    if (!ok || r->csv.lines.failed || (!r->csv.lines.is_cut && !text_check_whole(p)))
        return false;
    bool are_flags = p->values > MANY_VALUES;
    for (size_t i = 0; are_flags && i < p->result->count; i++)
        are_flags = p->result->ranges[i].last <= 1;
    if (are_flags)
        return text_refuse_at(p, &first,
                              "these are nothing but 0 and 1, as a mask is; list the members");
    return !is_alone || p->values <= MANY_VALUES || p->options->header ||
           *p->first_values != p->values - 1 ||
           (r->width == 1 && p->first_values[0] < p->first_values[1]) ||
           text_refuse_at(p, &first,
                          "this could count the other values; give --header yes or --header no");
}

static bool add_values(row_reader *r) {
    text_parser *p = &r->csv.lines.p;
    const text_options *options = p->options;
    if (!rows_begin(r))
        return false;
    if (r->csv.dialect.is_arff && !options->column)
        return FAIL(p->why, "%s: this is an ARFF table; of its columns, " PICK_ONE, options->name);
    if (options->footer == YES && r->csv.dialect.is_loose)
        return FAIL(p->why, "%s: only a table has a footer; of its columns, " PICK_ONE,
                    options->name);
    if (r->csv.is_held)
        return r->csv.dialect.is_loose ? check_no_table(r) && add_list(r) : add_cells(r);
    if (options->is_prose && !options->column &&
        span_length(r->csv.first_line) + p->titles.count > 0)
        *options->is_prose = true, p->titles.count = 0;
    /* A title and a header may stand above no rows. */
    bool is_empty =
        p->titles.count <= 2 && (options->column ? *r->columns <= r->header.width
                                                 : !span_has_digit(span_of(p->titles.first.text)));
    return p->titles.count == 0 || is_empty ||
           text_refuse_at(p, &p->titles, "what is to be read holds no numbers");
}

bool text_parse(range_list *result, source *from, const text_options *options, failure *why) {
    row_reader r = {.csv.lines = stream_open(from, options, why),
                    .rules = {NUMBERS, !options->column, .picks = {options->column}}};
    *(r.csv.lines.p.result = result) = (range_list){0};
    bool ok = add_values(&r) &&
              (range_list_normalise(result) || FAIL(why, "%s: out of memory", options->name));
    if (!(ok = rows_end(&r, ok, options->column ? "one column" : NULL)))
        range_list_free(result);
    return ok;
}
