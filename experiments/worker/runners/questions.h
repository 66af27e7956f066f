/* The runners whose answer is a number. Each answer is compared with the right one under the
 * clock, since stopping the clock would cost far more than that. */
#ifndef WORKER_QUESTIONS_H
#define WORKER_QUESTIONS_H

#include "rotation.h"

typedef uint64_t pair_counter(const void *left, const void *right);
typedef uint64_t set_counter(const void *set);
typedef bool query_tester(const void *set, uint32_t query);
typedef uint64_t query_counter(const void *set, uint32_t query);
typedef bool member_finder(const void *set, uint32_t query, uint32_t *member);
typedef void set_iterator(const void *set, value_visitor *visit, void *context);
typedef uint32_t set_summer(const void *set);

SPECIALISED uint64_t member_found(member_finder *ask, const void *set, uint32_t query) {
    uint32_t member;
    return ask(set, query, &member) ? member : NO_MEMBER;
}

typedef struct {
    uint32_t sum; /* modulo 2^32 */
    size_t count;
} tally;

tally tally_of(set_iterator *iterate, const void *set);

measurement count_of_pair(rotation *r, size_t count, pair_counter *ask);
measurement count_of_set(rotation *r, size_t count, set_counter *ask);
measurement test_queries(rotation *r, size_t count, query_tester *ask);
measurement count_at_queries(rotation *r, size_t count, query_counter *ask);
measurement find_members(rotation *r, size_t count, member_finder *ask);
measurement sum_in_batches(rotation *r, size_t count, set_iterator *ask);
measurement sum_singly(rotation *r, size_t count, set_summer *ask);

#endif
