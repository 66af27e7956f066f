/* Decides whether the first row is a header, from the rows below it. If they leave that open, the
 * file is refused, since a wrong guess would lose a row or make one up. */
#include "formats/dictionary.h"
#include "rows.h"

/* A first row stands out if a row of data would be as unlike the others less often than this. */
#define UNLIKELY 0.05

/* The first cell may be empty, as pandas leaves that of its index. */
bool counts_columns(const csv_reader *csv) {
    size_t first = csv->fields[0].at == csv->fields[0].end;
    uint64_t number;
    for (size_t i = first; i < csv->used; i++)
        if (!text_whole_number(csv->fields[i], &number) || number != i - first)
            return false;
    return first || csv->used > 2;
}

/* How the last row compares with those below it in the buffer. */
typedef struct {
    size_t texts, recurring; /* its cells that are words; those that recur in their column */
    bool has_words_above_numbers, has_numbers_above_numbers;
} evidence;

static bool is_number_or_date(span cell) {
    bool is_date =
        span_length(cell) >= strlen("2024-01") && is_digit(cell.at[0]) && cell.at[4] == '-';
    return is_date || text_is_numeric(cell);
}

static evidence weigh_row(csv_reader *csv) {
    enum { RECURS = 1, NUMBER = 2, WORD = 4 };
    unsigned char *below = calloc(csv->width, 1);
    failure ignored;
    csv_reader ahead = csv_ahead_of(csv, csv->dialect, &ignored);
    if (!below)
        csv_refuse(csv, "out of memory");
    while (below && csv_take_row(&ahead)) {
        bool is_other =
            ahead.width == csv->width && !spans_match(ahead.first_line, csv->first_line);
        for (size_t i = 0; is_other && i < ahead.used; i++) {
            span cell = ahead.fields[i];
            below[i] |= spans_match(cell, csv->fields[i]) ? RECURS : 0;
            if (!cell_is_missing(cell))
                below[i] |= is_number_or_date(cell) ? NUMBER : WORD;
        }
    }
    csv_free(&ahead);
    evidence found = {0};
    for (size_t i = 0; below && i < csv->used; i++) {
        bool is_number = is_number_or_date(csv->fields[i]),
             is_text = !is_number && !cell_is_missing(csv->fields[i]);
        found.texts += is_text;
        found.recurring += is_text && below[i] & RECURS;
        found.has_words_above_numbers |= is_text && below[i] == NUMBER;
        found.has_numbers_above_numbers |= is_number && (below[i] & ~RECURS) == NUMBER;
    }
    free(below);
    return found;
}

/* How a cell is written: a bit each for digits, small letters and capitals. */
static unsigned style_of(span cell) {
    unsigned style = span_has_digit(cell);
    for (const char *at = cell.at; at < cell.end; at++)
        style |= (*at >= 'a' && *at <= 'z' ? 2u : 0) | (*at >= 'A' && *at <= 'Z' ? 4u : 0);
    return style;
}

/* Whether the first row is too unlike the others to be one of them. That is so if each of its cells
 * has a style of its own, or if new values are rare. The chance of a new value in one column is
 * about the share of the rows whose value occurs only once. */
static bool stands_out(const csv_reader *csv) {
    double chance = 1;
    bool has_own_style = true;
    for (size_t i = 0; i < csv->used && i < SHOWN_CELLS; i++) {
        failure ignored;
        csv_reader ahead = csv_ahead_of(csv, csv->dialect, &ignored);
        dictionary values = {0};
        size_t rows = 0, once = 0;
        for (dictionary_entry *entry; csv_take_row(&ahead);) {
            if (ahead.width != csv->width || csv_mark(&ahead) == MARK_APART ||
                spans_match(ahead.first_line, csv->first_line) || !span_length(ahead.fields[i]) ||
                !(entry = dictionary_add(&values, ahead.fields[i])))
                continue;
            rows++;
            once += entry->uses == 0;
            once -= entry->uses++ == 1;
            has_own_style &= style_of(ahead.fields[i]) != style_of(csv->fields[i]);
        }
        has_own_style &= rows != 1;
        chance *= (double)(once + 1) / (double)(rows + 1);
        dictionary_free(&values);
        csv_free(&ahead);
    }
    return has_own_style || chance < UNLIKELY;
}

