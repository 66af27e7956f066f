/* Any bytes are either refused with a message, or give ascending sets within the sampling's bounds.
 */
#ifndef TESTS_FUZZ_READING_H
#define TESTS_FUZZ_READING_H

#include "fuzzing.h"
#include "memory_source.h"

#include "generators/collections/collections.h"

#define MOST_FUZZED_VALUES 100000

static inline bool read_bytes(collection_reader *reader, reading *r, span bytes, failure *why) {
    source from = source_of_memory(&bytes, r->text->name);
    return reader(r, &from, why);
}

/* The first byte chooses the sampling. */
static inline void fuzz_reader(collection_reader *reader, const char *name,
                               collection_options given, const uint8_t *data, size_t size) {
    if (size == 0)
        return;
    span bytes = {(const char *)data + 1, (const char *)data + size};
    selection chosen = {{data[0] % 4, data[0] / 4 % 4, data[0]}, .name = name};
    text_options options = {name,
                            .max_value = UINT32_MAX,
                            .header = given.header,
                            .footer = given.footer,
                            .delimiter = given.delimiter,
                            .account = &(account){0}};
    reading r = {.chosen = &chosen, .text = &options, .options = given};
    failure why = {0};
    if (!read_bytes(reader, &r, bytes, &why)) {
        REQUIRE(strncmp(why.message, name, strlen(name)) == 0);
    } else if (chosen.values <= MOST_FUZZED_VALUES && selection_settle(&chosen, &why)) {
        REQUIRE(read_bytes(reader, &r, bytes, &why));
        REQUIRE(selection_finish(&chosen, &why) || strstr(why.message, "--min-values"));
        REQUIRE(!chosen.rules.max_sets || chosen.count <= chosen.rules.max_sets);
        for (const chosen_set *set = chosen.sets; set < chosen.sets + chosen.count; set++) {
            REQUIRE(set->count >= chosen.rules.min_values);
            for (size_t i = 1; i < set->count; i++)
                REQUIRE(set->values[i - 1] < set->values[i]);
        }
    }
    reading_end(&r);
    selection_free(&chosen);
}

#endif
