/* A cell is one operation of one competitor on one workload. */
#ifndef EXPERIMENTS_CELL_H
#define EXPERIMENTS_CELL_H

#include "../competitors/competitor.h"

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
    OPERATION_COUNT
} operation;

/* Bit i stands for operation i. */
typedef unsigned operation_set;
#define ALL_OPERATIONS ((1u << OPERATION_COUNT) - 1)

typedef enum { OK, UNSUPPORTED, TIMEOUT, OUT_OF_MEMORY, CRASHED, WRONG_RESULT } cell_status;

/* What one request to a worker gave. */
typedef struct {
    cell_status status;
    double value;     /* in the operation's unit */
    uint64_t bytes;   /* of all the sets, for a memory operation */
    uint32_t checked; /* distinct inputs whose results have been checked so far */
    char reason[160];
} sample;

const char *operation_name(operation op);
operation operation_named(const char *name); /* OPERATION_COUNT if there is none */
const char *status_name(cell_status status);

static inline bool measures_memory(operation op) { return op == PAYLOAD || op == HEAP; }
static inline bool takes_pairs(operation op) {
    return (op >= AND && op <= ANDNOT) || op == AND_COUNT;
}

/* NULL unless `op` is one of the four binary operations and the competitor has it. */
set_operation *binary_function(const competitor *c, operation op);
bool provides(const competitor *c, operation op);

__attribute__((format(printf, 2, 3))) sample failed_sample(cell_status status, const char *format,
                                                           ...);

#endif
