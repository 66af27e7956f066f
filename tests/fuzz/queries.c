/* Any text is either refused with a message, or gives terms that account for all their sets. */
#include "fuzzing.h"

#include "formats/collections/queries.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const texts[] = {"1", "2.5", "-3", "x", "a b", "", "1..2", "\""};
    enum { VALUES = sizeof texts / sizeof *texts };
    dictionary values = {0};
    for (size_t i = 0; i < VALUES; i++)
        REQUIRE(dictionary_add(&values, span_of(texts[i])));
    const query_column columns[] = {{"id", &values, 0}, {"a b", &values, VALUES}, {"x", NULL, 0}};
    for (size_t width = 0; width <= 3; width += 3) {
        span bytes = {(const char *)data, (const char *)data + size};
        source from = source_of_memory(&bytes, "input");
        query_list list = {0};
        failure why = {""};
        bool ok =
            queries_read(&list, &from, columns, width, &(text_options){.name = "input"}, &why);
        REQUIRE(ok ? list.term_count > 0 : strncmp(why.message, "input:", 6) == 0);
        size_t listed = 0;
        for (size_t i = 0; i < list.term_count; listed += list.terms[i++].count)
            REQUIRE(list.terms[i].first == listed &&
                    (!i || list.terms[i - 1].line <= list.terms[i].line));
        REQUIRE(listed == list.set_count);
        queries_free(&list);
    }
    dictionary_free(&values);
    return 0;
}
