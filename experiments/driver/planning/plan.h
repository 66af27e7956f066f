/* What a run will measure, and how. */
#ifndef DRIVER_PLAN_H
#define DRIVER_PLAN_H

#include "experiments/driver/answers/inputs.h"
#include "experiments/driver/processes/competitors.h"
#include "generators/workload.h"
#include "settings.h"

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
    json_t *choice;        /* the mix and the structure of today, for `choose`; or NULL */
    json_t *notes;         /* on the files that were left out of `--data`; or NULL */
    const char *parts;     /* of the definition, with commas between; or NULL for all */
    const char *isa;       /* the widest instruction set for our structures; or NULL for any */
    const char *who;       /* the subject of the report; or NULL for the definition's baseline */
    json_t *against;       /* the names of its only rivals; or NULL for all */
    const char *core_kind; /* that the run keeps to; NULL if all are alike */
    bool checks;           /* the conformance of its competitors first */
    operation_set counted; /* as by count_results, but for these operations only */
    json_t *mix;           /* It is NULL unless the operation `mix` is to replay one. */
    pick_rule pick;
    planned_workload *workloads;
    size_t count;
} plan;

/* The result has no cells yet, and is valid until the next call. NULL if the SPEC is bad. */
planned_workload *plan_add(plan *p, const char *text, failure *why);

/* The plan's one workload is to stand for an application's data, with that mix of calls. A mix that
 * needs a job which the workload lacks ends the program. */
void adopt_mix(plan *p, json_t *mix);

input_rules rules_for(const plan *p, const planned_workload *w);

operation_set operations_of(const planned_workload *w);
bool plan_measures(const plan *p, size_t competitor);
bool plan_owns(const plan *p, size_t workload_index);

/* data_folder.c: adds the collections in a folder, with no cells yet. */
void plan_add_data_folder(plan *p, const char *folder);

/* definition.c: adds the sweeps of a definition file, and the collections in `data` if not NULL. */
void plan_from_definition(plan *p, const char *path, const char *data);

#endif
