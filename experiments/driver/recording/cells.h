/* The journal's records, gathered by cell.
 *
 * A record is one operation on one workload in one pass. It has a series for each competitor that
 * took part: the samples of one process. A cell is a list of series. */
#ifndef DRIVER_CELLS_H
#define DRIVER_CELLS_H

#include "experiments/driver/json.h"
#include "experiments/protocol/messages.h"

/* By workload, an object that has for each operation {"record", "passes", "cells"}: its first
 * record, the passes that are done, and each competitor's cell. */
typedef json_t cell_table;

cell_table *cells_of(const json_t *records);
void cells_add(cell_table *table, json_t *record);

/* NULL if it has no series yet. */
json_t *cells_find(const cell_table *table, size_t workload, operation op, const char *competitor);

bool cells_have_pass(const cell_table *table, size_t workload, operation op, size_t pass);

/* A cell gets no series after one that failed, so its last has its status. */
const json_t *last_series(const json_t *cell);
bool series_is_ok(const json_t *series);

/* How many of the operation's inputs any of its processes has checked. */
size_t inputs_checked(const json_t *cell, size_t inputs);

/* Cells by status, in the order of the statuses' first appearance. */
json_t *count_statuses(const cell_table *table);

/* In the order of summary.csv. */
typedef void cell_visitor(void *context, const json_t *record, const json_t *cell);
void visit_cells(const cell_table *table, cell_visitor *visit, void *context);

#endif
