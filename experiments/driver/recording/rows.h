/* A run's cells as summary.csv and samples.csv. columns.def has the columns. */
#ifndef DRIVER_ROWS_H
#define DRIVER_ROWS_H

#include "cells.h"

#include <stdio.h>

void write_summary(FILE *out, const cell_table *cells);
void write_samples(FILE *out, const cell_table *cells);

#endif
