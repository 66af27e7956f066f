#include "pass.h"

#include "experiments/protocol/clock.h"
#include "schedule.h"

#include <inttypes.h>
#include <math.h>
#include <sched.h>

/* This much of a turn's first sample is warm-up, and is not held against the cell's budget. */
#define FREE_WARM_UP_SECONDS 0.2

typedef struct {
    size_t competitor, due;
    reply last;
    json_t *samples, *batches;
    double seconds, seconds_before;
    bool is_slow;
} turn;

static reply objection_to(const entrant *who, const answer_key *key, operation op) {
    if (who->skipped)
        return failure_reply(UNSUPPORTED, "skipped: %s", who->skipped);
    if (!(who->operations >> op & 1))
        return failure_reply(UNSUPPORTED, "the competitor lacks this operation");
    if (who->max_value && key->highest > who->max_value)
        return failure_reply(UNSUPPORTED, "the value %" PRIu32 " is above its maximum, %" PRIu32,
                             key->highest, who->max_value);
    if (key->tasks[op].count == 0)
        return failure_reply(UNSUPPORTED, "the workload has no pair of sets");
    return (reply){.status = OK};
}

static reply ask_plainly(contestant *c, request_kind kind) {
    return process_ask(&c->worker, (request){.kind = kind, .cpu = -1});
}

/* Results are checked in every pass. Reading all the sets back is slow, and done in the first. */
static reply build_sets(const heat *h, contestant *c, operation op) {
    uint64_t start = nanoseconds();
    reply built = ask_plainly(c, measures_memory(op) ? MEASURE : BUILD_SETS);
    c->build_seconds = seconds_since(start);
    c->has_sets = true;
    if (built.status == OK && h->pass == 0 && !measures_memory(op))
        built = ask_plainly(c, CHECK_SETS);
    if (built.status != OK)
        c->unfit = failure_reply(built.status, "while building the sets: %s", built.reason);
    return c->unfit;
}

static reply get_ready(heat *h, size_t competitor, operation op) {
    const settings *s = &h->p->settings;
    const entrant *who = competitor_at(competitor);
    contestant *c = &h->field[competitor];
    reply ready = objection_to(who, h->key->key, op);
    if (ready.status != OK || c->unfit.status != OK)
        return ready.status != OK ? ready : c->unfit;
    purpose why = measures_memory(op) ? TO_COUNT_MEMORY : TO_TIME;
    if (c->started_for != why)
        process_stop(&c->worker);
    if (!c->worker.pid) {
        *c = (contestant){.started_for = why};
        ready = start_competitor(
            &c->worker, who, h->key, why, s->allowed,
            (request){.process = (uint32_t)h->pass,
                      .batch_ms = s->batch_ms,
                      .counted = s->count_results > 0 ? ALL_OPERATIONS : h->p->counted});
    }
    bool needs_sets = kind_of(op) != CHANGES_SET && !c->has_sets;
    return ready.status == OK && needs_sets ? build_sets(h, c, op) : ready;
}

/* Five digits are far finer than the clock's noise, and keep samples.csv small. */
static json_t *to_five_digits(double value) {
    char text[32];
    (void)snprintf(text, sizeof text, "%.5g", value);
    return json_real(strtod(text, NULL));
}

/* The operations that read the workload's sets share the cost of building them. */
static double share_of_building(const heat *h, size_t competitor, operation op) {
    operation_set wanted =
        h->p->workloads[h->workload].wanted[competitor] & competitor_at(competitor)->operations;
    double sharers = 0;
    for (operation other = PAYLOAD; other < OPERATION_COUNT; other++)
        sharers += wanted >> other & 1 && reads_shared_sets(other);
    return reads_shared_sets(op) ? h->field[competitor].build_seconds / sharers : 0;
}

static void take_sample(heat *h, turn *t, operation op, int cpu) {
    size_t taken = json_array_size(t->samples);
    const settings *s = &h->p->settings;
    if (t->last.status != OK || taken == t->due || t->is_slow ||
        t->seconds_before + t->seconds >= s->cell_seconds)
        return;
    uint64_t start = nanoseconds();
    t->last = process_ask(&h->field[t->competitor].worker,
                          (request){measures_memory(op) ? MEASURE : SAMPLE, op, .cpu = cpu});
    double spent = seconds_since(start);
    t->seconds += taken ? spent : fmax(0, spent - FREE_WARM_UP_SECONDS);
    t->is_slow = !taken && counts_as_slow(s, spent + share_of_building(h, t->competitor, op));
    json_array_append_new(t->samples, measures_memory(op) ? json_real(t->last.value)
                                                          : to_five_digits(t->last.value));
    if (!measures_memory(op))
        json_array_append_new(t->batches, json_integer((json_int_t)t->last.amount));
}

static void run_round(heat *h, turn *turns, size_t count, operation op) {
    turn *order[MAX_COMPETITORS];
    for (size_t i = 0; i < count; i++) {
        size_t j = twister_below(h->shuffler, i + 1);
        order[i] = j < i ? order[j] : NULL;
        order[j] = &turns[i];
    }
    /* Cores differ from moment to moment, so a round stays on one. */
    int cpu = sched_getcpu();
    for (size_t i = 0; i < count; i++)
        take_sample(h, order[i], op, cpu);
}

static json_t *close_turn(heat *h, turn *t, operation op) {
    if (t->last.status == OK && reads_shared_sets(op) && h->pass == 0) {
        reply operands = ask_plainly(&h->field[t->competitor], CHECK_SETS);
        if (operands.status != OK)
            t->last = failure_reply(operands.status, "after the operation: %s", operands.reason);
    }
    if (t->last.status != OK) {
        json_array_clear(t->samples);
        json_array_clear(t->batches);
    }
    return json_pack("{ss ss so so so sI sI sI sI sI so sb}", "competitor",
                     competitor_at(t->competitor)->name, "status", status_name(t->last.status),
                     "reason", json_text(t->last.reason), "samples", t->samples, "batches",
                     t->batches, "process", (json_int_t)h->pass, "first_round",
                     (json_int_t)first_round_of(&h->p->settings, h->pass), "bytes",
                     (json_int_t)(measures_memory(op) ? t->last.amount : 0), "first_input",
                     (json_int_t)t->last.first, "checked", (json_int_t)t->last.checked, "seconds",
                     to_five_digits(t->seconds), "slow", t->is_slow);
}

json_t *heat_measure(heat *h, operation op) {
    turn turns[MAX_COMPETITORS];
    size_t count = 0, rounds = 0;
    for (size_t i = 0; i < competitor_count(); i++) {
        const json_t *before = ledger_turns(h->so_far, h->workload, op, competitor_at(i)->name);
        size_t due = samples_due(&h->p->settings, op, before, h->pass);
        if (!(h->p->workloads[h->workload].wanted[i] >> op & 1) || due == 0)
            continue;
        turns[count++] = (turn){i,
                                due,
                                get_ready(h, i, op),
                                json_array(),
                                json_array(),
                                .seconds_before = seconds_spent(before)};
        rounds = due > rounds ? due : rounds;
    }
    for (size_t round = 0; round < rounds; round++)
        run_round(h, turns, count, op);
    json_t *closed = json_array();
    for (size_t i = 0; i < count; i++)
        json_array_append_new(closed, close_turn(h, &turns[i], op));
    return closed;
}

void heat_end(heat *h) {
    for (size_t i = 0; i < competitor_count(); i++)
        process_stop(&h->field[i].worker);
}
