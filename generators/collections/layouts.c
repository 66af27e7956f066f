#include "collections.h"

#define MOST_SKIPPED 1000

const char *const layout_names[] = {"rows", "pairs", "matrix", "adjacency", NULL};

static bool holds_names(const layout_reader *l) { return l->rows.rules.cells == TEXTS; }

static bool add_value(layout_reader *l, uint32_t value) {
    return range_list_add(&l->values, value, value) || csv_refuse(&l->rows.csv, "out of memory");
}

/* Follows the refusal of a number. */
static bool suggest_others(layout_reader *l, span text) {
    failure *why = l->rows.csv.lines.p.why;
    bool has_word = strstr(why->message, TEXT_ABOVE_MAXIMUM);
    for (const char *at = text.at; at < text.end && *at != '#'; at++)
        has_word |= !is_digit(*at) && !is_one_of(*at, " \t,;:|.+-eE\"'[]{}");
    if (span_has(text, "|") || span_has(text, "::"))
        suggest(why, "that mark divides the cells",
                span_has(text, "::") ? "delimiter=double-colon" : "delimiter=bar");
    return has_word && suggest(why, ARE_NAMES);
}

static bool read_cell(layout_reader *l, span cell, dictionary *names, uint32_t *value) {
    csv_reader *csv = &l->rows.csv;
    if (cell.at == cell.end)
        return csv_refuse(csv, "a pair is two values, and one is empty");
    return holds_names(l)
               ? dictionary_number(names, cell, value) || csv_refuse(csv, "out of memory")
               : read_node(&csv->lines.p, cell, value) || suggest_others(l, cell);
}

static bool read_key(layout_reader *l, span cell) {
    return read_cell(l, cell, l->is_graph ? &l->names : &l->baskets, &l->key);
}

static bool take_cells(layout_reader *l, size_t first) {
    csv_reader *csv = &l->rows.csv;
    text_parser p = {csv->lines.p.options, csv->lines.p.why, &l->values, .line = csv->line};
    if (first == 0 && csv->dialect.is_loose)
        return (text_add_line(&p, csv->first_line) && text_check_whole(&p)) ||
               suggest_others(l, csv->first_line);
    for (span *cell = csv->fields + first; cell < csv->fields + csv->used; cell++) {
        uint32_t number;
        if (cell->at < cell->end &&
            !(l->is_graph || holds_names(l)
                  ? read_cell(l, *cell, &l->names, &number) && add_value(l, number)
                  : text_add_token(&p, *cell) || suggest_others(l, *cell)))
            return false;
    }
    return true;
}

static bool take_row(layout_reader *l) { return take_cells(l, l->rows.rules.skip); }

/* The node may have a colon after it. */
static bool take_neighbours(layout_reader *l) {
    span key = l->rows.csv.fields[0];
    key.end -= key.at < key.end && key.end[-1] == ':';
    return read_key(l, key) && take_cells(l, 1);
}

static bool take_flags(layout_reader *l) {
    csv_reader *csv = &l->rows.csv;
    l->key = (uint32_t)(l->rows.count - 1);
    for (size_t i = l->has_row_names; i < csv->used; i++) {
        int flag = cell_flag(csv->fields[i]);
        if (flag < 0)
            return text_refuse(&csv->lines.p, csv->fields[i], "a cell of a matrix is 0 or 1");
        if (flag && !add_value(l, (uint32_t)(i - l->has_row_names)))
            return false;
    }
    return true;
}

/* A label cannot be taken for an end of the edge, but a weight could as well be one, behind a row
 * number. */
static bool check_pair(layout_reader *l) {
    csv_reader *csv = &l->rows.csv;
    span line = csv->first_line;
    if (csv->used > 2 && l->is_graph && !holds_names(l) && span_length(csv->fields[2]) > 0 &&
        !text_starts_with_number(csv->fields[2]))
        tally_add(&l->labels, csv->line, line);
    else if (csv->used != 2)
        return csv_refuse(csv, l->is_graph ? "an edge is two values" : "a pair is two values") ||
               (csv->used == 1 && suggest_others(l, line)) ||
               suggest_other_layouts(&l->rows, l->is_graph);
    bool is_odd = span_begins(csv->fields[1], "0") || (l->rows.count > 1 && !l->has_commas);
    if (csv->dialect.is_loose && is_odd && span_length(csv->fields[1]) == 3 &&
        text_could_be_grouped(line))
        return csv_refuse(csv, "this looks like digit grouping") ||
               suggest(csv->lines.p.why, "it is not", "delimiter=comma");
    l->has_commas = l->has_commas || memchr(line.at, ',', span_length(line));
    return true;
}

static bool take_pair(layout_reader *l) {
    row_reader *rows = &l->rows;
    uint32_t value = 0; /* names are numbered as they come */
    bool is_reversed = rows->columns[1] < rows->columns[0];
    return (*l->options->from || check_pair(l)) && (is_reversed || read_key(l, rows->picked[0])) &&
           read_cell(l, rows->picked[1], &l->names, &value) &&
           (!is_reversed || read_key(l, rows->picked[0])) && add_value(l, value);
}

static const struct {
    bool (*take)(layout_reader *l);
    const char *as[2]; /* for sets, and for a graph */
} layouts[] = {
    [AS_ROWS] = {take_row, {"a set on each", NULL}},
    [AS_PAIRS] = {take_pair, {"a set and one of its members on each", "an edge on each"}},
    [AS_MATRIX] = {take_flags,
                   {"a set on each, of its columns from 0", "an adjacency matrix, from 0"}},
    [AS_ADJACENCY] = {take_neighbours,
                      {"a set on each, after its name", "a node and its neighbours on each"}}};

