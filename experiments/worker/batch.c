#include "batch.h"

#include "changes.h"

/* The clock stops for a check at each input's first use, and at the last of every batch. */
static timing make_and_free(rotation *r, size_t count) {
    const competitor *c = r->b->c;
    const void *const *sets = (const void *const *)r->b->sets;
    set_operation *make = binary_function(c, r->op);
    timing t = {.operations = count};
    start_clock(r, &t);
    for (size_t left = count; left > 0; left--) {
        const task *job = take_task(r);
        void *result = make ? make(sets[job->set], sets[job->other])
                            : c->union_many(sets + job->set, job->other - job->set + 1);
        if (!result && !expect_allocated(r->b, false))
            break;
        if (left == 1 || r->checked < r->count) {
            stop_clock(r, &t);
            if (!expect_result(r, job, result))
                break;
            start_clock(r, &t);
        }
        c->destroy(result);
    }
    stop_clock(r, &t);
    return t;
}

FOR_THIS_CPU static uint32_t sum_of(const uint32_t *values, size_t count) {
    uint32_t sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += values[i];
    return sum;
}

typedef struct {
    uint32_t sum; /* modulo 2^32 */
    size_t count;
} tally;

static void add_to_tally(void *context, const uint32_t *values, size_t count) {
    tally *t = context;
    *t = (tally){t->sum + sum_of(values, count), t->count + count};
}

/* Whether the answer is right. Comparing one number costs nothing that the clock can see. */
static inline bool answers_rightly(const rotation *r, const task *job, uint64_t *operations) {
    const bench *b = r->b;
    const void *set = b->sets[job->set];
    if (r->op == AND_COUNT) {
        ++*operations;
        return b->c->and_count(set, b->sets[job->other]) == job->expected.count;
    }
    if (r->op == ITERATE) {
        tally t = {0, 0};
        b->c->iterate(set, add_to_tally, &t);
        *operations += t.count;
        return t.count == job->expected.count && t.sum == set_at(b->key, job->set)->sum;
    }
    bool (*contains)(const void *, uint32_t) = b->c->contains;
    const uint32_t *queries = items_of(b->key, job->arguments);
    uint64_t answers = 0, count = job->arguments.count;
    for (size_t i = 0; i < count; i++)
        answers |= (uint64_t)contains(set, queries[i]) << i;
    *operations += count;
    return answers == job->expected.hash;
}

static timing ask(rotation *r, size_t count) {
    timing t = {0};
    start_clock(r, &t);
    for (; count > 0; count--) {
        const task *job = take_task(r);
        if (!answers_rightly(r, job, &t.operations) && !expect_no_fault(r, job, "a wrong answer"))
            break;
        count_as_checked(r);
    }
    stop_clock(r, &t);
    return t;
}

timing run_batch(rotation *r, size_t count) {
    if (kind_of(r->op) == CHANGES_SET)
        return change_fresh_sets(r, count);
    timing result = kind_of(r->op) == ANSWERS ? ask(r, count) : make_and_free(r, count);
    if (count % r->count == 0) /* so that another input comes last, and is checked, next time */
        take_task(r);
    return result;
}
