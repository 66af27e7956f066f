/* Gathers a graph's edges, whichever file they come from, into a set for each first node. */
#ifndef FORMATS_GRAPH_H
#define FORMATS_GRAPH_H

#include "collections.h"

typedef struct graph graph;

/* Each reading begins and ends with these. The first is NULL if memory runs out. */
graph *graph_begin(reading *r, failure *why);
bool graph_end(graph *g);

/* Under names=yes, these number the nodes in order of first appearance. */
bool graph_number_name(graph *g, span name, uint32_t *node);
bool graph_renumber(graph *g, uint32_t *node);

bool graph_add_edge(graph *g, uint32_t from, uint32_t to);

/* A field that must be one whole number. The error names the parser's line. */
bool read_node(const text_parser *at, span field, uint32_t *node);

#endif
