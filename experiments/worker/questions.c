#include "questions.h"

/* Defines the runner `name`. The block that follows says whether the answer to one input is right,
 * and `units_of_input` is what that input counts for. */
#define QUESTION(name, function_type, units_of_input)                                         \
    SPECIALISED bool name##_is_right(function_type(*ask), const bench *b, const task *input); \
    measurement name(rotation *r, size_t count, function_type(*ask)) {                        \
        measurement m = {0};                                                                  \
        uint64_t units = 0;                                                                   \
        start_clock();                                                                        \
        for (; count > 0; count--) {                                                          \
            const task *input = take_task(r);                                                 \
            units += (units_of_input);                                                        \
            if (!name##_is_right(ask, r->b, input) &&                                         \
                !expect_no_fault(r, input, "a wrong answer"))                                 \
                break;                                                                        \
            count_as_checked(r);                                                              \
        }                                                                                     \
        stop_clock(&m);                                                                       \
        m.units = (double)units;                                                              \
        return m;                                                                             \
    }                                                                                         \
    SPECIALISED bool name##_is_right(function_type(*ask), const bench *b, const task *input)

QUESTION(count_of_pair, pair_counter, 1) {
    return ask(b->sets[input->set], b->sets[input->other]) == input->expected.count;
}

QUESTION(count_of_set, set_counter, 1) { return ask(b->sets[input->set]) == input->expected.count; }

QUESTION(test_queries, query_tester, input->arguments.count) {
    const void *set = b->sets[input->set];
    const uint32_t *queries = items_of(b->key, input->arguments);
    uint64_t hash = 0;
    for (size_t i = 0, count = input->arguments.count; i < count; i++)
        hash |= (uint64_t)ask(set, queries[i]) << i;
    return hash == input->expected.hash;
}

QUESTION(count_at_queries, query_counter, input->arguments.count) {
    const void *set = b->sets[input->set];
    const uint32_t *queries = items_of(b->key, input->arguments);
    uint64_t hash = 0;
    for (size_t i = 0, count = input->arguments.count; i < count; i++)
        hash = with_answer(hash, ask(set, queries[i]));
    return hash == input->expected.hash;
}

QUESTION(find_members, member_finder, input->arguments.count) {
    const void *set = b->sets[input->set];
    const uint32_t *queries = items_of(b->key, input->arguments);
    uint64_t hash = 0;
    uint32_t member;
    for (size_t i = 0, count = input->arguments.count; i < count; i++)
        hash = with_answer(hash, ask(set, queries[i], &member) ? member : NO_MEMBER);
    return hash == input->expected.hash;
}

PER_INSTRUCTION_SET(uint32_t, sum_of, (const uint32_t *values, size_t count), (values, count)) {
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

QUESTION(sum_in_batches, set_iterator, input->expected.count) {
    tally t = {0, 0};
    ask(b->sets[input->set], add_to_tally, &t);
    return t.count == input->expected.count && t.sum == set_at(b->key, input->set)->sum;
}

QUESTION(sum_singly, set_summer, input->expected.count) {
    return ask(b->sets[input->set]) == set_at(b->key, input->set)->sum;
}
