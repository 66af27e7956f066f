#include "runners.h"

#include <inttypes.h>

/* These ask again, to say how an answer was wrong. Each returns false. */

static bool refute(rotation *r, const task *input, uint64_t answer, uint64_t right) {
    return answer == right ? record_fault(r, input, "a wrong answer, though not when asked again")
                           : record_fault(r, input, "a wrong answer: %" PRIu64 ", and not %" PRIu64,
                                          answer, right);
}

static explanation in_words(uint64_t answer, bool may_be_none) {
    explanation words = {"none"};
    if (answer != NO_MEMBER || !may_be_none)
        (void)snprintf(words.text, sizeof words.text, "%" PRIu64, answer);
    return words;
}

static explanation contrast(uint64_t given, uint64_t right, bool may_be_none) {
    explanation words;
    (void)snprintf(words.text, sizeof words.text, "%.20s, and not %.20s",
                   in_words(given, may_be_none).text, in_words(right, may_be_none).text);
    return words;
}

static bool refute_lookup(rotation *r, const task *input, size_t place, const char *fault) {
    uint32_t set = ((const uint32_t *)items_of(r->b->key, input->picks))[place];
    r->b->outcome = failure_reply(
        WRONG_RESULT, "%s on set %u: a wrong answer for %u: %s", operations[r->op].name, set,
        ((const uint32_t *)items_of(r->b->key, input->arguments))[place], fault);
    r->b->outcome.suspected =
        (suspect){A_LOOKUP, (uint32_t)((size_t)(input - r->tasks) * MAX_QUERIES + place)};
    return false;
}

/* `answer` is an expression of `ask`, `set` and `query`. */
#define REFUTER_OF_QUERIES(refuter, function_type, answer, may_be_none)                            \
    static bool refuter(rotation *r, const task *input, function_type(*ask)) {                     \
        const uint32_t *picks = items_of(r->b->key, input->picks);                                 \
        for (size_t i = 0; i < input->arguments.count; i++) {                                      \
            const void *set = r->b->sets[picks[i]];                                                \
            uint32_t query = ((const uint32_t *)items_of(r->b->key, input->arguments))[i];         \
            uint64_t given = (answer), right = right_answer_to(r->b->key, r->op, picks[i], query); \
            if (given != right)                                                                    \
                return refute_lookup(r, input, i, contrast(given, right, may_be_none).text);       \
        }                                                                                          \
        r->b->outcome =                                                                            \
            failure_reply(WRONG_RESULT, "%s: a wrong answer, though not when asked again",         \
                          operations[r->op].name);                                                 \
        return false;                                                                              \
    }

REFUTER_OF_QUERIES(refute_tests, query_tester, ask(set, query), false)
REFUTER_OF_QUERIES(refute_counts, query_counter, ask(set, query), false)
REFUTER_OF_QUERIES(refute_members, member_finder, member_found(ask, set, query), true)

#define TASKS_FETCHED_AHEAD 8

/* Defines the runner `name`. The block that follows says whether the answer to one input is right,
 * `units_of_input` is what that input counts for, and `refutation` records a wrong one. */
