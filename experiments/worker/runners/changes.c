#include "runners.h"

#define WAKING_NANOSECONDS 100000

/* A change this long gains nothing from being warmed. */
#define LONG_CHANGE_NANOSECONDS 1e6

/* The first additions or removals pay for what building left undone, such as spare capacity. */
#define VALUES_PER_UNTIMED_EDIT 8

typedef struct {
    const task *input;
    void *set, *other;      /* `other` only for an operation on two sets */
    const uint32_t *values; /* to apply one at a time */
    size_t count;
    float set_bytes, other_bytes;
} change;

/* It has one of the functions. */
typedef struct {
    set_changer *by_set;
    value_changer *by_value;
    range_changer *by_range;
    bool times_all;
} changer;

static bool apply_values(value_changer *apply, void *set, const uint32_t *values, size_t count) {
    bool succeeded = true;
    for (size_t i = 0; i < count; i++)
        succeeded &= apply(set, values[i]);
    return succeeded;
}

static bool apply_ranges(range_changer *apply, void *set, const uint32_t *ends, size_t count) {
    bool succeeded = true;
    for (size_t i = 0; i < count; i += 2)
        succeeded &= apply(set, ends[i], ends[i + 1]);
    return succeeded;
}

static bool prepare_change(rotation *r, changer how, change *next) {
    bench *b = r->b;
    const task *input = take_task(r);
    const uint32_t *values = items_of(b->key, input->arguments);
    size_t untimed = how.times_all ? 0 : input->arguments.count / VALUES_PER_UNTIMED_EDIT;
    *next = (change){input, .values = values + untimed, .count = input->arguments.count - untimed};
    if (how.by_set &&
        !(next->other = build_from(b, set_at(b->key, input->other)->values, &next->other_bytes)))
        return false;
    next->set = build_from(b, input->start, &next->set_bytes);
    if (!next->set || (how.by_value && !expect_allocated(b, apply_values(how.by_value, next->set,
                                                                         values, untimed))))
        return false;
    finish_building(b, &r->reads, next->set, input->set);
    if (next->other)
        finish_building(b, &r->reads, next->other, input->other);
    return true;
}

/* Returns false if memory ran out. */
static bool apply_change(rotation *r, changer how, const change *next) {
    if (how.by_set) {
        if (!how.by_set(next->set, next->other))
            return false;
        if (counts_results(r->b, r->op))
            expect_count(r, next->input, next->set);
        charge_for_result(r->b, &r->reads, next->set);
        return true;
    }
    bool succeeded = true;
    if (how.by_range)
        succeeded = apply_ranges(how.by_range, next->set, next->values, next->count);
    else if (how.by_value)
        succeeded = apply_values(how.by_value, next->set, next->values, next->count);
    if (succeeded && (r->reads.kinds.until_iteration || r->reads.kinds.until_lookup))
        charge_for_set(r->b, &r->reads, next->set, next->input->set);
    return succeeded;
}

static bool check_change(rotation *r, const change *done) {
    const bench *b = r->b;
    r->checked += owes_check(r);
    if (!expect_members(r, done->input, done->set))
        return false;
    if (done->other && fault_in(b, done->other, set_at(b->key, done->input->other)->contents))
        return record_fault(r, done->input, "the second operand has changed");
    return true;
}

static bool finish_change(rotation *r, const change *done, bool is_last) {
    bench *b = r->b;
    if ((owes_check(r) || (is_last && r->checks_last)) && !check_change(r, done))
        return false;
    if (done->other)
        destroy_and_weigh(b, done->set, done->set_bytes + done->other_bytes);
    b->c->destroy(done->other ? done->other : done->set);
    return true;
}

static void intersect_with_itself(const competitor *c, const void *set) {
    void *result = c->set_and(set, set);
    if (result)
        c->destroy(result);
}

/* An operation in place can be over before the CPU has fetched its sets into the cache, or woken
 * its vector units. Intersections do both, and teach the branch predictor nothing of the pair. */
static void warm_group(const competitor *c, const change *group, size_t size) {
    for (uint64_t start = now(); time_since(start) < WAKING_NANOSECONDS;) {
        for (size_t i = 0; i < size; i++) {
            intersect_with_itself(c, group[i].other);
            intersect_with_itself(c, group[i].set);
        }
    }
}

/* Returns the number of inputs that it took, which is at most `most`, or 0 after a failure. */
static size_t change_group(rotation *r, changer how, size_t most, measurement *m) {
    change group[GROUP_SETS];
    size_t size = 0;
    int64_t before = heap_held_by_thread(), growth = 0;
    do {
        if (!prepare_change(r, how, &group[size]))
            return 0;
        growth += (int64_t)(group[size].count * sizeof(uint32_t));
        m->units += how.by_set ? 1 : (double)group[size].count / (how.by_value ? 1 : 2);
    } while (++size < most && size < GROUP_SETS &&
             heap_held_by_thread() - before + growth < GROUP_BYTES);

    ready_clock();
    if (how.by_set && r->b->c->set_and && r->is_brief)
        warm_group(r->b->c, group, size);
    bool succeeded = true;
    double earlier = m->amount;
    start_clock();
    for (const change *next = group; next < group + size; next++)
        succeeded &= apply_change(r, how, next);
    stop_clock(m);
    r->is_brief |= m->amount - earlier < LONG_CHANGE_NANOSECONDS * (double)size;
    for (size_t i = 0; i < size; i++)
        if (!expect_allocated(r->b, succeeded) || r->b->outcome.status != OK ||
            !finish_change(r, &group[i], i + 1 == size))
            return 0;
    return size;
}

/* Among inputs that are alike, no group depends on the size of the batch. */
static measurement change_fresh_sets(rotation *r, size_t count, changer how) {
    measurement m = {0};
    bool is_exact = needs_whole_passes(r->b->key, r->op) || r->reads.is_surveyed;
    for (size_t done = 0; done < count && r->b->outcome.status == OK;)
        done += change_group(r, how, is_exact ? count - done : SIZE_MAX, &m);
    return m;
}

__attribute__((nonnull)) measurement change_by_set(rotation *r, size_t count, set_changer *apply) {
    return change_fresh_sets(r, count, (changer){.by_set = apply, .times_all = true});
}

measurement fill_by_values(rotation *r, size_t count, value_changer *apply) {
    return change_fresh_sets(r, count, (changer){.by_value = apply, .times_all = true});
}

measurement change_by_values(rotation *r, size_t count, value_changer *apply) {
    return change_fresh_sets(r, count, (changer){.by_value = apply});
}

__attribute__((nonnull)) measurement change_by_ranges(rotation *r, size_t count,
                                                      range_changer *apply) {
    return change_fresh_sets(r, count, (changer){.by_range = apply, .times_all = true});
}
