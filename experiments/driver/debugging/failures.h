/* Tells the user how to see a failure again, and on the smallest operands that can be found. */
#ifndef DRIVER_FAILURES_H
#define DRIVER_FAILURES_H

#include "experiments/driver/planning/plan.h"

typedef struct {
    const plan *p;
    const char *out; /* the operands go into its folder failures/ */
    json_t *told;    /* each competitor and operation is explained once */
    double seconds;  /* spent on shrinking, which may take a sample's timeout in all */
} failure_guide;

/* `out` may be NULL, for results/. */
failure_guide guide_for(const plan *p, const char *out);

typedef struct {
    const competitor_info *who;
    operation op;
    const answer_key *key;
    const planned_workload *workload; /* NULL for the conformance suite */
    suspect suspected;
} failed_cell;

void guide_through(failure_guide *g, failed_cell failed);

/* The same without the command that repeats it, which the user has just given. */
void save_least_operands(failure_guide *g, failed_cell failed);

#endif
