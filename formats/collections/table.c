/* A table's bitmap index: for each column and each of its values, the rows that hold it. */
#include "collections.h"
#include "dictionary.h"
#include "formats/rows/arff.h"

#include <stdlib.h>

#define MOST_NAMED_COLUMNS 12

typedef struct {
    const char *name; /* empty if it has none */
    dictionary values;
    bool is_skipped; /* for having too many */
} column;

typedef struct {
    column *columns;
    size_t width;
    table_header header;
    uint64_t rows, repeated_headers, comments;
    bool ends_in_total;
} table;

static void forget_table(void *memory) {
    table *t = memory;
    for (size_t i = 0; i < t->width; i++)
        dictionary_free(&t->columns[i].values);
    names_free(&t->header.columns);
    free(t->columns);
    free(t);
}

/* Takes the header. */
static bool make_columns(reading *r, csv_reader *csv, table_header *header) {
    table *t = r->memory = calloc(1, sizeof *t);
    r->forget = forget_table;
    if (!t || !(t->columns = calloc(header->columns.width, sizeof *t->columns)))
        return csv_refuse(csv, "out of memory");
    t->header = *header;
    header->columns = (column_names){0};
    for (; t->width < t->header.columns.width; t->width++)
        t->columns[t->width].name = t->header.columns.names[t->width];
    return true;
}

/* A spreadsheet leaves such columns around a table. */
static bool is_padding(const column *c) {
    return !*c->name && c->values.count == 1 && span_length(dictionary_key(&c->values, 0)) == 0;
}

/* The first reading offers each value's set, and the second learns where its rows go. */
static bool place_sets(selection *chosen, table *t, failure *why) {
    uint64_t place = 0;
    for (column *c = t->columns; c < t->columns + t->width; c++) {
        for (size_t i = 0; i < c->values.count; i++) {
            dictionary_entry *entry = &c->values.entries[i];
            if (chosen->is_settled)
                entry->set = is_padding(c) ? NULL : selection_at(chosen, place);
            else if (!is_padding(c) && !selection_offer(chosen, place, entry->uses, why))
                return false;
            place += !is_padding(c);
        }
    }
    return true;
}

static bool count_value(column *c, span value) {
    dictionary_entry *entry = dictionary_add(&c->values, value);
    if (entry)
        entry->uses++;
    if (c->values.count > TABLE_MAX_DISTINCT) {
        dictionary_free(&c->values);
        c->is_skipped = true;
    }
    return entry != NULL;
}

static bool index_row(table *t, csv_reader *csv, bool is_settled) {
    for (size_t i = 0; i < t->width; i++) {
        column *c = &t->columns[i];
        span value = i < csv->width ? csv->fields[i] : (span){c->name, c->name};
        if (c->is_skipped)
            continue;
        const dictionary_entry *entry = is_settled ? dictionary_find(&c->values, value) : NULL;
        if (entry && entry->set)
            fill_range(entry->set, (uint32_t)t->rows, (uint32_t)t->rows);
        if (!is_settled && !count_value(c, value))
            return csv_refuse(csv, "out of memory");
    }
    return t->rows++ <= UINT32_MAX || csv_refuse(csv, "the table passes the limit of 2^32 rows");
}

static bool is_total(span label) {
    static const char *const words[] = {"total", "totals", "grand total", "sum"};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++)
        if (span_is_any_case(label, words[i]))
            return true;
    return false;
}

/* Whether the first row has words above a column of numbers, and no number of its own. */
static bool starts_with_labels(const table *t) {
    bool above_numbers = false;
    for (const column *c = t->columns; c < t->columns + t->width; c++) {
        size_t numbers = 0, count = c->values.count;
        if (count > 0 && text_is_numeric(dictionary_key(&c->values, 0)))
            return false;
        for (size_t i = 1; i < count; i++)
            numbers += text_is_numeric(dictionary_key(&c->values, i));
        above_numbers |= count > 1 && numbers == count - 1 && c->values.entries[0].uses == 1;
    }
    return above_numbers;
}

static bool take_row(reading *r, table *t, csv_reader *csv) {
    if (csv->used == 0 || (csv->dialect.is_arff && csv_mark(csv) != UNMARKED))
        return true;
    if (csv->dialect.is_arff && !arff_check_row(csv))
        return false;
    if (!csv->dialect.is_arff && repeats_names(csv, &t->header.columns))
        return ++t->repeated_headers;
    t->ends_in_total = is_total(csv->fields[0]);
    if (csv->used <= t->width && csv->width >= t->header.least_width)
        return index_row(t, csv, r->chosen->is_settled) &&
               selection_foresee(r->chosen, t->rows, 0, csv->lines.p.why);
    if (csv_mark(csv) != UNMARKED)
        return ++t->comments;
    char cause[96];
    (void)snprintf(cause, sizeof cause, "this row has %zu column%s, and the %s has %zu", csv->width,
                   csv->width == 1 ? "" : "s",
                   t->header.verdict < LACKS_HEADER ? "header" : "first", t->header.least_width);
    return csv_refuse(csv, cause);
}

