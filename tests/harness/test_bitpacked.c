#include "competitors/lists/blocks.h"

#include "competitors/lists/adapter.h"

#include "list_model.h"

static void a_block_takes_the_width_of_its_largest_gap(void **state) {
    (void)state;
    for (unsigned width = 1; width <= 32; width++) {
        uint32_t values[BLOCK_VALUES + 1], decoded[BLOCK_VALUES + 1];
        for (uint32_t i = 0; i <= BLOCK_VALUES; i++)
            values[i] = i + (i < 3 * width ? 0 : (1u << (width - 1)) - 1);
        assert_int_equal(encoded_bytes(values, BLOCK_VALUES + 1), 4 + 8 + 16 * width + 1);
        void *set = build(values, BLOCK_VALUES + 1);
        decode(set, decoded, BLOCK_VALUES + 1);
        assert_memory_equal(decoded, values, sizeof values);
        destroy(set);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_operation_matches_plain_arrays),
        cmocka_unit_test(a_block_takes_the_width_of_its_largest_gap)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
