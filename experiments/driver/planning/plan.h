/* What a run will measure, and how. */
#ifndef DRIVER_PLAN_H
#define DRIVER_PLAN_H

#include "experiments/driver/processes/competitors.h"
#include "generators/workload.h"

typedef struct {
    double rounds;       /* the samples of a cell */
    double processes;    /* that share them */
    double batch_ms;     /* the timed part of a sample aims for this */
    double slow_ms;      /* a cell is slow, and takes few samples, if its first takes this long */
    double cell_seconds; /* a cell takes no further sample after this */
    budget allowed;
    double count_results;        /* 0 or 1 */
    double min_values, max_sets; /* of a collection's sets; 0 for no bound */
} settings;

typedef struct {
    const char *name;
    double n, universe; /* stand for {n} and {universe} in a definition */
    settings defaults;
} profile;

typedef struct {
    const char *text; /* the SPEC, for the `workload` column */
    workload_spec spec;
    workload kept;       /* a collection as it was checked, if there was room; or else zeros */
    json_t *description; /* its entry in the manifest */
    operation_set wanted[MAX_COMPETITORS]; /* by competitor index */
} planned_workload;

typedef struct {
    const profile *profile;
    settings settings;
    workload_options reading;
    size_t shard, shards;  /* the shard counts from 1; both are 0 in a plain run */
    json_t *definition;    /* NULL unless the plan came from one */
    json_t *notes;         /* on the files that were left out of `--data`; or NULL */
    const char *who;       /* the subject of the report; or NULL for the definition's baseline */
    json_t *against;       /* the names of its only rivals; or NULL for all */
    operation_set counted; /* as by count_results, but for these operations only */
    planned_workload *workloads;
    size_t count;
} plan;

const profile *profile_named(const char *name); /* or NULL */

/* Sets a field of `settings` by the name that it has in the manifest. Returns NULL, or what is
 * wrong with the name or the value. */
const char *settings_change(settings *s, const char *name, double value);
json_t *settings_as_json(const settings *s);

/* The result has no cells yet, and is valid until the next call. NULL if the SPEC is bad. */
planned_workload *plan_add(plan *p, const char *text, failure *why);

/* The sets of one workload, by the plan's seed and sampling. */
bool plan_load(const plan *p, const planned_workload *planned, workload *w, FILE *notes,
               failure *why);

/* Reads every collection once, so that a bad file stops the run before it starts. */
void plan_check_collections(plan *p);

/* Adds the size, shape and checksum of the sets to a workload's description. */
void describe_sets(json_t *description, const workload *w);

operation_set operations_of(const planned_workload *w);
bool plan_owns(const plan *p, size_t workload_index);

/* definition.c: adds the sweeps of a definition file, and the collections in `data` if not NULL. */
void plan_from_definition(plan *p, const char *path, const char *data);

#endif
