#include "measuring.h"

#include <math.h>

/* This much of a process's first sample is warm-up, and is not held against the cell's budget. */
#define FREE_WARM_UP_SECONDS 0.2

/* No built-in structure is known to pause or to warm slowly, so their survey is brief. */
#define SHARE_OF_SURVEY_FOR_BUILT_INS 0.005

typedef struct {
    size_t competitor, due;
    reply last;
    json_t *journal;    /* what it has measured */
    const json_t *cell; /* the earlier series, or NULL */
    input_share share;
    double seconds, seconds_before;
    bool is_slow, was_checked, has_quiet_sample;
} series;

/* Asks the workers of those `chosen` series that are still ok. A failure begins with `when`. */
static void ask_together(workload_pass *pass, series *const *chosen, size_t count,
                         request_kind kind, const char *when) {
    process *asked[MAX_COMPETITORS] = {0};
    series *owners[MAX_COMPETITORS];
    reply answers[MAX_COMPETITORS];
    size_t sound = 0;
    for (size_t i = 0; i < count; i++) {
        owners[sound] = chosen[i];
        asked[sound] = &pass->workers[chosen[i]->competitor].running;
        sound += chosen[i]->last.status == OK;
    }
    process_ask_each(asked, sound, (request){.kind = kind}, answers);
    for (size_t i = 0; i < sound; i++) {
        if (answers[i].status == OK && kind == CHECK_SHARE)
            owners[i]->last.checked = answers[i].checked;
        if (answers[i].status == OK)
            continue;
        owners[i]->last = failure_reply(answers[i].status, "%s%s", when, answers[i].reason);
        owners[i]->last.suspected = answers[i].suspected;
    }
}

/* Results are checked in every pass. Reading all the sets back is slow, and done only in the first.
 */
static bool checks_sets(const workload_pass *pass) { return pass->number == 0 && !pass->is_retake; }

/* The cores then finish at about the same time. */
static int slowest_builder_first(const void *a, const void *b, void *build_seconds) {
    const double *seconds = build_seconds;
    double first = seconds[(*(series *const *)a)->competitor],
           second = seconds[(*(series *const *)b)->competitor];
    return (first < second) - (first > second);
}

static void build_sets(workload_pass *pass, series *const *all, size_t count, operation op) {
    static const char when[] = "while building the sets: ";
    series *lacking[MAX_COMPETITORS] = {0};
    size_t builders = 0;
    for (size_t i = 0; i < count; i++)
        if (all[i]->last.status == OK && !pass->workers[all[i]->competitor].has_sets)
            lacking[builders++] = all[i];
    qsort_r((void *)lacking, builders, sizeof(series *), slowest_builder_first,
            pass->build_seconds);
    ask_together(pass, lacking, builders, measures_memory(op) ? WEIGH_SETS : BUILD_SETS, when);
    for (size_t i = 0; i < builders; i++) {
        worker *w = &pass->workers[lacking[i]->competitor];
        pass->build_seconds[lacking[i]->competitor] = w->running.seconds;
        w->has_sets = true;
    }
    if (checks_sets(pass) && !measures_memory(op))
        ask_together(pass, lacking, builders, CHECK_SETS, when);
    for (size_t i = 0; i < builders; i++)
        pass->workers[lacking[i]->competitor].unfit = lacking[i]->last;
}

static void show_wait(void *context, double seconds) {
    const worker *w = context;
    progress_clear(w->shown);
    (void)fprintf(stderr, "setbench: %s has worked on %s for %.0f s\n", w->name, w->shown->workload,
                  seconds);
}

