/* Turns batches of calls into samples. */
#ifndef TIMING_SAMPLER_H
#define TIMING_SAMPLER_H

#include "experiments/worker/runners/runners.h"

/* laps.c: Cuts an operation's work into *slices*, each short enough to fit a quiet moment.
 *
 * A *lap* is the least work that stands for the whole. Where the inputs are alike, it is one slice
 * of whichever come next. A collection's sets, or a job's steps, are unlike: a lap then covers them
 * all, in slices that are the same in every lap. */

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
    double inputs, nanoseconds;
} work_done;

typedef struct {
    rotation inputs;
    double slice_aim; /* nanoseconds */
    slice *slices;
    size_t count;
    double elapsed;                                  /* by the latest lap, without its waits */
    double weight;                                   /* its timed work, or a share of its set-up */
    double discarded_samples, discarded_nanoseconds; /* for their page faults */
    double sample_aim;
    double warm_up_unit; /* The limits on a warm-up are multiples of this many nanoseconds. */
    work_done warmed;    /* This is the unkept work since the sets were last left alone. */
    double heap_bytes;   /* The sets hold so many. Only an operation that picks them at random needs
                            this. */
    bool warms_slowly;
    bool may_shorten_replay; /* Only the first pass of a mix's first process may. */
} laps;

/* These return false once the bench's outcome is a failure. */

/* Runs the inputs, unkept, until they are warm and the slices fit their aim. */
bool laps_cut(laps *l);

/* Makes do with slices of one input, for an operation that is known to be long. `nanoseconds` is
 * the time of one, or 0. */
bool laps_leave_uncut(laps *l, double nanoseconds);

/* Runs a lap on a heap that has settled, and adds it to the slices' timings. Before each slice that
 * lacks a quiet timing it may wait, and takes that time from `*wait_budget`. */
bool laps_run(laps *l, double *wait_budget);

/* Takes a timing from elsewhere as that of the only slice. */
void laps_adopt(laps *l, measurement m);

/* Brings the sets back into the cache, unless the work in `warmed` has done that. */
bool laps_warm_again(laps *l);

/* Adds the timings to the account of all timed work. */
void laps_account(const laps *l, timing *told);

void laps_forget(laps *l);
void laps_free(laps *l);

/* Adds up the quiet timings of each slice, or all its timings if none was quiet. The result is
 * disturbed if those make up more than a trifle. */
measurement laps_estimate(const laps *l);

/* slice_log.c: Writes each slice to the file that the variable SETBENCH_SLICES names, if it names
 * one. */

void log_slice(const rotation *r, measurement m);

/* Call this before another worker has its turn. */
void flush_slice_log(void);

/* survey.c: A long look at an operation, for what short samples would miss: a cost that goes on
 * falling after the warm-up, and pauses that the competitor itself makes. */

/* A busy core can make work take up to this many times as long. A larger fall shows warming. */
#define FALL_ON_A_BUSY_CORE 2.2

/* Runs for `length` nanoseconds, and longer if it finds either. It is a warm-up too. */
void survey(laps *l, double length, timing *told);

/* deferral_survey.c: Finds out whether an operation puts work off until its set is first read. */

/* Tries a few of the inputs, and returns the reads that must be timed with the operation. It leaves
 * the rotation where it was. */
deferral survey_deferral(const rotation *inputs);

/* Says whether the reads that followed one call of that length leave any suspicion of it. */
bool suggests_deferral(double nanoseconds, first_reads reads);

/* sampler.c: Takes the samples of one cell in this process. */

typedef struct {
    laps work;
    double survey_nanoseconds;
    bool is_new_cell;  /* no earlier process has measured it */
    cell_traits known; /* from those that have */
    bool is_built_in;
    bool has_surveyed;
    size_t checks_due; /* This process checks so many inputs, from its first on. */
    size_t spot_checks;
} sampler;

sampler sampler_for(bench *b, const request *opened, const request *asked);
void sampler_free(sampler *s);

/* It spends about `wait_budget` nanoseconds at most on waiting for quiet, and on doing work again.
 */
reply sampler_take(sampler *s, double wait_budget);

/* After the last sample, checks the inputs of this process's share that are still unchecked. */
reply sampler_finish_checks(sampler *s);

#endif
