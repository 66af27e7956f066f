/* Writes a line to the file that RECORD names for each set that it frees. */
#include "../../competitors/value_array.h"

#include <stdio.h>
#include <unistd.h>

typedef struct {
    value_array array;
    size_t removals;
    uint32_t victims; /* a hash of them, in order */
} recorded_set;

static void *build(const uint32_t *values, size_t count) {
    value_array *array = copy_of(values, count);
    recorded_set *set = array ? realloc(array, sizeof *set) : NULL;
    if (!set)
        abort();
    set->removals = set->victims = 0;
    return set;
}

static bool remove_value(void *handle, uint32_t value) {
    recorded_set *set = handle;
    set->removals++;
    set->victims = 31 * set->victims + value;
    for (size_t i = 0; i < set->array.size; i++)
        if (set->array.values[i] == value)
            set->array.values[i] = set->array.values[--set->array.size];
    return true;
}

static void record_and_destroy(void *handle) {
    const recorded_set *set = handle;
    const char *path = getenv("RECORD");
    FILE *file = path ? fopen(path, "a") : NULL;
    if (file) {
        (void)fprintf(
            file, "{\"process\": %d, \"address\": \"%p\", \"removals\": %zu, \"victims\": %u}\n",
            (int)getpid(), (void *)set->array.values, set->removals, set->victims);
        (void)fclose(file);
    }
    destroy(handle);
}

COMPETITOR(recorder) {
    c->name = "recorder";
    c->build = build;
    c->destroy = record_and_destroy;
    c->iterate = iterate;
    c->append = insert;
    c->remove = remove_value;
    c->payload_bytes = payload_bytes;
}