/* Spreadsheets and databases write a header into the files that they name so. */
static bool is_named_as_export(const csv_reader *csv) {
    const char *names[] = {csv->lines.p.options->name, csv->lines.from->name};
    for (size_t i = 0; i < 2; i++) {
        span name = without_compression(span_of(names[i]));
        take_ending(&name, ".zip");
        if (take_ending(&name, ".csv") || take_ending(&name, ".tsv"))
            return true;
    }
    return false;
}

static bool heads_table(row_reader *r) {
    csv_reader *csv = &r->csv;
    evidence row = weigh_row(csv);
    if (row.has_words_above_numbers || counts_columns(csv)) {
        r->header_evidence = HEADER_IS_CERTAIN;
        return true;
    }
    /* TPC's generators end every row with a bar, and begin it with a key. */
    if (*csv->dialect.delimiter == '|' &&
        (has_extension(csv->lines.p.options->name, ".tbl") ||
         (csv->used < csv->width && text_is_numeric(csv->fields[0]))))
        r->guess = "found no header, since TPC's tables have none; header=yes says otherwise";
    else if (row.texts == 0)
        return refuse_ambiguous_header(r, "a table needs a header, and this row is all numbers");
    else if (2 * row.recurring > row.texts || (row.recurring && row.has_numbers_above_numbers))
        r->guess = "found no header, since the first row's texts recur; header=yes says otherwise";
    else if (row.has_numbers_above_numbers)
        return refuse_ambiguous_header(r,
                                       "this could be a header, but it is like the rows below it");
    else if (stands_out(csv))
        r->header_evidence = HEADER_STANDS_OUT;
    else
        return is_named_as_export(csv) ||
               refuse_ambiguous_header(r, "nothing shows whether this is a header");
    return r->header_evidence == HEADER_STANDS_OUT;
}

/* Whether the reader takes names from this column. */
static bool is_read(const row_reader *r, size_t column) {
    return r->rules.picks[0] ? column + 1 == r->columns[0] || column + 1 == r->columns[1]
                             : column >= r->rules.skip;
}

/* Whether a name of the first row occurs again in the buffer, or no other row is there. */
static bool is_like_later_rows(row_reader *r) {
    csv_reader *csv = &r->csv;
    dictionary names = {0};
    for (size_t i = 0; i < csv->used; i++)
        if (is_read(r, i) && span_length(csv->fields[i]) && !dictionary_add(&names, csv->fields[i]))
            csv_refuse(csv, "out of memory");
    failure ignored;
    csv_reader ahead = csv_ahead_of(csv, csv->dialect, &ignored);
    bool recurs = names.count == 0, is_alone = true;
    while (!recurs && csv_take_row(&ahead)) {
        is_alone &= ahead.used == 0;
        for (size_t i = 0; !recurs && i < ahead.used; i++)
            recurs = is_read(r, i) && dictionary_find(&names, ahead.fields[i]);
    }
    csv_free(&ahead);
    dictionary_free(&names);
    return recurs || is_alone;
}

static bool heads_names(row_reader *r) {
    static const char *const usual[] = {"from", "to",   "source", "target", "src",  "dst",  "dest",
                                        "head", "tail", "node1",  "node2",  "user", "item", NULL};
    csv_reader *csv = &r->csv;
    if (!span_length(csv->fields[0]) && counts_columns(csv))
        return true;
    if (!r->rules.is_ragged && rows_pick(r)) {
        evidence row = weigh_row(csv);
        if (row.recurring + shape_of_row(csv).numbers == 0 &&
            (row.has_words_above_numbers ||
             (span_among(r->picked[0], usual) && span_among(r->picked[1], usual))))
            return true;
        if (row.has_numbers_above_numbers && !counts_columns(csv))
            return false;
    }
    return !is_like_later_rows(r) &&
           refuse_ambiguous_header(r,
                                   "this could be a header, since none of its names occurs again");
}

bool seems_header(row_reader *r) {
    csv_reader *csv = &r->csv;
    for (size_t i = 1; r->rules.cells == FLAGS && i < csv->used; i++)
        if (cell_flag(csv->fields[i]) < 0 || counts_columns(csv))
            return true;
    return r->rules.cells == TEXTS && (is_table(r->rules) ? heads_table(r) : heads_names(r));
}
