/* Searches for the operands on which a tuned kernel does worst. */
#ifndef BENCH_SHAPES_H
#define BENCH_SHAPES_H

#include "experiments/bench/small_bench.h"

#include <concise.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

/* shape.c: The shape of a pair of operands, as a point in a space that a search can climb through.
 *
 * Each side is a row of clusters with gaps between them, and each cluster a row of runs with holes
 * between them. All four lengths are in values, and vary about their means by a share, the jitter.
 */

typedef enum { CLUSTER, GAP, RUN, HOLE, JITTER, INNER_JITTER, INVERTED, SIDE_TRAITS } side_trait;

typedef enum {
    WORDS = 2 * SIDE_TRAITS, /* of the larger operand */
    ALIKE,                   /* the right side has the left's traits */
    SHARING,
    STRAYS,  /* the share of the right side's clusters that share nothing */
    SHIFT,   /* of the right side */
    ALIGNED, /* clusters begin and end with blocks */
    WAH,
    VIEWED, /* the right operand is a view */
    TRAITS
} pair_trait;

/* What the right side's clusters take from the left's. */
typedef enum { NOTHING, OFFSETS, MEMBERS } sharing;

typedef struct {
    double genes[TRAITS]; /* from 0 to 1 */
} shape;

/* From 0 up to 1. */
double random_share(uint64_t *state);

shape any_shape(uint64_t *state);
shape shape_near(const shape *s, uint64_t *state);

double trait_of_pair(const shape *s, pair_trait which);
double trait_of_side(const shape *s, int side, side_trait which);

/* As one word for a shell, which shape_read() takes. */
void shape_print(const shape *s, FILE *to);

/* A trait that the text does not name has its lowest value. */
bool shape_read(shape *s, const char *text);

/* operands.c: Draws pairs of operands of a shape, in the stored form. */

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

/* race.c: Times one tuned kernel against a rival, on operands of one shape. */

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
