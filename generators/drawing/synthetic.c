/* A workload's sets from a seed. */
#include "generators/workload.h"

#include <math.h>

bool workload_draw_next_set(workload *w, const workload_spec *spec, uint64_t seed, failure *why) {
    uint32_t number = (uint32_t)w->count;
    uint32_t key[] = {(uint32_t)seed, (uint32_t)(seed >> 32), spec->form->number,
                      spec->n,        (uint32_t)spec->range,  number};
    twister t;
    twister_seed_with_key(&t, key, sizeof key / sizeof *key);
    range_list list = {0};
    uint32_t n = number % 2 ? (uint32_t)fmax(1, round(spec->n / spec->skew)) : spec->n;
    bool ok = number > 0 && spec->has_overlap
                  ? draw_overlapping(&list, spec, n, w->sets[number - 1], &t, why)
                  : spec->form->draw(&list, spec, n, &t, why);
    if (!ok)
        range_list_free(&list);
    return ok && workload_add(w, &list, "a generated set", why);
}

bool workload_generate(workload *w, const workload_spec *spec, const workload_options *options,
                       failure *why) {
    for (uint32_t i = 0; i < spec->sets; i++) {
        report_progress(options->shown, "sets drawn", i, spec->sets);
        if (!workload_draw_next_set(w, spec, options->seed, why))
            return false;
    }
    return true;
}
