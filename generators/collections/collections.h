/* Reads a collection of sets, in any form that docs/collections.md describes. */
#ifndef GENERATORS_COLLECTIONS_H
#define GENERATORS_COLLECTIONS_H

#include "formats/dictionary.h"
#include "formats/rows/rows.h"
#include "generators/archives/archives.h"

/* selection.c: Chooses a collection's sets by their sizes, and then holds their values.
 *
 * A collection is read twice. The first reading offers each set's size, so limits and sampling act
 * before any set is in memory. The second fills in the values of those that were chosen. */

/* These limits are for all the sets of one workload together. */
#define WORKLOAD_MAX_VALUES ((uint64_t)1 << 27)
#define WORKLOAD_MAX_SETS (1u << 24)

/* An undirected graph keeps a value for each edge. It reads two, from a file that may have it
 * twice. */
#define READ_PER_EDGE 4

typedef struct {
    uint64_t min_values, max_sets; /* 0 for no bound */
    uint64_t seed;
} sampling;

typedef struct chosen_set {
    uint64_t place; /* in the collection's order, which need not be that of reading */
    uint64_t lot;   /* a sample is the sets with the lowest; 0 for a named one */
    size_t count, filled;
    uint32_t *values;
} chosen_set;

typedef struct {
    sampling rules;
    const char *name;      /* of the collection, for messages */
    bool is_whole;         /* it cannot be sampled, and has no limit on its number of sets */
    bool is_undirected;    /* and whole */
    bool is_preview;       /* which does not look ahead */
    const uint32_t *named; /* ascending places that no sampling drops */
    size_t named_count;
    bool is_settled;  /* in the second reading */
    chosen_set *sets; /* then in order of place */
    size_t count, capacity;
    uint64_t values, offered, too_small;
} selection;

bool selection_offer(selection *s, uint64_t place, uint64_t count, failure *why);

/* Fails if so many are sure to be too many. It is for a reader that can offer nothing early. */
bool selection_foresee(const selection *s, uint64_t values, uint64_t sets, failure *why);

/* Ends the first reading, and makes room for the values. */
bool selection_settle(selection *s, failure *why);

/* Returns NULL unless the selection is settled, and the set was chosen. */
chosen_set *selection_at(const selection *s, uint64_t place);

/* Offers an entry's uses as a set, or once the selection is settled, tells the entry its set. */
static inline bool selection_place(selection *s, uint64_t place, dictionary_entry *e,
                                   failure *why) {
    return s->is_settled ? (e->set = selection_at(s, place), true)
                         : selection_offer(s, place, e->uses, why);
}

/* A range_visitor for a chosen_set. Past its room, values are only counted. */
void fill_range(void *set, uint32_t first, uint32_t last);

/* Ends the second reading. Sorts the sets that need it, and drops repeated values. */
bool selection_finish(selection *s, failure *why);

void selection_free(selection *s);

/* queries.c: A file of queries, one to a line. docs/jobs.md gives their form. */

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

/* Orders values by their kind and then by size, for qsort(). */
int by_kind_and_value(const void *a, const void *b);

/* A sorted copy, which the caller frees; or NULL. */
ordered_value *put_in_order(const dictionary *values);

/* Returns how many of the sorted values lie before the bound, or also at it. */
size_t count_before(const ordered_value *sorted, size_t count, ordered_value bound, bool or_at);

/* queries.c: Reads the queries, and finds the sets that they name. */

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

/* The collections that are one file. docs/collections.md describes each. */

/* A column with more is wide. That is indexed only if it is asked for, and has at most the second.
 */
#define TABLE_USUAL_DISTINCT 10000u
#define TABLE_MAX_DISTINCT (1u << 22)

#define MOST_OPTION_BYTES 1024

typedef enum { USUAL_LAYOUT, AS_ROWS, AS_PAIRS, AS_MATRIX, AS_ADJACENCY } layout;

/* These are the options of a SPEC. One that was not given is empty, or 0. */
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

/* graph.c: Gathers pairs, whichever file they come from, into a set for each first node. */

/* Each reading begins and ends with these. The names label the first sets. */
bool graph_begin(reading *r, failure *why);
bool graph_end(reading *r, const dictionary *names, failure *why);

bool graph_add_edge(reading *r, uint32_t from, uint32_t to, failure *why);

/* A field that must be one whole number. The error names the parser's line. */
bool read_node(const text_parser *at, span field, uint32_t *node);

/* graph_files.c: Returns false unless the text says that it is Matrix Market, KONECT, DIMACS or
 * METIS. Otherwise it reads or refuses it, as its `lines` then show. */
bool take_graph_file(reading *r, csv_reader *csv);

/* layouts.c: Rows as sets, or as parts of sets, in each layout that lines: and edges: know. */

/* These are the user's names for the layouts, from 1. The list ends with NULL. */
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

/* These work as the functions of a row_reader do. */
bool layout_begin(layout_reader *l);
bool layout_take(layout_reader *l);
bool layout_end(layout_reader *l, bool ok);

/* files.c: A collection with one set in each file of a folder or an archive. */

/* Does one of the two readings. */
bool read_files(reading *r, const char *path, const listing *members, failure *why);

/* Finds the files that hold no set, so that the next readings count the others without gaps. */
bool number_files_exactly(reading *r, const char *path, const listing *members, failure *why);

/* query_log.c: A collection's file of queries, from its reading to the positions of the sets that
 * it names. */

typedef struct {
    const char *path;
    query_list queries;
    uint32_t *named; /* its sets, ascending */
} query_log;

/* Also tells the reading's selection to keep those sets. */
bool query_log_read(query_log *log, const char *path, query_table *table, const reading *r,
                    failure *why);

/* Refuses a set that the first reading did not find. It accepts a log that is all zeros. */
bool query_log_check(const query_log *log, const selection *chosen, failure *why);

/* Turns each set's place into its position among those that were chosen. */
const query_list *query_log_in(query_log *log, const selection *chosen);

void query_log_free(query_log *log);

#endif
