/* The collections that are one file. docs/collections.md describes each. */
#ifndef FORMATS_COLLECTIONS_H
#define FORMATS_COLLECTIONS_H

#include "formats/text/text.h"
#include "selection.h"

/* A column with more is not indexed. */
#define TABLE_MAX_DISTINCT 10000u

typedef struct {
    selection *chosen;
    const text_options *text;
    void *memory; /* what the reader keeps from the first reading for the second */
    void (*forget)(void *memory);
} reading;

/* Call it once before the selection is settled, and once after, each time from the start. */
typedef bool collection_reader(reading *r, source *from, failure *why);

collection_reader read_lines, read_edges, read_table, read_postings;

static inline void reading_end(reading *r) {
    if (r->memory)
        r->forget(r->memory);
    r->memory = NULL;
}

#endif
