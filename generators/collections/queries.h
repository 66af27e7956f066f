/* A file of queries, one to a line. docs/jobs.md gives their form. */
#ifndef FORMATS_QUERIES_H
#define FORMATS_QUERIES_H

#include "formats/dictionary.h"
#include "formats/rows/column_names.h"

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
    size_t term_count, set_count, query_count;
} query_list;

/* These are false if memory runs out. A set joins the last term. */
bool queries_add_term(query_list *list, size_t line, bool is_negated);
bool queries_add_set(query_list *list, uint32_t set);

void queries_free(query_list *list);

/* ordering.c: numbers and ISO dates, as ranges compare them. */

typedef enum { UNORDERED, NUMBER, DATE } scale;

typedef struct {
    long double value; /* exact for 64-bit integers; of a date, its digits down to the second */
    uint32_t nanoseconds;
    uint32_t number; /* in its dictionary */
    scale kind;
} ordered_value;

/* As the end of a range, a date lasts as long as what it names: a whole day, or a minute. */
ordered_value ordered_value_of(span text, bool is_end);

/* By kind, and then by value. For qsort(). */
int by_kind_and_value(const void *a, const void *b);

/* A sorted copy, which the caller frees; or NULL. */
ordered_value *put_in_order(const dictionary *values);

/* How many of the sorted values lie before the bound, or also at it. */
size_t count_before(const ordered_value *sorted, size_t count, ordered_value bound, bool or_at);

/* queries.c */

typedef struct {
    dictionary values;
    uint64_t first_place;
    bool is_skipped;      /* for having too many values; it keeps them if a query may yet name it */
    ordered_value *order; /* from the first range on it; the table frees it */
    unsigned checked;     /* a bit for each scale on which its other values have been noted */
} query_column;

typedef struct {
    const column_names *names;
    size_t width;
    uint64_t places; /* that the columns have taken */
    query_column columns[];
} query_table;

static inline void index_column(query_table *t, query_column *c) {
    c->is_skipped = false;
    c->first_place = t->places;
    t->places += c->values.count;
}

/* `table` is NULL for any other collection. Sets that are named by number are not checked. */
bool queries_read(query_list *list, source *from, query_table *table, const text_options *options,
                  failure *why);

#endif
