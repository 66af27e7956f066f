/* Runs a plan. */
#include "measuring.h"

#include <inttypes.h>
#include <signal.h>
#include <unistd.h>

/* A workload's sets stay in memory from its first pass to its last. Once this much is held, those
 * workloads finish their passes before any more are loaded. */
#define HELD_BYTES ((uint64_t)768 << 20)
#define HELD_WORKLOADS 256

/* A cell of a workload with this many values takes about twice as long as one of a small workload.
 */
#define VALUES_THAT_DOUBLE_A_CELL 4e6

/* Measuring a pass again takes about this long besides its slow calls, for starting and building.
 */
#define SECONDS_TO_BEGIN_A_RETAKE 0.1

typedef struct {
    plan *p;
    folder results;
    progress shown;
    twister shuffler;
    quiet_watch quiet;
    failure_guide guide;
} run;

static operation_set missing_operations(const run *r, size_t index, size_t pass) {
    operation_set missing = operations_of(&r->p->workloads[index]);
    FOR_EACH_OPERATION (op)
        if (!plan_owns(r->p, index) || (pass > 0 && measures_memory(op)) ||
            cells_have_pass(r->results.cells, index, op, pass))
            missing.has[op] = false;
    return missing;
}

static size_t missing_passes(const run *r, size_t index) {
    size_t passes = 0;
    for (size_t pass = 0; pass < pass_count(&r->p->settings); pass++)
        passes += count_operations(missing_operations(r, index, pass)) > 0;
    return passes;
}

/* Returns the operations of that pass which were disturbed, and which the wait budget can pay for.
 */
static operation_set operations_to_retake(const run *r, size_t index, size_t pass) {
    operation_set chosen = {0};
    double seconds = SECONDS_TO_BEGIN_A_RETAKE;
    FOR_EACH_OPERATION (op) {
        double own = 0;
        for (size_t i = 0; i < competitor_count(); i++) {
            const json_t *cell = cells_find(r->results.cells, index, op, competitor_at(i)->name);
            if (needs_retake(cell, pass))
                own += seconds_of_a_sample(cell);
        }
        chosen.has[op] = own > 0 && quiet_can_afford(&r->quiet, seconds + own);
        seconds += chosen.has[op] ? own : 0;
    }
    return chosen;
}

static bool has_work_left(const run *r, size_t index) {
    for (size_t pass = 0; pass < pass_count(&r->p->settings); pass++)
        if (count_operations(operations_to_retake(r, index, pass)) > 0)
            return true;
    return missing_passes(r, index) > 0;
}

static json_t *record_of(const workload_pass *pass, const held_workload *held, operation op,
                         json_t *all_series) {
    json_t *record =
        json_pack("{sI ss sI so}", "workload_id", (json_int_t)held->index, "operation",
                  operations[op].name, "pass", (json_int_t)pass->number, "cells", all_series);
    set_fields(record, quiet_conditions(pass->quiet));
    if (pass->number > 0)
        return record;
    digest expected = expected_results(held->key.key, op);
    char checksum[20]; /* the x keeps a spreadsheet from reading a number */
    (void)snprintf(checksum, sizeof checksum, "x%016" PRIx64, expected.hash);
    set_fields(record,
               json_pack("{so sO sI sI ss}", "workload",
                         json_text(pass->p->workloads[held->index].text), "input", held->input,
                         "inputs", (json_int_t)held->key.key->tasks[op].count, "result_values",
                         (json_int_t)expected.count, "checksum", checksum));
    return record;
}

static void report_failures(run *r, const workload_pass *pass, operation op,
                            const json_t *all_series) {
    const planned_workload *w = &r->p->workloads[pass->workload];
    size_t i;
    json_t *series;
    json_array_foreach (all_series, i, series) {
        const char *status = text_in(series, "status");
        if (series_is_ok(series) || strcmp(status, status_name(UNSUPPORTED)) == 0)
            continue;
        progress_clear(&r->shown);
        (void)fprintf(stderr, "%s %s on %s: %s: %s\n", text_in(series, "competitor"),
                      operations[op].name, text_in(w->description, "name"), status,
                      text_in(series, "reason"));
        size_t who = competitor_index(text_in(series, "competitor"));
        if (strcmp(status, status_name(WRONG_RESULT)) == 0 ||
            strcmp(status, status_name(CRASHED)) == 0)
            guide_through(&r->guide, (failed_cell){competitor_at(who), op, pass->key->key, w,
                                                   pass->workers[who].suspected});
    }
}

static void measure_operations(run *r, const held_workload *held, size_t number,
                               operation_set wanted, bool is_retake) {
    const char *name = text_in(r->p->workloads[held->index].description, "name");
    workload_pass pass = {r->p,
                          held->index,
                          number,
                          is_retake,
                          &held->key,
                          held->build_seconds,
                          r->results.cells,
                          .shuffler = &r->shuffler,
                          .quiet = &r->quiet,
                          .shown = &r->shown};
    FOR_EACH_OPERATION (op) {
        if (!wanted.has[op])
            continue;
        progress_show(&r->shown, is_retake ? RETAKES : number, name, operations[op].name);
        json_t *all_series = pass_measure(&pass, op);
        folder_add_record(&r->results, record_of(&pass, held, op, all_series));
        report_failures(r, &pass, op, all_series);
    }
    pass_end(&pass);
    folder_sync(&r->results);
}

/* `start` is when the work for this pass began, which may have been with loading the sets. */
static void run_pass(run *r, const held_workload *held, size_t number, uint64_t start) {
    operation_set missing = missing_operations(r, held->index, number);
    if (count_operations(missing) == 0)
        return;
    measure_operations(r, held, number, missing, false);
    progress_add_pass(&r->shown, held->index, number, seconds_since(start));
}

