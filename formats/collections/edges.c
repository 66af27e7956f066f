/* A list of edges, as SNAP has them, or two columns of a table. */
#include "formats/rows/columns.h"
#include "graph_files.h"
#include "number_lines.h"

/* Cuts off what follows the second field, unless that begins with a number. A label cannot be taken
 * for an end of the edge, but a weight could as well be one, behind a row number. */
static bool drop_label(span *line) {
    const char *at = line->at, *cut = at;
    for (int field = 0; field < 3; field++) {
        for (cut = at; at < line->end && !is_digit(*at) && is_one_of(*at, " \t,;\"");)
            at++;
        while (field < 2 && at < line->end && (is_digit(*at) || !is_one_of(*at, " \t,;")))
            at++;
    }
    if (at == line->end || is_digit(*at) || is_one_of(*at, "+-.#") ||
        !text_starts_with_number(*line))
        return false;
    line->end = cut;
    return true;
}

/* `commas` is whether the rows so far had one, or -1 before the first. */
static bool parse_edge(text_parser *p, span line, int *commas) {
    p->result->count = 0;
    if (!text_add_line(p, line) || !text_check_whole(p))
        return false;
    if (p->values != 2 || p->has_range)
        return text_refuse(p, line, "an edge is two values");
    bool has_comma = p->first_comma_clump.line;
    if (*commas == 0 && has_comma && p->grouped_clumps)
        return text_refuse(p, line, "unlike the rows above it, this looks like digit grouping");
    *commas = *commas == 1 || memchr(line.at, ',', span_length(line));
    return true;
}

/* The commonest line by far: two plain numbers, with one blank between. */
static bool is_plain_edge(span line, uint32_t *ends) {
    const char *gap = line.at;
    while (gap < line.end && is_digit(*gap))
        gap++;
    uint64_t from, to;
    if (line.end - gap < 2 || (*gap != ' ' && *gap != '\t') || gap[1] == '0' ||
        !text_whole_number((span){line.at, gap}, &from) ||
        !text_whole_number((span){gap + 1, line.end}, &to))
        return false;
    ends[0] = (uint32_t)from;
    ends[1] = (uint32_t)to;
    return (from | to) <= UINT32_MAX;
}

static bool advise_for_line(const reading *r, span line, failure *why) {
    csv_dialect dialect = dialect_of_line(line);
    for (const csv_dialect *other = (const csv_dialect[]){{"::", false}, {"|", false}, {"", false}};
         *other->delimiter; other++)
        dialect = count_fields(line, *other) > 1 ? *other : dialect;
    bool has_more = count_fields(line, dialect) > 2 || is_one_of(*dialect.delimiter, ":|");
    failure ignored;
    csv_reader own = csv_of_text(line, dialect, &ignored);
    bool has_names =
        csv_take_row(&own) && own.used > 1 && (has_word(own.fields[0]) || has_word(own.fields[1]));
    csv_free(&own);
    if (has_names)
        return advise_options(r, "if the nodes are names",
                              has_more ? "names=yes,from=1,to=2" : "names=yes", why);
    return has_more &&
           advise_options(r, "to pick two columns, by name or number", "from=1,to=2", why);
}

static bool read_pairs(const reading *r, graph *g, line_stream *s) {
    failure *why = s->p.why;
    range_list scratch = {0};
    int commas = -1;
    bool ok = true, has_labels = false;
    for (span line; ok && stream_take_numbers(s, &line);) {
        uint32_t ends[2];
        if (is_plain_edge(line, ends)) {
            commas = commas == 1;
            ok = graph_add_edge(g, ends[0], ends[1]);
            continue;
        }
        text_parser p = {.options = r->text, .why = why, .result = &scratch, .line = s->p.line};
        span edge = line;
        has_labels |= drop_label(&edge);
        ok = parse_edge(&p, edge, &commas) ? graph_add_edge(g, p.first_values[0], p.first_values[1])
                                           : advise_for_line(r, line, why);
    }
    range_list_free(&scratch);
    if (s->failed && !s->p.in_values && s->p.titles > 0 && !s->failed_to_read)
        return advise_for_line(r, span_of(s->p.last_title), why);
    if (ok && has_labels && r->text->notes)
        (void)fprintf(r->text->notes, "%s: note: ignored the text after each edge\n",
                      r->text->name);
    return ok;
}