#define QUESTION(name, function_type, units_of_input, refutation)                             \
    SPECIALISED bool name##_is_right(function_type(*ask), const bench *b, const task *input); \
    measurement name(rotation *r, size_t count, function_type(*ask)) {                        \
        measurement m = {0};                                                                  \
        uint64_t units = 0;                                                                   \
        start_clock();                                                                        \
        for (; count > 0; count--) {                                                          \
            const task *input = take_task(r);                                                 \
            __builtin_prefetch(input + TASKS_FETCHED_AHEAD, 0, 0);                            \
            units += (units_of_input);                                                        \
            if (!name##_is_right(ask, r->b, input) && !(refutation))                          \
                break;                                                                        \
            count_as_checked(r);                                                              \
        }                                                                                     \
        stop_clock(&m);                                                                       \
        m.units = (double)units;                                                              \
        return m;                                                                             \
    }                                                                                         \
    SPECIALISED bool name##_is_right(function_type(*ask), const bench *b, const task *input)

QUESTION(count_of_pair, pair_counter, 1,
         refute(r, input, ask(r->b->sets[input->set], r->b->sets[input->other]),
                input->expected.count)) {
    return ask(b->sets[input->set], b->sets[input->other]) == input->expected.count;
}

QUESTION(count_of_set, set_counter, 1,
         refute(r, input, ask(r->b->sets[input->set]), input->expected.count)) {
    return ask(b->sets[input->set]) == input->expected.count;
}

/* The lookups lie in order in two long arrays. Fetching them this far ahead keeps the wait for them
 * out of the time, and the hint keeps them from pushing the sets out of the cache. */
#define LOOKUPS_FETCHED_AHEAD (TASKS_FETCHED_AHEAD * MAX_QUERIES)
#define NUMBERS_IN_A_CACHE_LINE 16

SPECIALISED const uint32_t *read_ahead(const bench *b, stretch numbers) {
    const uint32_t *first = items_of(b->key, numbers);
    for (size_t i = 0; i < MAX_QUERIES; i += NUMBERS_IN_A_CACHE_LINE)
        __builtin_prefetch(first + LOOKUPS_FETCHED_AHEAD + i, 0, 0);
    return first;
}

QUESTION(test_queries, query_tester, input->arguments.count, refute_tests(r, input, ask)) {
    void *const *sets = b->sets;
    const uint32_t *picks = read_ahead(b, input->picks), *queries = read_ahead(b, input->arguments);
    uint64_t hash = 0;
    for (size_t i = 0, count = input->arguments.count; i < count; i++)
        hash |= (uint64_t)ask(sets[picks[i]], queries[i]) << i;
    return hash == input->expected.hash;
}

QUESTION(count_at_queries, query_counter, input->arguments.count, refute_counts(r, input, ask)) {
    void *const *sets = b->sets;
    const uint32_t *picks = read_ahead(b, input->picks), *queries = read_ahead(b, input->arguments);
    uint64_t hash = 0;
    for (size_t i = 0, count = input->arguments.count; i < count; i++)
        hash = with_answer(hash, ask(sets[picks[i]], queries[i]));
    return hash == input->expected.hash;
}

QUESTION(find_members, member_finder, input->arguments.count, refute_members(r, input, ask)) {
    void *const *sets = b->sets;
    const uint32_t *picks = read_ahead(b, input->picks), *queries = read_ahead(b, input->arguments);
    uint64_t hash = 0;
    for (size_t i = 0, count = input->arguments.count; i < count; i++)
        hash = with_answer(hash, member_found(ask, sets[picks[i]], queries[i]));
    return hash == input->expected.hash;
}

PER_INSTRUCTION_SET(uint32_t, sum_of, (const uint32_t *values, size_t count), (values, count)) {
    uint32_t sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += values[i];
    return sum;
}

static void add_to_tally(void *context, const uint32_t *values, size_t count) {
    tally *t = context;
    *t = (tally){t->sum + sum_of(values, count), t->count + count};
}

tally tally_of(set_iterator *iterate, const void *set) {
    tally t = {0, 0};
    iterate(set, add_to_tally, &t);
    return t;
}

QUESTION(sum_in_batches, set_iterator, input->expected.count,
         expect_members(r, input, r->b->sets[input->set]) && refute(r, input, 0, 0)) {
    tally t = tally_of(ask, b->sets[input->set]);
    return t.count == input->expected.count && t.sum == set_at(b->key, input->set)->sum;
}

QUESTION(sum_singly, set_summer, input->expected.count,
         refute(r, input, ask(r->b->sets[input->set]), set_at(r->b->key, input->set)->sum)) {
    return ask(b->sets[input->set]) == set_at(b->key, input->set)->sum;
}
