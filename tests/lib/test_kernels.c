/* Every kernel against the model's words, on sets that cross chunks, vectors and paths. */
#include "model.h"

static void check_build_and_export(const model *m, const concise_options *options) {
    size_t count;
    uint32_t *values = model_values(m, 2000000, &count);
    uint32_t *exported = test_array(count, sizeof *exported);
    model prefix = {0};
    concise_set *built, *appended;
    assert_ok(concise_create(&appended, options));
    for (size_t i = 0; i < count; i++) {
        model_append(&prefix, values[i], values[i]);
        assert_ok(concise_append(appended, values[i]));
    }
    assert_matches(appended, &prefix);
    assert_ok(concise_from_sorted(&built, values, count, options));
    assert_matches(built, &prefix);
    assert_int_equal(concise_to_array(built, exported + 1, count), count);
    assert_memory_equal(exported + 1, values, count * sizeof *values);

    if (count > 1) {
        memcpy(exported, values + 1, (count - 1) * sizeof *values);
        exported[count - 1] = values[0];
        concise_set *unsorted;
        assert_ok(concise_from_values(&unsorted, exported, count, options));
        assert_matches(unsorted, &prefix);
        concise_free(unsorted);
    }

    concise_iterator it = concise_begin(built);
    for (size_t done = 0, batch = 1; done < count; batch = batch * 7 % 1021) {
        size_t got = concise_read(&it, exported, batch < count ? batch : count);
        assert_true(got > 0);
        assert_memory_equal(exported, values + done, got * sizeof *values);
        done += got;
    }
    it = concise_begin(built);
    /* The paper's kernel has no index to get wrong, and scans the set for each. */
    uint32_t queries = options->kernel == CONCISE_KERNEL_PAPER && count > 10000 ? 30 : 1000;
    for (uint32_t i = 0, value = 0; i < count && i < 50000; i++) {
        assert_true(concise_next(&it, &value) && value == values[i]);
        uint32_t position = (uint32_t)((uint64_t)i * 7919 % count);
        if (i < queries)
            assert_true(concise_select(appended, position, &value) && value == values[position] &&
                        concise_rank(appended, value) == position + 1 &&
                        concise_contains(appended, value));
    }
    assert_null(concise_check(appended));
    concise_free(built);
    concise_free(appended);
    free(values);
    free(exported);
    model_free(&prefix);
}

static void mixed_stretches(void **state) {
    uint64_t seed = base_seed();
    for (int round = 0; round < 60; round++) {
        concise_options options = options_for(state, round % 2);
        uint32_t first = round % 5 ? 0 : MAX - 500000;
        model a = model_random(&seed, first, 4u << random_below(&seed, 13));
        model b = model_random(&seed, first, 4u << random_below(&seed, 13));
        if (round % 3 == 0)
            model_update(&b, XOR, &a);
        check_operations(&a, &b, &options, &seed);
        check_build_and_export(&a, &options);
        model_free(&a);
        model_free(&b);
    }
}

static void a_million_values(void **state) {
    static const uint32_t gaps[] = {2, 30, 900};
    uint64_t seed = base_seed();
    for (size_t i = 0; i < COUNT_OF(gaps); i++) {
        concise_options options = options_for(state, i % 2);
        model a = evenly_spread(&seed, 1000000, gaps[i]);
        model b = evenly_spread(&seed, 1000000, gaps[i]);
        check_operations(&a, &b, &options, &seed);
        check_build_and_export(&a, &options);
        model_free(&a);
        model_free(&b);
    }
}

