/* One pass over one workload: fresh workers, which take their samples in shuffled rounds. */
#ifndef DRIVER_PASS_H
#define DRIVER_PASS_H

#include "experiments/driver/planning/plan.h"
#include "experiments/driver/recording/cells.h"
#include "generators/drawing/twister.h"
#include "progress.h"
#include "quiet.h"

typedef struct {
    process running;
    const progress *shown;
    const char *name;
    purpose started_for;
    bool has_sets;
    double build_seconds;
    reply unfit;       /* not OK once it has failed to build the sets */
    suspect suspected; /* by the latest operation */
} worker;

typedef struct {
    const plan *p;
    size_t workload, number;
    const shared_key *key;
    const cell_table *so_far;
    twister *shuffler;
    quiet_watch *quiet;
    const progress *shown;
    worker workers[MAX_COMPETITORS]; /* by competitor; zeroed at first */
} workload_pass;

/* Returns a series for each competitor that is due, for the journal. */
json_t *pass_measure(workload_pass *pass, operation op);

void pass_end(workload_pass *pass);

#endif
