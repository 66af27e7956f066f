/* A heat is one pass over one workload: fresh processes, taking turns in shuffled rounds. */
#ifndef DRIVER_HEAT_H
#define DRIVER_HEAT_H

#include "experiments/driver/planning/plan.h"
#include "experiments/driver/recording/cells.h"
#include "generators/drawing/twister.h"

typedef struct {
    process worker;
    purpose started_for;
    bool has_sets;
    double build_seconds;
    reply unfit; /* not OK once it has failed to build the sets */
} contestant;

typedef struct {
    const plan *p;
    size_t workload, pass;
    const shared_key *key;
    const ledger *so_far;
    twister *shuffler;
    contestant field[MAX_COMPETITORS]; /* zeroed at first */
} heat;

/* Returns the turn of each competitor that is due, for the journal. */
json_t *heat_measure(heat *h, operation op);

void heat_end(heat *h);

#endif
