/* Graph files that say what they are: Matrix Market, KONECT, DIMACS and METIS. */
#include "collections.h"

#include <inttypes.h>

#define UNSTATED_COUNT UINT64_MAX

/* One of these files, and what it states of itself. */
typedef struct {
    reading *r;
    csv_reader *csv;
    uint64_t count, seen;
    uint64_t highest[2]; /* of each end; nodes count from 1 where these are stated */
    bool is_mirrored, is_transposed;
    dictionary names; /* with names=yes, the nodes' numbers as text */
} graph_file;

typedef bool graph_file_reader(graph_file *f);

static bool take_text(csv_reader *csv) {
    while (csv_take_row(csv))
        if (csv->used > 0)
            return true;
    return false;
}

static bool take_statement(csv_reader *csv) {
    while (take_text(csv))
        if (csv_mark(csv) == UNMARKED)
            return true;
    return false;
}

/* Whether the fields from `first` on are just `count` whole numbers. */
static bool numbers_from(const csv_reader *csv, size_t first, size_t count, uint64_t *numbers) {
    bool all = csv->used == first + count;
    for (size_t i = 0; all && i < count; i++)
        all = text_whole_number(csv->fields[first + i], &numbers[i]);
    return all;
}

static bool comment_has_three_numbers(const csv_reader *csv, uint64_t *numbers) {
    failure ignored;
    span text = text_trim(csv->first_line);
    while (span_take(&text, "%"))
        continue;
    csv_reader own = csv_of_text(text, csv->dialect, &ignored);
    bool has = csv_take_row(&own) && numbers_from(&own, 0, 3, numbers);
    csv_free(&own);
    return has;
}

static bool check_one_side(graph_file *f, bool has_two) {
    return !has_two || !f->r->options.is_undirected ||
           csv_refuse(f->csv, "the two ends of these edges are different kinds of nodes, with "
                              "numbers of their own, so they have no triangles");
}

/* A small file cannot hold what it claims, and is refused for that at its end. */
static bool state_counts(graph_file *f, uint64_t rows, uint64_t columns, uint64_t count) {
    f->highest[0] = rows;
    f->highest[1] = columns;
    f->count = count;
    return f->csv->lines.ended || selection_foresee(f->r->chosen, count, 0, f->csv->lines.p.why);
}

static bool read_end(graph_file *f, span field, size_t which, uint32_t *node) {
    if (!read_node(&f->csv->lines.p, field, node))
        return false;
    if (f->highest[which] == UNSTATED_COUNT || (*node >= 1 && *node <= f->highest[which]))
        return true;
    char cause[96];
    PUT(cause, "the file states that its nodes run from 1 to %" PRIu64, f->highest[which]);
    return csv_refuse(f->csv, cause);
}

static bool renumber(graph_file *f, uint32_t *node) {
    char name[12];
    return f->r->options.names != YES ||
           (PUT(name, "%u", *node), dictionary_number(&f->names, span_of(name), node)) ||
           csv_refuse(f->csv, "out of memory");
}

static bool add_edge(graph_file *f, uint32_t from, uint32_t to, bool is_mirrored) {
    if (f->seen < SHOWN_ROWS)
        PUT(f->r->text->account->rows[f->seen].text, "\"%u\" \"%u\"", from, to);
    f->seen++;
    uint32_t *first = f->is_transposed ? &to : &from, *second = f->is_transposed ? &from : &to;
    return renumber(f, &from) && renumber(f, &to) &&
           graph_add_edge(f->r, *first, *second, f->csv->lines.p.why) &&
           (!is_mirrored || from == to ||
            graph_add_edge(f->r, *second, *first, f->csv->lines.p.why));
}

static bool add_entry(graph_file *f, size_t first, bool is_mirrored) {
    uint32_t from, to;
    if (f->csv->used < first + 2)
        return csv_refuse(f->csv, "an edge is two values");
    return read_end(f, f->csv->fields[first], 0, &from) &&
           read_end(f, f->csv->fields[first + 1], 1, &to) && add_edge(f, from, to, is_mirrored);
}

