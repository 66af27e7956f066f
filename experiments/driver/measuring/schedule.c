#include "measuring.h"

#define SLOW_CELL_PROCESSES FEWEST_FOR_AN_INTERVAL

/* A first sample also pays for its warm-up and its trials, which grow with the batch. */
#define BATCHES_TO_FIRST_SAMPLE 10

size_t pass_count(const settings *s) {
    return (size_t)(s->processes < s->rounds ? s->processes : s->rounds);
}

size_t first_round_of(const settings *s, size_t pass) {
    return pass * (size_t)s->rounds / pass_count(s);
}

/* All slow cells use the same passes, evenly spread, so that any two cells can be paired. */
static bool admits_slow_cells(const settings *s, size_t pass) {
    size_t last = pass_count(s) - 1;
    for (size_t i = 0; i < SLOW_CELL_PROCESSES; i++)
        if (pass == i * last / (SLOW_CELL_PROCESSES - 1))
            return true;
    return false;
}

double seconds_spent(const json_t *cell) { return total_in(cell, "seconds"); }

bool counts_as_slow(const settings *s, double seconds_to_first_sample) {
    return 1000 * seconds_to_first_sample > s->slow_ms + BATCHES_TO_FIRST_SAMPLE * s->batch_ms;
}

/* One hiccup of the machine must not cost a cell its samples. */
static bool was_always_slow(const json_t *cell) {
    for (size_t i = 0; i < json_array_size(cell); i++)
        if (!flag_in(json_array_get(cell, i), "slow"))
            return false;
    return cell != NULL;
}

size_t samples_due(const settings *s, operation op, const json_t *cell, size_t pass) {
    if (measures_memory(op))
        return pass == 0;
    if (cell && (!series_is_ok(last_series(cell)) || seconds_spent(cell) >= s->cell_seconds))
        return 0;
    if (was_always_slow(cell) && !admits_slow_cells(s, pass))
        return 0;
    return first_round_of(s, pass + 1) - first_round_of(s, pass);
}