/* Its rows are items, their total worth, and the worth of each: "1 2:5:2 3". */
static bool has_utilities(span line) {
    uint64_t parts[3] = {0, 0, 0}, number = 0, part = 0;
    for (const char *at = line.at; at < line.end && part < 3; at++) {
        if (!is_digit(*at) && !is_one_of(*at, " :"))
            return false;
        number = is_digit(*at) ? 10 * number + (uint64_t)(*at - '0') : 0;
        parts[part] += at + 1 == line.end || !is_digit(at[1]) ? number : 0;
        part += *at == ':';
    }
    return part == 2 && parts[1] > 0 && parts[1] == parts[2];
}

static bool check_first_rows(layout_reader *l) {
    row_reader *rows = &l->rows;
    const text_parser *p = &rows->csv.lines.p;
    if (!rows->csv.is_held)
        return p->titles.count == 0 || holds_names(l) ||
               text_refuse_at(p, &p->titles,
                              "neither this nor any later line begins with a number") ||
               suggest(p->why, ARE_NAMES);
    if (has_utilities(rows->csv.first_line) && !l->options->delimiter)
        return csv_refuse(&rows->csv,
                          "this is SPMF's utility format; `cut -d: -f1` leaves its items");
    row_facts f = facts_of(rows);
    if (l->kind == AS_MATRIX) /* its first column may name its rows */
        l->has_row_names =
            (f.keys == f.rows && (f.keys > 2 || cell_flag(rows->csv.fields[0]) < 0)) ||
            (rows->header.width && !*rows->header.names[0]);
    lists_told told = {l->options->layout != 0, *l->options->skip != '\0'};
    if (holds_names(l) && (l->kind == AS_ROWS || l->kind == AS_ADJACENCY) &&
        !check_no_list_punctuation(rows, told.layout))
        return false;
    if (holds_names(l) && !told.layout && l->kind == AS_ROWS && l->options->header == YES &&
        !check_no_second_header(rows))
        return false;
    return l->kind != AS_ROWS || (check_no_numbered_header(rows) && check_lists(rows, f, told));
}

static bool take_skip(layout_reader *l) {
    const text_parser *p = &l->rows.csv.lines.p;
    uint64_t skip = 0;
    if (*l->options->skip &&
        (!text_whole_number(span_of(l->options->skip), &skip) || skip > MOST_SKIPPED))
        return FAIL(p->why, "%s: skip= must be a whole number from 0 to %d", p->options->name,
                    MOST_SKIPPED);
    l->rows.rules.skip = (size_t)skip;
    return !*l->options->skip || l->kind == AS_ROWS ||
           FAIL(p->why, "%s: skip= goes only with layout=rows", p->options->name);
}

bool layout_begin(layout_reader *l) {
    const collection_options *given = l->options;
    row_reader *rows = &l->rows;
    l->kind = given->layout                 ? (layout)given->layout
              : l->is_graph || *given->from ? AS_PAIRS
                                            : AS_ROWS;
    if ((l->is_graph && l->kind == AS_ROWS) || (*given->from && l->kind != AS_PAIRS))
        return FAIL(rows->csv.lines.p.why, "%s: layout=%s does not go with %s",
                    rows->csv.lines.p.options->name, layout_names[l->kind - 1],
                    *given->from ? "from= and to=" : "a graph; it has pairs, matrix and adjacency");
    rows->rules.cells = l->kind == AS_MATRIX ? FLAGS : given->names == YES ? TEXTS : NUMBERS;
    rows->rules.is_ragged = l->kind == AS_PAIRS ? l->is_graph && !*given->from && !holds_names(l)
                                                : l->kind != AS_MATRIX;
    rows->rules.picks[0] = *given->from ? given->from : l->kind == AS_PAIRS ? "1" : NULL;
    rows->rules.picks[1] = *given->to ? given->to : l->kind == AS_PAIRS ? "2" : NULL;
    rows->csv.has_percent_comments = true;
    if (!take_skip(l))
        return false;
    rows->csv.splits_every_list = l->kind != AS_ROWS || rows->rules.skip > 0;
    return rows_begin(rows) && check_first_rows(l);
}

bool layout_take(layout_reader *l) {
    row_reader *rows = &l->rows;
    l->values.count = 0;
    if (!rows_take(rows) || (rows->csv.lines.failed = !layouts[l->kind].take(l)) ||
        !(range_list_normalise(&l->values) || csv_refuse(&rows->csv, "out of memory")))
        return false;
    uint32_t last = l->values.count ? l->values.ranges[l->values.count - 1].last : 0;
    counts_add(&l->counts, rows, range_list_size(&l->values),
               l->is_graph && l->key > last ? l->key : last);
    if (l->values.count == 0 && !l->is_graph)
        tally_add(&rows->empty, rows->csv.line, rows->csv.first_line);
    return true;
}

bool layout_end(layout_reader *l, bool ok) {
    const text_options *text = l->rows.csv.lines.p.options;
    char as[120];
    PUT(as, "%s%s", layouts[l->kind].as[l->is_graph],
        l->has_row_names ? ", after a column of names" : "");
    if (l->rows.rules.skip > 0)
        APPEND(as, ", after %zu skipped cell%s", l->rows.rules.skip, plural(l->rows.rules.skip));
    if (l->names.count > 0)
        APPEND(as, ", with %zu names numbered as they come", l->names.count);
    if ((ok = rows_end(&l->rows, ok && check_counts(&l->counts, &l->rows), as)))
        tally_note(&l->labels, text, "ignored the text after the edge in");
    range_list_free(&l->values);
    dictionary_tell(&l->names, text->account);
    dictionary_tell(&l->baskets, text->account);
    dictionary_free(&l->names);
    dictionary_free(&l->baskets);
    return ok;
}
