/* Concurrent readers. `make test` also runs this under ThreadSanitizer. */
#include "model.h"

#include <pthread.h>

typedef struct {
    concise_set *set, *view;
    uint64_t digest;
} reader;

static void *read_everything(void *argument) {
    reader *r = argument;
    for (uint32_t round = 0; round < 20; round++) {
        const concise_set *sets[] = {r->set, r->view, r->set, r->view};
        const concise_set *set = sets[round % 2];
        concise_set *results[3] = {0};
        const binary_operation *op = &operations[round % OPERATION_COUNT];
        r->digest += op->make(&results[0], r->set, r->view) + op->count(r->view, r->set);
        r->digest += concise_or_many(&results[1], sets, COUNT_OF(sets), NULL);
        r->digest += concise_create(&results[2], NULL);
        for (size_t i = 0; i < COUNT_OF(results); i++) {
            r->digest = r->digest * 31 + concise_cardinality(results[i]);
            concise_free(results[i]);
        }
        uint32_t values[300] = {0};
        concise_iterator it = concise_begin(set);
        concise_skip_to(&it, round * 5000);
        r->digest += concise_read(&it, values, COUNT_OF(values));
        r->digest += concise_contains(set, values[9]) + concise_rank(set, values[99]);
        r->digest += concise_serialized_size(set);
        r->digest += concise_select(set, values[9], values) + values[0] + concise_cardinality(set);
    }
    return NULL;
}

/* It takes the two models. */
static void compare_readers(model a, model b, void **state, uint64_t *seed) {
    concise_options options = options_for(state, false);
    stored_bytes stored = store_sloppily(&b, seed);
    reader alone = {.set = set_from_model(&a, &options)}, readers[4];
    /* Like the view, this leaves the counts and the marks to whichever reader comes first. */
    concise_set *empty;
    assert_ok(concise_create(&empty, &options));
    assert_ok(concise_or_in_place(empty, alone.set));
    concise_free(alone.set);
    alone.set = empty;
    assert_ok(concise_view(&alone.view, stored.bytes, stored.length, &options));
    pthread_t threads[COUNT_OF(readers)];
    for (size_t i = 0; i < COUNT_OF(readers); i++) {
        readers[i] = alone;
        assert_int_equal(pthread_create(&threads[i], NULL, read_everything, &readers[i]), 0);
    }
    for (size_t i = 0; i < COUNT_OF(readers); i++)
        assert_int_equal(pthread_join(threads[i], NULL), 0);
    read_everything(&alone);
    for (size_t i = 0; i < COUNT_OF(readers); i++)
        assert_int_equal(readers[i].digest, alone.digest);
    concise_free(alone.set);
    concise_free(alone.view);
    free(stored.allocation);
    model_free(&a);
    model_free(&b);
}

static void readers_agree(void **state) {
    uint64_t seed = base_seed();
    model a = model_random(&seed, 0, 5000);
    compare_readers(a, model_random(&seed, 0, 5000), state, &seed);
    a = evenly_spread(&seed, 40000, 100); /* These have short words, and so marks. */
    compare_readers(a, evenly_spread(&seed, 40000, 100), state, &seed);
}

int main(void) {
    const struct CMUnitTest tests[] = {ON_EVERY_KERNEL(readers_agree)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
