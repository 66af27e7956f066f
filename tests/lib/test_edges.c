/* The faults that run-length bitmaps are known for, and every refusal. */
#include "model.h"

/* Empty; ending in each kind of fill; inside another's fill; flipped bits at both ends of a block;
 * fills beyond 2^24 blocks; both ends of the range. */
static const char *const awkward[] = {"empty",        "0",
                                      "30-31",        "0-61",
                                      "0-92",         "1-92",
                                      "0-29,31-92",   "31-61",
                                      "40,50,70",     "30,620-929",
                                      "5-520093727",  "520093726-1040187422",
                                      "1040187391",   "1040187422",
                                      "0,1040187422", "0-1040187391",
                                      "1-1040187422", "31-1040187422",
                                      "0-1040187422"};

static const uint32_t landmarks[] = {0,  1,   29,  30,        31,       32,       61,      62,
                                     92, 100, 929, 520093727, MAX - 31, MAX - 30, MAX - 1, MAX};

static void check_then_append(concise_set *set, model *m) {
    assert_matches(set, m);
    uint32_t next = m->count ? m->edges[m->count - 1] : 0;
    for (uint32_t value = next; value <= MAX && value < next + 200; value += 70) {
        assert_ok(concise_append(set, value));
        model_append(m, value, value);
        assert_matches(set, m);
    }
    concise_free(set);
    model_free(m);
}

static void awkward_pairs(void **state) {
    for (size_t i = 0; i < 4 * COUNT_OF(awkward); i++) {
        concise_options left_options = options_for(state, i % 2);
        concise_options right_options = options_for(state, i / 2 % 2);
        model a = model_parse(awkward[i / 4]);
        concise_set *left = set_from_model(&a, &left_options), *result;
        for (size_t j = 0; j < COUNT_OF(awkward) * OPERATION_COUNT; j++) {
            int op = (int)(j % OPERATION_COUNT);
            model b = model_parse(awkward[j / OPERATION_COUNT]);
            model expected = model_combine(op, &a, &b);
            concise_set *right = set_from_model(&b, &right_options);
            assert_int_equal(operations[op].count(left, right), model_rank(&expected, MAX));
            assert_ok(operations[op].make(&result, left, right));
            check_then_append(result, &expected);
            concise_free(right);
            model_free(&b);
        }
        concise_free(left);
        model_free(&a);
    }
}

static void check_range(const model *m, const concise_options *options, uint32_t first,
                        uint32_t last) {
    static concise_status (*const edits[])(concise_set *, uint32_t, uint32_t) = {
        [OR] = concise_add_range, [XOR] = concise_flip_range, [ANDNOT] = concise_remove_range};
    model range = model_range(first, last);
    for (int op = first == 0 ? AND : OR; op <= ANDNOT; op++) {
        concise_set *set = set_from_model(m, options), *result = set;
        model expected =
            op == AND ? model_combine(ANDNOT, &range, m) : model_combine(op, m, &range);
        assert_ok(op == AND ? concise_not(&result, set, last + 1) : edits[op](set, first, last));
        if (result != set)
            concise_free(set);
        check_then_append(result, &expected);
    }
    model_free(&range);
}

static void ranges_and_complements(void **state) {
    for (size_t i = 0; i < 2 * COUNT_OF(awkward); i++) {
        concise_options options = options_for(state, i % 2);
        model m = model_parse(awkward[i / 2]);
        for (size_t first = 0; first < COUNT_OF(landmarks); first++)
            for (size_t last = first; last < COUNT_OF(landmarks); last++)
                check_range(&m, &options, landmarks[first], landmarks[last]);
        model_free(&m);
    }
}

