/* What a finished run's manifest says of the run as a whole, and the exit status that follows. */
#ifndef DRIVER_OUTCOME_H
#define DRIVER_OUTCOME_H

#include "cells.h"

/* The median of the records' floors, or NAN. The lowest or the last may be a false one. */
double usual_floor(const json_t *records);

/* The fields to add to the manifest. */
json_t *outcome_of(const json_t *records, const cell_table *cells);

/* The run is complete and can be plotted, but has failed. */
#define EXIT_WRONG_RESULT 3

#define EXIT_NOTHING_TIMED 4

/* Prints the counts and the warnings of a complete run, and returns its exit status. */
int report_outcome(const char *path, const json_t *manifest);

#endif
