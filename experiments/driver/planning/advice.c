#include "advice.h"

#include "experiments/driver/fatal.h"
#include "generators/reading/collection.h"

#define TRIED_BYTES ((uint64_t)1 << 21)
#define MOST_STEPS 3 /* a file may need a layout, names and a header */
#define SHOWN_MEMBERS 8
#define ADVISED_SETS 3

shown_row show_set(const workload *w, size_t index) {
    sorted_set set = w->sets[index];
    const char *label = w->count == w->account.offered ? w->account.labels[index].text : "";
    shown_row shown;
    PUT(shown.text, "%.80s%s{", label, *label ? " " : "");
    for (size_t i = 0; i < set.count && i < SHOWN_MEMBERS; i++)
        APPEND(shown.text, "%s%u", i ? ", " : "", set.values[i]);
    APPEND(shown.text, "%s}", set.count > SHOWN_MEMBERS ? ", ..." : "");
    return shown;
}

static void offer(const workload *w, const char *purposes, const char *spec, failure *why) {
    char outcome[1024];
    PUT(outcome, "\n    It takes %s as the first row, and %s %zu set%s of %llu value%s:",
        w->account.rows[0].text, w->account.is_cut ? "the first rows give" : "gives", w->count,
        plural(w->count), (unsigned long long)w->values, plural(w->values));
    for (size_t i = 0; i < w->count && i < ADVISED_SETS; i++)
        APPEND(outcome, "%s %s", i ? "," : "", show_set(w, i).text);
    APPEND(outcome, "%s", w->count > ADVISED_SETS ? ", ..." : "");
    char *advice = new_text("\n  If %s, use %s%s", purposes, spec, outcome);
    if (!strstr(why->message, outcome) &&
        strlen(why->message) + strlen(advice) < sizeof why->message)
        APPEND(why->message, "%s", advice);
    free(advice);
}

// NOLINTNEXTLINE(misc-no-recursion): the depth is bounded
static void try_remedies(const workload_spec *spec, const workload_options *options,
                         const failure *refusal, const char *so_far, int steps, failure *why) {
    for (const remedy *r = refusal->remedies; r < refusal->remedies + refusal->remedy_count; r++) {
        span written = r->form ? span_of(r->form) : spec->written;
        char *text = new_text("%.*s%s%s:%s", (int)span_length(written), written.at,
                              r->form ? "" : ",", r->options, spec->path);
        char *purposes = new_text("%s%s%s", so_far, *so_far ? ", and " : "", r->purpose);
        workload_spec tried;
        workload w = {0};
        failure next;
        if (workload_parse(&tried, text, &next)) {
            *tried.options.queries = '\0';
            if (collection_preview(&w, &tried, options, TRIED_BYTES, &next))
                offer(&w, purposes, text, why);
            else if (steps + 1 < MOST_STEPS)
                try_remedies(&tried, options, &next, purposes, steps + 1, why);
        }
        workload_free(&w);
        free(text);
        free(purposes);
    }
}

bool advise(const workload_spec *spec, const workload_options *options, failure *why) {
    try_remedies(spec, &(workload_options){.column = options->column}, why, "", 0, why);
    return false;
}