/* It does not wait for the program, so that several can load at once. */
static reply start_worker(workload_pass *pass, size_t competitor, operation op) {
    const competitor_info *who = competitor_at(competitor);
    worker *w = &pass->workers[competitor];
    reply ready = objection_to(who, pass->key->key, op);
    if (ready.status != OK || w->unfit.status != OK)
        return ready.status != OK ? ready : w->unfit;
    purpose why = purpose_of(op);
    if (w->started_for != why)
        process_stop(&w->running);
    if (!w->running.pid) {
        *w = (worker){process_start(who->code, why, pass->p->settings.allowed), pass->shown,
                      who->name, .started_for = why};
        w->running.on_long_wait = show_wait;
        w->running.context = w;
    }
    return ready;
}

static void open_worker(workload_pass *pass, series *own) {
    const settings *s = &pass->p->settings;
    const competitor_info *who = competitor_at(own->competitor);
    worker *w = &pass->workers[own->competitor];
    if (own->last.status != OK || w->is_open)
        return;
    bool is_built_in = who->code->is_built_in;
    request opening = {.process = (uint32_t)pass->number,
                       .batch_ms = s->batch_ms,
                       .survey_ms =
                           s->survey_ms * (is_built_in ? SHARE_OF_SURVEY_FOR_BUILT_INS : 1),
                       .is_built_in = is_built_in,
                       .counted = s->count_results > 0 ? all_operations() : pass->p->counted};
    own->last = open_competitor(&w->running, who, pass->key, w->started_for, opening);
    w->is_open = true;
}

/* The operations that read the workload's sets share the cost of building them. */
static double share_of_building(const workload_pass *pass, size_t competitor, operation op) {
    const operation_set *wanted = &pass->p->workloads[pass->workload].wanted[competitor];
    double sharers = 0;
    FOR_EACH_OPERATION (other)
        sharers += wanted->has[other] && competitor_at(competitor)->provided.has[other] &&
                   reads_shared_sets(other);
    return reads_shared_sets(op) ? pass->build_seconds[competitor] / sharers : 0;
}

static void take_sample(workload_pass *pass, series *own, operation op) {
    size_t taken = series_length(own->journal);
    const settings *s = &pass->p->settings;
    quiet_watch *q = pass->quiet;
    if (own->last.status != OK || taken == own->due || own->is_slow ||
        (taken > 0 && own->seconds_before + own->seconds >= s->cell_seconds))
        return;
    request asked = {SAMPLE,
                     op,
                     .wait_budget = wait_budget_for_sample(q, !own->has_quiet_sample),
                     .core = q->core,
                     .scale = q->scale,
                     .is_new_cell = !own->cell,
                     .was_checked = own->was_checked,
                     .known = traits_in(own->cell),
                     .share = own->share};
    own->last = process_ask(&pass->workers[own->competitor].running, asked);
    timing told = own->last.timed;
    double spent = fmax(0, told.elapsed - told.waited - told.surveyed) / 1e9;
    own->seconds += taken ? spent : fmax(0, spent - FREE_WARM_UP_SECONDS);
    double own_work = spent - told.preparing / 1e9 + share_of_building(pass, own->competitor, op);
    own->is_slow = !taken && counts_as_slow(s, own_work);
    own->has_quiet_sample |= !own->last.measured.is_disturbed;
    if (own->last.status == OK)
        series_add_sample(own->journal, op, &own->last, q->scale.floor);
    quiet_learn(q, &own->last);
}

static void run_round(workload_pass *pass, series *all, size_t count, operation op) {
    series *order[MAX_COMPETITORS];
    for (size_t i = 0; i < count; i++) {
        size_t j = twister_below(pass->shuffler, i + 1);
        order[i] = j < i ? order[j] : NULL;
        order[j] = &all[i];
    }
    for (size_t i = 0; i < count; i++)
        take_sample(pass, order[i], op);
}

static bool is_last_to_read_sets(const workload_pass *pass, size_t competitor, operation op) {
    const operation_set *wanted = &pass->p->workloads[pass->workload].wanted[competitor];
    FOR_EACH_OPERATION (later)
        if (later > op && wanted->has[later] && reads_shared_sets(later) &&
            objection_to(competitor_at(competitor), pass->key->key, later).status == OK)
            return false;
    return true;
}

