#include "measuring.h"

#define SLOW_CELL_PROCESSES FEWEST_FOR_AN_INTERVAL

/* Operands that are built for each use can make a sample take this many times its aim. */
#define BATCHES_TO_FIRST_SAMPLE 3

#define MOST_RETAKES 2

/* Steps of this length spread any number of points evenly over a circle. */
#define GOLDEN_STEP 0.6180339887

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

double seconds_of_a_sample(const json_t *cell) {
    sample first = series_sample(last_series(cell), 0);
    return first.columns[VALUE] * first.columns[BATCH] / 1e9;
}

/* If the budget cannot hold enough processes for an interval, a second one would add little. */
static bool has_used_its_budget(const settings *s, const json_t *cell) {
    return seconds_spent(cell) >= s->cell_seconds ||
           FEWEST_FOR_AN_INTERVAL * seconds_of_a_sample(cell) > s->cell_seconds;
}

static size_t rounds_in(const settings *s, size_t pass) {
    return first_round_of(s, pass + 1) - first_round_of(s, pass);
}

size_t samples_due(const settings *s, operation op, const json_t *cell, size_t pass) {
    if (measures_memory(op))
        return pass == 0;
    if (cell && (!series_is_ok(last_series(cell)) || has_used_its_budget(s, cell)))
        return 0;
    if (was_always_slow(cell) && !admits_slow_cells(s, pass))
        return 0;
    return rounds_in(s, pass);
}

bool needs_retake(const json_t *cell, size_t pass) {
    size_t tries = 0, i;
    json_t *series;
    json_array_foreach (cell, i, series)
        tries += count_in(series, "process") == pass;
    return cell && series_is_ok(last_series(cell)) && tries <= MOST_RETAKES &&
           counts_though_disturbed(cell, pass);
}

size_t samples_due_again(const settings *s, const json_t *cell, size_t pass) {
    const json_t *series = series_of_pass(cell, pass);
    bool is_quick = series && series_is_ok(last_series(cell)) && !flag_in(series, "slow");
    return is_quick || needs_retake(cell, pass) ? rounds_in(s, pass) : 0;
}

input_share share_of_inputs(const settings *s, const json_t *cell, const answer_key *key,
                            operation op) {
    size_t inputs = key->tasks[op].count, number = json_array_size(cell);
    if (measures_memory(op) || needs_whole_passes(key, op))
        return (input_share){0, inputs};
    size_t shares = pass_count(s) < SLOW_CELL_PROCESSES ? pass_count(s) : SLOW_CELL_PROCESSES;
    size_t own = number % shares, turn = number / shares;
    size_t first = own * inputs / shares, count = (own + 1) * inputs / shares - first;
    if (turn == 0)
        return (input_share){first, count > 0 ? count : 1};
    return (input_share){first + (size_t)(fmod((double)turn * GOLDEN_STEP, 1) * (double)count), 0};
}
