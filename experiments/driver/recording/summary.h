/* What a cell's series come to: the samples that count, and the figures that follow from them. */
#ifndef DRIVER_SUMMARY_H
#define DRIVER_SUMMARY_H

#include "cells.h"
#include "series.h"
#include "statistics.h"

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

/* How many of a cell's processes have a quiet sample. */
size_t quiet_processes_of(const json_t *cell);

/* These four give NAN for what was not recorded. */

/* With `fault_nanoseconds` taken off each sample for each of its page faults. */
estimate estimate_of(const cell_summary *c, sample_column column, double fault_nanoseconds);

double sum_of_samples(const cell_summary *c, sample_column column);
double mean_of(const cell_summary *c);
double share_thrown_away(const cell_summary *c);

#endif
