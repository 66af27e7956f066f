/* What both the driver and the workers know of the operations in operations.def. */
#ifndef PROTOCOL_OPERATIONS_H
#define PROTOCOL_OPERATIONS_H

#include <stdbool.h>
#include <stddef.h>

typedef enum {
#define OPERATION(identifier, ...) identifier,
#include "operations.def"
    OPERATION_COUNT
} operation;

#define FOR_EACH_OPERATION(op) for (operation op = 0; (op) < OPERATION_COUNT; (op)++)

typedef enum { BYTES_PER_VALUE, NS_PER_OPERATION, NS_PER_QUERY, NS_PER_VALUE } figure_unit;

typedef enum {
    EACH_SET,
    SETS_IN_UNIVERSE, /* as many as can be checked, since each result is nearly as large as that */
    PAIRS,            /* each set and the next, or pairs that are drawn */
    SMALL_SETS,       /* each set, and one of a few values */
    FOUR_SETS,        /* successive ones */
    ALL_SETS,
    WHOLE_JOB, /* if the workload has one */
    TRACE,     /* of the mix that `choose` was given */
    QUERIES,   /* values to look for in a set */
    POSITIONS, /* among a set's members */

    /* These change a set, which is built afresh for each use. */
    PAIRS_TO_CHANGE,
    VALUES_TO_APPEND,
    MEMBERS_TO_ADD,
    MEMBERS_TO_REMOVE,
    RANGES_TO_ADD /* the first and the last value of each */
} input_kind;

typedef struct {
    const char *name, *label;
    figure_unit unit;
    input_kind input;
    const char *oracle_name; /* as the row spells it */
} operation_row;

extern const operation_row operations[OPERATION_COUNT];

operation operation_named(const char *name); /* OPERATION_COUNT if there is none */

static inline bool measures_memory(operation op) { return operations[op].unit == BYTES_PER_VALUE; }
static inline bool changes_sets(operation op) { return operations[op].input >= PAIRS_TO_CHANGE; }
/* Says whether the operands are built anew for each use, outside the clock. */
static inline bool builds_operands(operation op) {
    return changes_sets(op) || operations[op].input == SMALL_SETS || operations[op].input == TRACE;
}
static inline bool has_steps(operation op) {
    return operations[op].input == WHOLE_JOB || operations[op].input == TRACE;
}
/* Says whether a trace does the operation on the workload's own set, and not on a copy. */
static inline bool edits_in_trace(operation op) { return operations[op].input > PAIRS_TO_CHANGE; }
static inline bool is_on_pairs(operation op) {
    return operations[op].input == PAIRS || operations[op].input == PAIRS_TO_CHANGE;
}
static inline bool is_lookup(operation op) {
    return operations[op].input == QUERIES || operations[op].input == POSITIONS;
}
/* Says whether the operation looks for single values in sets that are picked at random. */
static inline bool picks_at_random(operation op) {
    return is_lookup(op) || operations[op].input == SMALL_SETS;
}
static inline bool reads_shared_sets(operation op) {
    return !measures_memory(op) && !changes_sets(op);
}

typedef struct {
    bool has[OPERATION_COUNT];
} operation_set;

operation_set all_operations(void);
void add_operations(operation_set *to, operation_set more);
size_t count_operations(operation_set set);

#endif
