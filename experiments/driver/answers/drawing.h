/* Draws the values that an operation takes beside its sets. */
#ifndef DRIVER_DRAWING_H
#define DRIVER_DRAWING_H

#include "generators/workload.h"

#define SMALL_SET_VALUES 256

/* Half of the queries are members, and half are any value up to `highest`. */
uint32_t draw_query(sorted_set set, uint32_t highest, twister *t);

/* It is 0 for an empty set. */
uint32_t draw_position(sorted_set set, twister *t);

/* Draws a value up to `highest` that the set lacks. If it has them all, this returns the value
 * after its last member. */
uint64_t draw_absent(sorted_set set, uint32_t highest, twister *t);

/* Draws a value above the last member, at a gap like those between the members. */
uint64_t draw_value_to_append(sorted_set set, twister *t);

/* Draws `count` different members, in a random order. */
void draw_members(uint32_t *members, size_t count, sorted_set set, twister *t);

/* Draws the first and the last value of a range that is to be added to the set. */
void draw_range(uint32_t *ends, sorted_set set, uint64_t universe, twister *t);

#endif
