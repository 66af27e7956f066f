/* Draws pairs of operands of a shape, in the stored form. */
#ifndef SHAPES_OPERANDS_H
#define SHAPES_OPERANDS_H

#include "experiments/bench/small_bench.h"
#include "shape.h"

#include <stdlib.h>

#define MOST_PAIRS 4096

typedef struct {
    unsigned char *bytes;
    size_t length;
} operand;

typedef struct {
    operand pairs[MOST_PAIRS][2];
    size_t count;
    uint64_t members;
} operands;

/* So many that no branch predictor learns them. */
void operands_draw(operands *drawn, const shape *s, uint64_t *state);
void operands_free(operands *drawn);

#endif
