/* Reads any bytes as words, then combines and edits what it read. */
#include "fuzzing.h"

static void compare_edits(concise_set *set, const concise_set *guide) {
    concise_set *expected = reference_for(set);
    uint32_t edges[12], next = 0;
    concise_iterator it = concise_begin(guide);
    for (size_t i = 0; i < 12 && concise_next(&it, &edges[i]); i++) {
        uint32_t first = edges[i % 2 ? i / 2 : i], last = edges[i];
        for (concise_set *target = set;; target = expected) {
            REQUIRE(!(i % 3 == 0   ? concise_add_range
                      : i % 3 == 1 ? concise_remove_range
                                   : concise_flip_range)(target, first, last));
            if (concise_max(target, &next) && next + i * i < CONCISE_MAX_VALUE)
                REQUIRE(!concise_append(target, next + 1 + (uint32_t)(i * i)));
            if (target == expected)
                break;
        }
        REQUIRE(concise_rank(set, last) == concise_rank(expected, last));
        require_same_words(set, expected);
        concise_skip_to(&it, last + (7u << i));
    }
    concise_free(expected);
}

/* The guide's first members, some twice and out of order, against a set made of them one by one. */
static void compare_bulk_edits(concise_set *set, const concise_set *guide, size_t most) {
    uint32_t values[300];
    size_t count = concise_to_array(guide, values, 1 + most);
    for (size_t i = 0; count % 2 && i < count; i += 3)
        values[i] = values[(i * 7 + 1) % count] ^ (uint32_t)(i % 2);
    concise_set *expected = reference_for(set), *given;
    REQUIRE(!concise_create(&given, NULL));
    bool in_range = true;
    for (size_t i = 0; i < count; i++)
        in_range &= !concise_add(given, values[i]);
    for (int removes = 0; removes < 2; removes++) {
        REQUIRE(concise_rank(set, 99) == concise_rank(expected, 99));
        concise_status status =
            (removes ? concise_remove_many : concise_add_many)(set, values, count);
        REQUIRE(status == (removes || in_range ? CONCISE_OK : CONCISE_OUT_OF_RANGE));
        REQUIRE(status ||
                !(removes ? concise_andnot_in_place : concise_or_in_place)(expected, given));
        require_same_words(set, expected);
    }
    concise_free(given);
    concise_free(expected);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size < 3)
        return 0;
    fuzz_input input = split_input(data, size);
    concise_set *sets[2];
    for (size_t i = 0; i < 2; i++) {
        if (!concise_deserialize(&sets[i], input.bytes[i], input.length[i], &input.options[i]))
            REQUIRE(!concise_check(sets[i]));
        free(input.bytes[i]);
    }
    if (sets[0] && sets[1]) {
        compare_operations(sets[0], sets[1]);
        compare_edits(sets[0], sets[1]);
        compare_bulk_edits(sets[0], sets[1], data[size - 1]);
    }
    concise_free(sets[0]);
    concise_free(sets[1]);
    return 0;
}
