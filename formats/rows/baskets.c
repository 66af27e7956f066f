/* Refuses rows of lists in which something other than a member would be read as one. */
#include "rows.h"

#include "formats/dictionary.h"

/* Some generators write a customer's number, a basket's number and a length before the items. */
#define MOST_LEADING_COLUMNS 3

/* So many rows do not state their lengths, or count from 0 or 1, by chance. Counting from another
 * number takes more rows to show, and merely rising takes more again. */
enum { TELLING_ROWS = 3, COUNTING_ROWS = 5, RISING_ROWS = 12 };

/* What one of the first columns holds in the rows that are in the buffer. */
typedef struct {
    size_t numbers, successors, rises; /* how many cells are numbers; are one more; are more */
    size_t lengths[2]; /* how many cells count the cells after them, without and with themselves */
    uint64_t first, latest;
} column_facts;

typedef struct {
    column_facts columns[MOST_LEADING_COLUMNS];
    size_t rows, widest;
    bool has_descent;         /* from the first cell of a row to the second */
    bool has_named_key;       /* a first cell is more than digits */
    bool has_numbers_in_rest; /* that follows the first cell */
} leading_facts;

/* This also takes the number of a key such as "T17" or "17:". */
static bool number_in(span cell, uint64_t *number) {
    while (cell.at < cell.end && !is_digit(*cell.at))
        cell.at++;
    cell.end -= cell.at < cell.end && cell.end[-1] == ':';
    return text_whole_number(cell, number);
}

static void add_row(leading_facts *f, const csv_reader *csv) {
    uint64_t number;
    f->rows++;
    f->widest = csv->used > f->widest ? csv->used : f->widest;
    f->has_named_key |= !text_whole_number(csv->fields[0], &number);
    for (size_t i = 1; i < csv->used; i++)
        f->has_numbers_in_rest = f->has_numbers_in_rest || text_is_numeric(csv->fields[i]);
    for (size_t i = 0; i < MOST_LEADING_COLUMNS && i < csv->used; i++) {
        column_facts *c = &f->columns[i];
        if (!number_in(csv->fields[i], &number))
            continue;
        c->first = c->numbers ? c->first : number;
        c->successors += c->numbers > 0 && number == c->latest + 1;
        c->rises += c->numbers > 0 && number > c->latest;
        c->lengths[0] += number == csv->used - i - 1;
        c->lengths[1] += number == csv->used - i;
        c->numbers++;
        c->latest = number;
        f->has_descent |= i == 1 && number <= f->columns[0].latest;
    }
}

static bool counts_rows(const leading_facts *f, const column_facts *c) {
    return c->successors + 1 == f->rows &&
           f->rows >= (c->first <= 1 ? TELLING_ROWS : COUNTING_ROWS);
}

/* The first row need not agree, since it may state how many rows there are. */
static bool states_lengths(const leading_facts *f, const column_facts *c) {
    size_t most = c->lengths[0] > c->lengths[1] ? c->lengths[0] : c->lengths[1];
    return most >= TELLING_ROWS && most + (most > TELLING_ROWS) >= f->rows;
}

leading_columns leading_columns_of(const row_reader *r) {
    failure ignored;
    csv_reader ahead = csv_ahead_of(&r->csv, r->csv.dialect, &ignored);
    leading_facts f = {0};
    while (csv_take_row(&ahead))
        if (ahead.used > 0 && !csv_mark(&ahead))
            add_row(&f, &ahead);
    csv_free(&ahead);

    leading_columns found = {0};
    if (f.widest < 2)
        return found;
    const column_facts *key = f.columns;
    bool has_numbers = key->numbers == f.rows && !f.has_named_key;
    bool is_index = has_header_row(r) && r->header.width > 1 && !*r->header.names[0];
    bool rises = key->rises + 1 == f.rows && f.rows >= RISING_ROWS && f.has_descent;
    found.for_numbers =
        has_numbers && (is_index || rises || (f.rows > 1 && !f.has_numbers_in_rest));
    for (size_t i = 0; i < MOST_LEADING_COLUMNS; i++) {
        if (found.for_numbers == i && counts_rows(&f, &f.columns[i]))
            found.for_numbers = i + 1;
        if (!found.for_length && states_lengths(&f, &f.columns[i]))
            found.for_length = i + 1;
    }
    return found;
}

bool refuse_leading_columns(row_reader *r, size_t count, const char *cause) {
    char option[32];
    PUT(option, "skip=%zu", count);
    csv_refuse_rows(&r->csv, cause);
    suggest(r->csv.lines.p.why, "the members follow that column", option);
    return suggest(r->csv.lines.p.why, "every cell is a member", "skip=0");
}

/* Returns the first of these marks in the cell, or NULL. */
static const char *find_any(span cell, const char *marks) {
    while (cell.at < cell.end && !is_one_of(*cell.at, marks))
        cell.at++;
    return cell.at < cell.end ? cell.at : NULL;
}

