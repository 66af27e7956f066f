/* The caller's allocator: failures, sizes and counts. */
#include "model.h"

typedef struct {
    size_t live_bytes, requests;
    long until_failure; /* negative for never */
    bool has_refused_to_shrink;
} ledger;

#define HEADER 16

static void *resize(void *context, void *block, size_t old_size, size_t new_size) {
    ledger *book = context;
    unsigned char *raw = block ? (unsigned char *)block - HEADER : NULL;
    size_t recorded = 0;
    if (raw)
        memcpy(&recorded, raw, sizeof recorded);
    assert_int_equal(old_size, recorded);
    if (new_size == 0) {
        book->live_bytes -= old_size;
        free(raw);
        return NULL;
    }
    book->requests++;
    unsigned char *moved = book->until_failure-- == 0 ? NULL : realloc(raw, HEADER + new_size);
    if (!moved) {
        book->has_refused_to_shrink = new_size < old_size;
        return NULL;
    }
    book->live_bytes += new_size - old_size;
    memcpy(moved, &new_size, sizeof new_size);
    return moved + HEADER;
}

typedef struct {
    concise_options options;
    concise_set *set, *other, *result;
    uint32_t *values, beyond;
    size_t count;
    stored_bytes stored;
} fixture;

enum { CALLS = 27 };

/* More patches than the stack holds. */
static concise_status add_scattered(fixture *f) {
    uint32_t values[70];
    for (uint32_t i = 0; i < COUNT_OF(values); i++)
        values[i] = f->beyond / 64 * i;
    return concise_add_many(f->set, values, COUNT_OF(values));
}

static concise_status intersect_a_hundred(fixture *f) {
    const concise_set *sets[100];
    for (size_t i = 0; i < COUNT_OF(sets); i++)
        sets[i] = f->set;
    return concise_and_many(&f->result, sets, COUNT_OF(sets), NULL);
}

static concise_status call(int number, fixture *f) {
    const concise_set *sets[] = {f->set, f->other, f->set, f->other, f->other};
    concise_options flipped = f->options;
    flipped.mode = (concise_mode)!flipped.mode;
    switch (number) {
    case 0:
        return concise_create(&f->result, &f->options);
    case 1:
        return concise_from_sorted(&f->result, f->values, f->count, &f->options);
    case 2:
        return concise_from_values(&f->result, (uint32_t[]){9, 2, 900}, 3, &f->options);
    case 3:
        return concise_copy(&f->result, f->set);
    case 4:
        return concise_convert(&f->result, f->set, &flipped);
    case 5:
        return concise_deserialize(&f->result, f->stored.bytes, f->stored.length, &f->options);
    case 6:
        return concise_view(&f->result, f->stored.bytes, f->stored.length, &f->options);
    case 7:
        return concise_not(&f->result, f->set, MAX);
    case 8:
        return concise_or_many(&f->result, sets, COUNT_OF(sets), NULL);
    case 9:
        return concise_and_many(&f->result, sets, COUNT_OF(sets), NULL);
    case 10:
        return concise_append(f->set, f->beyond + 5000);
    case 11:
        return concise_add(f->set, f->beyond + 5000);
    case 12:
        return concise_remove(f->set, f->beyond - 500);
    case 13:
        return concise_add_range(f->set, f->beyond + 100, MAX - 7);
    case 14:
        return concise_flip_range(f->set, 7, MAX - 7);
    case 15:
        return concise_add_many(f->set, (uint32_t[]){f->beyond + 9000, 3, f->beyond + 500}, 3);
    case 16:
        return concise_remove_many(f->set, (uint32_t[]){f->beyond - 500, UINT32_MAX, 3}, 3);
    case 17:
        return add_scattered(f);
    case 18:
        return intersect_a_hundred(f);
    default:
        number -= 19;
        return number < OPERATION_COUNT
                   ? operations[number].make(&f->result, f->set, f->other)
                   : operations[number - OPERATION_COUNT].in_place(f->set, f->other);
    }
}

/* The last rounds have short words, and so marks. Their results outgrow the first estimate. */
static model operand_for(uint64_t *seed, uint32_t round) {
    if (round < 7)
        return model_random(seed, 0, 5u << 2 * round);
    model m = evenly_spread(seed, 4000, 400), dense = evenly_spread(seed, 60000, 40);
    model start = model_range(0, round == 7 ? 0 : 700000);
    model_update(&dense, ANDNOT, &start);
    model_update(&m, OR, &dense);
    model_free(&start);
    model_free(&dense);
    return m;
}