/* Returns how many there are, and lists the first of them if `out` is not NULL. */
static size_t list_columns(const table *t, bool skipped, FILE *out) {
    size_t count = 0;
    for (const column *c = t->columns; c < t->columns + t->width; c++) {
        if (c->is_skipped != skipped || is_padding(c) || ++count > MOST_NAMED_COLUMNS || !out)
            continue;
        if (t->header.verdict >= LACKS_HEADER)
            (void)fprintf(out, "%s column %zu", count > 1 ? "," : "", (size_t)(c - t->columns) + 1);
        else
            (void)fprintf(out, "%s \"%s\"", count > 1 ? "," : "", text_show(span_of(c->name)).text);
    }
    if (out && count > MOST_NAMED_COLUMNS)
        (void)fprintf(out, " and %zu more", count - MOST_NAMED_COLUMNS);
    return count;
}

/* Whether the header could be a row like the others. */
static bool header_is_doubtful(const table *t) {
    bool recurs = t->repeated_headers > 0;
    for (const column *c = t->columns; c < t->columns + t->width; c++)
        recurs |= *c->name && dictionary_find(&c->values, span_of(c->name));
    return recurs || t->header.verdict == HAS_DOUBTFUL_HEADER;
}

static void note_on_header(const reading *r, const table *t) {
    if (t->header.verdict == LACKS_AS_TPC || t->header.verdict == LACKS_AS_IT_RECURS) {
        (void)fprintf(
            r->text->notes,
            "%s: note: read it as having no header, since %s; header=yes says otherwise\n",
            r->text->name,
            t->header.verdict == LACKS_AS_TPC ? "TPC's tables have none"
                                              : "the first row's texts recur in their columns");
    } else if (t->header.verdict < LACKS_HEADER && header_is_doubtful(t)) {
        (void)fprintf(r->text->notes,
                      "%s: note: took the first row as the header, though it is like those "
                      "below it; header=no says otherwise\n",
                      r->text->name);
    }
}

static void write_notes(const table *t, const char *name, FILE *out) {
    (void)fprintf(out, "%s: note: indexed %llu rows by", name, (unsigned long long)t->rows);
    list_columns(t, false, out);
    if (list_columns(t, true, NULL) > 0) {
        (void)fprintf(out, "\n%s: note: skipped, for more than %u distinct values:", name,
                      TABLE_MAX_DISTINCT);
        list_columns(t, true, out);
    }
    if (t->repeated_headers + t->comments > 0)
        (void)fprintf(
            out, "\n%s: note: among the rows, skipped %llu repeats of the header and %llu comments",
            name, (unsigned long long)t->repeated_headers, (unsigned long long)t->comments);
    (void)fputc('\n', out);
    if (starts_with_labels(t))
        (void)fprintf(
            out, "%s: note: indexed the first row, though it looks like a second header\n", name);
    if (t->ends_in_total)
        (void)fprintf(out, "%s: note: indexed the last row, though it looks like a total\n", name);
}

static bool begin_table(reading *r, csv_reader *csv, table_header *header, failure *why) {
    if (header->verdict != IS_ALL_NUMBERS)
        return r->memory ? place_sets(r->chosen, r->memory, why) : make_columns(r, csv, header);
    csv_refuse(csv, "a table needs a header, and this row is all numbers");
    advise_options(r, "if it is data", "header=no", why);
    return advise_options(r, "if it names the columns", "header=yes", why);
}

static bool read_rows(reading *r, csv_reader *csv, failure *why) {
    if (!csv->lines.failed && !text_check_format(&csv->lines.p))
        return false;
    table_header header;
    bool has_rows = take_table_header(csv, r->options.header, &header);
    bool ok = !has_rows || begin_table(r, csv, &header, why);
    names_free(&header.columns);
    if (!has_rows || !ok)
        return ok; /* the stream knows whether it failed */
    table *t = r->memory;
    for (t->rows = 0; csv_take_row(csv);)
        if (!take_row(r, t, csv))
            return false;
    return true;
}

static bool show_columns(reading *r, const table *t, failure *why) {
    static const dictionary no_values;
    query_column *columns = calloc(t->width + 1, sizeof *columns);
    if (!columns)
        return FAIL(why, "%s: out of memory", r->text->name);
    uint64_t place = 0;
    for (size_t i = 0; i < t->width; i++) {
        const column *c = &t->columns[i];
        columns[i] = (query_column){c->name,
                                    c->is_skipped   ? NULL
                                    : is_padding(c) ? &no_values
                                                    : &c->values,
                                    place};
        place += is_padding(c) ? 0 : c->values.count;
    }
    bool ok = r->on_columns(r, columns, t->width, why);
    free(columns);
    return ok;
}

bool read_table(reading *r, source *from, failure *why) {
    csv_reader csv = {.lines = stream_open(from, r->text, why)};
    bool ok = stream_close(&csv.lines, read_rows(r, &csv, why));
    csv_free(&csv);
    table *t = r->memory;
    if (!ok || !t || r->chosen->is_settled)
        return ok;
    if (t->rows > 0 && list_columns(t, false, NULL) == 0)
        return FAIL(why, "%s: every column has more than %u distinct values, so none is indexed",
                    from->name, TABLE_MAX_DISTINCT);
    if (r->text->notes)
        write_notes(t, from->name, r->text->notes);
    if (r->text->notes && r->options.header == UNSTATED && !csv.dialect.is_arff)
        note_on_header(r, t);
    csv_write_notes(&csv);
    return (!r->on_columns || show_columns(r, t, why)) && place_sets(r->chosen, t, why);
}
