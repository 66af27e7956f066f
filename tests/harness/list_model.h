/* Holds a list structure to plain arrays, on every instruction set. Include its adapter first. */
#ifndef TESTS_HARNESS_LIST_MODEL_H
#define TESTS_HARNESS_LIST_MODEL_H

#include "../testing.h"

#include "generators/drawing/twister.h"

#define MOST_VALUES 6000
#define TRIALS 400

instruction_set competitor_instructions;

typedef struct {
    uint32_t values[2 * MOST_VALUES];
    size_t count;
} model;

/* Stretches of every density from full to very sparse, perhaps up against the highest value. */
static void draw_model(model *m, twister *t, uint64_t next) {
    size_t wanted = twister_below(t, 3) ? twister_below(t, MOST_VALUES) : twister_below(t, 4) * 64;
    uint64_t widest = 1 + twister_below(t, 24);
    for (m->count = 0; m->count < wanted && next <= UINT32_MAX;) {
        uint64_t gaps = (uint64_t)1 << twister_below(t, widest),
                 length = 1 + twister_below(t, (uint64_t)1 << twister_below(t, 13));
        for (; length > 0 && m->count < wanted && next <= UINT32_MAX; length--) {
            m->values[m->count++] = (uint32_t)next;
            next += 1 + twister_below(t, gaps);
        }
    }
    if (m->count > 0 && m->values[m->count - 1] < UINT32_MAX && twister_below(t, 8) == 0)
        m->values[m->count - 1] = UINT32_MAX;
}

static void combine_models(model *out, const model *a, const model *b, unsigned keep) {
    out->count = 0;
    for (size_t i = 0, j = 0; i < a->count || j < b->count;) {
        bool in_a = i < a->count && (j == b->count || a->values[i] <= b->values[j]);
        bool in_b = j < b->count && (i == a->count || b->values[j] <= a->values[i]);
        if (keep & (in_a && in_b ? BOTH : in_a ? LEFT_ONLY : RIGHT_ONLY))
            out->values[out->count++] = in_a ? a->values[i] : b->values[j];
        i += in_a;
        j += in_b;
    }
}

static void add_to_model(void *context, const uint32_t *values, size_t count) {
    model *m = context;
    memcpy(m->values + m->count, values, count * sizeof *values);
    m->count += count;
}

static void check_contents(const competitor *c, const void *set, const model *m) {
    static model seen;
    seen.count = 0;
    c->iterate(set, add_to_model, &seen);
    assert_int_equal(seen.count, m->count);
    assert_int_equal(c->cardinality(set), m->count);
    assert_memory_equal(seen.values, m->values, m->count * sizeof *m->values);
    uint32_t *decoded = test_array(m->count, sizeof *decoded), sum = 0;
    c->decode(set, decoded, m->count);
    assert_memory_equal(decoded, m->values, m->count * sizeof *m->values);
    free(decoded);
    for (size_t i = 0; i < m->count; i++)
        sum += m->values[i];
    assert_int_equal(c->sum_one_by_one(set), sum);
}

/* Each member, and both ends of the gap before it. */
static void check_queries(const competitor *c, const void *set, const model *m) {
    uint32_t element = 0, lowest = 0;
    for (uint32_t i = 0; i < m->count; lowest = m->values[i++] + 1) {
        uint32_t value = m->values[i];
        assert_true(c->select(set, i, &element) && element == value && c->contains(set, value));
        assert_true(c->next_geq(set, lowest, &element) && element == value);
        assert_int_equal(c->rank(set, value), i + 1);
        if (lowest < value)
            assert_true(!c->contains(set, value - 1) && c->rank(set, value - 1) == i);
    }
    assert_false(c->select(set, (uint32_t)m->count, &element));
    assert_int_equal(c->rank(set, UINT32_MAX), m->count);
    if (m->count == 0 || lowest > 0)
        assert_false(c->next_geq(set, lowest, &element));
}

/* The bytes have only the slack that the format claims, so that a sanitizer sees any overrun. */
static void check_stored(const competitor *c, const void *set, const model *m) {
    size_t length = c->store(set, NULL);
    uint8_t *bytes = test_array(length + ENCODING_SLACK - 1, 1);
    c->store(set, bytes);
    void *opened_sets[] = {c->view(bytes, length), c->load(bytes, length)};
    for (size_t i = 0; i < COUNT_OF(opened_sets); i++) {
        check_contents(c, opened_sets[i], m);
        c->destroy(opened_sets[i]);
    }
    free(bytes);
}

static void check_pair(const competitor *c, const void *a, const void *b, const model *left,
                       const model *right) {
    static model expected;
    const struct {
        set_operation *make;
        unsigned keep;
    } operations[] = {{c->set_xor, LEFT_ONLY | RIGHT_ONLY},
                      {c->set_andnot, LEFT_ONLY},
                      {c->set_or, LEFT_ONLY | RIGHT_ONLY | BOTH},
                      {c->set_and, BOTH}};
    for (size_t i = 0; i < COUNT_OF(operations); i++) {
        combine_models(&expected, left, right, operations[i].keep);
        void *result = operations[i].make(a, b);
        check_contents(c, result, &expected);
        c->destroy(result);
    }
    assert_int_equal(c->and_count(a, b), expected.count);
    assert_int_equal(c->or_count(a, b), left->count + right->count - expected.count);
}

/* Unrelated sets hardly meet, so some are made of the other's members and their neighbours. */
static void draw_related(model *m, const model *other, twister *t) {
    uint64_t rarity = (uint64_t)1 << twister_below(t, 10);
    m->count = 0;
    for (size_t i = 0; i < other->count; i++) {
        uint32_t value = other->values[i] ^ (twister_below(t, 4) == 0);
        if (twister_below(t, rarity) == 0 && (m->count == 0 || value > m->values[m->count - 1]))
            m->values[m->count++] = value;
    }
}

static void run_trial(const competitor *c, twister *t) {
    static model models[2];
    static const uint64_t starts[] = {0, 1000, INT32_MAX - 2000, UINT32_MAX - 9000};
    uint64_t start = starts[twister_below(t, COUNT_OF(starts))];
    draw_model(&models[0], t, start);
    if (twister_below(t, 2))
        draw_model(&models[1], t, start + twister_below(t, 500));
    else
        draw_related(&models[1], &models[0], t);
    void *sets[4]; /* both encoded, and then both as results are */
    for (size_t i = 0; i < 4; i++) {
        const model *m = &models[i % 2];
        sets[i] = i < 2 ? c->build(m->values, m->count) : c->set_or(sets[i - 2], sets[i - 2]);
        check_contents(c, sets[i], m);
        check_queries(c, sets[i], m);
    }
    check_stored(c, sets[0], &models[0]);
    for (size_t i = 0; i < 4; i++)
        for (size_t j = 0; j < 4; j++)
            check_pair(c, sets[i], sets[j], &models[i % 2], &models[j % 2]);
    for (size_t i = 0; i < 4; i++)
        c->destroy(sets[i]);
}

static void every_operation_matches_plain_arrays(void **state) {
    (void)state;
    for (instruction_set each = PORTABLE; each <= widest_instruction_set(); each++) {
        competitor c = {0};
        competitor_instructions = each;
        describe_list(&c);
        twister t;
        twister_seed(&t, 1 + each);
        for (size_t trial = 0; trial < TRIALS; trial++)
            run_trial(&c, &t);
    }
}

static size_t encoded_bytes(const uint32_t *values, size_t count) {
    void *set = build(values, count);
    size_t bytes = set ? payload_bytes(set) : 0;
    destroy(set);
    return bytes;
}

#endif
