/* The bitset's counting and reading out, on every instruction set, against single bits. */
#include "../testing.h"

#include "competitors/bit_rows.h"
#include "generators/drawing/twister.h"

/* Several rounds of the carries' loop, and every length of its tail. */
#define MOST_WORDS 200

instruction_set competitor_instructions;

static bool holds(const uint64_t *row, size_t bit) { return row[bit / 64] >> bit % 64 & 1; }

/* From empty to full, and of just the size needed, so that a sanitizer sees any overrun. */
static uint64_t *draw_row(twister *t, size_t size) {
    static const unsigned chances[] = {0, 1, 60, 500, 950, 1000};
    unsigned chance = chances[twister_below(t, COUNT_OF(chances))];
    uint64_t *row = test_array(size - (size > 0), sizeof *row);
    for (size_t bit = 0; bit < 64 * size; bit++)
        row[bit / 64] |= (uint64_t)(twister_below(t, 1000) < chance) << bit % 64;
    return row;
}

static void check_counts(const uint64_t *a, const uint64_t *b, size_t size) {
    uint64_t both = 0, either = 0;
    for (size_t bit = 0; bit < 64 * size; bit++) {
        both += holds(a, bit) && holds(b, bit);
        either += holds(a, bit) || holds(b, bit);
    }
    assert_int_equal(count_bits(a, b, size, false), both);
    assert_int_equal(count_bits(a, b, size, true), either);
}

static void check_reading(const uint64_t *row, size_t from, size_t to) {
    size_t count = count_each_word(row + from, row + from, to - from, false);
    uint32_t *values = test_array(count + BITS_SLACK - 1, sizeof *values), *next = values;
    assert_true(read_bits(values, row, from, to) == values + count);
    for (size_t bit = 64 * from; bit < 64 * to; bit++)
        if (holds(row, bit))
            assert_int_equal(*next++, bit);
    free(values);
}

static void rows_of_every_length_match_their_bits(void **state) {
    (void)state;
    twister t;
    twister_seed(&t, 1);
    for (size_t trial = 0; trial < (size_t)4 * MOST_WORDS; trial++) {
        size_t size = trial % MOST_WORDS;
        uint64_t *a = draw_row(&t, size), *b = draw_row(&t, size);
        for (unsigned set = PORTABLE; set <= widest_instruction_set(); set++) {
            competitor_instructions = (instruction_set)set;
            check_counts(a, b, size);
            check_reading(a, twister_below(&t, size + 1), size);
        }
        free(a);
        free(b);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(rows_of_every_length_match_their_bits)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
