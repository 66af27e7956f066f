#include "graph.h"

#include "dictionary.h"

#include <stdlib.h>

typedef struct {
    uint32_t value, entry;
} vertex;

struct graph {
    reading *r;
    failure *why;
    dictionary sources, names;
    vertex *ascending; /* a vertex's place is its position here */
    uint64_t edges;
};

static void forget_graph(void *memory) {
    graph *g = memory;
    dictionary_free(&g->sources);
    dictionary_free(&g->names);
    free(g->ascending);
    free(g);
}

static bool lacks_memory(const graph *g) {
    return FAIL(g->why, "%s: out of memory", g->r->text->name);
}

graph *graph_begin(reading *r, failure *why) {
    r->forget = forget_graph;
    graph *g = r->memory ? r->memory : (r->memory = calloc(1, sizeof *g));
    if (!g) {
        (void)FAIL(why, "%s: out of memory", r->text->name);
        return NULL;
    }
    g->r = r;
    g->why = why;
    for (size_t i = 0; g->ascending && i < g->sources.count; i++)
        g->sources.entries[g->ascending[i].entry].set = selection_at(r->chosen, i);
    return g;
}

static int by_value(const void *a, const void *b) {
    uint32_t x = ((const vertex *)a)->value, y = ((const vertex *)b)->value;
    return (x > y) - (x < y);
}

bool graph_end(graph *g) {
    size_t count = g->sources.count;
    if (g->r->chosen->is_settled)
        return true;
    if (!(g->ascending = calloc(count + 1, sizeof *g->ascending)))
        return lacks_memory(g);
    for (size_t i = 0; i < count; i++) {
        g->ascending[i].entry = (uint32_t)i;
        memcpy(&g->ascending[i].value, dictionary_key(&g->sources, i).at, sizeof(uint32_t));
    }
    qsort(g->ascending, count, sizeof *g->ascending, by_value);
    for (size_t i = 0; i < count; i++)
        if (!selection_offer(g->r->chosen, i, g->sources.entries[g->ascending[i].entry].uses,
                             g->why))
            return false;
    return true;
}

static span key_of(const uint32_t *node) {
    return (span){(const char *)node, (const char *)(node + 1)};
}

bool graph_number_name(graph *g, span name, uint32_t *node) {
    return dictionary_number(&g->names, name, node) || lacks_memory(g);
}

bool graph_renumber(graph *g, uint32_t *node) {
    uint32_t name = *node;
    return g->r->options.names != YES || graph_number_name(g, key_of(&name), node);
}

bool graph_add_edge(graph *g, uint32_t from, uint32_t to) {
    if (g->r->chosen->is_settled) {
        const dictionary_entry *found = dictionary_find(&g->sources, key_of(&from));
        if (found && found->set)
            fill_range(found->set, to, to);
        return true;
    }
    dictionary_entry *entry = dictionary_add(&g->sources, key_of(&from));
    if (!entry)
        return lacks_memory(g);
    entry->uses++;
    return selection_foresee(g->r->chosen, ++g->edges, g->sources.count, g->why);
}

bool read_node(const text_parser *at, span field, uint32_t *node) {
    uint64_t value;
    if (text_whole_number(field, &value) && value <= UINT32_MAX) {
        *node = (uint32_t)value;
        return true;
    }
    range_list scratch = {0};
    text_parser p = {at->options, at->why, &scratch, .line = at->line};
    bool ok = text_add_token(&p, field) &&
              (!p.has_range || text_refuse(&p, field, "a node is one value"));
    range_list_free(&scratch);
    *node = p.first_values[0];
    return ok;
}
