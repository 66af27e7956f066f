/* The journal's records, gathered by cell.
 *
 * A record is one operation on one workload in one pass, with a turn for each competitor that took
 * part. A turn is what one process measured. A cell is a list of turns. */
#ifndef DRIVER_LEDGER_H
#define DRIVER_LEDGER_H

#include "experiments/driver/json.h"
#include "experiments/protocol/operations.h"

/* By workload, an object that has for each operation {"record", "passes", "cells"}: its first
 * record, the passes that are done, and each competitor's turns. */
typedef json_t ledger;

ledger *ledger_of(const json_t *records);
void ledger_add(ledger *l, json_t *record);

/* These give NULL if there is nothing yet. */
json_t *ledger_entry(const ledger *l, size_t workload, operation op);
json_t *ledger_turns(const ledger *l, size_t workload, operation op, const char *competitor);

bool ledger_has_pass(const ledger *l, size_t workload, operation op, size_t pass);

/* A cell takes no turn after one that failed, so its last has its status. */
const json_t *last_turn(const json_t *turns);
bool turn_is_ok(const json_t *turn);

/* Cells by status, in the order of the statuses' first appearance. */
json_t *count_statuses(const ledger *l);

/* In the order of summary.csv. */
typedef void cell_visitor(void *context, const json_t *record, const json_t *turns);
void visit_cells(const ledger *l, cell_visitor *visit, void *context);

#endif
