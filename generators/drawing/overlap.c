#include "generators/workload.h"

#include <math.h>
#include <stdlib.h>

/* Each draw supplies some of the values that are still missing. */
#define MOST_DRAWS 200

/* Runs stay whole in a clustered set, so that sharing leaves it clustered. */
static bool add_piece(range_list *pieces, uint32_t value, const workload_spec *spec) {
    return spec->form->has_runs ? range_list_add(pieces, value, value)
                                : range_list_push(pieces, value, value);
}

/* Moves random pieces to `list` until none is missing, and empties `pieces`. */
static bool take_pieces(range_list *list, range_list *pieces, uint32_t *missing, twister *t) {
    while (*missing > 0 && pieces->count > 0) {
        value_range *chosen = &pieces->ranges[twister_below(t, pieces->count)];
        uint32_t more = chosen->last - chosen->first;
        more = more < *missing ? more : *missing - 1;
        if (!range_list_add(list, chosen->first, chosen->first + more))
            return false;
        *missing -= more + 1;
        *chosen = pieces->ranges[--pieces->count];
    }
    pieces->count = 0;
    return range_list_normalise(list);
}

/* The values of `drawn` that neither `previous` nor `taken` has. */
static bool find_new(range_list *pieces, const range_list *drawn, sorted_set previous,
                     const range_list *taken, const workload_spec *spec) {
    size_t i = 0, j = 0;
    for (size_t k = 0; k < drawn->count; k++) {
        for (uint64_t value = drawn->ranges[k].first; value <= drawn->ranges[k].last; value++) {
            while (i < previous.count && previous.values[i] < value)
                i++;
            while (j < taken->count && taken->ranges[j].last < value)
                j++;
            bool is_known = (i < previous.count && previous.values[i] == value) ||
                            (j < taken->count && taken->ranges[j].first <= value);
            if (!is_known && !add_piece(pieces, (uint32_t)value, spec))
                return false;
        }
    }
    return true;
}

bool draw_overlapping(range_list *list, const workload_spec *spec, uint32_t n, sorted_set previous,
                      twister *t, failure *why) {
    uint32_t shared = (uint32_t)fmin(round(spec->overlap * n), (double)previous.count);
    uint32_t missing = n - shared;
    range_list pieces = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < previous.count; i++)
        ok = add_piece(&pieces, previous.values[i], spec);
    ok = (ok && take_pieces(list, &pieces, &shared, t)) || FAIL(why, NO_MEMORY);
    for (int draws = 0; ok && missing > 0 && draws < MOST_DRAWS; draws++) {
        range_list drawn = {0};
        ok = spec->form->draw(&drawn, spec, n, t, why) &&
             ((find_new(&pieces, &drawn, previous, list, spec) &&
               take_pieces(list, &pieces, &missing, t)) ||
              FAIL(why, NO_MEMORY));
        range_list_free(&drawn);
    }
    range_list_free(&pieces);
    return ok && (missing == 0 ||
                  FAIL(why, "these sets are too dense to share so little; raise overlap"));
}
