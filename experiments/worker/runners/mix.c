#include "runners.h"

#include <stdlib.h>

/* These are the numbers of the last calls that edit each set. */
typedef struct {
    uint32_t *calls;
    size_t count;
} last_edits;

static bool is_ok(const rotation *r) { return r->b->outcome.status == OK; }

static const traced_call *calls_of(const bench *b) { return items_of(b->key, b->key->trace.calls); }

static bool has_edits(const answer_key *key) {
    FOR_EACH_OPERATION (op)
        if (key->trace.operations.has[op] && edits_in_trace(op))
            return true;
    return false;
}

static last_edits last_edits_of(rotation *r) {
    bench *b = r->b;
    if (!has_edits(b->key))
        return (last_edits){0};
    last_edits found = {malloc(b->held.count * sizeof *found.calls), 0};
    bool *is_found = calloc(b->held.count, sizeof *is_found);
    for (size_t i = expect_allocated(b, found.calls && is_found) ? r->trace_end : 0; i-- > 0;) {
        const traced_call *call = &calls_of(b)[i];
        if (!edits_in_trace(call->op) || is_found[call->set])
            continue;
        is_found[call->set] = true;
        found.calls[found.count++] = (uint32_t)i;
    }
    free(is_found);
    return found;
}

static void check_edited_sets(rotation *r, last_edits edits) {
    bench *b = r->b;
    const uint64_t *hashes = items_of(b->key, b->key->trace.hashes);
    for (const uint32_t *last = edits.calls; last < edits.calls + edits.count && is_ok(r); last++) {
        const traced_call *call = &calls_of(b)[*last];
        const char *fault = fault_in(b, b->sets[call->set], (digest){call->answer, hashes[*last]});
        if (fault)
            b->outcome = failure_reply(WRONG_RESULT, "set %u, after the edits of the trace: %s",
                                       call->set, fault);
    }
}

static bool build_again(rotation *r, size_t set) {
    bench *b = r->b;
    b->c->destroy(b->sets[set]);
    b->sets[set] = build_from(b, set_at(b->key, set)->values, &b->set_bytes[set]);
    if (b->slots)
        b->slots[set] = b->sets[set];
    return b->sets[set];
}

static void undo_edits(rotation *r, last_edits edits) {
    for (size_t i = 0; i < edits.count && is_ok(r); i++) {
        uint32_t set = calls_of(r->b)[edits.calls[i]].set;
        if (build_again(r, set))
            finish_building(r->b, &r->reads, r->b->sets[set], set);
    }
}

/* An edit that no later call has read may have put its work off. */
static void charge_for_edits(rotation *r, last_edits edits, measurement *m) {
    if (edits.count == 0 || !(r->reads.kinds.until_iteration || r->reads.kinds.until_lookup))
        return;
    start_clock();
    for (size_t i = 0; i < edits.count; i++) {
        uint32_t set = calls_of(r->b)[edits.calls[i]].set;
        charge_for_set(r->b, &r->reads, r->b->sets[set], set);
    }
    stop_clock(m);
}

/* The first replay shows how much of the trace will be timed. A second one then checks that part.
 */
static void end_replay(rotation *r, measurement *m) {
    last_edits edits = last_edits_of(r);
    charge_for_edits(r, edits, m);
    if (r->checked == 0) {
        undo_edits(r, edits);
        bench_reports_lap(r->b);
        if (is_ok(r))
            make_calls(r, 0, r->trace_end, true);
        check_edited_sets(r, edits);
        count_as_checked(r);
    }
    drop_job_results(r->b);
    undo_edits(r, edits);
    free(edits.calls);
    r->step = 0;
}

measurement replay_mix(rotation *r, size_t count, set_builder *build) {
    (void)build;
    measurement m = {0};
    while (count > 0 && is_ok(r)) {
        size_t end = count < r->trace_end - r->step ? r->step + count : r->trace_end;
        start_clock();
        size_t ended = make_calls(r, r->step, end, false);
        stop_clock(&m);
        m.units += (double)ended;
        count -= end - r->step;
        r->step = end;
        if (end == r->trace_end && is_ok(r))
            end_replay(r, &m);
    }
    return m;
}

size_t shorten_replay(rotation *r) {
    if (r->step == 0)
        return 0;
    size_t end = r->step + 1;
    while (!calls_of(r->b)[end - 1].ends_segment)
        end++;
    r->trace_end = end;
    return end - r->step;
}

/* Of the calls that only read, each set gets the last of each kind. That leaves it with the same
 * indexes as the whole trace would, and takes a slow structure seconds in place of minutes. */
static void replay_for_memory(rotation *r) {
    const traced_call *calls = calls_of(r->b);
    for (size_t i = 0; i < r->trace_end && is_ok(r); i++)
        if (calls[i].is_last_of_its_kind || calls[i].op == JOB || edits_in_trace(calls[i].op))
            make_calls(r, i, i + 1, true);
    last_edits edits = last_edits_of(r);
    check_edited_sets(r, edits);
    free(edits.calls);
    drop_job_results(r->b);
    bench_free_scratch(r->b);
}

/* The sets are built anew, without the indexes that weighing them for `heap` has made. */
measurement weigh_after_mix(rotation *r, size_t count, set_builder *build) {
    (void)build;
    bench *b = r->b;
    measurement m = {.units = (double)b->held.values};
    if (!heap_holds_the_sets(r))
        return m;
    int64_t before = heap_held();
    for (size_t set = 0; set < b->held.count && is_ok(r); set++)
        build_again(r, set);
    if (is_ok(r))
        replay_for_memory(r);
    m.amount = (double)(b->taken.heap + heap_held() - before);
    r->checked = count;
    return m;
}
