/* A cell is one operation of one competitor on one workload. */
#ifndef PROTOCOL_CELL_H
#define PROTOCOL_CELL_H

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    PAYLOAD,
    HEAP,
    AND,
    OR,
    XOR,
    ANDNOT,
    APPEND,
    REMOVE,
    CONTAINS,
    ITERATE,
    AND_COUNT,
    UNION_MANY,
    AND_IN_PLACE,
    ADD,
    OR_COUNT,
    INTERSECT_MANY,
    BUILD,
    DECODE,
    NEXT_GEQ,
    RANK,
    SELECT,
    LOAD,
    CARDINALITY,
    NEXT,
    AND_SMALL,
    OPERATION_COUNT
} operation;

/* Bit i stands for operation i. */
typedef unsigned operation_set;
#define ALL_OPERATIONS ((1u << OPERATION_COUNT) - 1)
#define MEMORY_OPERATIONS (1u << PAYLOAD | 1u << HEAP)

typedef enum {
    MEASURES_MEMORY,
    MAKES_SET,  /* or an array, from the workload's sets, which it only reads */
    ANSWERS,    /* a question about them */
    CHANGES_SET /* that is built afresh for each use */
} operation_kind;

typedef enum { OK, UNSUPPORTED, TIMEOUT, OUT_OF_MEMORY, CRASHED, WRONG_RESULT } cell_status;

const char *operation_name(operation op);
operation operation_named(const char *name); /* OPERATION_COUNT if there is none */
operation_kind kind_of(operation op);
const char *status_name(cell_status status);

static inline bool measures_memory(operation op) { return MEMORY_OPERATIONS >> op & 1; }
static inline bool reads_shared_sets(operation op) {
    return kind_of(op) == MAKES_SET || kind_of(op) == ANSWERS;
}

#endif
