/* One step of a job. It works on numbered slots: first the workload's sets, and then results. */
#ifndef GENERATORS_STEP_H
#define GENERATORS_STEP_H

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    /* These make a set in `target`, and first free what that held. It is never an operand. */
    STEP_AND,
    STEP_OR,
    STEP_ANDNOT,
    STEP_AND_MANY, /* of `right` slots, which the job's operands list from position `left` */
    STEP_OR_MANY,

    /* These only count. */
    STEP_AND_COUNT,
    STEP_COUNT /* of `left` */
} step_kind;

typedef struct {
    uint8_t kind;
    bool is_counted; /* the job needs the size of its result */
    uint32_t target, left, right;
    uint32_t count; /* of the result; the oracle fills it in */
} job_step;

static inline bool makes_set(step_kind kind) { return kind < STEP_AND_COUNT; }

#endif
