/* What a run knows of its cores' quiet, and how long it may wait for that. */
#ifndef DRIVER_QUIET_H
#define DRIVER_QUIET_H

#include "experiments/driver/planning/plan.h"
#include "experiments/protocol/load_counts.h"

typedef struct {
    const settings *s;
    probe_scale scale;
    char no_probes[sizeof(reply){0}.reason]; /* why the scale is 0 */
    int core;                                /* where the latest sample ended */
    double first_floor;                      /* the calibration's */
    load_counts floors;                      /* that workers have seen, one for each sample */
    uint64_t start;
    double waited;                                 /* seconds, since the start */
    double seconds_told, waited_told, stolen_told; /* to the journal */
} quiet_watch;

/* Has `prober` calibrate the probes, unless it is NULL. `records` are those of a resumed run. */
quiet_watch quiet_begin(const settings *s, const competitor_info *prober, const json_t *records);

/* The nanoseconds that a sample may spend on finding quiet. */
double wait_budget_for_sample(const quiet_watch *q, bool is_needed);

void quiet_learn(quiet_watch *q, const reply *answer);

/* The fields for a record of the journal, on the time since the last one. */
json_t *quiet_conditions(quiet_watch *q);

#endif
