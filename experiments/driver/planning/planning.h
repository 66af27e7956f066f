/* Turns flags and definitions into a plan, and loads the plan's sets. */
#ifndef DRIVER_PLANNING_H
#define DRIVER_PLANNING_H

#include "experiments/driver/processes/processes.h"

#include <stdio.h>

/* settings.c: How thorough a run is. */

typedef struct {
    double rounds;       /* the samples of a cell */
    double processes;    /* that share them */
    double batch_ms;     /* the timed part of a sample aims for this */
    double slow_ms;      /* a cell is slow, and takes few samples, if its first takes this long */
    double cell_seconds; /* a cell takes no further sample after this */
    double survey_ms;    /* a user's adapter is watched this long for pauses and slow warming */
    double wait_seconds; /* the run begins with so much to spend on finding quiet moments */
    budget allowed;
    double inputs;               /* It multiplies the number of queries, pairs and edits. */
    double count_results;        /* 0 or 1 */
    double min_values, max_sets; /* of a collection's sets; 0 for no bound */
} settings;

typedef struct {
    const char *name;
    double n, universe, scale; /* stand for {n}, {universe} and {scale} in a definition */
    settings defaults;
} profile;

const profile *profile_named(const char *name); /* or NULL */

/* Sets a field of `settings` by the name that it has in the manifest. Returns NULL, or what is
 * wrong with the name or the value. */
const char *settings_change(settings *s, const char *name, double value);

/* Call this if the number of processes was given, and that of rounds was not. */
void settings_give_each_process_a_round(settings *s);

json_t *settings_as_json(const settings *s);

/* plan.c: What a run will measure, and how. */

typedef struct {
    json_t *written;  /* It is for the manifest, and has only its groups resolved. */
    json_t *resolved; /* Its `measure` lists are resolved too. */
    json_t *absent;   /* These are the optional competitors that it names in vain. */
} definition;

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

/* resolving.c: Reads a definition for the competitors of those names. A mistake ends the program.
 */
definition definition_read(const char *path, json_t *known, json_t *asked_for);

/* These return the list or the object, which may be absent. One of another type ends the program.
 */
json_t *require_list(const char *path, json_t *list, const char *key, bool of_text);
json_t *object_in(const char *path, const json_t *parent, const char *key);

bool list_holds(const json_t *list, const char *name);
operation_set operations_listed(const json_t *names);

/* definition.c: Adds the definition's sweeps, and the collections in `data` unless that is NULL. */
definition plan_from_definition(plan *p, const char *path, const char *data);

/* mix.c: The operations of an engineer's work, each with its share. */

/* Reads a text such as "contains=70,and=30". A mix that makes no sense ends the program. */
json_t *parse_mix(const char *text);

/* Returns a new text that parse_mix() reads as that mix. */
char *text_of_mix(json_t *mix);

/* They are all 0 if the mix is NULL. */
call_mix shares_of(json_t *mix);

/* The rules have the names "size" and "even". Any other name ends the program. */
pick_rule pick_rule_named(const char *name);
const char *pick_rule_name(pick_rule rule);

/* These are the operations that have a share in it. */
operation_set operations_of_mix(json_t *mix);

/* notes.c: Gathers the readers' notes, for standard error and for the manifest. */

typedef struct {
    FILE *stream;
    char *text;
    size_t length;
} notebook;

/* A note is one line, which begins with a path and has "note: " after it. */
FILE *notebook_open(notebook *book);

/* Prints the notes, and returns them as a list, without the folders that lead to `path`. Of many
 * notes on single files it keeps the first few. */
json_t *notebook_close(notebook *book, const char *path);

/* ticker.c: Shows how far a workload's preparation has come, once it has taken two seconds. */

/* These may nest, and the outermost counts. No process may be started between them. */
void ticker_begin(const char *name);
void ticker_end(void);

shared_progress *ticker_progress(void);

/* loading.c: The sets of a plan's workloads, by its seed and its sampling. */

/* Returns the text of the SPEC with the options of the remedy added. The caller frees it. */
char *spec_with_remedy(const workload_spec *spec, const remedy *r);

/* Adds such SPECs to the message of a failed reading. It always returns false. */
bool advise(const workload_spec *spec, failure *why);

/* Reads every collection once, so that a bad file stops the run before it starts. */
void plan_check_collections(plan *p);

/* The caller frees the sets. `facts` gets their size, shape and checksum, unless the workload's
 * description has those already. */
workload plan_take_sets(plan *p, size_t index, json_t *facts);

workload_options reading_options(const plan *p, FILE *notes);

json_t *checksum_of_sets(const workload *w);

/* Returns a new text that says in one line how the file was read, and what that gave. */
char *understanding_of(const workload *w);

#endif
