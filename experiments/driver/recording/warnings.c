#include "recording.h"

#define TOLERATED_SHARE_OF_FAULTS 0.1

/* A result in its operands' form needs no more than both. Growing by doubling, and then a quarter
 * for the allocator's rounding, can make it this much. */
#define TOLERATED_GROWTH 2.5

const char *const warning_names[WARNING_KINDS] = {"page faults",   "busy core",     "pauses",
                                                  "still warming", "large results", "runtime"};

static const char *const warning_codes[WARNING_KINDS] = {
    "page-faults", "busy-core", "pauses", "still-warming", "large-results", "runtime"};

__attribute__((format(printf, 3, 4))) static void add(warnings *to, warning_kind kind,
                                                      const char *format, ...) {
    size_t length = strlen(to->text);
    length += (size_t)snprintf(to->text + length, sizeof to->text - length, "%s%s",
                               length > 0 ? "; " : "", warning_names[kind]);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(to->text + length, sizeof to->text - length, format, arguments);
    va_end(arguments);
    APPEND(to->codes, "%s%s", *to->codes ? " " : "", warning_codes[kind]);
    to->has[kind] = true;
}

/* Returns the median of the cell's processes, so that one disturbed process raises no warning. */
static double typical(const json_t *cell, const char *key) {
    size_t count = json_array_size(cell);
    double *values = new_array(count, sizeof *values);
    for (size_t i = 0; i < count; i++) {
        const json_t *series = json_array_get(cell, i);
        values[i] = flag_in(series, key) ? 1 : number_in(series, key);
    }
    double median = estimate_median(values, count).median;
    free(values);
    return median;
}

/* Where most processes had to try a long call again, the tries that seemed quiet were only lucky.
 */
static bool has_long_calls_on_busy_core(const json_t *cell) {
    size_t disturbed = 0, i;
    json_t *series;
    json_array_foreach (cell, i, series)
        disturbed += 3 * number_in(series, "disturbed_ns") > number_in(series, "all_ns");
    return 2 * total_in(cell, "long_ns") > total_in(cell, "all_ns") &&
           2 * disturbed > json_array_size(cell);
}

warnings warnings_on(const cell_summary *c) {
    warnings found = {0};
    double faults = 1 - estimate_of(c, VALUE, WORST_FAULT_NANOSECONDS).median / c->figure.median;
    if (faults > TOLERATED_SHARE_OF_FAULTS)
        add(&found, FAULTS, " could explain %.0f%% of this time", 100 * fmin(1, faults));
    if (2 * c->quiet_processes <= c->processes)
        add(&found, BUSY_CORE, ": only %zu of its %zu processes met a quiet moment",
            c->quiet_processes, c->processes);
    else if (has_long_calls_on_busy_core(c->cell))
        add(&found, BUSY_CORE, ": its calls are too long to be timed between the disturbances");
    double paused = typical(c->cell, "share_paused");
    if (paused > NOTABLE_SHARE_PAUSED && c->figure.median < (1 - NOTABLE_SHARE_PAUSED) * mean_of(c))
        add(&found, PAUSES, " take %.0f%% of its time, and only the mean has them", 100 * paused);
    if (2 * typical(c->cell, "unsettled") >= 1)
        add(&found, STILL_WARMING, ": its cost was falling when the warm-up had to end");
    double growth = total_in(c->cell, "result_bytes") / total_in(c->cell, "operand_bytes");
    if (growth > TOLERATED_GROWTH)
        add(&found, LARGE_RESULTS, ": they hold %.1f times the heap of their operands", growth);
    if (*text_in(c->last, "runtime"))
        add(&found, RUNTIME, ": it runs in %s, which compiles or collects in the background",
            text_in(c->last, "runtime"));
    return found;
}
