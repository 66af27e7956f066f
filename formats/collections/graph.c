#include "graph.h"

#include "dictionary.h"
#include "formats/value_order.h"

#include <stdlib.h>

#define FIRST_SLOT_BITS 4

/* Edges wait in so many, so that their cache misses overlap. */
#define WAITING_EDGES 32

/* A node that edges start from. */
typedef struct {
    uint32_t node;
    uint32_t place; /* from 1, in ascending order, once that is known; 0 in an empty slot */
    union {
        uint64_t uses;   /* in the first reading */
        chosen_set *set; /* in the second, or NULL */
    };
} vertex;

struct graph {
    reading *r;
    failure *why;
    dictionary names;
    vertex *slots; /* a hash table that is at most three quarters full */
    unsigned slot_bits;
    uint64_t sources, edges;
    uint32_t waiting[WAITING_EDGES][2];
    size_t waiting_count;
};

static void forget_graph(void *memory) {
    graph *g = memory;
    dictionary_free(&g->names);
    free(g->slots);
    free(g);
}

static bool lacks_memory(const graph *g) {
    return FAIL(g->why, "%s: out of memory", g->r->text->name);
}

static size_t slot_count(const graph *g) { return g->slots ? (size_t)1 << g->slot_bits : 0; }

static size_t first_slot(const graph *g, uint32_t node) {
    return (size_t)(node * 0x9e3779b97f4a7c15u >> (64 - g->slot_bits));
}

/* The slot that holds the node, or the empty one where it belongs. */
static vertex *slot_for(const graph *g, uint32_t node) {
    size_t slot = first_slot(g, node);
    while (g->slots[slot].place && g->slots[slot].node != node)
        slot = (slot + 1) & (slot_count(g) - 1);
    return &g->slots[slot];
}

static bool grow_slots(graph *g) {
    vertex *old = g->slots,
           *grown = calloc(old ? 2 * slot_count(g) : 1 << FIRST_SLOT_BITS, sizeof *old);
    size_t count = slot_count(g);
    if (!grown)
        return lacks_memory(g);
    g->slots = grown;
    g->slot_bits = old ? g->slot_bits + 1 : FIRST_SLOT_BITS;
    for (size_t i = 0; i < count; i++)
        if (old[i].place)
            *slot_for(g, old[i].node) = old[i];
    free(old);
    return true;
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
    for (size_t i = 0; i < slot_count(g); i++)
        g->slots[i].set = g->slots[i].place ? selection_at(r->chosen, g->slots[i].place - 1) : NULL;
    return g->slots || grow_slots(g) ? g : NULL;
}

static bool take_waiting_edges(graph *g) {
    size_t count = g->waiting_count;
    g->waiting_count = 0;
    for (size_t i = 0; i < count; i++) {
        vertex *from = slot_for(g, g->waiting[i][0]);
        if (g->r->chosen->is_settled) {
            if (from->set)
                fill_range(from->set, g->waiting[i][1], g->waiting[i][1]);
            continue;
        }
        g->sources += !from->place;
        *from = (vertex){g->waiting[i][0], 1, .uses = from->uses + 1};
        if (4 * g->sources > 3 * slot_count(g) && !grow_slots(g))
            return false;
    }
    g->edges += count;
    return g->r->chosen->is_settled ||
           selection_foresee(g->r->chosen, g->edges, g->sources, g->why);
}

static bool add_arc(graph *g, uint32_t from, uint32_t to) {
    __builtin_prefetch(&g->slots[first_slot(g, from)]);
    g->waiting[g->waiting_count][0] = from;
    g->waiting[g->waiting_count][1] = to;
    return ++g->waiting_count < WAITING_EDGES || take_waiting_edges(g);
}

bool graph_add_edge(graph *g, uint32_t from, uint32_t to) {
    if (!g->r->options.is_undirected)
        return add_arc(g, from, to);
    return from == to || (add_arc(g, from, to) && add_arc(g, to, from));
}

bool graph_end(graph *g) {
    if (!take_waiting_edges(g))
        return false;
    if (g->r->chosen->is_settled)
        return true;
    uint32_t *ascending = calloc(g->sources + 1, sizeof *ascending), count = 0;
    if (!ascending)
        return lacks_memory(g);
    for (size_t i = 0; i < slot_count(g); i++)
        if (g->slots[i].place)
            ascending[count++] = g->slots[i].node;
    qsort(ascending, count, sizeof *ascending, by_value);
    bool ok = true;
    for (uint32_t place = 0; ok && place < count; place++) {
        vertex *from = slot_for(g, ascending[place]);
        from->place = place + 1;
        ok = selection_offer(g->r->chosen, place, from->uses, g->why);
    }
    free(ascending);
    return ok;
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
