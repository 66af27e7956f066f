/* A workload's sets from a seed. */
#include "synthetic.h"

#include <math.h>

bool workload_generate(workload *w, const workload_spec *spec, const workload_options *options,
                       failure *why) {
    uint64_t seed = options->seed;
    for (uint32_t i = 0; i < spec->sets; i++) {
        uint32_t key[] = {(uint32_t)seed, (uint32_t)(seed >> 32), spec->form->number,
                          spec->n,        (uint32_t)spec->range,  i};
        twister t;
        twister_seed_with_key(&t, key, sizeof key / sizeof *key);
        range_list list = {0};
        headway_set(options->shown, "sets drawn", i, spec->sets);
        uint32_t n = i % 2 ? (uint32_t)fmax(1, round(spec->n / spec->skew)) : spec->n;
        bool ok = i > 0 && spec->has_overlap
                      ? draw_overlapping(&list, spec, n, w->sets[w->count - 1], &t, why)
                      : spec->form->draw(&list, spec, n, &t, why);
        if (!ok) {
            range_list_free(&list);
            return false;
        }
        if (!workload_add(w, &list, "a generated set", why))
            return false;
    }
    return true;
}
