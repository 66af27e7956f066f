/* Seeded sequences of every call, mirrored in the model. */
#include "model.h"

#include <set.h>

#define SEQUENCES 120
#define STEPS 60
#define LONG_SEQUENCES 24
#define STRETCHES 12
#define MOST_VALUES 3000

typedef struct {
    uint64_t seed;
    concise_options options;
    concise_set *set;
    model m;
    bool is_unasked; /* nothing may fill in what the set keeps for its readers */
} sequence;

static uint32_t below(sequence *s, uint32_t bound) { return random_below(&s->seed, bound); }

/* Faults live beside edges, at block boundaries and at the ends of the range. */
static uint32_t pick_value(sequence *s) {
    int64_t anchors[] = {0, MAX, 31 << 24, below(s, MAX)};
    int64_t value = s->m.count && below(s, 8) ? s->m.edges[below(s, (uint32_t)s->m.count)]
                                              : anchors[below(s, COUNT_OF(anchors))];
    if (below(s, 3) == 0)
        value -= value % 31;
    value += below(s, 2) ? (int64_t)below(s, 3) - 1 : (int64_t)below(s, 201) - 100;
    return value < 0 ? 0 : value > MAX ? MAX : (uint32_t)value;
}

static model pick_model(sequence *s) {
    uint32_t first = below(s, 3) ? pick_value(s) : below(s, 2) * (MAX - 4000);
    model m = model_random(&s->seed, first, below(s, 2) ? below(s, 5) : below(s, 400));
    if (below(s, 4) == 0) {
        model everything = model_range(0, MAX);
        model_update(&m, XOR, &everything);
        model_free(&everything);
    }
    return m;
}

/* In any mode and kernel, and perhaps a view of `stored`. */
static concise_set *pick_form(sequence *s, const model *m, stored_bytes *stored) {
    concise_options options = {.mode = (concise_mode)below(s, 2),
                               .kernel = below(s, 4) ? s->options.kernel : CONCISE_KERNEL_PAPER};
    *stored = below(s, 2) ? store_sloppily(m, &s->seed) : store_canonically(m, options.mode);
    if (below(s, 3))
        return set_from_model(m, &options);
    concise_set *view;
    assert_ok(concise_view(&view, stored->bytes, stored->length, &options));
    return view;
}

static void replace(sequence *s, concise_set *set) {
    concise_free(s->set);
    s->set = set;
}

static void edit(sequence *s) {
    uint32_t a = pick_value(s), b = below(s, 2) ? pick_value(s) : a - (a > 99) * below(s, 99);
    uint32_t choice = below(s, 7), first = a < b ? a : b, last = a < b ? b : a;
    if (choice >= 3)
        first = last;
    static const int meaning[] = {OR, ANDNOT, XOR, OR, OR, ANDNOT, ANDNOT};
    assert_ok(choice == 0   ? concise_add_range(s->set, first, last)
              : choice == 1 ? concise_remove_range(s->set, first, last)
              : choice == 2 ? concise_flip_range(s->set, first, last)
              : choice < 5  ? concise_add(s->set, first)
                            : concise_remove(s->set, first));
    model range = model_range(first, last);
    model_update(&s->m, meaning[choice], &range);
    model_free(&range);
}

static void edit_many(sequence *s) {
    uint32_t values[40], count = below(s, COUNT_OF(values));
    int op = below(s, 2) ? OR : ANDNOT;
    for (uint32_t i = 0; i < count; i++)
        values[i] = i > 0 && below(s, 5) == 0 ? values[below(s, i)] : pick_value(s);
    if (count > 0 && below(s, 4) == 0) {
        values[below(s, count)] = MAX + 1 + below(s, 2) * (UINT32_MAX - MAX - 1);
        assert_int_equal(concise_add_many(s->set, values, count), CONCISE_OUT_OF_RANGE);
        op = ANDNOT;
    }
    assert_ok((op == OR ? concise_add_many : concise_remove_many)(s->set, values, count));
    for (uint32_t i = 0; i < count; i++) {
        model one = values[i] <= MAX ? model_range(values[i], values[i]) : (model){0};
        model_update(&s->m, op, &one);
        model_free(&one);
    }
}