/* Returns whether any pass of these workloads was measured again. All its time counts as waiting.
 */
static bool retake_disturbed_passes(run *r, const held_workload *all, size_t count) {
    bool has_retaken = false;
    for (size_t pass = 0; pass < pass_count(&r->p->settings); pass++) {
        for (const held_workload *held = all; held < all + count; held++) {
            operation_set disturbed = operations_to_retake(r, held->index, pass);
            if (count_operations(disturbed) == 0)
                continue;
            uint64_t start = nanoseconds();
            double waited_before = r->quiet.waited;
            measure_operations(r, held, pass, disturbed, true);
            r->quiet.waited = fmax(r->quiet.waited, waited_before + seconds_since(start));
            has_retaken = true;
        }
    }
    return has_retaken;
}

/* Runs as many workloads from `next` on as can be held at once. Returns the one after them. */
static size_t run_group(run *r, size_t next) {
    held_workload held[HELD_WORKLOADS];
    size_t count = 0;
    for (uint64_t bytes = 0; next < r->p->count && bytes < HELD_BYTES && count < HELD_WORKLOADS;
         next++) {
        if (!has_work_left(r, next))
            continue;
        uint64_t start = nanoseconds();
        progress_clear(&r->shown);
        held[count] = hold_workload(r->p, next);
        bytes += held[count].key.key->bytes;
        run_pass(r, &held[count++], 0, start);
    }
    for (size_t pass = 1; pass < pass_count(&r->p->settings); pass++)
        for (size_t i = 0; i < count; i++)
            run_pass(r, &held[i], pass, nanoseconds());
    while (retake_disturbed_passes(r, held, count))
        continue;
    for (size_t i = 0; i < count; i++)
        release_workload(&held[i]);
    return next;
}

/* The journal is always whole, and workers die with their parent, so nothing needs tidying. */
static void on_interrupt(int number) {
    static const char message[] = "\nsetbench: stopped; the same command goes on from here\n";
    (void)!write(STDERR_FILENO, message, sizeof message - 1);
    (void)signal(number, SIG_DFL);
    (void)raise(number);
}

/* Returns a competitor whose program can probe the core, or NULL if the run times nothing. */
static const competitor_info *first_timed(const plan *p) {
    for (const planned_workload *w = p->workloads; w < p->workloads + p->count; w++)
        for (size_t i = 0; i < competitor_count(); i++)
            FOR_EACH_OPERATION (op)
                if (w->wanted[i].has[op] && !measures_memory(op))
                    return competitor_at(i);
    return NULL;
}

static void check_conformance(run *r) {
    bool measured[MAX_COMPETITORS];
    for (size_t i = 0; i < competitor_count(); i++)
        measured[i] = plan_measures(r->p, i);
    /* A small budget is for the run's own sets. Those of the check reach far higher. */
    budget allowed = r->p->settings.allowed;
    allowed.memory_mb = fmax(allowed.memory_mb, r->p->profile->defaults.allowed.memory_mb);
    folder_amend_manifest(&r->results, conformance_of(measured, allowed, &r->guide));
}

static void print_warnings(const plan *p) {
    for (size_t i = 0; i < competitor_count(); i++)
        if (plan_measures(p, i) && *text_in(competitor_at(i)->facts, "warning"))
            (void)fprintf(stderr, "setbench: warning: %s: %s\n", competitor_at(i)->name,
                          text_in(competitor_at(i)->facts, "warning"));
}

/* Guesses what a workload will cost, from its cells and its values, before it has been loaded. */
static double size_of(const planned_workload *w) {
    double cells = 0, values = number_in(w->description, "values");
    for (size_t i = 0; i < competitor_count(); i++)
        cells += (double)count_operations(w->wanted[i]);
    if (!is_collection(&w->spec))
        values = (double)w->spec.n * (double)w->spec.sets;
    return cells * (1 + values / VALUES_THAT_DOUBLE_A_CELL);
}

static void run_missing(run *r) {
    size_t done = json_array_size(r->results.records), total = done;
    r->shown = progress_begin(r->p->count, pass_count(&r->p->settings));
    for (size_t i = 0; i < r->p->count; i++) {
        r->shown.workloads[i] =
            (workload_progress){size_of(&r->p->workloads[i]), .passes_left = missing_passes(r, i)};
        for (size_t pass = 0; pass < pass_count(&r->p->settings); pass++)
            total += count_operations(missing_operations(r, i, pass));
    }
    if (done > 0)
        (void)fprintf(stderr, "setbench: resuming, with %zu of %zu steps done\n", done, total);
    r->quiet = quiet_begin(&r->p->settings, first_timed(r->p), r->results.records);
    twister_seed(&r->shuffler, (uint32_t)r->p->reading.seed);
    for (size_t next = 0; next < r->p->count;)
        next = run_group(r, next);
    progress_clear(&r->shown);
    free(r->shown.workloads);
}

int run_plan(plan *p, const char *out, bool set_aside) {
    plan_check_collections(p);
    (void)signal(SIGINT, on_interrupt);
    run r = {.p = p,
             .results = folder_open(out, manifest_for(p),
                                    set_aside ? SET_ASIDE : REFUSE_AND_OFFER_TO_SET_ASIDE),
             .guide = guide_for(p, out)};
    print_warnings(p);
    if (p->checks && !json_object_get(r.results.manifest, "conformance"))
        check_conformance(&r);
    if (folder_is_complete(&r.results))
        (void)fprintf(stderr, "setbench: %s already holds this run, so nothing was measured\n",
                      out);
    else
        run_missing(&r);
    folder_finish(&r.results);
    return report_outcome(out, r.results.manifest);
}