/* A user's adapter has its sets read back after each operation, to name the one that spoils them.
 * For a built-in structure, once after the last is enough to find that they were spoilt. */
static void check_after_samples(workload_pass *pass, series *all, size_t count, operation op) {
    series *unfinished[MAX_COMPETITORS] = {0}, *to_read_back[MAX_COMPETITORS] = {0};
    size_t unfinished_count = 0, read_count = 0;
    for (series *own = all; own < all + count; own++) {
        if (own->last.checked < own->share.count && !measures_memory(op))
            unfinished[unfinished_count++] = own;
        if (reads_shared_sets(op) && checks_sets(pass) &&
            (!competitor_at(own->competitor)->code->is_built_in ||
             is_last_to_read_sets(pass, own->competitor, op)))
            to_read_back[read_count++] = own;
    }
    ask_together(pass, unfinished, unfinished_count, CHECK_SHARE, "");
    ask_together(pass, to_read_back, read_count, CHECK_SETS, "after the operation: ");
}

static json_t *finish_series(const workload_pass *pass, const series *own, operation op) {
    reply last = own->last;
    set_fields(own->journal,
               json_pack("{ss ss so sI sI sI sI sI so sb}", "competitor",
                         competitor_at(own->competitor)->name, "status", status_name(last.status),
                         "reason", json_text(last.reason), "process", (json_int_t)pass->number,
                         "first_round",
                         (json_int_t)first_round_of(&pass->p->settings, pass->number), "bytes",
                         (json_int_t)(measures_memory(op) ? last.measured.amount : 0),
                         "first_input", (json_int_t)last.first, "checked", (json_int_t)last.checked,
                         "seconds", json_real(to_five_digits(own->seconds)), "slow", own->is_slow));
    if (last.remarked != NO_REMARK)
        json_object_set_new(own->journal, "remark", json_string(remark_code(last.remarked)));
    return own->journal;
}

json_t *pass_measure(workload_pass *pass, operation op) {
    series all[MAX_COMPETITORS], *each[MAX_COMPETITORS];
    size_t count = 0, rounds = 0, inputs = pass->key->key->tasks[op].count;
    for (size_t i = 0; i < competitor_count(); i++) {
        const json_t *cell = cells_find(pass->so_far, pass->workload, op, competitor_at(i)->name);
        size_t due = pass->is_retake ? samples_due_again(&pass->p->settings, cell, pass->number)
                                     : samples_due(&pass->p->settings, op, cell, pass->number);
        if (!pass->p->workloads[pass->workload].wanted[i].has[op] || due == 0)
            continue;
        each[count] = &all[count];
        all[count++] = (series){i,
                                due,
                                start_worker(pass, i, op),
                                json_object(),
                                cell,
                                share_of_inputs(&pass->p->settings, cell, pass->key->key, op),
                                .seconds_before = seconds_spent(cell),
                                .was_checked = inputs_checked(cell, inputs) == inputs};
        rounds = due > rounds ? due : rounds;
    }
    for (size_t i = 0; i < count; i++)
        open_worker(pass, &all[i]);
    if (!changes_sets(op))
        build_sets(pass, each, count, op);
    for (size_t round = 0; round < rounds; round++)
        run_round(pass, all, count, op);
    check_after_samples(pass, all, count, op);
    json_t *finished = json_array();
    for (size_t i = 0; i < count; i++) {
        json_array_append_new(finished, finish_series(pass, &all[i], op));
        pass->workers[all[i].competitor].suspected = all[i].last.suspected;
    }
    return finished;
}

void pass_end(workload_pass *pass) {
    for (size_t i = 0; i < competitor_count(); i++)
        process_dismiss(&pass->workers[i].running);
    for (size_t i = 0; i < competitor_count(); i++)
        process_stop(&pass->workers[i].running);
}
