/* What a reader or a generator tells the user: why it failed, how far it is, and what it read. */
#ifndef FORMATS_REPORT_H
#define FORMATS_REPORT_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

/* Why a reader or a generator could not do its job, in words for the user. */

#define MOST_REMEDIES 4

/* One thing that a refused file could mean, and the options that would say so. */
typedef struct {
    const char *purpose; /* as in "the nodes are names" */
    char options[160];
} remedy;

typedef struct {
    char message[4096];
    remedy remedies[MOST_REMEDIES];
    size_t remedy_count;
} failure;

/* What does not fit is cut off. */
#define PUT(array, ...) (void)(snprintf(array, sizeof(array), __VA_ARGS__) < 0)
#define APPEND(array, ...) \
    (void)(snprintf((array) + strlen(array), sizeof(array) - strlen(array), __VA_ARGS__) < 0)

/* These are always false, so that a function can return them. The second follows the first. */
#define FAIL(why, ...) (PUT((why)->message, __VA_ARGS__), (why)->remedy_count = 0, false)

static inline bool suggest(failure *why, const char *aim, const char *options) {
    if (why->remedy_count < MOST_REMEDIES) {
        remedy *added = &why->remedies[why->remedy_count++];
        *added = (remedy){.purpose = aim};
        PUT(added->options, "%s", options);
    }
    return false;
}

/* How far some long work has come, for another thread to show. */

typedef struct {
    _Atomic(const char *) counted; /* such as "edges drawn"; NULL while nothing is */
    _Atomic uint64_t done, total;  /* the total is 0 if it is not known */
} shared_progress;

/* `h` may be NULL. */
static inline void report_progress(shared_progress *h, const char *counted, uint64_t done,
                                   uint64_t total) {
    if (!h)
        return;
    atomic_store_explicit(&h->counted, counted, memory_order_relaxed);
    atomic_store_explicit(&h->done, done, memory_order_relaxed);
    atomic_store_explicit(&h->total, total, memory_order_relaxed);
}

/* How a file was understood, in words for the user. */

#define SHOWN_ROWS 5
#define SHOWN_SETS 5

typedef struct {
    char text[200];
} shown_row;

typedef struct {
    uint64_t most_bytes; /* a preview stops after about so many; 0 for a whole reading */
    bool is_cut;         /* by that */
    char how[256];
    uint64_t offered, sets, values, queries; /* the first is the sets before any sampling */
    uint64_t names, name_bytes;         /* of the dictionaries that turned texts into numbers */
    shared_progress *shown;             /* or NULL */
    shown_row header, rows[SHOWN_ROWS]; /* each is empty if there is none */
    shown_row labels[SHOWN_SETS];       /* what the first sets stand for, where that has a name */
} account;

/* Says whether a reading that has come so far is to stop. `a` may be NULL. */
static inline bool account_cuts(account *a, uint64_t bytes) {
    report_progress(a ? a->shown : NULL, "MB read", bytes / 1000000, 0);
    return a && a->most_bytes && bytes >= a->most_bytes && (a->is_cut = true);
}

#endif