static void append(sequence *s) {
    uint32_t next = s->m.count ? s->m.edges[s->m.count - 1] : 0, spread = 1u << below(s, 9);
    if (next > 0)
        assert_int_equal(concise_append(s->set, below(s, 2) ? next - 1 : below(s, next)),
                         CONCISE_NOT_ASCENDING);
    for (uint32_t count = below(s, 100); count > 0; count--, next++) {
        next += below(s, spread);
        if (next > MAX) {
            assert_int_equal(concise_append(s->set, next), CONCISE_OUT_OF_RANGE);
            return;
        }
        assert_ok(concise_append(s->set, next));
        model_append(&s->m, next, next);
    }
}

static bool is_empty_after(int op, const model *left, const model *right) {
    model result = model_combine(op, left, right);
    bool empty = result.count == 0;
    model_free(&result);
    return empty;
}

static void check_relations(const sequence *s, const concise_set *operand, const model *other) {
    assert_int_equal(concise_intersects(s->set, operand), !is_empty_after(AND, &s->m, other));
    assert_int_equal(concise_is_subset(s->set, operand), is_empty_after(ANDNOT, &s->m, other));
    assert_int_equal(concise_is_subset(operand, s->set), is_empty_after(ANDNOT, other, &s->m));
    assert_int_equal(concise_equals(s->set, operand), is_empty_after(XOR, &s->m, other));
}

static void combine(sequence *s) {
    int op = (int)below(s, OPERATION_COUNT);
    if (below(s, 12) == 0) {
        assert_ok(operations[op].in_place(s->set, s->set));
        model_update(&s->m, op, &s->m);
        return;
    }
    model other = pick_model(s);
    if (below(s, 4) == 0)
        model_update(&other, (int)below(s, 2), &s->m);
    stored_bytes stored;
    concise_set *operand = pick_form(s, &other, &stored), *result;
    if (!s->is_unasked)
        check_relations(s, operand, &other);

    model reversed = model_combine(op, &other, &s->m);
    assert_ok(operations[op].make(&result, operand, s->set));
    assert_matches(result, &reversed);
    concise_free(result);

    model_update(&s->m, op, &other);
    if (!s->is_unasked)
        assert_int_equal(operations[op].count(s->set, operand), model_rank(&s->m, MAX));
    assert_ok(operations[op].in_place(s->set, operand));
    concise_free(operand);
    free(stored.allocation);
    model_free(&other);
    model_free(&reversed);
}

static void combine_many(sequence *s) {
    enum { MOST = 7 };
    const concise_set *sets[MOST + 1] = {s->set};
    concise_set *owned[MOST], *result;
    stored_bytes stored[MOST];
    uint32_t count = below(s, MOST + 1);
    int op = below(s, 2) ? OR : AND;
    for (uint32_t i = 0; i < count; i++) {
        model other = pick_model(s);
        sets[i + 1] = owned[i] = pick_form(s, &other, &stored[i]);
        model_update(&s->m, op, &other);
        model_free(&other);
    }
    assert_ok((op == OR ? concise_or_many : concise_and_many)(&result, sets, count + 1, NULL));
    replace(s, result);
    for (uint32_t i = 0; i < count; i++) {
        concise_free(owned[i]);
        free(stored[i].allocation);
    }
}

static void complement(sequence *s) {
    uint32_t length = below(s, 10) ? pick_value(s) + 1 : 0;
    model range = length ? model_range(0, length - 1) : (model){0};
    model_update(&range, ANDNOT, &s->m);
    model_free(&s->m);
    s->m = range;
    concise_set *result;
    assert_ok(concise_not(&result, s->set, length));
    replace(s, result);
}

static void rebuild(sequence *s) {
    concise_set *result;
    size_t count;
    uint32_t *values = model_values(&s->m, MOST_VALUES, &count), choice = below(s, 3);
    if (choice == 0 && count < MOST_VALUES) {
        uint32_t *shuffled = test_array(2 * count, sizeof *values);
        for (uint32_t i = 0; i < 2 * count; i++) {
            uint32_t j = below(s, i + 1);
            shuffled[i] = shuffled[j];
            shuffled[j] = values[i / 2];
        }
        assert_ok(concise_from_values(&result, shuffled, 2 * count, &s->options));
        free(shuffled);
    } else if (choice == 1) {
        s->options.mode = (concise_mode)below(s, 2);
        assert_ok(concise_convert(&result, s->set, &s->options));
    } else {
        assert_ok(concise_shrink_to_fit(s->set));
        assert_ok(concise_copy(&result, s->set));
    }
    free(values);
    replace(s, result);
}

