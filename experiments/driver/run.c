/* Runs a plan: one workload at a time, one operation at a time, competitors in shuffled rounds. */
#include "../generators/twister.h"
#include "clock.h"
#include "commands.h"
#include "fatal.h"
#include "folder.h"
#include "manifest.h"
#include "progress.h"
#include "sampler.h"

#include <inttypes.h>
#include <math.h>
#include <sched.h>
#include <signal.h>
#include <unistd.h>

/* This much of a cell's first request is not held against its budget. */
#define FREE_WARM_UP_SECONDS 0.5

/* Requests besides the operations. */
enum { PREPARE = OPERATION_COUNT, FINISH };

/* A competitor for the length of one workload. */
typedef struct {
    const competitor *c;
    const answer_key *key;
    const settings *settings;
    worker process;
    sample unfit;    /* not OK once it has failed to build the sets */
    sampler sampler; /* used in the worker only */
} contestant;

/* A contestant for the length of one operation. */
typedef struct {
    contestant *who;
    sample last;
    json_t *samples;
    double seconds;
} entry;

static sample handle_request(void *context, int request) {
    contestant *who = context;
    if (request == PREPARE)
        return sampler_prepare(&who->sampler, who->c, who->key, who->settings->batch_ms);
    return request == FINISH ? sampler_finish(&who->sampler)
                             : sampler_take(&who->sampler, (operation)request);
}

static sample get_ready(contestant *who, operation op) {
    const competitor *c = who->c;
    const workload *w = who->key->w;
    if (c->skipped)
        return failed_sample(UNSUPPORTED, "skipped: %s", c->skipped);
    if (!provides(c, op))
        return failed_sample(UNSUPPORTED, "the competitor lacks this operation");
    if (c->max_value && w->highest > c->max_value)
        return failed_sample(UNSUPPORTED, "the value %" PRIu32 " is above its maximum, %" PRIu32,
                             w->highest, c->max_value);
    if (input_count(who->key, op) == 0)
        return failed_sample(UNSUPPORTED, "the workload has no pair of sets");
    if (!who->process.pid && who->unfit.status == OK) {
        who->process = worker_start(handle_request, who, who->settings->allowed);
        sample built = worker_ask(&who->process, PREPARE, -1);
        if (built.status != OK)
            who->unfit = failed_sample(built.status, "while building the sets: %s", built.reason);
    }
    return who->unfit;
}

/* Six digits are far finer than the clock's noise, and keep samples.csv small. */
static double to_six_digits(double value) {
    char text[32];
    (void)snprintf(text, sizeof text, "%.6g", value);
    return strtod(text, NULL);
}

static void take_turn(entry *e, operation op, int cpu) {
    if (e->last.status != OK || e->seconds >= e->who->settings->cell_seconds)
        return;
    bool is_first = json_array_size(e->samples) == 0;
    uint64_t start = nanoseconds();
    e->last = worker_ask(&e->who->process, (int)op, cpu);
    double value = measures_memory(op) ? e->last.value : to_six_digits(e->last.value);
    json_array_append_new(e->samples, json_real(value));
    double spent = seconds_since(start);
    e->seconds += is_first ? fmax(0, spent - FREE_WARM_UP_SECONDS) : spent;
}

static void run_rounds(entry *entries, size_t count, operation op, size_t rounds, twister *t) {
    entry *order[MAX_COMPETITORS];
    for (size_t round = 0; round < rounds; round++) {
        for (size_t i = 0; i < count; i++) {
            size_t j = twister_below(t, i + 1);
            order[i] = j < i ? order[j] : NULL;
            order[j] = &entries[i];
        }
        /* Cores differ from moment to moment, so a round stays on one. */
        int cpu = sched_getcpu();
        for (size_t i = 0; i < count; i++)
            take_turn(order[i], op, cpu);
    }
}

static json_t *close_cell(entry *e, operation op) {
    if (e->last.status == OK && !measures_memory(op)) {
        sample operands = worker_ask(&e->who->process, FINISH, -1);
        if (operands.status != OK)
            e->last = failed_sample(operands.status, "after the operation: %s", operands.reason);
    }
    if (e->last.status != OK)
        json_array_clear(e->samples);
    return json_pack("{ss ss so so sI sI}", "competitor", e->who->c->name, "status",
                     status_name(e->last.status), "reason", json_text(e->last.reason), "samples",
                     e->samples, "bytes", (json_int_t)e->last.bytes, "checked",
                     (json_int_t)e->last.checked);
}

