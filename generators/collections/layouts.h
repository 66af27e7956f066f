/* Rows as sets, or as parts of sets, in each layout that lines: and edges: know. */
#ifndef FORMATS_LAYOUTS_H
#define FORMATS_LAYOUTS_H

#include "collections.h"
#include "formats/rows/ambiguity.h"

/* What the user calls each, from 1. Ends with NULL. */
extern const char *const layout_names[];

typedef struct {
    row_reader rows; /* fill in its `lines`, and the next two */
    const collection_options *options;
    bool is_graph;

    layout kind;
    uint32_t key;      /* of the set that the last row adds to, unless each row is one */
    range_list values; /* that it adds, which may be none */

    dictionary names, baskets; /* each reading numbers these anew, and so alike */
    bool has_row_names, has_commas;
    row_counts counts;
    tally labels;
} layout_reader;

/* As those of a row_reader. */
bool layout_begin(layout_reader *l);
bool layout_take(layout_reader *l);
bool layout_end(layout_reader *l, bool ok);

#endif