/* Where the rows in the buffer have the punctuation of a list. */
typedef struct {
    size_t rows, cells;
    size_t bracketed; /* rows that open a bracket at their start, and close one at their end */
    size_t keyed;     /* the rows, if all begin with a cell such as "T1 tea"; otherwise 0 */
    bool has_printed_list, has_separator, has_blank;
} punctuation;

/* A list may follow a key. A name such as "tea (green)" closes its own bracket, and has no quote.
 */
static void add_brackets(punctuation *found, const span *cells, size_t count) {
    for (size_t i = 0; i < count && i < 2 && find_any(cells[count - 1], "]})"); i++) {
        span inside = {find_any(cells[i], "[{("), cells[i].end};
        if (!inside.at)
            continue;
        found->bracketed++;
        found->has_printed_list |= !find_any(inside, "]})") ||
                                   span_begins((span){inside.at + 1, inside.end}, "'") ||
                                   (inside.at == cells[i].at && find_any(inside, ","));
        return;
    }
}

static punctuation punctuation_of(const row_reader *r) {
    failure ignored;
    csv_reader ahead = csv_ahead_of(&r->csv, r->csv.dialect, &ignored);
    punctuation found = {0};
    size_t skip = r->rules.skip, all_rows = 0;
    while (csv_take_row(&ahead)) {
        if (ahead.used == 0 || csv_mark(&ahead))
            continue;
        span key = {ahead.fields[0].at, find_any(ahead.fields[0], " \t")};
        found.keyed += key.end && span_has_digit(key);
        all_rows++;
        if (ahead.used <= skip)
            continue;
        found.rows++;
        found.cells += ahead.used - skip;
        found.has_separator |= find_any(ahead.fields[ahead.used - 1], ",;|\t") != NULL;
        found.has_blank |= find_any(ahead.fields[ahead.used - 1], " ") != NULL;
        add_brackets(&found, ahead.fields + skip, ahead.used - skip);
    }
    csv_free(&ahead);
    found.keyed = found.keyed == all_rows ? found.keyed : 0;
    return found;
}

bool check_no_list_punctuation(row_reader *r, bool is_told_how) {
    punctuation p = punctuation_of(r);
    if (p.has_printed_list && 2 * p.bracketed > p.rows)
        return csv_refuse_rows(&r->csv, "these rows are lists as a program prints them; remove "
                                        "their brackets and quotes, which are no part of a name");
    /* A list in one cell is the only cell of its row, or it follows a key. */
    bool has_list_in_cell = p.cells == p.rows ? p.has_separator || p.has_blank
                                              : p.cells == 2 * p.rows && p.has_separator;
    if (is_told_how || (p.keyed < TELLING_ROWS && !has_list_in_cell))
        return true;
    csv_refuse_rows(&r->csv, p.keyed >= TELLING_ROWS
                                 ? "the first cell of these rows seems to hold both a key and an "
                                   "item; put the same delimiter between all the cells"
                                 : "the last cell of these rows seems to hold a whole list; save "
                                   "each item in a cell of its own");
    return suggest(r->csv.lines.p.why, "that cell is one name", "layout=rows");
}

bool check_no_numbered_header(row_reader *r) {
    const text_parser *p = &r->csv.lines.p;
    bool is_padded = span_has(p->rest, ",\n") || span_has(p->rest, ",\r");
    return p->options->header || has_header_row(r) || !is_padded || !counts_columns(&r->csv) ||
           refuse_ambiguous_header(r, "this could be a header that numbers the columns");
}

/* A header has a cell for every column, and neither it nor a title shares a name with a basket. */
bool check_no_second_header(row_reader *r) {
    enum { MOST_ROWS_ABOVE = 4 };
    failure ignored;
    csv_reader ahead = csv_ahead_of(&r->csv, r->csv.dialect, &ignored);
    dictionary names = {0};
    size_t rows = 0, widest = 1, rows_above = 0, names_above = 0;
    while (csv_take_row(&ahead)) {
        rows += ahead.used > 0;
        for (size_t i = r->rules.skip; i < ahead.used; i++) {
            dictionary_entry *entry = dictionary_add(&names, ahead.fields[i]);
            if (entry && span_length(ahead.fields[i]) > 0)
                entry->uses++;
        }
        if (ahead.used > widest)
            widest = ahead.used, rows_above = rows, names_above = names.count;
    }
    size_t first_repeated = 0;
    while (first_repeated < names.count && names.entries[first_repeated].uses < 2)
        first_repeated++;
    bool has_repeats = first_repeated < names.count;
    dictionary_free(&names);
    csv_free(&ahead);
    if (rows_above == 0 || rows_above > MOST_ROWS_ABOVE || !has_repeats ||
        first_repeated < names_above)
        return true;
    csv_refuse_rows(&r->csv, "the row above these was taken for the header, but one of these could "
                             "be the header too; if so, delete all that stands above it");
    return suggest(r->csv.lines.p.why, "these rows are data", "layout=rows");
}