static void iteration_crosses_gaps_both_ways(void **state) {
    static const uint32_t values[] = {0, 30, 93, 1024, 1028, 600000000, MAX};
    for (int wah = 0; wah < 2; wah++) {
        concise_options options = options_for(state, wah);
        concise_set *set;
        assert_ok(concise_from_sorted(&set, values, COUNT_OF(values), &options));
        concise_iterator it = concise_end(set);
        uint32_t value = 1;
        for (size_t i = COUNT_OF(values); i-- > 0;) {
            assert_true(concise_previous(&it, &value));
            assert_int_equal(value, values[i]);
        }
        assert_false(concise_previous(&it, &value));
        for (size_t i = 0; i < COUNT_OF(values); i++) {
            assert_true(concise_next(&it, &value));
            assert_int_equal(value, values[i]);
        }
        assert_false(concise_next(&it, &value));
        assert_false(concise_contains(set, UINT32_MAX));
        assert_int_equal(concise_rank(set, UINT32_MAX), COUNT_OF(values));
        concise_free(set);
    }
}

static void no_inputs_give_the_empty_set(void **state) {
    concise_options options = options_for(state, true);
    for (int i = 0; i < 2; i++) {
        concise_set *set;
        assert_ok((i ? concise_or_many : concise_and_many)(&set, NULL, 0, &options));
        assert_true(concise_is_empty(set));
        assert_int_equal(concise_get_options(set).mode, CONCISE_MODE_WAH);
        concise_free(set);
    }
}

static concise_status read_words(const uint32_t *words, size_t count, size_t cut) {
    stored_bytes stored = store_words(words, count);
    concise_set *set, *view;
    concise_status status = concise_deserialize(&set, stored.bytes, stored.length - cut, NULL);
    assert_int_equal(concise_view(&view, stored.bytes, stored.length - cut, NULL), status);
    assert_int_equal(set == NULL && view == NULL, status != CONCISE_OK);
    concise_free(set);
    concise_free(view);
    free(stored.allocation);
    return status;
}

static void bad_streams_are_refused(void **state) {
    (void)state;
    for (size_t cut = 1; cut < 4; cut++)
        assert_int_equal(read_words((uint32_t[]){0x80000001}, 1, cut), CONCISE_BAD_LENGTH);
    assert_ok(read_words((uint32_t[]){0x01ffffff, 0x3fffffff}, 2, 0));
    assert_int_equal(read_words((uint32_t[]){0x01ffffff, 0x40000001}, 2, 0), CONCISE_OUT_OF_RANGE);
    assert_int_equal(read_words((uint32_t[]){0x01ffffff, 0, 0x80000001}, 3, 0),
                     CONCISE_OUT_OF_RANGE);
    /* 128 longest fills wrap a 32-bit count of blocks to zero. */
    uint32_t words[129];
    for (size_t i = 0; i < 128; i++)
        words[i] = 0x01ffffff;
    words[128] = 0x80000001;
    assert_ok(read_words(words, 128, 0));
    assert_int_equal(read_words(words, 129, 0), CONCISE_OUT_OF_RANGE);
}

static void bad_arguments_are_refused(void **state) {
    concise_options options = options_for(state, false);
    concise_set *set, *other;
    assert_int_equal(concise_from_sorted(&set, (uint32_t[]){2, 2}, 2, &options),
                     CONCISE_NOT_ASCENDING);
    assert_int_equal(concise_from_sorted(&set, (uint32_t[]){2, MAX + 1}, 2, &options),
                     CONCISE_OUT_OF_RANGE);
    assert_int_equal(concise_from_values(&set, (uint32_t[]){MAX + 1, 2}, 2, &options),
                     CONCISE_OUT_OF_RANGE);
    assert_int_equal(concise_create(&set, &(concise_options){.mode = (concise_mode)2}),
                     CONCISE_BAD_OPTION);
    assert_int_equal(concise_create(&set, &(concise_options){.kernel = (concise_kernel)7}),
                     CONCISE_KERNEL_UNAVAILABLE);
    assert_null(set);

    assert_ok(concise_from_sorted(&set, (uint32_t[]){3}, 1, &options));
    unsigned char bytes[3];
    assert_int_equal(concise_serialize(set, bytes, sizeof bytes), CONCISE_BUFFER_TOO_SMALL);
    assert_int_equal(concise_add(set, MAX + 1), CONCISE_OUT_OF_RANGE);
    assert_int_equal(concise_flip_range(set, 0, MAX + 1), CONCISE_OUT_OF_RANGE);
    assert_int_equal(concise_add_range(set, 5, 4), CONCISE_NOT_ASCENDING);
    assert_int_equal(concise_not(&other, set, MAX + 2), CONCISE_OUT_OF_RANGE);
    assert_ok(concise_remove_range(set, 4, UINT32_MAX));
    assert_words(set, (uint32_t[]){0x80000008}, 1);

    assert_ok(concise_view(&other, "\x80\0\0\1", 4, &options));
    assert_int_equal(concise_append(other, 9), CONCISE_READ_ONLY);
    assert_int_equal(concise_remove(other, 0), CONCISE_READ_ONLY);
    assert_int_equal(concise_or_in_place(other, set), CONCISE_READ_ONLY);
    concise_free(other);
    concise_free(set);
}

