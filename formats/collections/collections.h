/* The collections that are one file. docs/collections.md describes each. */
#ifndef FORMATS_COLLECTIONS_H
#define FORMATS_COLLECTIONS_H

#include "formats/rows/header.h"
#include "queries.h"
#include "selection.h"

/* A column with more is not indexed. */
#define TABLE_MAX_DISTINCT 10000u

#define MOST_OPTION_BYTES 1024

/* Those of a SPEC. A text that was not given is empty. */
typedef struct {
    choice header, names;
    char from[MOST_OPTION_BYTES], to[MOST_OPTION_BYTES], column[MOST_OPTION_BYTES];
    char queries[MOST_OPTION_BYTES], support[MOST_OPTION_BYTES];
    bool is_undirected; /* and without loops; for a form that needs it, and no option */
    span written;       /* all of the SPEC before its colon */
} collection_options;

typedef struct reading reading;

/* A table calls this once it knows its values, and before it offers any set. */
typedef bool column_listener(reading *r, const query_column *columns, size_t width, failure *why);

struct reading {
    selection *chosen;
    const text_options *text;
    collection_options options;
    column_listener *on_columns; /* or NULL */
    void *memory;                /* what the reader keeps from the first reading for the second */
    void (*forget)(void *memory);
};

/* Call it once before the selection is settled, and once after, each time from the start. */
typedef bool collection_reader(reading *r, source *from, failure *why);

collection_reader read_lines, read_edges, read_table, read_postings;

/* Adds to a message what it takes, and the SPEC with these options too. Is always false. */
bool advise_options(const reading *r, const char *purpose, const char *options, failure *why);

static inline void reading_end(reading *r) {
    if (r->memory)
        r->forget(r->memory);
    r->memory = NULL;
}

#endif
