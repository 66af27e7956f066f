/* Counts a graph's triangles. Nodes are numbered by ascending degree, each has the set of its
 * neighbours of higher number, and each edge counts what the sets of its two ends share. */
#include "formats/value_order.h"
#include "generators/workload.h"

#include <stdlib.h>

/* A node's new number by its own, in a table that is at most half full. */
typedef struct {
    struct entry {
        uint32_t own, number; /* one more than the number; 0 in a free place */
    } * entries;
    size_t mask;
} numbering;

static struct entry *entry_for(numbering table, uint32_t own) {
    size_t place = (size_t)(own * 0x9e3779b97f4a7c15u >> 32);
    while (table.entries[place & table.mask].number && table.entries[place & table.mask].own != own)
        place++;
    return &table.entries[place & table.mask];
}

/* Every edge is there in both directions, so the members of all the sets are just the nodes. */
static void find_nodes(const workload *graph, numbering table, uint32_t *ascending) {
    size_t count = 0;
    for (const sorted_set *set = graph->sets; set < graph->sets + graph->count; set++) {
        report_progress(graph->job.shown, "nodes found", count, graph->count);
        for (size_t i = 0; i < set->count && count < graph->count; i++) {
            struct entry *found = entry_for(table, set->values[i]);
            if (!found->number)
                *found = (struct entry){ascending[count++] = set->values[i], 1};
        }
    }
    qsort(ascending, count, sizeof *ascending, by_value);
}

typedef struct {
    uint32_t degree, place; /* among the nodes, by their own numbers */
} node;

static int by_degree(const void *a, const void *b) {
    const node *x = a, *y = b;
    return x->degree != y->degree ? by_value(&x->degree, &y->degree)
                                  : by_value(&x->place, &y->place);
}

static void keep_higher_neighbours(sorted_set *set, uint32_t number, numbering table) {
    size_t kept = 0;
    for (size_t i = 0; i < set->count; i++) {
        uint32_t above = entry_for(table, set->values[i])->number;
        if (above > number + 1)
            set->values[kept++] = above - 1;
    }
    qsort(set->values, set->count = kept, sizeof *set->values, by_value);
}

static bool renumber(workload *w) {
    numbering table = {.mask = 1};
    while (table.mask < 2 * w->count)
        table.mask = 2 * table.mask + 1;
    table.entries = calloc(table.mask + 1, sizeof *table.entries);
    uint32_t *own = calloc(w->count, sizeof *own);
    node *order = calloc(w->count, sizeof *order);
    sorted_set *sets = table.entries && own && order ? calloc(w->count, sizeof *sets) : NULL;
    if (sets) {
        find_nodes(w, table, own);
        for (uint32_t i = 0; i < w->count; i++)
            order[i] = (node){(uint32_t)w->sets[i].count, i};
        qsort(order, w->count, sizeof *order, by_degree);
        for (uint32_t i = 0; i < w->count; i++)
            entry_for(table, own[order[i].place])->number = i + 1;
        for (uint32_t i = 0; i < w->count; i++) {
            report_progress(w->job.shown, "nodes renumbered", i, w->count);
            sets[i] = w->sets[order[i].place];
            keep_higher_neighbours(&sets[i], i, table);
        }
        free(w->sets);
        w->sets = sets;
        w->values /= 2;
        w->highest = (uint32_t)w->count - 1;
    }
    free(table.entries);
    free(own);
    free(order);
    return sets != NULL;
}

bool add_triangle_job(workload *w, failure *why) {
    job *j = &w->job;
    if (w->values / 2 > WORKLOAD_MAX_VALUES || w->count > WORKLOAD_MAX_SETS)
        return FAIL(
            why, "%s: it passes the limit of 2^27 edges or 2^24 nodes, and a job cannot be sampled",
            j->name);
    if (!renumber(w) || !(j->steps = calloc(w->values + 1, sizeof *j->steps)))
        return FAIL(why, "%s: out of memory", j->name);
    j->step_capacity = w->values + 1;
    for (uint32_t from = 0; from < w->count; from++)
        for (size_t i = 0; i < w->sets[from].count && j->step_count < w->values; i++)
            j->steps[j->step_count++] =
                (job_step){STEP_AND_COUNT, true, 0, from, w->sets[from].values[i], 0};
    return true;
}

bool load_triangles(workload *w, const workload_spec *spec, const workload_options *options,
                    failure *why) {
    return workload_read(w, spec, options, why) && add_triangle_job(w, why);
}
