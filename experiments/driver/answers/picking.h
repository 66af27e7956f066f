/* Picks sets at random, alone or in groups that are to be combined. */
#ifndef DRIVER_PICKING_H
#define DRIVER_PICKING_H

#include "experiments/protocol/answer_key.h"
#include "generators/workload.h"

typedef enum { PICK_AS_USUAL, PICK_BY_SIZE, PICK_EVENLY } pick_rule;

typedef struct {
    uint32_t sets[MOST_LISTED_SETS];
    uint32_t largest, smallest; /* These are the sizes of two of the sets. */
} set_group;

/* Many groups of one size, in the order of their sets' sizes. A sample that is spread evenly over
 * them stands for the whole far better than a random one of the same length. */
typedef struct {
    set_group *groups;
    size_t count;
    size_t size;        /* It is the number of sets in each group. */
    double mean_values; /* It counts all the sets of a group. */
} group_pool;

typedef struct {
    const workload *w;
    twister t;
    uint64_t *ends; /* If it picks by size, this has the number of values up to each set's end. */

    /* The values of one column share no row. So a table's sets are combined as a query would
     * combine them: those of some columns that hold a random row. */
    bool shares_rows;
    bool takes_neighbours; /* The sets of a group are successive, since only those overlap. */
    size_t pool_length;
    group_pool pools[MOST_LISTED_SETS + 1]; /* They are kept by the size that was asked for. */
} picker;

/* As usual, a table's sets are picked by size, and those of any other workload evenly. `factor`
 * multiplies the length of each pool. */
picker picker_for(const workload *w, const workload_spec *spec, pick_rule rule, double factor);
void picker_free(picker *p);

uint32_t pick_set(picker *p);

/* Returns groups of `size` different sets. They are smaller if the workload has too few sets, or a
 * table too few columns. */
const group_pool *pool_of_groups(picker *p, size_t size);

/* Returns `count` groups that are spread evenly over the pool, in a random order. The caller frees
 * them. */
set_group *sample_groups(picker *p, const group_pool *pool, size_t count);

/* Puts the items in a random order. */
void shuffle(twister *t, void *items, size_t count, size_t item_bytes);

#endif
