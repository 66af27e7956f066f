#include "runners.h"

#include <stdlib.h>
#include <string.h>

static bool make_slots(bench *b) {
    const keyed_job *j = &b->key->job;
    b->slots = calloc(j->slots + j->most_operands, sizeof *b->slots);
    if (!expect_allocated(b, b->slots))
        return false;
    memcpy(b->slots, b->sets, b->held.count * sizeof *b->sets);
    describe_fallbacks(b->c, items_of(b->key, j->steps), j->steps.count, b->fallbacks,
                       sizeof b->fallbacks);
    return true;
}

static void *combine_many(const bench *b, const job_step *step) {
    const uint32_t *listed = (const uint32_t *)items_of(b->key, b->key->job.operands) + step->left;
    const void **sets = (const void **)b->slots + b->key->job.slots;
    for (size_t i = 0; i < step->right; i++)
        sets[i] = b->slots[listed[i]];
    bool unites = step->kind == STEP_OR_MANY;
    void *(*own)(const void *const *, size_t) = unites ? b->c->union_many : b->c->intersect_many;
    return own ? own(sets, step->right)
               : combine_by_pairs(b->c, unites ? STEP_OR : STEP_AND, sets, step->right);
}

/* Without cardinality(), a set is counted only while the job is checked. */
SPECIALISED bool has_count(rotation *r, const void *set, const job_step *step, bool checks) {
    const competitor *c = r->b->c;
    if (c->cardinality)
        return c->cardinality(set) == step->count;
    charge_for_result(r->b, &r->reads, set);
    return !checks || count_by_iterating(c, set) == step->count;
}

/* Returns NULL, or how the step went wrong. With `hash`, it checks the result's contents too. */
SPECIALISED const char *take_step(rotation *r, const competitor *c, void **slots,
                                  const job_step *step, bool checks, const uint64_t *hash) {
    static const char wrong_count[] = "the wrong number of members";
    bench *b = r->b;
    if (step->kind == STEP_AND_COUNT && c->and_count)
        return c->and_count(slots[step->left], slots[step->right]) == step->count ? NULL
                                                                                  : wrong_count;
    if (step->kind == STEP_COUNT)
        return has_count(r, slots[step->left], step, checks) ? NULL : wrong_count;
    bool is_kept = makes_set(step->kind);
    if (is_kept && slots[step->target])
        c->destroy(slots[step->target]);
    void *result = step->kind == STEP_AND && c->set_and
                       ? c->set_and(slots[step->left], slots[step->right])
                   : step->kind == STEP_AND_MANY || step->kind == STEP_OR_MANY
                       ? combine_many(b, step)
                       : combine_pair(c, is_kept ? step->kind : STEP_AND, slots[step->left],
                                      slots[step->right]);
    if (is_kept)
        slots[step->target] = result;
    if (!result && !expect_allocated(b, false))
        return "";
    const char *fault = hash ? fault_in(b, result, (digest){step->count, *hash}) : NULL;
    if (!fault && step->is_counted && !has_count(r, result, step, checks))
        fault = wrong_count;
    if (!is_kept)
        c->destroy(result);
    return fault;
}

void drop_job_results(bench *b) {
    for (size_t i = b->held.count; b->slots && i < b->key->job.slots; i++) {
        if (b->slots[i])
            b->c->destroy(b->slots[i]);
        b->slots[i] = NULL;
    }
}

static void record_wrong_step(rotation *r, stretch steps, size_t index, const char *fault) {
    bench *b = r->b;
    const job_step *step = (const job_step *)items_of(b->key, steps) + index;
    explanation detail = {""};
    if (makes_set(step->kind))
        detail = explain_step(b->c, b->key, step, b->slots);
    b->outcome = failure_reply(WRONG_RESULT, "%s in step %zu of the job's %zu: %s%s",
                               operations[operation_of_step(step)].name, index + 1,
                               (size_t)steps.count, fault, detail.text);
    if (r->op == JOB) /* A trace may have edited the operands. */
        b->outcome.suspected = (suspect){A_STEP, (uint32_t)index};
}

/* Takes the steps from `first` up to `end`. Unless it `checks`, it compares only the counts. */
SPECIALISED bool take_steps(rotation *r, stretch all_steps, stretch all_hashes, size_t first,
                            size_t end, bool checks) {
    bench *b = r->b;
    const uint64_t *hashes = checks && all_hashes.count > 0 ? items_of(b->key, all_hashes) : NULL;
    const job_step *steps = items_of(b->key, all_steps);
    const competitor *c = b->c;
    void **slots = b->slots;
    for (size_t i = first; i < end; i++) {
        const char *fault = take_step(r, c, slots, &steps[i], checks, hashes ? &hashes[i] : NULL);
        if (fault && b->outcome.status == OK)
            record_wrong_step(r, all_steps, i, fault);
        if (fault)
            return false;
    }
    return true;
}

SPECIALISED bool replay(rotation *r, size_t first, size_t end, bool checks) {
    const keyed_job *j = &r->b->key->job;
    if (!take_steps(r, j->steps, j->hashes, first, end, checks))
        return false;
    if (end == j->steps.count)
        drop_job_results(r->b);
    return true;
}

bool take_traced_steps(rotation *r, size_t first, size_t end, bool checks) {
    const answer_key *key = r->b->key;
    bool has_own = key->trace.steps.count > 0;
    stretch steps = has_own ? key->trace.steps : key->job.steps;
    stretch hashes = has_own ? key->trace.step_hashes : key->job.hashes;
    if (!r->b->slots && !make_slots(r->b))
        return false;
    return checks ? take_steps(r, steps, hashes, first, end, true)
                  : take_steps(r, steps, hashes, first, end, false);
}

measurement replay_job(rotation *r, size_t count, set_builder *build) {
    (void)build;
    bench *b = r->b;
    size_t steps = b->key->job.steps.count, jobs = 0;
    measurement m = {0};
    if (!b->slots && !make_slots(b))
        return m;
    /* A job that only counts is checked in full under the clock. */
    if (!r->checked && (b->key->job.hashes.count > 0 || !b->c->cardinality)) {
        if (!replay(r, 0, steps, true))
            return m;
        bench_reports_lap(b);
    }
    count_as_checked(r);
    start_clock();
    while (count > 0) {
        size_t end = count < steps - r->step ? r->step + count : steps;
        if (!replay(r, r->step, end, false))
            break;
        count -= steps > 0 ? end - r->step : 1;
        jobs += end == steps;
        r->step = end == steps ? 0 : end;
    }
    stop_clock(&m);
    m.units = (double)jobs;
    memcpy(b->outcome.reason, b->fallbacks, b->outcome.status == OK ? sizeof b->fallbacks : 0);
    return m;
}
