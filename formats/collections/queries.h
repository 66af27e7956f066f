/* A file of queries, one to a line. docs/jobs.md gives their form. */
#ifndef FORMATS_QUERIES_H
#define FORMATS_QUERIES_H

#include "dictionary.h"
#include "formats/text/parser.h"

/* All the queries together name at most so many sets, repeats included. */
#define QUERIES_MAX_SETS ((size_t)1 << 23)

/* It matches the rows in any of its sets. */
typedef struct {
    size_t line; /* the terms of one query share it */
    bool is_negated;
    size_t first, count; /* among the list's sets */
} query_term;

typedef struct {
    query_term *terms;
    uint32_t *sets; /* at first their places in the collection */
    size_t term_count, set_count;
} query_list;

/* These are false if memory runs out. A set joins the last term. */
bool queries_add_term(query_list *list, size_t line, bool is_negated);
bool queries_add_set(query_list *list, uint32_t set);

void queries_free(query_list *list);

typedef struct {
    const char *name;
    const dictionary *values; /* NULL if it has too many to be indexed */
    uint64_t first_place;
} query_column;

/* A collection that is no table has no columns. Sets that are named by number are not checked. */
bool queries_read(query_list *list, source *from, const query_column *columns, size_t width,
                  const text_options *options, failure *why);

#endif
