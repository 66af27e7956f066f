/* Chooses a collection's sets by their sizes, and then holds their values.
 *
 * A collection is read twice. The first reading offers each set's size, so limits and sampling act
 * before any set is in memory. The second fills in the values of those that were chosen. */
#ifndef FORMATS_SELECTION_H
#define FORMATS_SELECTION_H

#include "formats/dictionary.h"

/* In all the sets of one workload. */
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

/* For a reader that can offer nothing before its end: fails if so many are sure to be too many. */
bool selection_foresee(const selection *s, uint64_t values, uint64_t sets, failure *why);

/* Ends the first reading, and makes room for the values. */
bool selection_settle(selection *s, failure *why);

/* NULL unless the selection is settled, and the set was chosen. */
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

#endif
