/* Answers lookups from an array, and writes each one's set and value to the file that RECORD names.
 * A set is known by its size and its first value. */
#include "../../competitors/value_array.h"

#include <stdio.h>

static bool contains_and_log(const void *handle, uint32_t value) {
    static FILE *file;
    const value_array *set = handle;
    const char *path = getenv("RECORD");
    file = file || !path ? file : fopen(path, "a");
    if (file)
        (void)fprintf(file, "%zu %u %u\n", set->size, set->size ? set->values[0] : 0, value);
    for (size_t i = 0; i < set->size; i++)
        if (set->values[i] == value)
            return true;
    return false;
}

static void *build(const uint32_t *values, size_t count) { return copy_of(values, count); }

COMPETITOR(lookup_log) {
    c->name = "lookup-log";
    c->build = build;
    c->destroy = destroy;
    c->iterate = iterate;
    c->append = c->add = insert;
    c->contains = contains_and_log;
    c->payload_bytes = payload_bytes;
}