typedef struct {
    const plan *p;
    folder results;
    progress shown;
    twister shuffler;
} run;

static json_t *measure_cells(run *r, const planned_workload *planned, contestant *field,
                             operation op) {
    entry entries[MAX_COMPETITORS];
    size_t count = 0;
    for (size_t i = 0; i < competitor_count(); i++)
        if (planned->wanted[i] >> op & 1)
            entries[count++] = (entry){&field[i], get_ready(&field[i], op), json_array(), 0};
    run_rounds(entries, count, op, measures_memory(op) ? 1 : (size_t)r->p->settings.rounds,
               &r->shuffler);
    json_t *cells = json_array();
    for (entry *e = entries; e < entries + count; e++) {
        json_array_append_new(cells, close_cell(e, op));
        if (e->last.status == OK || e->last.status == UNSUPPORTED)
            continue;
        progress_clear(&r->shown);
        (void)fprintf(stderr, "%s %s: %s: %s\n", e->who->c->name, operation_name(op),
                      status_name(e->last.status), e->last.reason);
    }
    return cells;
}

static json_t *load_sets(workload *w, const plan *p, const planned_workload *planned) {
    failure why;
    if (!workload_load(w, &planned->spec, &p->reading, &why))
        fatal("%s", why.message);
    json_t *input = json_object();
    describe_sets(input, w);
    const char *checksum_at_start = text_in(planned->description, "sha256");
    if (*checksum_at_start && strcmp(checksum_at_start, text_in(input, "sha256")) != 0)
        fatal("%s changed during the run", planned->spec.path);
    return input;
}

static void run_workload(run *r, size_t index, operation_set missing) {
    const plan *p = r->p;
    const planned_workload *planned = &p->workloads[index];
    const char *name = text_in(planned->description, "name");
    progress_show(&r->shown, name, "", true);
    workload w;
    json_t *input = load_sets(&w, p, planned);
    answer_key key = answer_key_for(&w, planned->spec.kind == FILES, missing, p->reading.seed);
    contestant *field = new_array(competitor_count(), sizeof *field);
    for (size_t i = 0; i < competitor_count(); i++)
        field[i] = (contestant){.c = competitor_at(i), .key = &key, .settings = &p->settings};

    for (operation op = PAYLOAD; op < OPERATION_COUNT; op++) {
        if (!(missing >> op & 1))
            continue;
        progress_show(&r->shown, name, operation_name(op), false);
        digest expected = expected_results(&key, op);
        char checksum[20]; /* the x keeps a spreadsheet from reading a number */
        (void)snprintf(checksum, sizeof checksum, "x%016" PRIx64, expected.hash);
        folder_add_record(&r->results,
                          json_pack("{sI so ss sO sI sI ss so}", "workload_id", (json_int_t)index,
                                    "workload", json_text(planned->text), "operation",
                                    operation_name(op), "input", input, "inputs",
                                    (json_int_t)input_count(&key, op), "result_values",
                                    (json_int_t)expected.count, "checksum", checksum, "cells",
                                    measure_cells(r, planned, field, op)));
        r->shown.done++;
    }
    for (size_t i = 0; i < competitor_count(); i++)
        worker_stop(&field[i].process);
    free(field);
    json_decref(input);
    answer_key_free(&key);
    workload_free(&w);
}

static operation_set missing_operations(const run *r, size_t index) {
    operation_set missing = plan_owns(r->p, index) ? operations_of(&r->p->workloads[index]) : 0;
    size_t i;
    json_t *record;
    json_array_foreach (r->results.records, i, record)
        if (count_in(record, "workload_id") == index)
            missing &= ~(1u << operation_named(text_in(record, "operation")));
    return missing;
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
        total += (size_t)__builtin_popcount(missing_operations(r, i));
    if (done > 0)
        (void)fprintf(stderr, "setbench: resuming, with %zu of %zu steps done\n", done, total);
    r->shown = progress_begin(total, done);
    twister_seed(&r->shuffler, (uint32_t)r->p->reading.seed);
    for (size_t i = 0; i < r->p->count; i++) {
        operation_set missing = missing_operations(r, i);
        if (missing)
            run_workload(r, i, missing);
    }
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
