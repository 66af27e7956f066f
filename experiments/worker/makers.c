#include "makers.h"

#include "changes.h"
#include "questions.h"

static void count_values(void *count, const uint32_t *values, size_t more) {
    (void)values;
    *(uint64_t *)count += more;
}

static uint64_t cardinality_of(const competitor *c, const void *set) {
    uint64_t count = 0;
    if (c->cardinality)
        return c->cardinality(set);
    c->iterate(set, count_values, &count);
    return count;
}

static void *make_otherwise(const bench *b, operation op, const task *job) {
    const void *const *sets = (const void *const *)b->sets + job->set;
    if (op == BUILD)
        return b->c->build(items_of(b->key, job->start), job->start.count);
    if (op == AND_SMALL)
        return b->c->set_and(b->small_sets[job->set], *sets);
    if (op == LOAD)
        return b->c->load(b->stored[job->set].bytes, b->stored[job->set].length);
    return (op == UNION_MANY ? b->c->union_many : b->c->intersect_many)(sets,
                                                                        job->other - job->set + 1);
}

/* The clock stops for a check at each input's first use, and at the last of every batch. */
static timing make_and_free(rotation *r, size_t count) {
    bench *b = r->b;
    set_operation *make = binary_function(b->c, r->op);
    bool is_by_value = r->op == BUILD || r->op == LOAD,
         counts = b->counted >> r->op & 1 && !is_by_value;
    timing t = {0};
    start_clock(r, &t);
    for (size_t left = count; left > 0; left--) {
        const task *job = take_task(r);
        void *result =
            make ? make(b->sets[job->set], b->sets[job->other]) : make_otherwise(b, r->op, job);
        if (!result && !expect_allocated(b, false))
            break;
        t.operations += is_by_value ? job->expected.count : 1;
        if (counts && cardinality_of(b->c, result) != job->expected.count &&
            !expect_no_fault(r, job, "the wrong number of members"))
            break;
        if (left == 1 || r->checked < r->count) {
            stop_clock(r, &t);
            if (!expect_result(r, job, result))
                break;
            start_clock(r, &t);
        }
        b->c->destroy(result);
    }
    stop_clock(r, &t);
    return t;
}

static timing decode_sets(rotation *r, size_t count) {
    const bench *b = r->b;
    timing t = {0};
    start_clock(r, &t);
    for (size_t left = count; left > 0; left--) {
        const task *job = take_task(r);
        b->c->decode(b->sets[job->set], b->decoded, job->expected.count);
        t.operations += job->expected.count;
        if (left == 1 || r->checked < r->count) {
            stop_clock(r, &t);
            count_as_checked(r);
            if (!expect_no_fault(r, job, fault_in_array(b->decoded, job->expected)))
                break;
            start_clock(r, &t);
        }
    }
    stop_clock(r, &t);
    return t;
}

timing run_batch(rotation *r, size_t count) {
    if (kind_of(r->op) == CHANGES_SET)
        return change_fresh_sets(r, count);
    if (!bench_prepare(r->b, r->op))
        return (timing){0};
    timing result = kind_of(r->op) == ANSWERS ? ask_questions(r, count)
                    : r->op == DECODE         ? decode_sets(r, count)
                                              : make_and_free(r, count);
    if (count % r->count == 0) /* so that another input comes last, and is checked, next time */
        take_task(r);
    return result;
}
