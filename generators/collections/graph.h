/* Gathers pairs, whichever file they come from, into a set for each first node. */
#ifndef FORMATS_GRAPH_H
#define FORMATS_GRAPH_H

#include "collections.h"

/* Each reading begins and ends with these. The names label the first sets. */
bool graph_begin(reading *r, failure *why);
bool graph_end(reading *r, const dictionary *names, failure *why);

bool graph_add_edge(reading *r, uint32_t from, uint32_t to, failure *why);

/* A field that must be one whole number. The error names the parser's line. */
bool read_node(const text_parser *at, span field, uint32_t *node);

/* graph_files.c: false if the text does not say that it is Matrix Market, KONECT, DIMACS or METIS.
 * Otherwise it reads or refuses it, as its `lines` then show. */
bool take_graph_file(reading *r, csv_reader *csv);

#endif