static void the_checker_names_each_fault(void **state) {
    (void)state;
    static const struct {
        uint32_t words[2];
        const char *reason;
    } cases[] = {{{0x00000000, 0x80000001}, "should be a literal"},
                 {{0x40000001, 0xffffffff}, "should have taken in"},
                 {{0xfffffffe, 0xffffffff}, "should have joined"},
                 {{0x80000003, 0x02000001}, "ends in a zero block"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        stored_bytes stored = store_words(cases[i].words, 2);
        concise_set *view;
        assert_ok(concise_view(&view, stored.bytes, stored.length, NULL));
        const char *reason = concise_check(view);
        assert_true(reason && strstr(reason, cases[i].reason));
        concise_free(view);
        free(stored.allocation);
    }
}

static void a_result_pointer_may_lie_among_the_inputs(void **state) {
    concise_options options = options_for(state, false);
    model wide = model_parse("3-900"), narrow = model_parse("5,70"), one = model_parse("5");
    concise_set *a = set_from_model(&wide, &options), *b = set_from_model(&narrow, &options);
    for (size_t i = 0; i < 8; i++) {
        concise_set *sets[] = {a, b, a, b};
        assert_ok((i < 4 ? concise_or_many : concise_and_many)(
            &sets[i % 4], (const concise_set *const *)sets, 4, NULL));
        assert_matches(sets[i % 4], i < 4 ? &wide : &narrow);
        concise_free(sets[i % 4]);
    }
    for (int call = 0; call < 4; call++) {
        union {
            concise_set *result;
            uint32_t values[1];
            concise_options options;
        } shared = {.options = options};
        if (call < 2)
            shared.values[0] = 5;
        else if (call == 2)
            memcpy(shared.values, "\x80\0\0\x20", 4);
        assert_ok(call == 0   ? concise_from_sorted(&shared.result, shared.values, 1, &options)
                  : call == 1 ? concise_from_values(&shared.result, shared.values, 1, &options)
                  : call == 2 ? concise_deserialize(&shared.result, shared.values, 4, &options)
                              : concise_from_sorted(&shared.result, one.edges, 1, &shared.options));
        assert_matches(shared.result, &one);
        assert_int_equal(concise_get_options(shared.result).kernel, options.kernel);
        concise_free(shared.result);
    }
    concise_free(a);
    concise_free(b);
    model_free(&wide);
    model_free(&narrow);
    model_free(&one);
}

int main(void) {
    const struct CMUnitTest tests[] = {ON_EVERY_KERNEL(awkward_pairs),
                                       ON_EVERY_KERNEL(ranges_and_complements),
                                       ON_EVERY_KERNEL(iteration_crosses_gaps_both_ways),
                                       ON_EVERY_KERNEL(no_inputs_give_the_empty_set),
                                       ON_EVERY_KERNEL(bad_arguments_are_refused),
                                       ON_EVERY_KERNEL(a_result_pointer_may_lie_among_the_inputs),
                                       cmocka_unit_test(bad_streams_are_refused),
                                       cmocka_unit_test(the_checker_names_each_fault)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
