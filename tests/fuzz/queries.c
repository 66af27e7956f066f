/* Any text is either refused with a message, or gives terms that account for all their sets. */
#include "fuzzing.h"
#include "memory_source.h"

#include "generators/collections/collections.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const texts[][4] = {{"1", "2.5", "-3", "x"},
                                           {"a b", "", "1..2", "\""},
                                           {"2024-01-31", "2024-02-01 10:30", "?", ""}};
    enum { WIDTH = 4, VALUES = 4 };
    query_table *table = calloc(1, sizeof *table + WIDTH * sizeof *table->columns);
    column_names names = {0};
    REQUIRE(table);
    *table = (query_table){&names, WIDTH, .places = (uint64_t)WIDTH * VALUES};
    for (size_t i = 0; i < WIDTH; i++) {
        REQUIRE(names_add(&names, span_of((const char *[]){"id", "a b", "#d:t", "x"}[i])));
        table->columns[i] = (query_column){.first_place = i * VALUES, .is_skipped = i + 1 == WIDTH};
        for (size_t k = 0; i + 1 < WIDTH && k < VALUES; k++)
            REQUIRE(dictionary_add(&table->columns[i].values, span_of(texts[i][k])));
    }
    REQUIRE(names_sort(&names));
    for (int is_table = 0; is_table < 2; is_table++) {
        span bytes = {(const char *)data, (const char *)data + size};
        source from = source_of_memory(&bytes, "input");
        query_list list = {0};
        failure why = {0};
        bool ok = queries_read(&list, &from, is_table ? table : NULL,
                               &(text_options){.name = "input"}, &why);
        REQUIRE(ok ? list.term_count > 0 : strncmp(why.message, "input:", 6) == 0);
        size_t listed = 0;
        for (size_t i = 0; i < list.term_count; listed += list.terms[i++].count)
            REQUIRE(list.terms[i].first == listed &&
                    (!i || list.terms[i - 1].line <= list.terms[i].line));
        REQUIRE(listed == list.set_count);
        queries_free(&list);
    }
    for (size_t i = 0; i < WIDTH; i++) {
        dictionary_free(&table->columns[i].values);
        free(table->columns[i].order);
    }
    names_free(&names);
    free(table);
    return 0;
}
