/* A table's bitmap index: for each column and each of its values, the rows that hold it. */
#include "collections.h"

static void forget_table(void *memory) {
    query_table *t = memory;
    for (size_t i = 0; i < t->width; i++) {
        dictionary_free(&t->columns[i].values);
        free(t->columns[i].order);
    }
    free(t);
}

/* 0 if distinct= is no fit number. */
static uint64_t most_distinct(const reading *r) {
    uint64_t given;
    if (*r->options.distinct)
        return text_whole_number(span_of(r->options.distinct), &given) &&
                       given <= TABLE_MAX_DISTINCT
                   ? given
                   : 0;
    return r->has_only_wide_columns ? TABLE_MAX_DISTINCT : TABLE_USUAL_DISTINCT;
}

static bool count_value(query_column *c, span value, uint64_t most) {
    dictionary_entry *entry = dictionary_add(&c->values, value);
    if (entry)
        entry->uses++;
    if ((c->is_skipped = c->values.count > most))
        dictionary_free(&c->values);
    return entry != NULL;
}

/* Past the first `width`, its cells are empty. */
static bool index_row(reading *r, csv_reader *csv, size_t width, uint64_t row) {
    query_table *t = r->memory;
    bool is_settled = r->chosen->is_settled;
    uint64_t most = is_settled || r->on_columns ? TABLE_MAX_DISTINCT : most_distinct(r);
    for (size_t i = 0; i < t->width; i++) {
        query_column *c = &t->columns[i];
        span value = i < width ? csv->fields[i] : span_of("");
        const dictionary_entry *entry = is_settled ? dictionary_find(&c->values, value) : NULL;
        if (entry && entry->set)
            fill_range(entry->set, (uint32_t)row, (uint32_t)row);
        if (!is_settled && !c->is_skipped && !count_value(c, value, most))
            return csv_refuse(csv, "out of memory");
    }
    return (row <= UINT32_MAX || csv_refuse(csv, "the table passes the limit of 2^32 rows")) &&
           selection_foresee(r->chosen, row + 1, 0, csv->lines.p.why);
}

static bool index_rows(reading *r, row_reader *rows) {
    for (uint64_t row = 0; rows_take(rows); row++) {
        for (rows->count += rows->bare_rows; row + 1 < rows->count; row++)
            if (!index_row(r, &rows->csv, 0, row))
                return false;
        if (!index_row(r, &rows->csv, rows->csv.width, row))
            return false;
    }
    return !rows->csv.lines.failed;
}

/* Whether the first row has words above a column of numbers, and no number or repeated value. */
static bool starts_with_labels(const query_table *t) {
    bool above_numbers = false;
    for (const query_column *c = t->columns; c < t->columns + t->width; c++) {
        size_t numbers = 0, count = c->values.count;
        span first = count > 0 ? dictionary_key(&c->values, 0) : span_of("");
        if (cell_is_missing(first))
            continue;
        if (text_is_numeric(first) || c->values.entries[0].uses > 1)
            return false;
        for (size_t i = 1; i < count; i++)
            numbers += text_is_numeric(dictionary_key(&c->values, i));
        above_numbers |= count > 1 && numbers == count - 1;
    }
    return above_numbers;
}

/* Returns how many there are, and lists the first of them. */
static size_t list_columns(const query_table *t, bool skipped, failure *list) {
    size_t count = 0;
    *list->message = '\0';
    for (size_t i = 0; i < t->width; i++) {
        const query_column *c = &t->columns[i];
        if (!(skipped ? c->is_skipped : c->values.count > 0) || ++count > SHOWN_CELLS)
            continue;
        APPEND(list->message, "%s", count > 1 ? ", " : "");
        if (i < t->names->width)
            APPEND(list->message, "\"%s\"", text_show(span_of(t->names->names[i])).text);
        else
            APPEND(list->message, "column %zu", i + 1);
    }
    if (count > SHOWN_CELLS)
        APPEND(list->message, " and %zu more", count - SHOWN_CELLS);
    return count;
}