/* Returns the members that lie behind the iterator afterwards. */
static uint32_t check_run(sequence *s, concise_iterator *it, uint32_t rank) {
    uint32_t first = 0, last = 0;
    bool exists = rank < model_rank(&s->m, MAX);
    assert_int_equal(concise_next_run(it, &first, &last), exists);
    if (!exists)
        return rank;
    assert_true(model_contains(&s->m, first) && !model_contains(&s->m, last + 1));
    assert_int_equal(model_rank(&s->m, first), rank + 1);
    assert_int_equal(model_rank(&s->m, last), rank + 1 + last - first);
    return rank + 1 + last - first;
}

static void check_walk(sequence *s, const concise_set *set, concise_iterator *it, uint32_t rank) {
    uint32_t cardinality = model_rank(&s->m, MAX), value = 0, batch[200];
    for (int step = 0; step < 8; step++) {
        uint32_t choice = below(s, 4), wanted = below(s, COUNT_OF(batch));
        if (choice == 3) {
            rank = check_run(s, it, rank);
            continue;
        }
        if (choice == 0) {
            size_t count = concise_read(it, batch, wanted);
            assert_int_equal(count, wanted < cardinality - rank ? wanted : cardinality - rank);
            rank += (uint32_t)count;
            if (count > 0)
                assert_int_equal(model_rank(&s->m, batch[count - 1]), rank);
            continue;
        }
        bool exists = choice == 1 ? rank < cardinality : rank > 0;
        assert_int_equal((choice == 1 ? concise_next : concise_previous)(it, &value), exists);
        if (!exists)
            continue;
        uint32_t position = choice == 1 ? rank++ : --rank, selected = 0;
        assert_true(model_contains(&s->m, value));
        assert_int_equal(model_rank(&s->m, value), position + 1);
        assert_true(concise_select(set, position, &selected));
        assert_int_equal(selected, value);
    }
}

static void check_queries(sequence *s, const concise_set *set) {
    const model *m = &s->m;
    uint32_t cardinality = model_rank(m, MAX), lowest = 0, highest = 0;
    assert_int_equal(concise_cardinality(set), cardinality);
    assert_int_equal(concise_is_empty(set), cardinality == 0);
    assert_false(concise_select(set, cardinality, &lowest));
    assert_int_equal(concise_min(set, &lowest), cardinality > 0);
    assert_int_equal(concise_max(set, &highest), cardinality > 0);
    if (cardinality > 0) {
        assert_int_equal(lowest, m->edges[0]);
        assert_int_equal(highest, m->edges[m->count - 1] - 1);
    }
    concise_iterator it = concise_end(set);
    check_walk(s, set, &it, cardinality);
    for (int i = 0; i < 3; i++) {
        uint32_t value = pick_value(s), rank = model_rank(m, value);
        assert_int_equal(concise_contains(set, value), model_contains(m, value));
        assert_int_equal(concise_rank(set, value), rank);
        uint32_t last = below(s, 8) ? pick_value(s) : UINT32_MAX;
        assert_int_equal(concise_count_range(set, value, last),
                         last < value ? 0 : model_rank(m, last) - rank + model_contains(m, value));
        concise_skip_to(&it, value);
        check_walk(s, set, &it, rank - model_contains(m, value));
    }
    size_t capacity = below(s, MOST_VALUES), count;
    uint32_t *expected = model_values(m, capacity, &count);
    uint32_t *exported = test_array(capacity, sizeof *exported);
    assert_int_equal(concise_to_array(set, exported + 1, capacity), count);
    assert_memory_equal(exported + 1, expected, count * sizeof *expected);
    free(expected);
    free(exported);

    stored_bytes canonical = store_canonically(m, concise_get_options(set).mode);
    unsigned char *bytes = test_array(canonical.length, 1);
    assert_int_equal(concise_serialized_size(set), canonical.length);
    assert_ok(concise_serialize(set, bytes, canonical.length));
    assert_memory_equal(bytes, canonical.bytes, canonical.length);
    free(bytes);
    free(canonical.allocation);
}

