#include "questions.h"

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

static inline uint64_t hash_of_answers(const competitor *c, operation op, const void *set,
                                       const uint32_t *queries, size_t count) {
    uint64_t hash = 0;
    if (op == CONTAINS) {
        bool (*contains)(const void *, uint32_t) = c->contains;
        for (size_t i = 0; i < count; i++)
            hash |= (uint64_t)contains(set, queries[i]) << i;
    } else if (op == RANK) {
        uint64_t (*rank)(const void *, uint32_t) = c->rank;
        for (size_t i = 0; i < count; i++)
            hash = with_answer(hash, rank(set, queries[i]));
    } else {
        bool (*find)(const void *, uint32_t, uint32_t *) = op == SELECT ? c->select : c->next_geq;
        uint32_t member;
        for (size_t i = 0; i < count; i++)
            hash = with_answer(hash, find(set, queries[i], &member) ? member : NO_MEMBER);
    }
    return hash;
}

/* Whether the answer is right. Comparing one number costs nothing that the clock can see. */
static inline bool answers_rightly(const rotation *r, const task *job, uint64_t *operations) {
    const bench *b = r->b;
    const void *set = b->sets[job->set];
    if (r->op == AND_COUNT || r->op == OR_COUNT) {
        ++*operations;
        return (r->op == AND_COUNT ? b->c->and_count : b->c->or_count)(set, b->sets[job->other]) ==
               job->expected.count;
    }
    if (r->op == CARDINALITY) {
        ++*operations;
        return b->c->cardinality(set) == job->expected.count;
    }
    if (r->op == NEXT) {
        *operations += job->expected.count;
        return b->c->sum_one_by_one(set) == set_at(b->key, job->set)->sum;
    }
    if (r->op == ITERATE) {
        tally t = {0, 0};
        b->c->iterate(set, add_to_tally, &t);
        *operations += t.count;
        return t.count == job->expected.count && t.sum == set_at(b->key, job->set)->sum;
    }
    *operations += job->arguments.count;
    return hash_of_answers(b->c, r->op, set, items_of(b->key, job->arguments),
                           job->arguments.count) == job->expected.hash;
}

timing ask_questions(rotation *r, size_t count) {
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
