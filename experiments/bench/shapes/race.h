/* Times one tuned kernel against a rival, on operands of one shape. */
#ifndef SHAPES_RACE_H
#define SHAPES_RACE_H

#include "shape.h"

#include <concise.h>

/* First come the four that make a set. */
typedef enum { SHARED_COUNT = 4, RACED_OPERATIONS } raced_operation;
typedef enum { PAPER_KERNEL, CROARING, RIVALS } rival;

extern const char *const operation_names[RACED_OPERATIONS];

typedef struct {
    double ours, theirs; /* nanoseconds for a pair; CRoaring's are those of its best set-up */
} times;

typedef struct {
    double words;               /* in a pair */
    times of[RACED_OPERATIONS]; /* 0 if the sets have too many members to hand to CRoaring */
} race;

/* Returns CRoaring's version, or NULL if it is not here. */
const char *races_begin(void);

/* It times `only` that operation, or with RACED_OPERATIONS all. */
race run_race(const shape *s, concise_kernel kernel, rival against, raced_operation only,
              int rounds, uint64_t *state);

#endif
