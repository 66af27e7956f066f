/* How a file was understood, in words for the user. */
#ifndef FORMATS_ACCOUNT_H
#define FORMATS_ACCOUNT_H

#include "progress.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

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

/* Whether a reading that has come so far is to stop. `a` may be NULL. */
static inline bool account_cuts(account *a, uint64_t bytes) {
    report_progress(a ? a->shown : NULL, "MB read", bytes / 1000000, 0);
    return a && a->most_bytes && bytes >= a->most_bytes && (a->is_cut = true);
}

#endif
