#include "collections.h"

#include "formats/value_order.h"

/* Edges wait in so many, so that their cache misses overlap. */
#define WAITING_EDGES 256

/* So that most graphs seldom search the dictionary. */
#define RECENT_NODES (1u << 17)

typedef struct {
    dictionary sources; /* by the bytes of each node that edges start from */
    uint32_t waiting[WAITING_EDGES][2];
    uint32_t recent[RECENT_NODES][2]; /* a node, and one more than its number */
    uint64_t edges, taken;
} graph;

static void forget_graph(void *memory) {
    dictionary_free(&((graph *)memory)->sources);
    free(memory);
}

static span key_of(const uint32_t *node) {
    return (span){(const char *)node, (const char *)(node + 1)};
}

/* The first reading offers each set, and the second learns where its values go. */
static bool place_sets(reading *r, const dictionary *names, failure *why) {
    dictionary *sources = &((graph *)r->memory)->sources;
    uint32_t *nodes = calloc(sources->count + 1, sizeof *nodes);
    if (nodes && sources->count)
        qsort(memcpy(nodes, sources->keys, sources->count * sizeof *nodes), sources->count,
              sizeof *nodes, by_value);
    bool ok = nodes || FAIL(why, "%s: out of memory", r->text->name);
    for (size_t place = 0; ok && place < sources->count; place++) {
        ok =
            selection_place(r->chosen, place, dictionary_find(sources, key_of(&nodes[place])), why);
        if (names && place < SHOWN_SETS && nodes[place] < names->count)
            PUT(r->text->account->labels[place].text, "%s",
                text_show(dictionary_key(names, nodes[place])).text);
        else if (names && place < SHOWN_SETS)
            PUT(r->text->account->labels[place].text, "%u", nodes[place]);
    }
    free(nodes);
    return ok;
}

bool graph_begin(reading *r, failure *why) {
    r->forget = forget_graph;
    return r->memory ? place_sets(r, NULL, why)
                     : (r->memory = calloc(1, sizeof(graph))) ||
                           FAIL(why, "%s: out of memory", r->text->name);
}

static bool take_waiting(reading *r, failure *why) {
    graph *g = r->memory;
    size_t count = g->edges - g->taken;
    uint32_t numbers[WAITING_EDGES];
    for (size_t i = 0; i < count; i++) {
        uint32_t node = *g->waiting[i], *recent = g->recent[node % RECENT_NODES];
        numbers[i] = recent[1] - 1;
        if ((!recent[1] || *recent != node) &&
            !dictionary_number(&g->sources, key_of(&node), &numbers[i]))
            return FAIL(why, "%s: out of memory", r->text->name);
        memcpy(recent, (uint32_t[]){node, numbers[i] + 1}, sizeof *g->recent);
    }
    for (size_t i = 0; i < count; i++)
        if (!r->chosen->is_settled)
            g->sources.entries[numbers[i]].uses++;
        else if (g->sources.entries[numbers[i]].set)
            fill_range(g->sources.entries[numbers[i]].set, g->waiting[i][1], g->waiting[i][1]);
    g->taken = g->edges;
    return r->chosen->is_settled || selection_foresee(r->chosen, g->edges, g->sources.count, why);
}

bool graph_end(reading *r, const dictionary *names, failure *why) {
    return take_waiting(r, why) && (r->chosen->is_settled || place_sets(r, names, why));
}

static bool add_arc(reading *r, uint32_t from, uint32_t to, failure *why) {
    graph *g = r->memory;
    memcpy(g->waiting[g->edges++ - g->taken], (uint32_t[]){from, to}, sizeof *g->waiting);
    return g->edges - g->taken < WAITING_EDGES || take_waiting(r, why);
}

bool graph_add_edge(reading *r, uint32_t from, uint32_t to, failure *why) {
    return r->options.is_undirected
               ? from == to || (add_arc(r, from, to, why) && add_arc(r, to, from, why))
               : add_arc(r, from, to, why);
}

bool read_node(const text_parser *at, span field, uint32_t *node) {
    uint64_t value;
    if (text_whole_number(field, &value) && value <= UINT32_MAX) {
        *node = (uint32_t)value;
        return true;
    }
    range_list scratch = {0};
    text_parser p = {at->options, at->why, &scratch, .line = at->line};
    bool ok =
        text_add_token(&p, field) &&
        (!p.has_range || text_refuse(&p, field, "a node is one value, and an edge two values"));
    range_list_free(&scratch);
    *node = p.first_values[0];
    return ok;
}
