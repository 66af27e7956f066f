/* The expected words in tests/vectors. */
#include "model.h"

#define MAX_FIELDS 5
#define MAX_WORDS 512

typedef struct {
    char *field[MAX_FIELDS];
} row;

typedef struct {
    uint32_t word[MAX_WORDS];
    size_t count;
} word_list;

static word_list parse_words(char *text) {
    word_list list = {.count = 0};
    while (*text && strcmp(text, "empty") != 0 && list.count < MAX_WORDS)
        list.word[list.count++] = (uint32_t)strtoul(text, &text, 16);
    return list;
}

static void for_each_row(const char *path, size_t expected_rows, void **state,
                         void (*check)(void **state, const row *)) {
    options_for(state, false);
    FILE *file = fopen(path, "r");
    assert_non_null(file);
    static char line[1 << 16];
    size_t lines = 0;
    while (fgets(line, sizeof line, file)) {
        row r = {{strtok(line, "\t\n")}};
        for (size_t i = 1; i < MAX_FIELDS; i++)
            r.field[i] = strtok(NULL, "\t\n");
        if (lines++ > 0)
            check(state, &r);
    }
    assert_int_equal(fclose(file), 0);
    assert_int_equal(lines - 1, expected_rows);
}

static void check_encoding(void **state, const row *r) {
    concise_options options = options_for(state, strcmp(r->field[0], "wah") == 0);
    model m = model_parse(r->field[1]);
    word_list expected = parse_words(r->field[2]);
    concise_set *by_ranges, *appended, *built;
    assert_ok(concise_create(&by_ranges, &options));
    for (size_t i = 0; i < m.count; i += 2)
        assert_ok(concise_add_range(by_ranges, m.edges[i], m.edges[i + 1] - 1));
    assert_words(by_ranges, expected.word, expected.count);
    assert_matches(by_ranges, &m);

    size_t count;
    uint32_t *values = model_values(&m, 1000000, &count);
    if (count == model_rank(&m, MAX)) {
        assert_ok(concise_from_sorted(&built, values, count, &options));
        assert_words(built, expected.word, expected.count);
        assert_ok(concise_create(&appended, &options));
        for (size_t i = 0; i < count; i++)
            assert_ok(concise_append(appended, values[i]));
        assert_words(appended, expected.word, expected.count);
        concise_free(built);
        concise_free(appended);
    }
    free(values);
    concise_free(by_ranges);
    model_free(&m);
}

static void check_operation(void **state, const row *r) {
    concise_options options = options_for(state, strcmp(r->field[0], "wah") == 0);
    const binary_operation *op = operations;
    while (strcmp(op->name, r->field[1]) != 0)
        op++;
    model a = model_parse(r->field[2]), b = model_parse(r->field[3]);
    word_list expected = parse_words(r->field[4]);
    concise_set *left = set_from_model(&a, &options), *right = set_from_model(&b, &options);
    concise_set *result;
    assert_ok(op->make(&result, left, right));
    assert_words(result, expected.word, expected.count);
    assert_int_equal(op->count(left, right), concise_cardinality(result));
    assert_ok(op->in_place(left, right));
    assert_words(left, expected.word, expected.count);
    concise_free(left);
    concise_free(right);
    concise_free(result);
    model_free(&a);
    model_free(&b);
}

static void check_reading(void **state, const row *r) {
    concise_options options = options_for(state, false);
    word_list given = parse_words(r->field[0]), canonical = parse_words(r->field[2]);
    model m = model_parse(r->field[1]);
    stored_bytes stored = store_words(given.word, given.count);
    stored_bytes expected = store_words(canonical.word, canonical.count);
    concise_set *set, *view;
    assert_ok(concise_deserialize(&set, stored.bytes, stored.length, &options));
    assert_words(set, canonical.word, canonical.count);
    assert_matches(set, &m);
    assert_ok(concise_view(&view, stored.bytes, stored.length, &options));
    assert_true(concise_equals(view, set));
    for (int i = 0; i < 2; i++) {
        unsigned char bytes[4 * MAX_WORDS];
        assert_int_equal(concise_serialized_size(i ? view : set), expected.length);
        assert_ok(concise_serialize(i ? view : set, bytes, expected.length));
        assert_memory_equal(bytes, expected.bytes, expected.length);
    }
    concise_free(set);
    concise_free(view);
    free(stored.allocation);
    free(expected.allocation);
    model_free(&m);
}

static void encodings(void **state) {
    for_each_row("tests/vectors/encode.tsv", 292, state, check_encoding);
}

static void operation_results(void **state) {
    for_each_row("tests/vectors/operations.tsv", 520, state, check_operation);
}

static void noncanonical_streams(void **state) {
    for_each_row("tests/vectors/noncanonical.tsv", 49, state, check_reading);
}

int main(void) {
    const struct CMUnitTest tests[] = {ON_EVERY_KERNEL(encodings),
                                       ON_EVERY_KERNEL(operation_results),
                                       ON_EVERY_KERNEL(noncanonical_streams)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
