/* Every path against the model, both forced and chosen. It needs a build with CONCISE_TUNING. */
#include "../lib/model.h"

#include <tuning.h>

static const uint32_t gaps[] = {2, 10, 20, 40, 100, 400, 8000, 60000};
enum { KINDS = 2 * COUNT_OF(gaps) };

/* Even kinds are spread evenly, and odd ones are their complements. */
static model of_kind(uint64_t *seed, size_t kind, uint32_t range) {
    model m = evenly_spread(seed, 1 + 2 * range / gaps[kind / 2], gaps[kind / 2]);
    return kind % 2 ? complement_of(m) : m;
}

/* Its gaps change along the way, so that a guess at a place in its index is far out. */
static model lopsided(uint64_t *seed, uint32_t range) {
    model m = {0};
    for (uint32_t value = 0, gap = 0; value < range; value += 2 + random_below(seed, gap)) {
        if (!gap || random_below(seed, 40000 / gap + 10) == 0)
            gap = gaps[random_below(seed, 6)];
        model_append(&m, value, value);
    }
    return m;
}

/* It adds a far value, after which the set is too sparse for marks of its own. */
static model unmarked(model m) {
    uint32_t far = m.edges[m.count - 1] * 20;
    model_append(&m, far, far);
    return m;
}

static void check_pair(model a, model b, void **state, uint64_t *seed) {
    concise_options options = options_for(state, random_below(seed, 3) == 0);
    check_operations(&a, &b, &options, seed);
    model_free(&a);
    model_free(&b);
}

static void check_lopsided_pairs(void **state, uint64_t *seed) {
    for (int round = 0; round < 4; round++) {
        model a = evenly_spread(seed, 100, 20000);
        check_pair(a, unmarked(lopsided(seed, 1000000)), state, seed);
    }
    for (size_t kind = 0; kind < 8; kind++) {
        model a = of_kind(seed, 2 * (kind % 4) + 8, 400000);
        check_pair(a, unmarked(of_kind(seed, kind, 400000)), state, seed);
    }
}

/* Its few fills of ones cut a filter short, after few words and after many. */
static model sparse_with_runs(uint64_t *seed) {
    model m = evenly_spread(seed, 3000, 400),
          runs = clustered(seed, 1, (texture){300, 80000, 900, 1}, 600000);
    model_update(&m, OR, &runs);
    model_free(&runs);
    return m;
}

/* Its words are short on average, but it has fills of ones, and then a sparse half. */
static model thinning(uint64_t *seed) {
    model m = of_kind(seed, 7, 400000), rest = evenly_spread(seed, 1000, 1800);
    model_update(&m, OR, &rest);
    model_free(&rest);
    return m;
}

/* It has a fill, and so has marks, but nearly every window is all literals. */
static model nearly_plain(uint64_t *seed) {
    model m = of_kind(seed, 0, 400000), gap = model_range(1000, 1100);
    model_update(&m, ANDNOT, &gap);
    model_free(&gap);
    return m;
}

static void check_marked_pairs(void **state, uint64_t *seed) {
    model a = thinning(seed);
    check_pair(a, thinning(seed), state, seed);
    a = nearly_plain(seed);
    check_pair(a, nearly_plain(seed), state, seed);
    for (uint32_t gap = 16; gap < 300; gap += gap / 2) {
        uint64_t same = *seed;
        a = evenly_spread(seed, 1000000 / gap, gap);
        check_pair(a, evenly_spread(gap % 2 ? &same : seed, 1000000 / gap, gap), state, seed);
    }
}

/* A match needs a quick PEXT, which the portable kernel and AMD's CPUs before Zen 3 lack. */
static bool has_path(void **state, path_kind path) {
    bool can_match = options_for(state, false).kernel != CONCISE_KERNEL_PORTABLE;
#if defined(__x86_64__)
    can_match = can_match && !__builtin_cpu_is("amdfam17h") && !__builtin_cpu_is("amdfam15h");
#endif
    return path != MATCH || can_match;
}

static void check_clustered_pairs(void **state, uint64_t *seed, uint32_t step) {
    model sparse = sparse_with_runs(seed);
    check_pair(sparse, evenly_spread(seed, 60000, 20), state, seed);
    for (uint32_t i = 0; i < TEXTURES * TEXTURES; i += step) {
        uint32_t range = 4000u << random_below(seed, 6);
        model a = clustered(seed, i, textures[i / TEXTURES], range);
        check_pair(a, clustered(seed, i, textures[i % TEXTURES], range), state, seed);
    }
}

static void every_forced_path_gives_the_right_words(void **state) {
    uint64_t seed = base_seed();
    for (path_kind forced = 0; forced < PATH_COUNT; forced++) {
        if (!has_path(state, forced))
            continue;
        concise_tuning = (tuning){.forced = forced};
        for (size_t i = 0; i < (size_t)KINDS * KINDS; i++) {
            uint32_t range = 500u << random_below(&seed, 9);
            model a = of_kind(&seed, i / KINDS, range);
            check_pair(a, of_kind(&seed, i % KINDS, range), state, &seed);
        }
        for (int round = 0; round < 30; round++) {
            uint32_t first = round % 5 ? 0 : MAX - 500000;
            model a = model_random(&seed, first, 4u << random_below(&seed, 11));
            check_pair(a, model_random(&seed, first, 4u << random_below(&seed, 11)), state, &seed);
        }
        check_lopsided_pairs(state, &seed);
        check_clustered_pairs(state, &seed, 3);
        check_marked_pairs(state, &seed);
        assert_true(concise_tuning.stretches[forced] > (forced == MATCH ? 200 : 1000));
    }
}

static void the_choice_reaches_every_path_and_both_sides_of_each_threshold(void **state) {
    uint64_t seed = base_seed();
    concise_tuning = (tuning){.forced = PATH_COUNT};
    for (uint32_t range = 3000; range < 1000000; range *= 64) {
        for (size_t i = 0; i < (size_t)KINDS * KINDS; i++) {
            model a = of_kind(&seed, i / KINDS, range);
            check_pair(a, of_kind(&seed, i % KINDS, range), state, &seed);
        }
    }
    check_lopsided_pairs(state, &seed);
    check_clustered_pairs(state, &seed, 1);
    check_marked_pairs(state, &seed);
    for (path_kind each = 0; each < PATH_COUNT; each++)
        assert_int_equal(concise_tuning.stretches[each] > 0, has_path(state, each));
    assert_in_range(concise_tuning.decision_count, 10, MOST_DECISIONS);
    bool reaches_all = true;
    for (int i = 0; i < concise_tuning.decision_count; i++) {
        const uint64_t *outcomes = concise_tuning.decisions[i].outcomes;
        if (outcomes[0] && outcomes[1])
            continue;
        reaches_all = false;
        print_message("decision %d, %s, is never %s\n", i, concise_tuning.decisions[i].condition,
                      outcomes[0] ? "true" : "false");
    }
    assert_true(reaches_all);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ON_TUNED_KERNELS(every_forced_path_gives_the_right_words),
        ON_TUNED_KERNELS(the_choice_reaches_every_path_and_both_sides_of_each_threshold)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
