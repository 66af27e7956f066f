#include "answers.h"

#include "experiments/driver/system.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define LONGEST_POOL (1 << 17)
#define SHORTEST_POOL (1 << 11)

/* A few sets make few different groups, so their pool need only be this many times as long. */
#define DRAWS_PER_POSSIBLE_PAIR 16

/* A set that holds nearly all the values is picked again and again, so the next one stands in. */
#define MOST_REDRAWS 64

picker picker_for(const workload *w, const workload_spec *spec, pick_rule rule, double factor) {
    bool is_table = spec && spec->form->has_columns;
    double possible_pairs = (double)w->count * (double)w->count;
    double length = fmin(LONGEST_POOL, DRAWS_PER_POSSIBLE_PAIR * possible_pairs);
    picker p = {.w = w,
                .takes_neighbours = spec && spec->has_overlap,
                .pool_length = (size_t)fmax(SHORTEST_POOL, factor * length)};
    if (w->values == 0 || rule == PICK_EVENLY || (rule == PICK_AS_USUAL && !is_table))
        return p;
    p.shares_rows = is_table;
    p.ends = new_array(w->count, sizeof *p.ends);
    for (size_t i = 0, values = 0; i < w->count; i++)
        p.ends[i] = values += w->sets[i].count;
    return p;
}

void picker_free(picker *p) {
    free(p->ends);
    for (size_t size = 0; size <= MOST_LISTED_SETS; size++)
        free(p->pools[size].groups);
}

uint32_t pick_set(picker *p) {
    if (!p->ends)
        return (uint32_t)twister_below(&p->t, p->w->count);
    uint64_t position = twister_below(&p->t, p->w->values);
    size_t first = 0;
    for (size_t length = p->w->count; length > 1; length -= length / 2)
        first += p->ends[first + length / 2 - 1] <= position ? length / 2 : 0;
    return (uint32_t)first;
}

void shuffle(twister *t, void *items, size_t count, size_t item_bytes) {
    char *bytes = items, *spare = new_array(1, item_bytes);
    for (size_t i = 1; i < count; i++) {
        char *own = bytes + i * item_bytes, *other = bytes + twister_below(t, i + 1) * item_bytes;
        memcpy(spare, own, item_bytes);
        memmove(own, other, item_bytes);
        memcpy(other, spare, item_bytes);
    }
    free(spare);
}

static bool is_among(uint32_t set, const uint32_t *sets, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (sets[i] == set)
            return true;
    return false;
}

static void pick_each_alone(picker *p, group_pool *pool, size_t size) {
    pool->size = size < p->w->count ? size : p->w->count;
    pool->count = p->pool_length;
    for (set_group *group = pool->groups; group < pool->groups + pool->count; group++) {
        for (size_t i = 0; i < pool->size; i++) {
            uint32_t set = i > 0 && p->takes_neighbours ? group->sets[i - 1] : pick_set(p);
            for (size_t draws = 0; is_among(set, group->sets, i); draws++)
                set = draws < MOST_REDRAWS && !p->takes_neighbours
                          ? pick_set(p)
                          : (uint32_t)((set + 1) % p->w->count);
            group->sets[i] = set;
        }
    }
}

/* The groups of one row are chained by their numbers, which count from 1. */
typedef struct {
    uint32_t next, holders;
} row_link;

/* Draws a row for each group, and then goes once through the table to find the sets that hold
 * those rows. It keeps only the groups that are as large as any. */
static void pick_around_rows(picker *p, group_pool *pool, size_t size) {
    const workload *w = p->w;
    uint32_t *first_of_row = new_array((size_t)w->highest + 1, sizeof *first_of_row);
    row_link *links = new_array(p->pool_length + 1, sizeof *links);
    for (uint32_t number = 1; number <= p->pool_length; number++) {
        sorted_set home = w->sets[pick_set(p)];
        uint32_t row = home.values[twister_below(&p->t, home.count)];
        links[number].next = first_of_row[row];
        first_of_row[row] = number;
    }
    for (uint32_t set = 0; set < w->count; set++) {
        for (size_t i = 0; i < w->sets[set].count; i++) {
            for (uint32_t number = first_of_row[w->sets[set].values[i]]; number > 0;
                 number = links[number].next) {
                size_t seen = links[number].holders++;
                size_t place = seen < size ? seen : twister_below(&p->t, seen + 1);
                if (place < size)
                    pool->groups[number - 1].sets[place] = set;
                pool->size = seen < size && seen >= pool->size ? seen + 1 : pool->size;
            }
        }
    }
    for (uint32_t number = 1; number <= p->pool_length; number++) {
        if (links[number].holders < pool->size)
            continue;
        set_group *kept = &pool->groups[pool->count++];
        *kept = pool->groups[number - 1];
        shuffle(&p->t, kept->sets, pool->size, sizeof *kept->sets);
    }
    free(links);
    free(first_of_row);
}

/* The sets' numbers settle a tie, so that the order is the same with every C library. */
static int by_sizes(const void *a, const void *b) {
    const set_group *x = a, *y = b;
    if (x->largest != y->largest)
        return x->largest < y->largest ? -1 : 1;
    if (x->smallest != y->smallest)
        return x->smallest < y->smallest ? -1 : 1;
    for (size_t i = 0; i < MOST_LISTED_SETS; i++)
        if (x->sets[i] != y->sets[i])
            return x->sets[i] < y->sets[i] ? -1 : 1;
    return 0;
}

static void sort_by_sizes(const workload *w, group_pool *pool) {
    uint64_t values = 0;
    for (set_group *group = pool->groups; group < pool->groups + pool->count; group++) {
        group->smallest = UINT32_MAX;
        for (size_t i = 0; i < pool->size; i++) {
            uint32_t size = (uint32_t)w->sets[group->sets[i]].count;
            group->largest = size > group->largest ? size : group->largest;
            group->smallest = size < group->smallest ? size : group->smallest;
            values += size;
        }
    }
    pool->mean_values = (double)values / (double)pool->count;
    qsort(pool->groups, pool->count, sizeof *pool->groups, by_sizes);
}

const group_pool *pool_of_groups(picker *p, size_t size) {
    group_pool *pool = &p->pools[size];
    if (pool->groups)
        return pool;
    pool->groups = new_array(p->pool_length, sizeof *pool->groups);
    if (p->shares_rows && size > 1)
        pick_around_rows(p, pool, size);
    if (pool->size < 2) /* In a table of one column, no two sets share a row. */
        pick_each_alone(p, pool, size);
    sort_by_sizes(p->w, pool);
    return pool;
}

set_group *sample_groups(picker *p, const group_pool *pool, size_t count) {
    set_group *sample = new_array(count, sizeof *sample);
    for (size_t i = 0; i < count; i++)
        sample[i] = pool->groups[(i * pool->count + twister_below(&p->t, pool->count)) / count];
    shuffle(&p->t, sample, count, sizeof *sample);
    return sample;
}
