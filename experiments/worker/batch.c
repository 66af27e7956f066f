#include "batch.h"

#include "clock.h"

/* Small sets are changed several to a reading of the clock. */
#define MAX_GROUP_SETS 16
#define GROUP_VALUES 20000

bool expect_allocated(bench *b, bool succeeded) {
    if (!succeeded)
        b->outcome = failed_sample(OUT_OF_MEMORY, "an allocation failed");
    return succeeded;
}

static bool expect_no_fault(bench *b, const char *fault, const char *what, size_t input) {
    if (fault)
        b->outcome = failed_sample(WRONG_RESULT, "%s %zu: %s", what, input, fault);
    return !fault;
}

bool expect_contents(bench *b, const void *set, digest expected, const char *what, size_t input) {
    return expect_no_fault(b, check_contents(b->c, set, expected), what, input);
}

static inline size_t take_input(bench *b) {
    size_t input = b->next;
    b->next = input + 1 == b->inputs ? 0 : input + 1;
    return input;
}

static void mark_checked(bench *b, size_t input) {
    b->outcome.checked += !b->checked[input];
    b->checked[input] = true;
}

/* The clock stops for a check at each input's first use, and at the last of every batch. */
static timing make_and_free(bench *b, size_t count) {
    set_operation *make = binary_function(b->c, b->op);
    uint64_t elapsed = 0, start = nanoseconds();
    for (size_t left = count; left > 0; left--) {
        size_t input = take_input(b);
        void *result = make ? make(b->sets[input], b->sets[input + 1])
                            : b->c->union_many((const void *const *)b->sets, b->key->w->count);
        if (!result && !expect_allocated(b, false))
            break;
        if (left == 1 || !b->checked[input]) {
            elapsed += nanoseconds() - start;
            digest expected = make ? b->key->pairs[b->op][input] : b->key->everything;
            if (!expect_contents(b, result, expected, "the result for input", input))
                break;
            mark_checked(b, input);
            start = nanoseconds();
        }
        b->c->destroy(result);
    }
    return (timing){(double)(elapsed + nanoseconds() - start), (double)count};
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
static inline bool answers_rightly(const bench *b, size_t input, uint64_t *operations) {
    const answer_key *key = b->key;
    if (b->op == AND_COUNT) {
        ++*operations;
        return b->c->and_count(b->sets[input], b->sets[input + 1]) == key->pairs[AND][input].count;
    }
    if (b->op == ITERATE) {
        tally t = {0, 0};
        b->c->iterate(b->sets[input], add_to_tally, &t);
        *operations += t.count;
        return t.count == key->sets[input].count && t.sum == (uint32_t)key->sums[input];
    }
    const query_group *group = &key->queries[input];
    const void *set = b->sets[input / key->groups_per_set];
    bool (*contains)(const void *, uint32_t) = b->c->contains;
    uint64_t answers = 0;
    for (size_t i = 0; i < QUERIES_PER_INPUT; i++)
        answers |= (uint64_t)contains(set, group->values[i]) << i;
    *operations += QUERIES_PER_INPUT;
    return answers == group->answers;
}

static timing ask(bench *b, size_t count) {
    uint64_t operations = 0, start = nanoseconds();
    for (; count > 0; count--) {
        size_t input = take_input(b);
        if (!answers_rightly(b, input, &operations) &&
            !expect_no_fault(b, "wrong", "the answer for input", input))
            break;
        if (!b->checked[input])
            mark_checked(b, input);
    }
    return (timing){(double)(nanoseconds() - start), (double)operations};
}

typedef struct {
    size_t input;
    void *set;
    sorted_set values; /* to append or remove */
} change;

static change prepare_change(bench *b) {
    size_t input = take_input(b);
    sorted_set whole = b->key->w->sets[input], victims = b->key->victims[input];
    if (b->op == APPEND)
        return (change){input, b->c->build(whole.values, 0), whole};
    victims.count = victims.count < b->victims ? victims.count : b->victims;
    return (change){input, b->c->build(whole.values, whole.count), victims};
}

static bool finish_change(bench *b, change done) {
    digest expected = b->key->sets[done.input];
    if (b->op == REMOVE)
        digest_remove(&expected, done.values.values, done.values.count);
    if (!expect_contents(b, done.set, expected, "the changed set", done.input))
        return false;
    mark_checked(b, done.input);
    b->c->destroy(done.set);
    return true;
}

static timing change_fresh_sets(bench *b, size_t count) {
    bool (*apply)(void *, uint32_t) = b->op == APPEND ? b->c->append : b->c->remove;
    timing total = {0, 0};
    while (count > 0) {
        change group[MAX_GROUP_SETS];
        size_t size = 0;
        for (size_t values = 0; count > 0 && size < MAX_GROUP_SETS && values < GROUP_VALUES;
             count--, size++) {
            group[size] = prepare_change(b);
            if (!expect_allocated(b, group[size].set))
                return total;
            values += b->key->sets[group[size].input].count;
            total.operations += (double)group[size].values.count;
        }
        bool succeeded = true;
        uint64_t start = nanoseconds();
        for (size_t i = 0; i < size; i++) {
            const change next = group[i];
            for (size_t j = 0; j < next.values.count; j++)
                succeeded &= apply(next.set, next.values.values[j]);
        }
        total.nanoseconds += (double)(nanoseconds() - start);
        for (size_t i = 0; i < size; i++)
            if (!expect_allocated(b, succeeded) || !finish_change(b, group[i]))
                return total;
    }
    return total;
}

timing run_batch(bench *b, size_t count) {
    timing result = b->op == APPEND || b->op == REMOVE ? change_fresh_sets(b, count)
                    : b->op == CONTAINS || b->op == ITERATE || b->op == AND_COUNT
                        ? ask(b, count)
                        : make_and_free(b, count);
    if (count % b->inputs == 0) /* so that another input comes last, and is checked, next time */
        take_input(b);
    return result;
}
