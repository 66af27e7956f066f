/* What the fuzz targets for stored words have in common. */
#ifndef TESTS_FUZZING_H
#define TESTS_FUZZING_H

#include <concise.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <tuning.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define REQUIRE(condition) \
    ((condition) ? (void)0 : ((void)fprintf(stderr, "%d: %s\n", __LINE__, #condition), abort()))

typedef concise_status maker(concise_set **, const concise_set *, const concise_set *);
typedef concise_status changer(concise_set *, const concise_set *);
typedef uint32_t counter(const concise_set *, const concise_set *);

/* The first three bytes choose the options, a repeat count, a cut and a path to force. The rest is
 * two streams. */
typedef struct {
    concise_options options[2];
    unsigned char *bytes[2];
    size_t length[2];
} fuzz_input;

static inline fuzz_input split_input(const uint8_t *data, size_t size) {
    fuzz_input input;
    concise_tuning.forced = data[1] % 8 < PATH_COUNT ? (path_kind)(data[1] % 8) : PATH_COUNT;
    size_t cut = (size - 3) * data[2] / 255 / 4 * 4;
    for (size_t i = 0; i < 2; i++) {
        unsigned choice = data[0] >> 4 * i;
        concise_kernel kernel = (concise_kernel)(1 + choice % 4);
        input.options[i] = (concise_options){
            .mode = (concise_mode)(choice >> 2 & 1),
            .kernel = concise_kernel_available(kernel) ? kernel : CONCISE_KERNEL_FASTEST};
        /* Repeats make streams long enough to cross chunks. */
        size_t part = i ? size - 3 - cut : cut, repeats = part > 200 ? 1 : 1 + data[1] / (1 + i);
        input.length[i] = part * repeats;
        input.bytes[i] = malloc(input.length[i] + !part);
        REQUIRE(input.bytes[i]);
        for (size_t copy = 0; copy < repeats; copy++)
            memcpy(input.bytes[i] + copy * part, data + 3 + i * cut, part);
    }
    return input;
}

static inline void require_same_words(const concise_set *a, const concise_set *b) {
    REQUIRE(!concise_check(a) && concise_word_count(a) == concise_word_count(b));
    for (size_t i = 0; i < concise_word_count(a); i++)
        REQUIRE(concise_word(a, i) == concise_word(b, i));
}

/* The same members and mode, under the paper's kernel. */
static inline concise_set *reference_for(const concise_set *set) {
    concise_set *copy;
    concise_options options = {concise_get_options(set).mode, CONCISE_KERNEL_PAPER, {0}};
    REQUIRE(!concise_convert(&copy, set, &options));
    return copy;
}

/* Five different sets, with the result written over one of them. */
static inline void compare_many_way(const concise_set *a, const concise_set *b) {
    concise_set *parts[3];
    REQUIRE(!concise_xor(&parts[0], a, b) && !concise_not(&parts[1], b, concise_cardinality(a)) &&
            !concise_or(&parts[2], parts[1], a));
    for (size_t i = 0; i < 4; i++) {
        concise_set *sets[] = {(concise_set *)a, parts[2], parts[0], (concise_set *)b, parts[1]};
        size_t count = i < 2 ? 5 : 3;
        concise_set *expected = reference_for(a);
        for (size_t next = 1; next < count; next++)
            REQUIRE(!(i % 2 ? concise_or_in_place : concise_and_in_place)(expected, sets[next]));
        REQUIRE(!(i % 2 ? concise_or_many : concise_and_many)(
            &sets[1], (const concise_set *const *)sets, count, NULL));
        require_same_words(sets[1], expected);
        concise_free(sets[1]);
        concise_free(expected);
    }
    for (size_t i = 0; i < 3; i++)
        concise_free(parts[i]);
}

static inline void compare_operations(const concise_set *a, const concise_set *b) {
    static maker *const makers[] = {concise_and, concise_or, concise_xor, concise_andnot};
    static counter *const counters[] = {concise_and_count, concise_or_count, concise_xor_count,
                                        concise_andnot_count};
    static changer *const in_place[] = {concise_and_in_place, concise_or_in_place,
                                        concise_xor_in_place, concise_andnot_in_place};
    concise_set *plain_a = reference_for(a), *plain_b = reference_for(b), *result, *expected;
    for (size_t i = 0; i < 4; i++) {
        REQUIRE(!makers[i](&result, a, b) && !makers[i](&expected, plain_a, plain_b));
        require_same_words(result, expected);
        REQUIRE(counters[i](a, b) == concise_cardinality(expected));
        concise_free(result);
        REQUIRE(!concise_copy(&result, a) && concise_rank(result, 0) == concise_contains(a, 0));
        REQUIRE(!in_place[i](result, b));
        require_same_words(result, expected);
        concise_free(result);
        if (i < 2) {
            const concise_set *sets[] = {a, b, b, a, b};
            REQUIRE(!(i ? concise_or_many : concise_and_many)(&result, sets, 5, NULL));
            require_same_words(result, expected);
            concise_free(result);
        }
        concise_free(expected);
    }
    compare_many_way(a, b);
    concise_free(plain_a);
    concise_free(plain_b);
}

#endif