static void each_allocation_fails_in_turn(void **state) {
    uint64_t seed = base_seed();
    for (uint32_t round = 0; round < 10; round++) {
        ledger book = {.until_failure = -1};
        fixture f = {.options = options_for(state, round % 2)};
        f.options.allocator = (concise_allocator){resize, &book};
        model a = operand_for(&seed, round), b = operand_for(&seed, round);
        f.beyond = a.edges[a.count - 1] + 2000;
        model_append(&a, f.beyond - 1000, f.beyond - 1);
        f.values = model_values(&a, 100000, &f.count);
        f.stored = store_sloppily(&a, &seed);
        f.other = set_from_model(&b, &f.options);
        for (int number = 0; number < CALLS; number++) {
            f.set = set_from_model(&a, &f.options);
            concise_contains(f.set, 0); /* This makes its marks, which a failure must not spoil. */
            f.result = NULL;
            size_t before = book.live_bytes;
            long failures = 0;
            for (;; failures++) {
                book.until_failure = failures;
                book.has_refused_to_shrink = false;
                concise_status status = call(number, &f);
                if (status == CONCISE_OK)
                    break;
                assert_int_equal(status, CONCISE_NO_MEMORY);
                assert_null(f.result);
                assert_int_equal(book.live_bytes, before);
                assert_matches(f.set, &a);
                assert_matches(f.other, &b);
            }
            assert_true(failures > 0 || concise_is_empty(f.set));
            /* No failure was swallowed, except that an edit may keep room that it does not need. */
            assert_true(book.until_failure >= 0 || book.has_refused_to_shrink);
            assert_null(concise_check(f.set));
            book.until_failure = -1;
            concise_free(f.result);
            concise_free(f.set);
            assert_int_equal(book.live_bytes, concise_memory_size(f.other));
        }
        concise_free(f.other);
        assert_int_equal(book.live_bytes, 0);
        free(f.values);
        free(f.stored.allocation);
        model_free(&a);
        model_free(&b);
    }
}

static void the_index_is_small_and_appends_are_amortised(void **state) {
    ledger book = {.until_failure = -1};
    concise_options options = options_for(state, false);
    options.allocator = (concise_allocator){resize, &book};
    concise_set *set;
    assert_ok(concise_create(&set, &options));
    size_t handle = book.live_bytes;
    for (uint32_t i = 0; i < 100000; i++) {
        assert_ok(concise_append(set, i * 1000));
        if (i == 31) {
            assert_ok(concise_shrink_to_fit(set));
            assert_int_equal(book.live_bytes, handle + 32 * sizeof(uint32_t));
        }
    }
    assert_true(book.requests < 50);
    size_t requests = book.requests;
    assert_true(concise_and_count(set, set) == 100000 && book.requests == requests);
    book.until_failure = 0;
    assert_int_equal(concise_shrink_to_fit(set), CONCISE_NO_MEMORY);
    assert_null(concise_check(set));
    assert_ok(concise_shrink_to_fit(set));
    assert_true(book.live_bytes - handle <= concise_word_count(set) * 4 * 107 / 100);
    concise_free(set);
}

static void assert_near_fresh_size(const concise_set *set) {
    concise_set *fresh;
    assert_ok(concise_copy(&fresh, set));
    assert_in_range(concise_memory_size(set), 1, concise_memory_size(fresh) * 5 / 4);
    concise_free(fresh);
}

/* Of ten edits, none, five or all add a value. The others remove a member. */
static void an_edited_set_takes_at_most_a_quarter_more_than_a_fresh_copy(void **state) {
    static const uint32_t gaps[] = {4, 40, 400, 440, 4000};
    uint64_t seed = base_seed();
    concise_options options = options_for(state, false);
    for (uint32_t round = 0; round < 3 * COUNT_OF(gaps); round++) {
        model m = evenly_spread(&seed, 12000, gaps[round / 3]);
        concise_set *set = set_from_model(&m, &options);
        for (uint32_t step = 0, member = 0; step < 10000; step++) {
            if (step % 10 < round % 3 * 5) {
                assert_ok(concise_add(set, random_below(&seed, m.edges[m.count - 1])));
            } else {
                concise_iterator it = concise_begin(set);
                concise_skip_to(&it, random_below(&seed, m.edges[m.count - 1]));
                assert_true(concise_next(&it, &member) || concise_min(set, &member));
                assert_ok(concise_remove(set, member));
            }
            if (step % 500 == 499 || step == 0)
                assert_near_fresh_size(set);
        }
        concise_free(set);
        model_free(&m);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ON_EVERY_KERNEL(each_allocation_fails_in_turn),
        ON_EVERY_KERNEL(the_index_is_small_and_appends_are_amortised),
        ON_TUNED_KERNELS(an_edited_set_takes_at_most_a_quarter_more_than_a_fresh_copy)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