/* Refuses a header that the whole table has cast doubt on, unless the user has stated it. */
static bool check_header(const reading *r, row_reader *rows, failure *why) {
    const query_table *t = r->memory;
    bool recurs = rows->repeats.count > 0 && rows->header_evidence == HEADER_IS_USUAL;
    tally shared = {0};
    for (size_t i = 0; i < rows->header.width; i++) {
        span name = span_of(rows->header.names[i]);
        recurs |= name.at < name.end && dictionary_find(&t->columns[i].values, name);
        if (names_find(&rows->header, name) == NAME_IS_SHARED)
            tally_add(&shared, 0, name);
    }
    tally_note(&shared, r->text, "indexed each of the columns that share a name, as in");
    if (r->text->header || rows->csv.dialect.is_arff)
        return true;
    if (recurs && rows->header_evidence != HEADER_IS_CERTAIN) {
        text_refuse_at(&rows->csv.lines.p, &rows->heading,
                       "this could be a header, but its texts occur again as values");
        return suggest(why, FIRST_ROW_IS_HEADER) || suggest(why, FIRST_ROW_IS_DATA);
    }
    return !starts_with_labels(t) || !rows->header.width ||
           FAIL(why,
                "%s: the row %s looks like a second header, such as one of units; if it is, delete "
                "it",
                r->text->name, r->text->account->rows[0].text) ||
           suggest(why, "it is data, under one header", "header=yes");
}

/* A spreadsheet leaves empty columns around a table, which get no place. Wide ones that queries
 * name come last, so that they move no other's sets. */
static bool place_columns(reading *r, failure *why) {
    query_table *t = r->memory;
    for (size_t i = 0; i < t->width; i++) {
        query_column *c = &t->columns[i];
        if (!*name_at(t->names, i) && c->values.count == 1 &&
            !span_length(dictionary_key(&c->values, 0)))
            dictionary_free(&c->values);
        if (!(c->is_skipped |= c->values.count > most_distinct(r)))
            index_column(t, c);
    }
    bool ok = !r->on_columns || r->on_columns(r, t, why);
    for (query_column *c = t->columns; c < t->columns + t->width; c++)
        if (c->is_skipped)
            dictionary_free(&c->values);
    return ok;
}

static bool settle_columns(reading *r, row_reader *rows, failure *why) {
    query_table *t = r->memory;
    t->names = &rows->header;
    failure list;
    unsigned long long most = most_distinct(r);
    if (rows->count == 0 || !place_columns(r, why))
        return rows->count == 0;
    if (list_columns(t, false, &list) == 0) {
        r->has_only_wide_columns =
            !*r->options.distinct && !r->on_columns && !r->has_only_wide_columns;
        return FAIL(why, "%s: every column has more than %llu distinct values, so none is indexed",
                    r->text->name, most);
    }
    if (!check_header(r, rows, why))
        return false;
    text_note(r->text, 0, "indexed %llu rows by %s", (unsigned long long)rows->count, list.message);
    if (list_columns(t, true, &list) > 0)
        text_note(r->text, 0,
                  "skipped, for more than %llu distinct values: %s; distinct=N raises that", most,
                  list.message);
    return true;
}

/* The first reading offers each value's set, and the second learns where its rows go. */
static bool place_sets(reading *r, const column_names *names, failure *why) {
    query_table *t = r->memory;
    for (query_column *c = t->columns; c < t->columns + t->width; c++) {
        dictionary_tell(&c->values, r->text->account);
        for (size_t i = 0, place = c->first_place; i < c->values.count; i++, place++) {
            if (place < SHOWN_SETS)
                PUT(r->text->account->labels[place].text, "%s=%s",
                    text_show(span_of(name_at(names, (size_t)(c - t->columns)))).text,
                    text_show(dictionary_key(&c->values, i)).text);
            if (!selection_place(r->chosen, place, &c->values.entries[i], why))
                return false;
        }
    }
    return true;
}

static bool read_rows(reading *r, row_reader *rows, failure *why) {
    if (r->memory)
        return place_sets(r, &rows->header, why) && index_rows(r, rows);
    query_table *t = r->memory = calloc(1, sizeof *t + rows->width * sizeof *t->columns);
    r->forget = forget_table;
    if (!t)
        return FAIL(why, "%s: out of memory", r->text->name);
    t->width = rows->width;
    return index_rows(r, rows) && settle_columns(r, rows, why) && place_sets(r, &rows->header, why);
}

bool read_table(reading *r, source *from, failure *why) {
    if (most_distinct(r) == 0)
        return FAIL(why, "%s: distinct= must be a whole number from 1 to %u", r->text->name,
                    TABLE_MAX_DISTINCT);
    row_reader rows = {.csv.lines = stream_open(from, r->text, why)};
    return rows_end(&rows, rows_begin(&rows) && read_rows(r, &rows, why), "a table");
}
