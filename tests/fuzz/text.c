/* Any text is either refused with a message, or gives ranges that read back the same. */
#include "fuzzing.h"
#include "memory_source.h"

#include "formats/text/text.h"

static bool parse(range_list *list, span text, const text_options *options, failure *why) {
    source from = source_of_memory(&text, options->name);
    return text_parse(list, &from, options, why);
}

static void require_round_trip(const range_list *list) {
    char *text = malloc(24 * list->count + 1), *at = text;
    REQUIRE(text);
    for (size_t i = 0; i < list->count; i++) {
        value_range range = list->ranges[i];
        REQUIRE(range.first <= range.last && range.last <= CONCISE_MAX_VALUE);
        REQUIRE(i == 0 || range.first > list->ranges[i - 1].last + 1);
        at += sprintf(at, "%u-%u\n", range.first, range.last);
    }
    range_list again;
    failure why;
    text_options options = {.name = "again", .max_value = CONCISE_MAX_VALUE};
    REQUIRE(parse(&again, (span){text, at}, &options, &why));
    REQUIRE(again.count == list->count && range_list_size(&again) == range_list_size(list));
    range_list_free(&again);
    free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const columns[] = {NULL, "1", "2", "id"};
    for (size_t i = 0; i < sizeof columns / sizeof *columns; i++) {
        text_options options = {"input", columns[i], .max_value = CONCISE_MAX_VALUE};
        range_list list;
        failure why = {0};
        if (parse(&list, (span){(const char *)data, (const char *)data + size}, &options, &why))
            require_round_trip(&list);
        else
            REQUIRE(strncmp(why.message, "input:", 6) == 0 && list.count == 0);
        range_list_free(&list);
    }
    return 0;
}
