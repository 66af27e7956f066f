/* A graph modelled on Graph500's: it follows that distribution, and not the reference generator's
 * bytes. Each edge picks a quarter of the adjacency matrix, `scale` times over. */
#include "formats/value_order.h"
#include "generators/workload.h"

#include <math.h>
#include <stdlib.h>

#define MOST_SCALE 24

/* The chances 0.57, 0.19, 0.19 and 0.05, summed, of 2^32. */
static const uint32_t quarters[] = {(uint32_t)(0.57 * 0x1p32), (uint32_t)(0.76 * 0x1p32),
                                    (uint32_t)(0.95 * 0x1p32)};

bool check_kronecker(workload_spec *spec, const double *values, const char *text, failure *why) {
    double bits = values[SCALE], edges = round(values[DEGREE] * exp2(bits));
    if (bits != floor(bits) || bits > MOST_SCALE)
        return FAIL(why, "%s: scale must be a whole number from 1 to %d", text, MOST_SCALE);
    if (edges < 1 || edges > (double)WORKLOAD_MAX_VALUES)
        return FAIL(why, "%s: it would have %.0f edges, and may have from 1 to 2^27", text, edges);
    spec->range = (uint64_t)exp2(bits);
    spec->n = (uint32_t)edges;
    return true;
}

/* The nodes are shuffled, since their numbers would otherwise tell of their neighbours. */
static void draw_edges(uint32_t *ends, uint32_t *shuffled, const workload_spec *spec,
                       const workload_options *options) {
    twister t;
    twister_seed_with_key(&t,
                          (uint32_t[]){(uint32_t)options->seed, (uint32_t)(options->seed >> 32),
                                       spec->form->number, (uint32_t)spec->range},
                          4);
    for (uint32_t i = 0; i < spec->range; i++) {
        uint64_t other = twister_below(&t, (uint64_t)i + 1);
        shuffled[i] = shuffled[other];
        shuffled[other] = i;
    }
    for (size_t edge = 0; edge < spec->n; edge++) {
        uint32_t row = 0, column = 0;
        report_progress(options->shown, "edges drawn", edge, spec->n);
        for (uint64_t bit = 1; bit < spec->range; bit *= 2) {
            uint32_t drawn = twister_next(&t);
            uint32_t quarter = (uint32_t)((drawn >= quarters[0]) + (drawn >= quarters[1]) +
                                          (drawn >= quarters[2]));
            row = 2 * row + quarter / 2;
            column = 2 * column + quarter % 2;
        }
        ends[2 * edge] = shuffled[row];
        ends[2 * edge + 1] = shuffled[column];
    }
}

/* Without loops. */
static bool gather_neighbours(workload *w, const uint32_t *ends, size_t count) {
    for (size_t i = 0; i < count; i++)
        w->sets[ends[i]].count += ends[i] != ends[i ^ 1];
    for (sorted_set *set = w->sets; set < w->sets + w->count; set++->count = 0)
        if (set->count > 0 && !(set->values = malloc(set->count * sizeof *set->values)))
            return false;
    for (size_t i = 0; i < count; i++) {
        sorted_set *set = &w->sets[ends[i]];
        if (ends[i] != ends[i ^ 1] && set->values)
            set->values[set->count++] = ends[i ^ 1];
    }
    return true;
}

static void drop_repeats_and_lone_nodes(workload *w) {
    size_t nodes = 0;
    for (size_t i = 0; i < w->count; i++) {
        report_progress(w->job.shown, "nodes sorted", i, w->count);
        if (w->sets[i].count == 0)
            continue;
        w->sets[i].count = sort_distinct(w->sets[i].values, w->sets[i].count);
        w->values += w->sets[i].count;
        w->sets[nodes++] = w->sets[i];
    }
    w->count = nodes;
}

bool load_kronecker(workload *w, const workload_spec *spec, const workload_options *options,
                    failure *why) {
    uint32_t *ends = calloc(spec->n, 2 * sizeof *ends),
             *shuffled = calloc(spec->range, sizeof *shuffled);
    bool ok = ends && shuffled && (w->sets = calloc(spec->range, sizeof *w->sets));
    if (ok) {
        w->count = spec->range;
        draw_edges(ends, shuffled, spec, options);
        ok = gather_neighbours(w, ends, 2 * (size_t)spec->n);
    }
    free(ends);
    free(shuffled);
    if (!ok)
        return FAIL(why, "kronecker:%s: out of memory", spec->path);
    drop_repeats_and_lone_nodes(w);
    return w->count > 0
               ? add_triangle_job(w, why)
               : FAIL(why, "kronecker:%s: every edge is a loop; raise the degree", spec->path);
}