static bool end_file(const graph_file *f, const char *format, const char *counted) {
    const text_options *text = f->r->text;
    if (f->csv->lines.failed)
        return false;
    if (f->count != UNSTATED_COUNT && f->count != f->seen && !f->csv->lines.is_cut)
        return FAIL(f->csv->lines.p.why,
                    "%s: %s: this %s file states %" PRIu64 " %s, and has %" PRIu64, text->name,
                    f->seen < f->count ? "cut short" : "damaged", format, f->count, counted,
                    f->seen);
    PUT(text->account->how, "%" PRIu64 " %s, read as %s%s%s", f->seen, counted, format,
        f->is_mirrored ? ", each in both directions" : "",
        f->count == UNSTATED_COUNT ? ", with no stated count" : "");
    return true;
}

static bool add_entries(graph_file *f) {
    while (take_statement(f->csv))
        if (!add_entry(f, 0, f->is_mirrored))
            return false;
    return true;
}

static bool take_banner(graph_file *f) {
    static const char *const symmetries[] = {"general", "symmetric", "skew-symmetric", "hermitian"};
    csv_reader *csv = f->csv;
    if (csv->used >= 3 && span_is_any_case(csv->fields[2], "array"))
        return csv_refuse(csv, "this is the array kind of Matrix Market; save the coordinate kind");
    for (size_t i = 0; csv->used >= 5 && i < sizeof symmetries / sizeof *symmetries; i++) {
        f->is_mirrored = i > 0;
        if (span_is_any_case(csv->fields[2], "coordinate") &&
            span_is_any_case(csv->fields[4], symmetries[i]))
            return true;
    }
    return csv_refuse(
        csv, "a Matrix Market graph begins: %%MatrixMarket matrix coordinate FIELD SYMMETRY");
}

/* Some collections turn the size line into a comment, so that any program reads the rest. */
static bool read_matrix_market(graph_file *f) {
    csv_reader *csv = f->csv;
    if (!take_text(csv) || !take_banner(f))
        return false;
    bool has_values = !span_is_any_case(csv->fields[3], "pattern"), is_in_comment = false;
    uint64_t commented[3] = {0}, size[3] = {0};
    while (csv_take_row(csv) && !(csv->is_held = csv->used > 0 && csv_mark(csv) == UNMARKED))
        is_in_comment = csv->used > 0 ? comment_has_three_numbers(csv, commented) : is_in_comment;
    bool has_line = csv->is_held && numbers_from(csv, 0, 3, size);
    if (has_line && is_in_comment && has_values) /* it could be an entry, with a whole value */
        has_line = size[0] > commented[0] || size[1] > commented[1] ||
                   (size[0] == commented[0] && size[1] == commented[1] && size[2] == commented[2]);
    csv->is_held &= !has_line;
    const uint64_t *stated = has_line ? size : is_in_comment ? commented : NULL;
    return (!stated || (check_one_side(f, stated[0] != stated[1]) &&
                        state_counts(f, stated[0], stated[1], stated[2]))) &&
           add_entries(f) && end_file(f, "Matrix Market", "entries");
}

static bool is_konect(const csv_reader *csv, const char *kind) {
    span line = text_trim((span){csv->first_line.at + 1, csv->first_line.end});
    return *csv->first_line.at == '%' && span_take(&line, kind) &&
           (line.at == line.end || is_one_of(*line.at, " \t"));
}

static bool read_konect(graph_file *f) {
    csv_reader *csv = f->csv;
    if (!take_text(csv) || !check_one_side(f, is_konect(csv, "bip")))
        return false;
    if (span_has(csv->first_line, "dynamic"))
        return csv_refuse(csv, "a dynamic KONECT network also removes edges; list those left");
    f->is_mirrored = is_konect(csv, "sym");
    uint64_t counts[3];
    if ((csv->is_held = take_text(csv)) && csv_mark(csv) != UNMARKED &&
        comment_has_three_numbers(csv, counts) && !state_counts(f, counts[1], counts[2], counts[0]))
        return false;
    return add_entries(f) && end_file(f, "KONECT", "edges");
}

