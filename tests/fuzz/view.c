/* A view of any bytes must answer as their canonical copy does. */
#include "fuzzing.h"

#define MOST_VALUES 700

static void compare_queries(const concise_set *view) {
    concise_set *copy = reference_for(view);
    uint32_t seen[MOST_VALUES], expected[MOST_VALUES], a = 0, b = 0;
    REQUIRE(concise_equals(view, copy) && concise_cardinality(view) == concise_cardinality(copy));
    REQUIRE(concise_serialized_size(view) == concise_serialized_size(copy));
    REQUIRE(concise_max(view, &a) == concise_max(copy, &b) && a == b);
    size_t count = concise_to_array(view, seen, MOST_VALUES);
    REQUIRE(count == concise_to_array(copy, expected, MOST_VALUES));
    REQUIRE(memcmp(seen, expected, count * sizeof *seen) == 0);
    concise_iterator it = concise_end(view);
    for (uint32_t step = 0; step < 12 && concise_previous(&it, &a); step++) {
        REQUIRE(concise_contains(view, a) && concise_contains(copy, a));
        REQUIRE(concise_contains(view, a + 1) == concise_contains(copy, a + 1));
        REQUIRE(concise_select(view, concise_rank(view, a) - 1, &b) && a == b);
        concise_iterator ahead = it;
        uint32_t first = 0;
        REQUIRE(concise_next_run(&ahead, &first, &b) && first == a &&
                !concise_contains(copy, b + 1));
        REQUIRE(concise_count_range(view, a, b) == b - a + 1);
        concise_skip_to(&it, step % 2 ? a : a / 3 * 2);
    }
    concise_free(copy);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size < 3)
        return 0;
    fuzz_input input = split_input(data, size);
    concise_set *views[2];
    for (size_t i = 0; i < 2; i++)
        if (!concise_view(&views[i], input.bytes[i], input.length[i], &input.options[i]))
            compare_queries(views[i]);
    if (views[0] && views[1])
        compare_operations(views[0], views[1]);
    for (size_t i = 0; i < 2; i++) {
        concise_free(views[i]);
        free(input.bytes[i]);
    }
    return 0;
}
