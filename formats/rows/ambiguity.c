#include "rows.h"

#include "formats/dictionary.h"

/* Rows that ascend are sets if they are wider than an order, an item and two facts about it. */
#define WIDEST_RECORD 4

/* So many rows are not counted rightly by chance, whatever else the first row says. */
#define MANY_ROWS 100

#define PLAIN_LETTERS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_."

static void add_facts(row_facts *f, const csv_reader *csv, uint64_t *latest) {
    uint64_t value, before = 0;
    f->is_one_list &=
        text_whole_number(csv->fields[0], &value) && (f->rows == 0 || value > *latest);
    text_whole_number(csv->fields[csv->used - 1], latest);
    f->first_width = f->rows++ ? f->first_width : csv->used;
    f->width = f->rows <= 2 || f->width == csv->used ? csv->used : 0;
    f->has_ids &= f->rows == 1 || span_has_digit(csv->fields[0]);
    for (size_t i = 0; f->rows > 1 && i < csv->used; before = value, i++) {
        f->ascends &= text_whole_number(csv->fields[i], &value) && (i == 0 || value > before);
        f->are_flags =
            f->are_flags && (cell_flag(csv->fields[i]) >= 0 || (i == 0 && csv->used > 2));
    }
}

row_facts facts_of(const row_reader *r) {
    failure ignored;
    csv_reader ahead = csv_ahead_of(&r->csv, r->csv.dialect, &ignored);
    row_facts f = {
        .has_ids = true,
        .ascends = true,
        .are_flags = true,
        .is_one_list = true,
    };
    dictionary cells = {0}, pairs = {0};
    for (uint64_t latest = 0; csv_take_row(&ahead);) {
        uint32_t pair[2];
        if (ahead.used == 0 || csv_mark(&ahead) ||
            !dictionary_number(&cells, ahead.fields[0], &pair[0]) ||
            !dictionary_number(&cells, ahead.fields[ahead.used > 1], &pair[1]))
            continue;
        add_facts(&f, &ahead, &latest);
        f.keys += cells.entries[pair[0]].uses++ == 0;
        dictionary_add(&pairs, (span){(const char *)pair, (const char *)(pair + 2)});
    }
    f.pairs = pairs.count;
    f.are_flags &= f.rows > 1 && f.width > 1;
    f.is_one_list &= f.ascends;
    dictionary_free(&cells);
    dictionary_free(&pairs);
    csv_free(&ahead);
    return f;
}

/* An order's later rows bring new items. In a table of categories, such as FIMI's chess, rows that
 * share their first cell mostly share their second too. */
static bool could_be_pairs(row_facts f, bool holds_names) {
    bool is_categorical = 2 * (f.rows - f.pairs) >= f.rows - f.keys;
    return f.width > 1 && (f.first_width == f.width || (holds_names && f.rows > WIDEST_RECORD)) &&
           f.keys < f.rows && f.pairs > 1 && !(f.ascends && f.width > WIDEST_RECORD) &&
           !(is_categorical && (f.ascends || !f.has_ids));
}

bool check_lists(row_reader *r, row_facts f, lists_told told) {
    failure *why = r->csv.lines.p.why;
    leading_columns leading = leading_columns_of(r);
    if (leading.for_length && !told.skip && !f.are_flags)
        return refuse_leading_columns(r, leading.for_length, "a column states these rows' lengths");
    if (told.layout || (told.skip && (r->rules.skip == 0 || leading.for_length)))
        return true;
    if (f.are_flags) {
        csv_refuse_rows(&r->csv, "these rows hold nothing but 0 and 1, or the like");
        suggest(why, "each column is an item", "layout=matrix");
    } else if (could_be_pairs(f, r->rules.cells == TEXTS)) {
        csv_refuse_rows(&r->csv, "these rows are of one width, and their first column repeats");
        suggest(why, "each row is a basket and one of its items", "layout=pairs");
    } else {
        return !leading.for_numbers || told.skip ||
               refuse_leading_columns(r, leading.for_numbers, "a column numbers these rows");
    }
    return suggest(why, "each row is a set", "layout=rows");
}

/* By their names, if a SPEC and a shell take those as they are. */
static void suggest_columns(row_reader *r, size_t first, const char *purpose) {
    const char *names[] = {name_at(&r->header, first - 1), name_at(&r->header, first)};
    bool are_plain = has_header_row(r);
    for (size_t i = 0; i < 2; i++)
        are_plain &= !is_digit(*names[i]) && !names[i][strspn(names[i], PLAIN_LETTERS)] &&
                     strlen(names[i]) < SHOWN_BYTES &&
                     names_find(&r->header, span_of(names[i])) == first + i;
    char options[160];
    PUT(options, "from=%zu,to=%zu", first, first + 1);
    if (are_plain)
        PUT(options, "from=%s,to=%s", names[0], names[1]);
    suggest(r->csv.lines.p.why, purpose, options);
}

bool suggest_other_layouts(row_reader *r, bool is_graph) {
    failure *why = r->csv.lines.p.why;
    r->csv.is_held = true;
    row_facts f = facts_of(r);
    bool has_header = has_header_row(r) && f.width, has_index = has_header && !*r->header.names[0];
    bool could_list = f.keys == f.rows && !span_has(r->csv.first_line, "{");
    if (f.are_flags && f.width > 2)
        return suggest(why, "each column is a node or an item", "layout=matrix");
    if (r->count == 1 && f.width && f.first_width != f.width)
        suggest(why, FIRST_ROW_IS_HEADER);
    if (f.width > 2 && (has_index || leading_columns_of(r).for_numbers ||
                        (has_header && could_list && f.rows > 2)))
        suggest_columns(r, 2, "the first column only tells the rows apart");
    if (!has_index && (f.width || !could_list))
        suggest_columns(r, 1, "the first two columns are the pair");
    return is_graph && could_list && !has_header &&
           suggest(why, "each row is a node and its neighbours", "layout=adjacency");
}

void counts_add(row_counts *c, const row_reader *r, uint64_t values, uint32_t highest) {
    c->values += r->count > 1 ? values : 0;
    c->highest = r->count > 1 && highest > c->highest ? highest : c->highest;
    tally_add(&c->first, r->csv.line, r->csv.first_line);
    while (r->count == 1 && r->csv.used <= 3 && c->stated_count < r->csv.used &&
           text_whole_number(r->csv.fields[c->stated_count], &c->stated[c->stated_count]))
        c->stated_count++;
}

/* One number counts the rows, and each other bounds the values or counts them. METIS halves that.
 */
bool check_counts(const row_counts *c, row_reader *r) {
    const line_stream *s = &r->csv.lines;
    uint64_t rows = r->count - 1;
    bool counts_rows = false, fit = c->stated_count > 1 || (c->values > rows && rows > 2);
    for (const uint64_t *n = c->stated; n < c->stated + c->stated_count; n++) {
        bool is_count = !counts_rows && (*n == rows || *n == rows + r->empty.count);
        fit &= is_count || *n >= c->highest ||
               (c->values > rows && (*n == c->values || 2 * *n == c->values));
        counts_rows |= is_count;
    }
    if (!counts_rows || rows < 2 || (!fit && rows < MANY_ROWS) || s->failed || s->is_cut ||
        s->p.options->header || has_header_row(r))
        return true;
    (void)FAIL(s->p.why, "%s:%zu: \"%s\": this could state the counts of the rows below it",
               s->p.options->name, c->first.line, c->first.first.text);
    suggest(s->p.why, "it states the counts", "header=yes");
    return suggest(s->p.why, FIRST_ROW_IS_DATA);
}
