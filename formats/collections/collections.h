/* The collections that are one file. docs/collections.md describes each. */
#ifndef FORMATS_COLLECTIONS_H
#define FORMATS_COLLECTIONS_H

#include "formats/rows/header.h"
#include "selection.h"

/* A column with more is not indexed. */
#define TABLE_MAX_DISTINCT 10000u

#define MOST_OPTION_BYTES 200

/* Those of a SPEC. A text that was not given is empty. */
typedef struct {
    choice header, names;
    char from[MOST_OPTION_BYTES], to[MOST_OPTION_BYTES], column[MOST_OPTION_BYTES];
    span written; /* all of the SPEC before its colon */
} collection_options;

typedef struct {
    selection *chosen;
    const text_options *text;
    collection_options options;
    void *memory; /* what the reader keeps from the first reading for the second */
    void (*forget)(void *memory);
} reading;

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
