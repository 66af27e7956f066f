/* Sets of short words keep their marks right through every kind of change. concise_check() compares
 * the marks with the words, so each test first makes sure that there are marks to compare. */
#include "model.h"

#include <marks.h>

/* More than one section of marks. */
#define WIDE_RANGE (SECTION_GROUPS * GROUP_BLOCKS * BLOCK_BITS * 5 / 2)

/* Odd kinds have fills of ones. */
static model short_worded(uint64_t *seed, uint32_t kind, uint32_t range) {
    static const uint32_t gaps[] = {70, 110, 200};
    uint32_t gap = gaps[kind / 2 % COUNT_OF(gaps)];
    model m = evenly_spread(seed, 2 * range / gap, gap);
    return kind % 2 ? complement_of(m) : m;
}

static void assert_marked_like(const concise_set *set, const model *m, uint64_t *seed) {
    for (int i = 0; i < 20; i++) {
        uint32_t value = random_below(seed, m->edges[m->count - 1]);
        assert_int_equal(concise_contains(set, value), model_contains(m, value));
    }
    assert_true(is_marked(set));
    assert_matches(set, m);
}

static void edit_range(concise_set *set, model *m, int op, uint32_t first, uint32_t last) {
    assert_ok((op == OR    ? concise_add_range
               : op == XOR ? concise_flip_range
                           : concise_remove_range)(set, first, last));
    model range = model_range(first, last);
    model_update(m, op, &range);
    model_free(&range);
}

static void edits_in_the_middle_keep_the_marks(void **state) {
    uint64_t seed = base_seed();
    for (uint32_t kind = 0; kind < 6; kind++) {
        concise_options options = options_for(state, kind % 3 == 0);
        uint32_t range = kind == 4 ? WIDE_RANGE : 60000;
        model m = short_worded(&seed, kind, range);
        concise_set *set = set_from_model(&m, &options);
        assert_marked_like(set, &m, &seed);
        for (uint32_t step = 0; step < (kind == 4 ? 24 : 150); step++) {
            uint32_t length = step % 3 ? 1 : 1 + random_below(&seed, 1u << random_below(&seed, 11));
            uint32_t first = random_below(&seed, range / 10 * 9);
            if (kind == 4 && step % 2) /* It begins or ends near the end of a section. */
                first = WIDE_RANGE / 5 * 2 - random_below(&seed, length + 60);
            edit_range(set, &m, OR + (int)random_below(&seed, 3), first, first + length - 1);
            assert_true(is_marked(set));
            assert_matches(set, &m);
        }
        concise_free(set);
        model_free(&m);
    }
}

static void scattered_edits_keep_the_marks(void **state) {
    uint64_t seed = base_seed();
    for (uint32_t kind = 0; kind < 6; kind++) {
        concise_options options = options_for(state, kind % 3 == 0);
        model m = short_worded(&seed, kind, 400000);
        concise_set *set = set_from_model(&m, &options);
        assert_marked_like(set, &m, &seed);
        for (uint32_t round = 0; round < 20; round++) {
            model few = evenly_spread(&seed, 8, 40000);
            concise_set *operand = set_from_model(&few, &options);
            int op = OR + (int)(round % 3);
            assert_ok(operations[op].in_place(set, operand));
            model_update(&m, op, &few);
            assert_true(is_marked(set));
            assert_matches(set, &m);
            concise_free(operand);
            model_free(&few);
        }
        concise_free(set);
        model_free(&m);
    }
}

/* Runs of appended values fill blocks, which then join the word before them. */
static void the_next_reader_marks_a_changed_end(void **state) {
    uint64_t seed = base_seed();
    concise_options options = options_for(state, false);
    model m = short_worded(&seed, 2, 20000);
    concise_set *set = set_from_model(&m, &options);
    size_t marked_rounds = 0;
    for (uint32_t round = 0; round < 400; round++) {
        uint32_t end = m.edges[m.count - 1], first = end + random_below(&seed, 100);
        uint32_t last = first + (round % 5 ? 0 : random_below(&seed, 100));
        for (uint32_t value = first; value <= last; value++)
            assert_ok(concise_append(set, value));
        model_append(&m, first, last);
        if (round % 7 == 0)
            edit_range(set, &m, ANDNOT, end - random_below(&seed, 200), MAX);
        assert_true(concise_contains(set, m.edges[m.count - 1] - 1));
        marked_rounds += is_marked(set);
        assert_matches(set, &m);
    }
    assert_true(marked_rounds > 300);
    concise_free(set);
    model_free(&m);
}

static void results_copies_and_views_have_marks(void **state) {
    uint64_t seed = base_seed();
    for (uint32_t kind = 0; kind < 6; kind++) {
        concise_options options = options_for(state, kind % 3 == 0);
        uint32_t range = kind == 2 ? WIDE_RANGE : 30000u << kind % 4;
        model a = short_worded(&seed, kind, range), b = short_worded(&seed, kind / 2, range);
        check_operations(&a, &b, &options, &seed);
        stored_bytes stored = store_sloppily(&b, &seed);
        concise_set *left = set_from_model(&a, &options), *view, *result, *copy;
        assert_ok(concise_view(&view, stored.bytes, stored.length, &options));
        for (uint32_t value = 0; value < range; value += 1 + range / 3000)
            assert_int_equal(concise_contains(view, value), model_contains(&b, value));
        assert_true(is_marked(view));

        assert_ok(concise_xor(&result, left, view));
        model_update(&a, XOR, &b);
        assert_marked_like(result, &a, &seed);
        assert_ok(concise_copy(&copy, result));
        assert_true(is_marked(copy));
        assert_matches(copy, &a);
        concise_set *const made[] = {left, view, result, copy};
        for (size_t i = 0; i < COUNT_OF(made); i++)
            concise_free(made[i]);
        free(stored.allocation);
        model_free(&a);
        model_free(&b);
    }
}

static void the_check_finds_a_wrong_mark_or_rank(void **state) {
    uint64_t seed = base_seed();
    concise_options options = options_for(state, false);
    model m = short_worded(&seed, 3, 20000);
    concise_set *set = set_from_model(&m, &options);
    assert_marked_like(set, &m, &seed);
    unsigned char *const parts[] = {marks_of(set) + 9, (unsigned char *)(group_ranks_of(set) + 2),
                                    (unsigned char *)section_ranks_of(set)};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        *parts[i] ^= 4;
        assert_non_null(concise_check(set));
        *parts[i] ^= 4;
    }
    header_of(set)->state &= ~MAY_HAVE_ONES;
    assert_non_null(concise_check(set));
    concise_free(set);
    model_free(&m);
}

int main(void) {
    const struct CMUnitTest tests[] = {ON_TUNED_KERNELS(edits_in_the_middle_keep_the_marks),
                                       ON_TUNED_KERNELS(scattered_edits_keep_the_marks),
                                       ON_TUNED_KERNELS(the_next_reader_marks_a_changed_end),
                                       ON_TUNED_KERNELS(results_copies_and_views_have_marks),
                                       ON_TUNED_KERNELS(the_check_finds_a_wrong_mark_or_rank)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
