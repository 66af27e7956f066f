/* A graph's edges, as SNAP lists them. Each first value gets the set of its second values. */
#include "collections.h"
#include "dictionary.h"
#include "formats/text/line_stream.h"

#include <stdlib.h>

typedef struct {
    uint32_t value, entry;
} vertex;

typedef struct {
    dictionary sources;
    vertex *ascending; /* a vertex's place is its position here */
} graph;

static void forget_graph(void *memory) {
    graph *g = memory;
    dictionary_free(&g->sources);
    free(g->ascending);
    free(g);
}

static int by_value(const void *a, const void *b) {
    uint32_t x = ((const vertex *)a)->value, y = ((const vertex *)b)->value;
    return (x > y) - (x < y);
}

static bool offer_sources(reading *r, graph *g, failure *why) {
    size_t count = g->sources.count;
    if (!(g->ascending = calloc(count + 1, sizeof *g->ascending)))
        return FAIL(why, "%s: out of memory", r->text->name);
    for (size_t i = 0; i < count; i++) {
        g->ascending[i].entry = (uint32_t)i;
        memcpy(&g->ascending[i].value, dictionary_key(&g->sources, i).at, sizeof(uint32_t));
    }
    qsort(g->ascending, count, sizeof *g->ascending, by_value);
    for (size_t i = 0; i < count; i++)
        if (!selection_offer(r->chosen, i, g->sources.entries[g->ascending[i].entry].uses, why))
            return false;
    return true;
}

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
    if (p->values > 2)
        return text_refuse(p, line,
                           "an edge is two values; keep those columns, as with `cut -f1,2`");
    if (p->values < 2 || p->has_range)
        return text_refuse(p, line, "an edge is two values");
    bool has_comma = p->first_comma_clump.line;
    if (*commas == 0 && has_comma && p->grouped_clumps)
        return text_refuse(p, line, "unlike the rows above it, this looks like digit grouping");
    *commas = *commas == 1 || memchr(line.at, ',', span_length(line));
    return true;
}

static bool take_edge(reading *r, graph *g, const uint32_t *ends, uint64_t rows, failure *why) {
    span key = {(const char *)ends, (const char *)(ends + 1)};
    if (r->chosen->is_settled) {
        const dictionary_entry *found = dictionary_find(&g->sources, key);
        if (found && found->set)
            fill_range(found->set, ends[1], ends[1]);
        return true;
    }
    dictionary_entry *entry = dictionary_add(&g->sources, key);
    if (!entry)
        return FAIL(why, "%s: out of memory", r->text->name);
    entry->uses++;
    return selection_foresee(r->chosen, rows, g->sources.count, why);
}

bool read_edges(reading *r, source *from, failure *why) {
    r->forget = forget_graph;
    graph *g = r->memory ? r->memory : (r->memory = calloc(1, sizeof *g));
    if (!g)
        return FAIL(why, "%s: out of memory", from->name);
    for (size_t i = 0; g->ascending && i < g->sources.count; i++)
        g->sources.entries[g->ascending[i].entry].set = selection_at(r->chosen, i);

    line_stream s = stream_open(from, r->text, why);
    range_list scratch = {0};
    int commas = -1;
    bool ok = true, has_labels = false;
    span line;
    for (uint64_t rows = 1; ok && stream_take_numbers(&s, &line); rows++) {
        text_parser p = {.options = r->text, .why = why, .result = &scratch, .line = s.p.line};
        has_labels |= drop_label(&line);
        ok = parse_edge(&p, line, &commas) && take_edge(r, g, p.first_values, rows, why);
    }
    range_list_free(&scratch);
    if (ok && has_labels && r->text->notes)
        (void)fprintf(r->text->notes, "%s: note: ignored the text after each edge\n", from->name);
    return stream_close(&s, ok) && (r->chosen->is_settled || offer_sources(r, g, why));
}
