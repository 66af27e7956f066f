/* Runs a plan: passes over its workloads, with a heat for each. */
#include "experiments/driver/answers/inputs.h"
#include "experiments/driver/commands.h"
#include "experiments/driver/fatal.h"
#include "experiments/driver/recording/folder.h"
#include "experiments/driver/recording/manifest.h"
#include "pass.h"
#include "progress.h"
#include "schedule.h"

#include <inttypes.h>
#include <signal.h>
#include <unistd.h>

/* A workload's sets stay in memory from its first pass to its last. Once this much is held, those
 * workloads finish their passes before any more are loaded. */
#define HELD_BYTES ((uint64_t)768 << 20)
#define HELD_WORKLOADS 256

typedef struct {
    size_t index; /* in the plan */
    shared_key key;
    json_t *input; /* the size and checksum of the sets, unless the manifest has them already */
} held_workload;

typedef struct {
    const plan *p;
    folder results;
    progress shown;
    twister shuffler;
} run;

static held_workload load_workload(const plan *p, size_t index) {
    planned_workload *planned = &p->workloads[index];
    held_workload held = {index, .input = json_object()};
    workload *w = &planned->kept;
    if (!w->sets) {
        failure why;
        if (!plan_load(p, planned, w, NULL, &why))
            fatal("%s", why.message);
        describe_sets(held.input, w);
        const char *checksum_at_start = text_in(planned->description, "sha256");
        if (*checksum_at_start && strcmp(checksum_at_start, text_in(held.input, "sha256")) != 0)
            fatal("%s changed during the run", planned->spec.path);
    }
    held.key =
        key_for_workload(w, is_collection(&planned->spec), operations_of(planned), p->reading.seed);
    return held;
}

static operation_set missing_operations(const run *r, size_t index, size_t pass) {
    operation_set missing = plan_owns(r->p, index) ? operations_of(&r->p->workloads[index]) : 0;
    for (operation op = PAYLOAD; op < OPERATION_COUNT; op++)
        if ((pass > 0 && measures_memory(op)) || ledger_has_pass(r->results.cells, index, op, pass))
            missing &= ~(1u << op);
    return missing;
}

static size_t missing_steps(const run *r, size_t index) {
    size_t steps = 0;
    for (size_t pass = 0; pass < pass_count(&r->p->settings); pass++)
        steps += (size_t)__builtin_popcount(missing_operations(r, index, pass));
    return steps;
}

static json_t *record_of(const heat *h, const held_workload *held, operation op, json_t *turns) {
    json_t *record = json_pack("{sI ss sI so}", "workload_id", (json_int_t)held->index, "operation",
                               operation_name(op), "pass", (json_int_t)h->pass, "cells", turns);
    if (h->pass > 0)
        return record;
    digest expected = expected_results(held->key.key, op);
    char checksum[20]; /* the x keeps a spreadsheet from reading a number */
    (void)snprintf(checksum, sizeof checksum, "x%016" PRIx64, expected.hash);
    set_fields(record,
               json_pack("{so sO sI sI ss}", "workload",
                         json_text(h->p->workloads[held->index].text), "input", held->input,
                         "inputs", (json_int_t)held->key.key->tasks[op].count, "result_values",
                         (json_int_t)expected.count, "checksum", checksum));
    return record;
}

static void report_failures(const run *r, const char *name, operation op, const json_t *turns) {
    size_t i;
    json_t *turn;
    json_array_foreach (turns, i, turn) {
        const char *status = text_in(turn, "status");
        if (turn_is_ok(turn) || strcmp(status, status_name(UNSUPPORTED)) == 0)
            continue;
        progress_clear(&r->shown);
        (void)fprintf(stderr, "%s %s on %s: %s: %s\n", text_in(turn, "competitor"),
                      operation_name(op), name, status, text_in(turn, "reason"));
    }
}

static void run_heat(run *r, const held_workload *held, size_t pass) {
    const char *name = text_in(r->p->workloads[held->index].description, "name");
    operation_set missing = missing_operations(r, held->index, pass);
    heat h = {r->p, held->index, pass, &held->key, r->results.cells, .shuffler = &r->shuffler};
    for (operation op = PAYLOAD; op < OPERATION_COUNT; op++) {
        if (!(missing >> op & 1))
            continue;
        progress_show(&r->shown, pass, name, operation_name(op));
        json_t *turns = heat_measure(&h, op);
        report_failures(r, name, op, turns);
        folder_add_record(&r->results, record_of(&h, held, op, turns));
        r->shown.done++;
    }
    heat_end(&h);
    folder_sync(&r->results);
}

/* Runs as many workloads from `next` on as can be held at once. Returns the one after them. */
static size_t run_group(run *r, size_t next) {
    held_workload held[HELD_WORKLOADS];
    size_t count = 0;
    for (uint64_t bytes = 0; next < r->p->count && bytes < HELD_BYTES && count < HELD_WORKLOADS;
         next++) {
        if (missing_steps(r, next) == 0)
            continue;
        held[count] = load_workload(r->p, next);
        bytes += held[count].key.key->bytes;
        run_heat(r, &held[count++], 0);
    }
    for (size_t pass = 1; pass < pass_count(&r->p->settings); pass++)
        for (size_t i = 0; i < count; i++)
            run_heat(r, &held[i], pass);
    for (size_t i = 0; i < count; i++) {
        key_release(&held[i].key);
        json_decref(held[i].input);
    }
    return next;
}

/* The journal is always whole, and workers die with their parent, so nothing needs tidying. */
static void on_interrupt(int number) {
    static const char message[] = "\nsetbench: stopped; the same command goes on from here\n";
    (void)!write(STDERR_FILENO, message, sizeof message - 1);
    (void)signal(number, SIG_DFL);
    (void)raise(number);
}

static void run_missing(run *r) {
    size_t done = json_array_size(r->results.records), total = done;
    for (size_t i = 0; i < r->p->count; i++)
        total += missing_steps(r, i);
    if (done > 0)
        (void)fprintf(stderr, "setbench: resuming, with %zu of %zu steps done\n", done, total);
    r->shown = progress_begin(total, done, pass_count(&r->p->settings));
    twister_seed(&r->shuffler, (uint32_t)r->p->reading.seed);
    for (size_t next = 0; next < r->p->count;)
        next = run_group(r, next);
    progress_clear(&r->shown);
}

int run_plan(plan *p, const char *out, bool set_aside) {
    plan_check_collections(p);
    (void)signal(SIGINT, on_interrupt);
    run r = {.p = p, .results = folder_open(out, manifest_for(p), set_aside)};
    if (folder_is_complete(&r.results))
        (void)fprintf(stderr, "setbench: %s already holds this run, so nothing was measured\n",
                      out);
    else
        run_missing(&r);
    folder_finish(&r.results);
    return report_statuses(&r.results);
}
