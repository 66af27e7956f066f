/* How the work of a call grows with its sets. No clock is read: the library is compiled with
 * -fsanitize-coverage=trace-pc, and so reports each of its basic blocks as it runs. */
#include "../lib/model.h"

enum { SMALL = 30000, FACTOR = 10 };

static uint64_t steps;

// NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the compiler's name
void __sanitizer_cov_trace_pc(void) { steps++; }

typedef struct {
    concise_set *set;
    stored_bytes stored;
} operand;

/* The form is a kernel, whether it is in WAH mode, and whether it is a view. */
#define FORMS 16
static concise_kernel kernel_of_form(unsigned form) { return (concise_kernel)(1 + form / 4); }

static operand operand_of(unsigned form, uint32_t count, uint32_t gap) {
    uint64_t seed = base_seed() + gap;
    concise_options options = {(concise_mode)(form & 1), kernel_of_form(form), {0}};
    model m = evenly_spread(&seed, count, gap);
    operand made = {NULL, store_canonically(&m, options.mode)};
    assert_ok((form & 2 ? concise_view : concise_deserialize)(&made.set, made.stored.bytes,
                                                              made.stored.length, &options));
    model_free(&m);
    return made;
}

static void release(operand used) {
    concise_free(used.set);
    free(used.stored.allocation);
}

enum { WAYS = 3 * OPERATION_COUNT + 2 };

static uint64_t steps_to_combine(int way, const concise_set *a, const concise_set *b) {
    const binary_operation *op = &operations[way % OPERATION_COUNT];
    const concise_set *sets[] = {a, b, b, a};
    concise_set *result = NULL;
    if (way / OPERATION_COUNT == 1)
        assert_ok(concise_copy(&result, a));
    steps = 0;
    if (way / OPERATION_COUNT == 0)
        assert_ok(op->make(&result, a, b));
    else if (way / OPERATION_COUNT == 1)
        assert_ok(op->in_place(result, b));
    else if (way / OPERATION_COUNT == 2)
        op->count(a, b);
    else
        assert_ok((way % 2 ? concise_or_many : concise_and_many)(&result, sets, 4, NULL));
    uint64_t taken = steps;
    concise_free(result);
    return taken;
}

static void compare_growth(const operand *left, const operand *right, unsigned pairing) {
    for (int way = 0; way < WAYS; way++) {
        uint64_t small = steps_to_combine(way, left[0].set, right[0].set),
                 large = steps_to_combine(way, left[1].set, right[1].set);
        if (large > 2 * (uint64_t)FACTOR * (small + 100))
            fail_msg("forms %u and %u, way %d: %llu steps, then %llu", pairing / FORMS,
                     pairing % FORMS, way, (unsigned long long)small, (unsigned long long)large);
    }
}

/* One operand has a hundredth of the other's values, which invites lookups. */
static void no_pairing_of_kernel_mode_and_view_is_worse_than_linear(void **state) {
    (void)state;
    static operand few[FORMS][2], many[FORMS][2];
    for (unsigned i = 0; i < 2 * FORMS; i++) {
        uint32_t count = i % 2 ? SMALL * FACTOR / 3 : SMALL / 3;
        if (concise_kernel_available(kernel_of_form(i / 2))) {
            few[i / 2][i % 2] = operand_of(i / 2, count / 100, 20000);
            many[i / 2][i % 2] = operand_of(i / 2, count, 200);
        }
    }
    for (unsigned pairing = 0; pairing < FORMS * FORMS; pairing++) {
        if (few[pairing / FORMS]->set && few[pairing % FORMS]->set) {
            compare_growth(few[pairing / FORMS], many[pairing % FORMS], pairing);
            compare_growth(many[pairing / FORMS], few[pairing % FORMS], pairing);
        }
    }
    assert_true(steps > 0);
    for (unsigned i = 0; i < 2 * FORMS; i++) {
        release(few[i / 2][i % 2]);
        release(many[i / 2][i % 2]);
    }
}

/* Each round flips some values of a dense set, which moves no word, and then asks for counts. */
static uint64_t steps_to_edit_and_count(const concise_options *options, uint32_t count, int way) {
    uint64_t seed = base_seed();
    model m = evenly_spread(&seed, count, 2);
    concise_set *set = set_from_model(&m, options), *few;
    assert_ok(concise_from_sorted(&few, (uint32_t[]){9, count / 2, count}, 3, options));
    for (uint32_t round = 0, member; round < 100; round++) {
        steps = round == 1 ? 0 : steps; /* the first fills in the counts */
        uint32_t value = random_below(&seed, count);
        assert_true(concise_select(set, concise_rank(set, count + 9) - 1, &member));
        assert_true(member <= count + 9 &&
                    concise_rank(set, member) == concise_rank(set, count + 9));
        assert_ok(way == 2 ? concise_xor_in_place(set, few)
                           : concise_flip_range(set, value / 9, value / 9 + 40 * (uint32_t)way));
    }
    uint64_t taken = steps;
    assert_null(concise_check(set));
    concise_free(set);
    concise_free(few);
    model_free(&m);
    return taken;
}

static void edits_within_literals_and_counts_stay_logarithmic_together(void **state) {
    concise_options options = options_for(state, false);
    for (int way = 0; way < 3; way++)
        assert_true(steps_to_edit_and_count(&options, 100 * SMALL, way) <
                    2 * steps_to_edit_and_count(&options, 2 * SMALL, way));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_pairing_of_kernel_mode_and_view_is_worse_than_linear),
        ON_TUNED_KERNELS(edits_within_literals_and_counts_stay_logarithmic_together)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
