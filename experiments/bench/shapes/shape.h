/* The shape of a pair of operands, as a point in a space that a search can climb through.
 *
 * Each side is a row of clusters with gaps between them, and each cluster a row of runs with holes
 * between them. All four lengths are in values, and vary about their means by a share, the jitter.
 */
#ifndef SHAPES_SHAPE_H
#define SHAPES_SHAPE_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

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

#endif
