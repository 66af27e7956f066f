/* Seeks the smallest operands on which a competitor is still wrong. Each try is a fresh process. */
#ifndef DRIVER_SHRINKING_H
#define DRIVER_SHRINKING_H

#include "experiments/driver/processes/competitors.h"
#include "operands.h"

typedef struct {
    const competitor_info *who;
    budget allowed;
    uint64_t seed;
    uint64_t deadline; /* by nanoseconds() */
    operands least;    /* so far; the caller frees them */
    reply fault;       /* on those */
} shrinker;

/* Takes the operands. Returns false if it is right on them. */
bool shrink(shrinker *s, operands first);

#endif