static bool take_dimacs_line(csv_reader *csv) {
    while (take_statement(csv))
        if (!span_is(csv->fields[0], "c"))
            return true;
    return false;
}

static bool read_dimacs(graph_file *f) {
    csv_reader *csv = f->csv;
    uint64_t counts[2];
    if (!take_dimacs_line(csv) || !numbers_from(csv, 2, 2, counts))
        return false;
    if (span_is(csv->fields[1], "cnf") || span_is(csv->fields[1], "wcnf"))
        return csv_refuse(csv, "this is a DIMACS formula, and no graph");
    bool ok = state_counts(f, counts[0], counts[0], counts[1]);
    while (ok && take_dimacs_line(csv)) {
        span letter = csv->fields[0];
        bool is_bare = text_starts_with_number(letter); /* as PACE writes undirected edges */
        f->is_mirrored |= is_bare || span_is(letter, "e");
        if (is_bare || span_is(letter, "e") || span_is(letter, "a"))
            ok = add_entry(f, !is_bare, !span_is(letter, "a"));
        else if (!span_is(letter, "n")) /* which says something of a node */
            ok = csv_refuse(csv, "a line of a DIMACS graph begins with a, e, n or c");
    }
    if (f->is_mirrored && f->seen > 0 && f->count == 2 * f->seen) {
        text_note(f->r->text, 0, "took its stated %" PRIu64 " edges to count each of them twice",
                  f->count);
        f->count = f->seen;
    }
    return ok && end_file(f, "DIMACS", "edges");
}

/* The third number's digits say whether there are node sizes, node weights and edge weights. */
static bool take_metis_header(graph_file *f, size_t *first, size_t *step) {
    uint64_t header[4] = {0, 0, 0, 1};
    csv_reader *csv = f->csv;
    if (csv->used < 2 || csv->used > 4 || !numbers_from(csv, 0, csv->used, header) ||
        header[2] > 111 || header[2] % 10 > 1 || header[2] / 10 % 10 > 1 || header[0] > UINT32_MAX)
        return csv_refuse(
            csv,
            "a METIS graph begins with its nodes, its edges, and perhaps a format such as 011");
    *first = header[2] / 100 + header[2] / 10 % 10 * (header[3] ? header[3] : 1);
    *step = 1 + header[2] % 10;
    return state_counts(f, header[0], header[0], 2 * header[1]);
}

static bool add_neighbours(graph_file *f, uint64_t node, size_t first, size_t step) {
    csv_reader *csv = f->csv;
    if (node > f->highest[0] && csv->used > 0)
        return csv_refuse(csv, "this METIS file has more lines than the nodes that it states");
    if (csv->used > 0 && (csv->used < first || (csv->used - first) % step))
        return csv_refuse(csv, "this line lacks a weight that the METIS header states");
    for (size_t i = first; i < csv->used; i += step) {
        uint32_t neighbour;
        if (!read_end(f, csv->fields[i], 1, &neighbour) ||
            !add_edge(f, (uint32_t)node, neighbour, false))
            return false;
    }
    return true;
}

static bool read_metis(graph_file *f) {
    csv_reader *csv = f->csv;
    size_t first = 0, step = 1;
    bool ok = take_statement(csv) && take_metis_header(f, &first, &step);
    for (uint64_t node = 1; ok && csv_take_row(csv);)
        ok = csv_mark(csv) != UNMARKED || add_neighbours(f, node++, first, step);
    return (ok && end_file(f, "METIS", "ends of edges")) ||
           suggest(csv->lines.p.why, "it is a plain list of edges", "from=1,to=2");
}

/* Plain edge lists are named *.graph too. A METIS file with two numbers on every line is a union
 * of cycles, with one edge for each of those lines after the first. */
