/* Counts a graph's triangles. Nodes are numbered by ascending degree, each has the set of its
 * neighbours of higher number, and each edge counts what the sets of its two ends share. */
#include "formats/value_order.h"
#include "generators/reading/collection.h"
#include "sources.h"

#include <stdlib.h>

typedef struct {
    size_t degree;
    uint32_t place; /* among the nodes, by their own numbers */
} node;

static int by_degree(const void *a, const void *b) {
    const node *x = a, *y = b;
    return x->degree != y->degree ? (x->degree > y->degree) - (x->degree < y->degree)
                                  : by_value(&x->place, &y->place);
}

/* Every edge is there in both directions, so the members of all the sets are just the nodes. */
static uint32_t *own_numbers(const workload *graph) {
    uint32_t *all = calloc(graph->values + 1, sizeof *all);
    size_t count = 0;
    for (const sorted_set *set = graph->sets; all && set < graph->sets + graph->count;
         count += set++->count)
        memcpy(all + count, set->values, set->count * sizeof *all);
    if (all)
        qsort(all, count, sizeof *all, by_value);
    for (size_t i = 1, distinct = 1; all && i < count; i++)
        if (all[i] != all[distinct - 1])
            all[distinct++] = all[i];
    return all;
}

static void keep_higher_neighbours(sorted_set *set, uint32_t number, const uint32_t *own,
                                   const uint32_t *numbers, size_t nodes) {
    size_t kept = 0;
    for (size_t i = 0; i < set->count; i++) {
        const uint32_t *found = bsearch(&set->values[i], own, nodes, sizeof *own, by_value);
        if (found && numbers[found - own] > number)
            set->values[kept++] = numbers[found - own];
    }
    qsort(set->values, set->count = kept, sizeof *set->values, by_value);
}

static bool renumber(workload *w) {
    uint32_t *own = own_numbers(w), *numbers = calloc(w->count, sizeof *numbers);
    node *order = calloc(w->count, sizeof *order);
    sorted_set *sets = own && numbers && order ? calloc(w->count, sizeof *sets) : NULL;
    if (sets) {
        for (uint32_t i = 0; i < w->count; i++)
            order[i] = (node){w->sets[i].count, i};
        qsort(order, w->count, sizeof *order, by_degree);
        for (uint32_t i = 0; i < w->count; i++)
            numbers[order[i].place] = i;
        for (uint32_t i = 0; i < w->count; i++) {
            sets[i] = w->sets[order[i].place];
            keep_higher_neighbours(&sets[i], i, own, numbers, w->count);
        }
        free(w->sets);
        w->sets = sets;
        w->values /= 2;
        w->highest = (uint32_t)w->count - 1;
    }
    free(own);
    free(numbers);
    free(order);
    return sets != NULL;
}

bool load_triangles(workload *w, const workload_spec *spec, const workload_options *options,
                    failure *why) {
    w->job.remedy = "each edge is one, so use a smaller graph";
    if (!workload_read(w, spec, options, why) || !job_check_length(&w->job, w->values / 2, why))
        return false;
    if (!renumber(w))
        return FAIL(why, "%s: out of memory", spec->path);
    for (uint32_t from = 0; from < w->count; from++)
        for (size_t i = 0; i < w->sets[from].count; i++)
            if (!job_add(&w->job,
                         (job_step){STEP_AND_COUNT, true, 0, from, w->sets[from].values[i], 0},
                         why))
                return false;
    return true;
}
