#ifndef TESTS_FUZZ_MEMORY_SOURCE_H
#define TESTS_FUZZ_MEMORY_SOURCE_H

#include "formats/source.h"

static inline bool pull_memory(source *s, void *into, size_t most, size_t *count, failure *why) {
    (void)why;
    span *rest = s->context;
    *count = most < span_length(*rest) ? most : span_length(*rest);
    if (*count > 0) {
        memcpy(into, rest->at, *count);
        rest->at += *count;
    }
    return true;
}

/* Consumes `bytes`, which must outlive it. */
static inline source source_of_memory(span *bytes, const char *name) {
    return (source){.pull = pull_memory, .context = bytes, .name = name};
}

#endif