/* The first EDITS of them change the set where it lies. */
static void (*const steps[])(sequence *) = {
    edit, edit, edit, edit, edit_many, append, combine, combine, combine_many, complement, rebuild};
#define EDITS 6

static void sequences_match_the_model(void **state) {
    options_for(state, false);
    print_message("TEST_SEED=%llu\n", (unsigned long long)base_seed());
    for (uint64_t i = 0; i < SEQUENCES; i++) {
        sequence s = {.seed = base_seed() * SEQUENCES + i, .options = options_for(state, i % 2)};
        assert_ok(concise_create(&s.set, &s.options));
        for (int step = 0; step < STEPS; step++) {
            steps[below(&s, COUNT_OF(steps))](&s);
            assert_matches(s.set, &s.m);
            check_queries(&s, s.set);
            stored_bytes stored;
            concise_set *twin = pick_form(&s, &s.m, &stored);
            assert_true(concise_equals(twin, s.set));
            check_queries(&s, twin);
            concise_set *copy;
            assert_ok(concise_copy(&copy, twin));
            assert_matches(copy, &s.m);
            concise_free(copy);
            concise_free(twin);
            free(stored.allocation);
        }
        concise_free(s.set);
        model_free(&s.m);
    }
}

/* Each fills in one part of what a set keeps, and leaves the others as they were. */
static void ask_one_thing(sequence *s) {
    uint32_t value = pick_value(s), rank = model_rank(&s->m, value), member = 0;
    uint32_t choice = below(s, 4);
    if (choice == 0)
        assert_int_equal(concise_cardinality(s->set), model_rank(&s->m, MAX));
    else if (choice == 1)
        assert_int_equal(concise_rank(s->set, value), rank);
    else if (choice == 2 || rank == 0)
        assert_int_equal(concise_contains(s->set, value), model_contains(&s->m, value));
    else
        assert_true(concise_select(s->set, rank - 1, &member) && model_rank(&s->m, member) == rank);
}

/* assert_matches() reads the count and the index without filling them in. */
static void sequences_that_seldom_ask_match_the_model(void **state) {
    for (uint64_t i = 0; i < LONG_SEQUENCES; i++) {
        sequence s = {~(base_seed() * LONG_SEQUENCES + i), options_for(state, i % 2),
                      .is_unasked = true};
        s.m = model_random(&s.seed, 0, 4u << below(&s, 11));
        s.set = set_from_model(&s.m, &s.options);
        for (int stretch = 0; stretch < STRETCHES; stretch++) {
            for (uint32_t length = 1u << below(&s, 7); length > 0; length--) {
                steps[below(&s, below(&s, 8) ? EDITS : COUNT_OF(steps))](&s);
                assert_matches(s.set, &s.m);
            }
            ask_one_thing(&s);
        }
        check_queries(&s, s.set);
        concise_free(s.set);
        model_free(&s.m);
    }
}

/* Edits of one value count their gains, and those of a range need not. Unless the second kind
 * starts an unknown count afresh, the gains add up until it looks like a known one. */
static void an_unknown_count_does_not_drift(void **state) {
    concise_options options = options_for(state, false);
    model m = model_parse("1,3,100-130");
    for (int gains = 0; gains < 2; gains++) {
        concise_set *operand = set_from_model(&m, &options), *set;
        assert_ok(concise_or(&set, operand, operand));
        assert_ok(concise_add_range(set, 200, 300));
        for (int round = 0; round < 100; round++) {
            assert_ok((gains ? concise_remove_range : concise_add_range)(set, 101, 129));
            for (uint32_t value = 101; value <= 129; value++)
                assert_ok((gains ? concise_add : concise_remove)(set, value));
            assert_in_range(set->cardinality, UNCOUNTED - 29, UNCOUNTED + 29);
        }
        assert_int_equal(concise_cardinality(set), gains ? 134 : 105);
        concise_free(set);
        concise_free(operand);
    }
    model_free(&m);
}

int main(void) {
    const struct CMUnitTest tests[] = {ON_EVERY_KERNEL(sequences_match_the_model),
                                       ON_EVERY_KERNEL(sequences_that_seldom_ask_match_the_model),
                                       ON_TUNED_KERNELS(an_unknown_count_does_not_drift)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