/* Each pair of densities takes its own mix of paths, and the most unequal ones are patched. */
static void every_pair_of_densities(void **state) {
    static const uint32_t gaps[] = {2, 10, 20, 40, 100, 400, 8000, 60000};
    enum { KINDS = 2 * COUNT_OF(gaps), RANGE = 200000 };
    uint64_t seed = base_seed();
    model sets[KINDS];
    for (size_t i = 0; i < KINDS; i++) {
        sets[i] = evenly_spread(&seed, 2 * RANGE / gaps[i / 2], gaps[i / 2]);
        sets[i] = i % 2 ? complement_of(sets[i]) : sets[i];
    }
    for (size_t i = 0; i < KINDS; i++) {
        for (size_t j = 0; j < KINDS; j++) {
            concise_options options = options_for(state, random_below(&seed, 3) == 0);
            model shifted = {0};
            for (size_t edge = 0; edge < sets[j].count; edge += 2)
                model_append(&shifted, sets[j].edges[edge] + 1000, sets[j].edges[edge + 1] + 999);
            check_operations(&sets[i], &shifted, &options, &seed);
            model_free(&shifted);
        }
    }
    for (size_t i = 0; i < KINDS; i++)
        model_free(&sets[i]);
}

/* Half of the pairs are alike and share their offsets, so that their words are often in step. */
static void clusters_and_runs(void **state) {
    uint64_t seed = base_seed();
    for (uint32_t round = 0; round < 16 * TEXTURES; round++) {
        concise_options options = options_for(state, random_below(&seed, 3) == 0);
        uint32_t range = 1000u << random_below(&seed, 9), shares = random_below(&seed, 2);
        texture left = textures[round % TEXTURES];
        texture right = shares ? left : textures[random_below(&seed, TEXTURES)];
        model a = clustered(&seed, round, left, range),
              b = clustered(&seed, round + !shares, right, range);
        a = random_below(&seed, 4) ? a : complement_of(a);
        b = random_below(&seed, 4) ? b : complement_of(b);
        check_operations(&a, &b, &options, &seed);
        model_free(&a);
        model_free(&b);
    }
}

/* Sets of both colours fill some windows early, and leave holes in others. */
static void unions_that_fill_up(void **state) {
    uint64_t seed = base_seed();
    for (uint32_t round = 0; round < 12; round++) {
        concise_options options = options_for(state, round % 3 == 0);
        concise_set *sets[7], *united;
        model expected = {0};
        for (size_t i = 0; i < COUNT_OF(sets); i++) {
            uint32_t gap = 20u << random_below(&seed, 12);
            model m = evenly_spread(&seed, 2 + (1000000 + random_below(&seed, 4000000)) / gap, gap);
            m = random_below(&seed, 3) ? complement_of(m) : m;
            sets[i] = set_from_model(&m, &options);
            model_update(&expected, OR, &m);
            model_free(&m);
        }
        assert_ok(concise_or_many(&united, (const concise_set *const *)sets, COUNT_OF(sets), NULL));
        assert_matches(united, &expected);
        for (size_t i = 0; i < COUNT_OF(sets); i++)
            concise_free(sets[i]);
        concise_free(united);
        model_free(&expected);
    }
}

/* Word counts on either side of every multiple of a vector, a stride and a chunk. */
static void every_tail_length(void **state) {
    uint64_t seed = base_seed();
    for (uint32_t count = 1; count < 1100; count += count < 170 || count % 128 > 125 ? 1 : 21) {
        concise_options options = options_for(state, count % 3 == 0);
        for (uint32_t dense = 0; dense < 2; dense++) {
            model a = evenly_spread(&seed, dense ? 15 * count : count, dense ? 2 : 3000);
            model b = evenly_spread(&seed, dense ? 15 * count : count, dense ? 2 : 3000);
            check_operations(&a, &b, &options, &seed);
            check_build_and_export(&b, &options);
            model_free(&a);
            model_free(&b);
        }
    }
}

static void every_buffer_size(void **state) {
    concise_options options = options_for(state, false);
    uint64_t seed = base_seed();
    model m = evenly_spread(&seed, 1000, 1);
    concise_set *set = set_from_model(&m, &options);
    for (size_t capacity = 0, count; capacity < 200; capacity++) {
        uint32_t *expected = model_values(&m, capacity, &count);
        uint32_t *exported = test_array(capacity, sizeof *exported);
        assert_int_equal(concise_to_array(set, exported + 1, capacity), capacity);
        assert_memory_equal(exported + 1, expected, capacity * sizeof *expected);
        free(expected);
        free(exported);
    }
    concise_free(set);
    model_free(&m);
}

