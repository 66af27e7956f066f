/* Writes the result folder: a journal during the run, and then the summary and the samples. */
#ifndef DRIVER_RECORDING_H
#define DRIVER_RECORDING_H

#include "experiments/driver/planning/planning.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

/* cells.c: The journal's records, gathered by cell.
 *
 * A record is one operation on one workload in one pass. It has a series for each competitor that
 * took part: the samples of one process. A cell is a list of series. */

/* This is a list by workload. For each operation it has an object with the first "record", the
 * "passes" that are done, and the "cells" by competitor. */
typedef json_t cell_table;

cell_table *cells_of(const json_t *records);
void cells_add(cell_table *table, json_t *record);

/* Returns NULL if the cell has no series yet. */
json_t *cells_find(const cell_table *table, size_t workload_id, operation op,
                   const char *competitor);

bool cells_have_pass(const cell_table *table, size_t workload_id, operation op, size_t pass);

/* A cell gets no series after one that failed, so its last has its status. */
const json_t *last_series(const json_t *cell);
bool series_is_ok(const json_t *series);

/* Returns how many of the operation's inputs the cell's processes have checked. */
size_t inputs_checked(const json_t *cell, size_t inputs);

/* Cells by status, in the order of the statuses' first appearance. */
json_t *count_statuses(const cell_table *table);

/* The cells are visited in the order of summary.csv. */
typedef void cell_visitor(void *context, const json_t *record, const json_t *cell);
void visit_cells(const cell_table *table, cell_visitor *visit, void *context);

/* series.c: How the journal keeps what one process measured of one cell. */

typedef enum {
#define SAMPLE_COLUMN(identifier, ...) identifier,
#include "columns.def"
    SAMPLE_COLUMN_COUNT
} sample_column;

typedef struct {
    double columns[SAMPLE_COLUMN_COUNT]; /* NAN where an earlier release recorded none */
    bool is_quiet;                       /* or was never probed */
} sample;

/* `floor` is the one that the sample was judged by. */
void series_add_sample(json_t *series, operation op, const reply *told, double floor);

size_t series_length(const json_t *series);
sample series_sample(const json_t *series, size_t index);

/* Returns all that the cell's processes have found out about it. */
cell_traits traits_in(const json_t *cell);

/* Five digits are far finer than the clock's noise, and keep the files small. */
double to_five_digits(double value);

/* statistics.c: The median and its interval. */

#define FEWEST_FOR_AN_INTERVAL 6

typedef struct {
    double median, low, high;
    bool has_interval;
} estimate;

/* Sorts the samples, of which there is at least one. The interval lies between two of them, and
 * holds the true median at least 95 times in 100, whatever the distribution. */
estimate estimate_median(double *samples, size_t count);

/* summary.c: What a cell's series come to: the samples that count, and the figures that follow from
 * them. */

typedef struct {
    const json_t *record, *cell, *last;
    size_t number;
    bool is_ok, is_size;
    sample *samples; /* those that count, by process; none unless it is ok */
    size_t sample_count;
    size_t processes, quiet_processes; /* that took those */
    estimate figure;
} cell_summary;

cell_summary summarise(const json_t *record, const json_t *cell, size_t number);
void summary_free(cell_summary *c);

/* A pass that was disturbed may be measured again, and then has several series. This returns the
 * one that stands for it: the last quiet one, or else the last. It returns NULL if the pass has
 * none. */
const json_t *series_of_pass(const json_t *cell, size_t pass);

/* Says whether the process of that pass met no quiet moment, and the figure would still have to use
 * it. */
bool counts_though_disturbed(const json_t *cell, size_t pass);

/* These four give NAN for what was not recorded. */

/* It takes `fault_nanoseconds` off each sample for each of its page faults. */
estimate estimate_of(const cell_summary *c, sample_column column, double fault_nanoseconds);

double sum_of_samples(const cell_summary *c, sample_column column);
double mean_of(const cell_summary *c);
double share_thrown_away(const cell_summary *c);

/* warnings.c: Why the harness cannot vouch for a cell's figure. */

typedef enum {
    FAULTS,
    BUSY_CORE,
    PAUSES,
    STILL_WARMING,
    LARGE_RESULTS,
    RUNTIME,
    WARNING_KINDS
} warning_kind;

/* The words that each begins with. */
extern const char *const warning_names[WARNING_KINDS];

typedef struct {
    bool has[WARNING_KINDS];
    char text[600]; /* with "; " between them */
    char codes[96]; /* They are for programs, and have a blank between them. */
} warnings;

warnings warnings_on(const cell_summary *c);

/* rows.c: A run's cells as summary.csv and samples.csv. columns.def has the columns. */

void write_summary(FILE *out, const cell_table *cells);
void write_samples(FILE *out, const cell_table *cells);

/* manifest.c: Describes what was run, with what, and on what. */

#define SCHEMA_VERSION 5

json_t *manifest_for(const plan *p);

/* The first field in which the two runs differ, or NULL if their rows may be mixed. Shards of one
 * run may differ in their number, their machine, and what the competitors chose for its CPU: with
 * one build and one plan they are the same competitors. */
const char *manifest_difference(const json_t *a, const json_t *b, bool as_shards);

/* outcome.c: What a finished run's manifest says of the run as a whole, and the exit status that
 * follows. */

/* The median of the records' floors, or NAN. The lowest or the last may be a false one. */
double usual_floor(const json_t *records);

/* The fields to add to the manifest. */
json_t *outcome_of(const json_t *records, const cell_table *cells);

/* The run is complete and can be plotted, but has failed. */
#define EXIT_WRONG_RESULT 3

#define EXIT_NOTHING_TIMED 4

/* Prints the counts and the warnings of a complete run, and returns its exit status. */
int report_outcome(const char *path, const json_t *manifest);

/* merge.c: Joins the shards of one run, and returns the exit status. */
int merge_shards(char *const *paths, size_t count, const char *out);

/* folder.c: A result folder: its lock, its manifest, and the journal of what is done.
 *
 * The journal has one JSON line for each record (see cells.h), with every competitor's series,
 * so a resumed run keeps its rounds paired. A line counts once it has its line end. */

typedef struct {
    const char *path;
    int lock;
    json_t *manifest, *records;
    cell_table *cells;
} folder;

/* What to do if the folder holds another run's results: end the program, or rename them. */
typedef enum { REFUSE, REFUSE_AND_OFFER_TO_SET_ASIDE, SET_ASIDE } earlier_run_rule;

/* Locks the folder for the run that `manifest` describes, and loads what that run has finished. */
folder folder_open(const char *path, json_t *manifest, earlier_run_rule rule);

/* Reads a folder without changing it. */
folder folder_read(const char *path);

static inline bool folder_is_complete(const folder *f) { return flag_in(f->manifest, "complete"); }

/* Takes the fields. */
void folder_amend_manifest(folder *f, json_t *fields);

/* Takes the record. It survives the death of the program, and after folder_sync() the machine's. */
void folder_add_record(folder *f, json_t *record);
void folder_sync(const folder *f);

/* Writes the summary and the samples, marks the run complete, and unlocks the folder. */
void folder_finish(folder *f);
void folder_unlock(const folder *f);

#endif
