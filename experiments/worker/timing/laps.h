/* Cuts an operation's work into *slices*, each short enough to fit a quiet moment.
 *
 * A *lap* is the least work that stands for the whole. Where the inputs are alike, it is one slice
 * of whichever come next. A collection's sets, or a job's steps, are unlike: a lap then covers them
 * all, in slices that are the same in every lap. */
#ifndef WORKER_LAPS_H
#define WORKER_LAPS_H

#include "experiments/worker/runners/runners.h"

typedef struct {
    measurement sum;
    double count;
} timings;

typedef struct {
    size_t inputs;
    measurement latest;
    timings quiet, all; /* since laps_forget() */
    double least_cost;  /* nanoseconds a unit */
} slice;

typedef struct {
    rotation inputs;
    double slice_aim; /* nanoseconds */
    slice *slices;
    size_t count;
    double elapsed;                                  /* by the latest lap, without its waits */
    double weight;                                   /* its timed work, or a share of its set-up */
    double discarded_samples, discarded_nanoseconds; /* for their page faults */
    double sample_aim;
    bool warms_slowly;
    bool may_shorten_replay; /* Only the first pass of a mix's first process may. */
    size_t spot_checks;
    size_t checks_owed; /* So many inputs count as checked, and are still to be checked. */
} laps;

/* These return false once the bench's outcome is a failure. */

/* Runs the inputs, unkept, until they are warm and the slices fit their aim. `used` of them have
 * been run already. */
bool laps_cut(laps *l, size_t used);

/* Checks the inputs that laps_cut() has left. Call it after the survey, which could not see slow
 * warming after a longer warm-up than later processes get. */
bool laps_catch_up_on_checks(laps *l);

/* Makes do with slices of one input, for an operation that is known to be long. */
bool laps_leave_uncut(laps *l);

/* Runs a lap on a heap that has settled, and adds it to the slices' timings. Before each slice that
 * lacks a quiet timing it may wait, and takes that time from `*wait_budget`. */
bool laps_run(laps *l, double *wait_budget);

/* Takes a timing from elsewhere as that of the only slice. */
void laps_adopt(laps *l, measurement m);

/* After other programs have had the core. */
bool laps_warm_again(laps *l);

/* Checks one more result, for an operation that leaves most of them unchecked. */
bool laps_spot_check(laps *l);

/* Adds the timings to the account of all timed work. */
void laps_account(const laps *l, timing *told);

void laps_forget(laps *l);
void laps_free(laps *l);

/* From each slice's quiet timings, or all of its timings if it has none. It is disturbed if those
 * make up more than a trifle. */
measurement laps_estimate(const laps *l);

/* Work this long gains nothing from a warm-up, and the probes at its ends say little of it. */
#define LONG_NANOSECONDS 10e6

#endif
