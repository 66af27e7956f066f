/* The collections that are one file. docs/collections.md describes each. */
#ifndef FORMATS_COLLECTIONS_H
#define FORMATS_COLLECTIONS_H

#include "queries.h"
#include "selection.h"

/* A column with more is wide. That is indexed only if it is asked for, and has at most the second.
 */
#define TABLE_USUAL_DISTINCT 10000u
#define TABLE_MAX_DISTINCT (1u << 22)

#define MOST_OPTION_BYTES 1024

typedef enum { USUAL_LAYOUT, AS_ROWS, AS_PAIRS, AS_MATRIX, AS_ADJACENCY } layout;

/* Those of a SPEC. One that was not given is empty, or 0. */
typedef struct {
    unsigned header, footer, names, delimiter, layout; /* each counts its words from 1 */
    char from[MOST_OPTION_BYTES], to[MOST_OPTION_BYTES], column[MOST_OPTION_BYTES];
    char queries[MOST_OPTION_BYTES], support[MOST_OPTION_BYTES], distinct[MOST_OPTION_BYTES];
    char skip[MOST_OPTION_BYTES];
    bool is_undirected; /* and without loops; for a form that needs it, and no option */
} collection_options;

typedef struct reading reading;

/* A table calls this once it knows its values, and before it offers any set. */
typedef bool column_listener(reading *r, query_table *table, failure *why);

struct reading {
    selection *chosen;
    const text_options *text; /* which has an account */
    collection_options options;
    column_listener *on_columns; /* or NULL */
    bool has_only_wide_columns;  /* a first reading that fails with this is to be done again */
    void *memory;                /* what the reader keeps from the first reading for the second */
    void (*forget)(void *memory);
};

/* Call it once before the selection is settled, and once after, each time from the start. */
typedef bool collection_reader(reading *r, source *from, failure *why);

collection_reader read_lines, read_edges, read_table, read_postings;

static inline void reading_end(reading *r) {
    if (r->memory)
        r->forget(r->memory);
    r->memory = NULL;
}

#endif
