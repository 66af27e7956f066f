#include "workload.h"

#include <stdlib.h>

static bool add_expanded(workload *w, const range_list *list, const char *name, failure *why) {
    uint64_t size = range_list_size(list);
    if (w->values + size > WORKLOAD_MAX_VALUES || w->count == WORKLOAD_MAX_SETS)
        return FAIL(why, "%s: the workload passes the limit of 2^27 values or 2^24 sets", name);
    sorted_set *sets = room_for_one_more(w->sets, w->count, sizeof *sets);
    if (sets)
        w->sets = sets;
    uint32_t *values = sets ? malloc((size + 1) * sizeof *values) : NULL;
    if (!values)
        return FAIL(why, "%s: out of memory", name);
    w->sets[w->count++] = (sorted_set){values, size};
    w->values += size;
    for (size_t i = 0; i < list->count; i++) {
        for (uint64_t value = list->ranges[i].first; value <= list->ranges[i].last; value++)
            *values++ = (uint32_t)value;
        if (list->ranges[i].last > w->highest)
            w->highest = list->ranges[i].last;
    }
    return true;
}

bool workload_add(workload *w, range_list *list, const char *name, failure *why) {
    bool ok = add_expanded(w, list, name, why);
    range_list_free(list);
    return ok;
}

size_t runs_in(sorted_set set) {
    size_t runs = set.count > 0;
    for (size_t i = 1; i < set.count; i++)
        runs += set.values[i] != set.values[i - 1] + 1;
    return runs;
}

void workload_free(workload *w) {
    for (size_t i = 0; i < w->count; i++)
        free(w->sets[i].values);
    free(w->sets);
    job_free(&w->job);
    *w = (workload){0};
}