static bool is_metis(csv_reader *ahead, bool is_whole) {
    uint64_t header[2], lines = 0;
    if (!take_statement(ahead) || !text_starts_with_number(ahead->fields[0]) ||
        !is_by_blanks(dialect_of_line(ahead->fields[0])))
        return false;
    if (!numbers_from(ahead, 0, 2, header))
        return ahead->used > 2 && text_is_numeric(ahead->fields[2]);
    for (; take_statement(ahead); lines++)
        if (ahead->used != 2)
            return text_is_numeric(ahead->fields[ahead->used - 1]);
    return lines > 0 && header[1] <= header[0] &&
           (is_whole ? lines == header[1] : lines <= header[1]);
}

/* These would otherwise be refused for their first word, or pass for names. */
static bool is_foreign(const text_parser *p) {
    static const char *const starts[][2] = {{"<?xml", "XML, such as GraphML"},
                                            {"<graphml", "GraphML"},
                                            {"graph [", "GML"},
                                            {"graph\n[", "GML"},
                                            {"Creator \"", "GML"},
                                            {"digraph ", "Graphviz's DOT"}};
    for (size_t i = 0; i < sizeof starts / sizeof *starts; i++)
        if (span_begins(p->rest, starts[i][0]))
            return !FAIL(p->why, "%s: this is %s; export its edges as a list, two nodes to a line",
                         p->options->name, starts[i][1]);
    return false;
}

static bool says_how(const collection_options *given) {
    return given->header || given->footer || given->delimiter || given->layout;
}

static graph_file_reader *reader_for(const reading *r, const csv_reader *csv) {
    failure ignored;
    csv_reader ahead = csv_ahead_of(csv, csv->dialect, &ignored);
    graph_file_reader *reader = NULL;
    uint64_t counts[2];
    ahead.is_held = take_text(&ahead);
    if (ahead.is_held && (span_is_any_case(ahead.fields[0], "%%MatrixMarket") ||
                          span_is_any_case(ahead.fields[0], "%MatrixMarket")))
        reader = read_matrix_market;
    else if (ahead.is_held &&
             (is_konect(&ahead, "sym") || is_konect(&ahead, "asym") || is_konect(&ahead, "bip")))
        reader = read_konect;
    else if ((ahead.is_held = take_dimacs_line(&ahead)) && span_is(ahead.fields[0], "p") &&
             numbers_from(&ahead, 2, 2, counts) && !text_starts_with_number(ahead.fields[1]))
        reader = read_dimacs;
    else if (has_extension(r->text->name, ".graph") && !*r->options.from &&
             !says_how(&r->options) && is_metis(&ahead, csv->lines.ended))
        reader = read_metis;
    csv_free(&ahead);
    return reader;
}

bool take_graph_file(reading *r, csv_reader *csv) {
    const char *from = r->options.from, *to = r->options.to;
    failure *why = csv->lines.p.why;
    graph_file_reader *read = reader_for(r, csv);
    if (!read)
        return csv->lines.failed = is_foreign(&csv->lines.p);
    graph_file f = {r, csv, UNSTATED_COUNT, .highest = {UNSTATED_COUNT, UNSTATED_COUNT},
                    .is_transposed = strcmp(from, "2") == 0 && strcmp(to, "1") == 0};
    bool picks_others =
        *from && !f.is_transposed && (strcmp(from, "1") != 0 || strcmp(to, "2") != 0);
    bool ok =
        picks_others || says_how(&r->options)
            ? FAIL(why, "%s: this file says how it is read; leave out %s", r->text->name,
                   picks_others ? "from= and to=" : "header=, footer=, delimiter= and layout=")
            : graph_begin(r, why) && read(&f) && graph_end(r, &f.names, why);
    csv->lines.failed |= !ok;
    dictionary_tell(&f.names, r->text->account);
    dictionary_free(&f.names);
    return true;
}