static void thousands_of_inputs(void **state) {
    enum { SETS = 2000 };
    uint64_t seed = base_seed();
    for (uint32_t round = 0; round < 4; round++) {
        concise_options options = options_for(state, round % 2);
        static concise_set *sets[SETS], *complements[SETS];
        static stored_bytes stored[SETS];
        model expected = {0}, recent = {0}, everything = model_range(0, MAX);
        for (size_t i = 0; i < SETS; i++) {
            /* A narrow range is united in windows, a wide one as a tree. */
            uint32_t first = random_below(&seed, round < 2 ? 2000000 : MAX);
            model m = model_random(&seed, first, random_below(&seed, 25));
            stored[i] = store_sloppily(&m, &seed);
            assert_ok((i % 2 ? concise_view : concise_deserialize)(&sets[i], stored[i].bytes,
                                                                   stored[i].length, &options));
            assert_ok(concise_not(&complements[i], sets[i], MAX + 1));
            model_update(&recent, OR, &m);
            model_free(&m);
            if (i % 50 == 49) { /* the model's union is a chain, so keep it short */
                model_update(&expected, OR, &recent);
                model_free(&recent);
            }
        }
        concise_set *united, *shared;
        assert_ok(concise_or_many(&united, (const concise_set *const *)sets, SETS, NULL));
        assert_matches(united, &expected);
        assert_ok(concise_and_many(&shared, (const concise_set *const *)complements, SETS, NULL));
        model_update(&expected, XOR, &everything);
        assert_matches(shared, &expected);
        for (size_t i = 0; i < SETS; i++) {
            concise_free(sets[i]);
            concise_free(complements[i]);
            free(stored[i].allocation);
        }
        concise_free(united);
        concise_free(shared);
        model_free(&expected);
        model_free(&everything);
    }
}

/* The first edit turns the counts into a tree, which then has to shrink and grow. */
static void counts_follow_edits_of_a_large_set(void **state) {
    concise_options options = options_for(state, false);
    uint64_t seed = base_seed();
    model m = evenly_spread(&seed, 60000, 6);
    concise_set *set = set_from_model(&m, &options);
    for (uint32_t round = 0, member = 0; round < 300; round++) {
        uint32_t end = m.edges[m.count - 1], first = random_below(&seed, end);
        uint32_t last = first + (round % 3 ? 0 : random_below(&seed, 200));
        if (round % 7 == 6)
            assert_ok(concise_append(set, first = last = end + random_below(&seed, 3000)));
        else
            assert_ok(concise_flip_range(set, first, last));
        model edit = model_range(first, last);
        model_update(&m, XOR, &edit);
        model_free(&edit);
        assert_null(concise_check(set));
        uint32_t value = m.edges[random_below(&seed, (uint32_t)m.count / 2) * (size_t)2];
        assert_int_equal(concise_rank(set, value), model_rank(&m, value));
        assert_true(concise_select(set, model_rank(&m, value) - 1, &member) && member == value);
    }
    assert_matches(set, &m);
    concise_free(set);
    model_free(&m);
}

int main(void) {
    const struct CMUnitTest tests[] = {ON_EVERY_KERNEL(mixed_stretches),
                                       ON_EVERY_KERNEL(every_tail_length),
                                       ON_EVERY_KERNEL(a_million_values),
                                       ON_EVERY_KERNEL(thousands_of_inputs),
                                       ON_EVERY_KERNEL(every_buffer_size),
                                       ON_EVERY_KERNEL(every_pair_of_densities),
                                       ON_EVERY_KERNEL(clusters_and_runs),
                                       ON_EVERY_KERNEL(unions_that_fill_up),
                                       ON_TUNED_KERNELS(counts_follow_edits_of_a_large_set)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
