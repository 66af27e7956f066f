/* Carries out a plan, by asking the workers for samples. */
#ifndef DRIVER_MEASURING_H
#define DRIVER_MEASURING_H

#include "experiments/driver/debugging/debugging.h"
#include "experiments/driver/recording/recording.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* schedule.c: Which cells take part in which pass.
 *
 * A run passes over its workloads several times, and starts every competitor afresh in each pass.
 * A cell's processes are thus spread over the whole run. */

size_t pass_count(const settings *s);

/* A pass has the rounds from its first up to the next pass's first. */
size_t first_round_of(const settings *s, size_t pass);

/* `cell` is NULL before its first pass. The result may be 0. */
size_t samples_due(const settings *s, operation op, const json_t *cell, size_t pass);

/* Says whether the cell's process in that pass was so disturbed that it should be measured again.
 */
bool needs_retake(const json_t *cell, size_t pass);

/* Returns the samples that a cell takes when a pass is measured again. The quick cells all take
 * part, so that the rounds stay paired. */
size_t samples_due_again(const settings *s, const json_t *cell, size_t pass);

/* Returns the inputs that the cell's next process begins with, and checks. */
input_share share_of_inputs(const settings *s, const json_t *cell, const answer_key *key,
                            operation op);

/* Returns the time of the first sample in the cell's latest series. */
double seconds_of_a_sample(const json_t *cell);

/* Returns the time that the cell has taken from its budget. */
double seconds_spent(const json_t *cell);

bool counts_as_slow(const settings *s, double seconds_to_first_sample);

/* quiet.c: What a run knows of its cores' quiet, and how long it may wait for that. */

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

/* Measuring a pass again is paid for from the same budget. */
bool quiet_can_afford(const quiet_watch *q, double seconds);

void quiet_learn(quiet_watch *q, const reply *answer);

/* The fields for a record of the journal, on the time since the last one. */
json_t *quiet_conditions(quiet_watch *q);

/* progress.c: Progress and time left, on standard error: one live line on a terminal, plain lines
 * elsewhere. */

typedef struct {
    double size; /* It is a guess at its cost, in no particular unit. */
    size_t passes_left;
    double first_seconds, later_seconds; /* Its first pass also loads and checks the sets. */
    size_t later_passes;                 /* These are the ones that took `later_seconds`. */
} workload_progress;

typedef struct {
    workload_progress *workloads;
    size_t count, passes;
    bool live;
    size_t pass; /* as last shown */
    const char *workload;
} progress;

/* The caller then fills in each workload's size and passes, and frees `workloads` at the end. */
progress progress_begin(size_t workloads, size_t passes);

void progress_add_pass(progress *p, size_t workload_index, size_t pass, double seconds);

/* Each workload is expected to go on as it began. One that has not begun is reckoned by its size.
 * It returns NAN until some workload has had a later pass. */
double progress_seconds_left(const progress *p);

/* This stands for the pass while disturbed cells are measured again. */
#define RETAKES SIZE_MAX

/* Elsewhere than on a terminal, each workload gets a line in the first pass, and each later pass
 * gets one. */
void progress_show(progress *p, size_t pass, const char *workload_name, const char *operation_name);

/* Makes way for other output. */
void progress_clear(const progress *p);

/* holding.c: Loads a workload, and keeps its answer key from its first pass to its last. */

typedef struct {
    size_t index; /* in the plan */
    shared_key key;
    json_t *input; /* It has the facts on the sets and the inputs that the manifest still lacks. */
    double *build_seconds; /* by competitor */
} held_workload;

held_workload hold_workload(plan *p, size_t index);
void release_workload(held_workload *held);

/* pass.c: One pass over one workload: fresh workers, which take their samples in shuffled rounds.
 */

typedef struct {
    process running;
    const progress *shown;
    const char *name;
    purpose started_for;
    bool is_open, has_sets;
    reply unfit;       /* not OK once it has failed to build the sets */
    suspect suspected; /* by the latest operation */
} worker;

typedef struct {
    const plan *p;
    size_t workload, number;
    bool is_retake; /* It measures again what was disturbed in the pass of that number. */
    const shared_key *key;
    double *build_seconds; /* This has each competitor's latest time for building the sets. */
    const cell_table *so_far;
    twister *shuffler;
    quiet_watch *quiet;
    const progress *shown;
    worker workers[MAX_COMPETITORS]; /* by competitor; zeroed at first */
} workload_pass;

/* Returns a series for each competitor that is due, for the journal. */
json_t *pass_measure(workload_pass *pass, operation op);

void pass_end(workload_pass *pass);

/* check.c: Puts competitors through one conformance suite. */

/* Prints a line for each that is `chosen`. Returns the manifest's fields for the outcome. */
json_t *conformance_of(const bool *chosen, budget allowed, failure_guide *guide);

/* Does the same for `setbench check`, and returns the exit status. */
int check_competitors(const plan *p, const bool *chosen, const char *out);

/* run.c: Measures the plan into that folder, and returns the exit status. */
int run_plan(plan *p, const char *out, bool set_aside);

#endif