static bool take_picked_edge(const reading *r, graph *g, column_picker *c) {
    failure *why = c->csv.lines.p.why;
    if (!*r->options.from && c->csv.used > 2) {
        csv_refuse(&c->csv, "an edge is two names");
        return advise_options(r, "to pick two columns, by name or number", "from=1,to=2", why);
    }
    if (c->numbers[0] == c->numbers[1])
        return FAIL(why, "%s: from= and to= are the same column", r->text->name);
    uint32_t ends[2];
    for (size_t i = 0; i < 2; i++) {
        size_t end =
            c->numbers[0] < c->numbers[1] ? i : 1 - i; /* names are numbered as they come */
        span field = c->fields[end];
        if (field.at == field.end)
            return csv_refuse(&c->csv, "an edge is two values, and one is empty");
        if (c->holds_names ? !graph_number_name(g, field, &ends[end])
                           : !read_node(&c->csv.lines.p, field, &ends[end]))
            return !c->holds_names && has_word(field) &&
                   advise_options(r, "if the nodes are names", "names=yes", why);
    }
    return graph_add_edge(g, ends[0], ends[1]);
}

static bool read_columns(const reading *r, graph *g, csv_reader *csv) {
    const collection_options *given = &r->options;
    column_picker c = {*csv,
                       {*given->from ? given->from : "1", *given->to ? given->to : "2"},
                       .holds_names = given->names == YES};
    bool ok = true;
    while (ok && columns_take_row(&c))
        ok = take_picked_edge(r, g, &c);
    line_stream *lines = &c.csv.lines;
    if (lines->failed && !lines->failed_to_read && !c.holds_names && c.has_only_words)
        advise_options(r, "if the nodes are names", "names=yes", lines->p.why);
    lines->failed |= !ok;
    if (!lines->failed && c.holds_names && c.header.width == 0 && r->text->notes)
        (void)fprintf(r->text->notes,
                      "%s:%zu: note: read this as the first edge; if it is a header, give its "
                      "names as from= and to=\n",
                      r->text->name, c.first_line);
    columns_end(&c);
    csv->lines = *lines;
    return ok;
}

/* These would otherwise be refused for their first word, or pass for names. */
static bool check_foreign_format(const text_parser *p) {
    static const char *const starts[][2] = {{"<?xml", "XML, such as GraphML"},
                                            {"<graphml", "GraphML"},
                                            {"graph [", "GML"},
                                            {"graph\n[", "GML"},
                                            {"Creator \"", "GML"},
                                            {"digraph ", "Graphviz's DOT"}};
    for (size_t i = 0; i < sizeof starts / sizeof *starts; i++)
        if (span_take(&(span){p->rest.at, p->rest.end}, starts[i][0]))
            return FAIL(p->why, "%s: this is %s; export its edges as a list, two nodes to a line",
                        p->options->name, starts[i][1]);
    return text_check_format(p);
}

static bool read_any_form(const reading *r, graph *g, csv_reader *csv) {
    graph_file_reader *read_file = graph_file_reader_for(r, csv);
    if (read_file)
        return read_file(r, g, csv);
    if (!check_foreign_format(&csv->lines.p))
        return false;
    return *r->options.from || r->options.names == YES ? read_columns(r, g, csv)
                                                       : read_pairs(r, g, &csv->lines);
}

bool read_edges(reading *r, source *from, failure *why) {
    graph *g = graph_begin(r, why);
    if (!g)
        return false;
    csv_reader csv = {stream_open(from, r->text, why), .comment_marks = COMMENT_MARKS};
    bool ok = !csv.lines.failed && read_any_form(r, g, &csv);
    csv_free(&csv);
    return stream_close(&csv.lines, ok) && graph_end(g);
}
