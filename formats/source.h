/* Bytes that arrive in order: from a file, from memory, or out of a decompressor. */
#ifndef FORMATS_SOURCE_H
#define FORMATS_SOURCE_H

#include "failure.h"

#include <stdint.h>
#include <stdlib.h>

typedef struct {
    const char *at, *end;
} span;

static inline size_t span_length(span s) { return (size_t)(s.end - s.at); }

/* A list that grows by doubling, with room for one more than `count`. NULL if memory runs out. */
static inline void *room_for_one_more(void *items, size_t count, size_t size) {
    return count & (count - 1) ? items : realloc(items, (2 * count + 1) * size);
}

/* Enough to tell any format that we know by its start. */
#define PEEK_BYTES 512

typedef struct source source;

/* Delivers some bytes, or none at the end. */
typedef bool source_pull(source *s, void *into, size_t most, size_t *count, failure *why);

struct source {
    source_pull *pull;
    void *context;
    const char *name; /* for messages */
    uint64_t pulled;
    bool ended;
    size_t peeked, replayed;
    char start[PEEK_BYTES];
};

source source_of_file(FILE *file, const char *name);

/* Gives fewer than `wanted` only at the end. */
bool source_read(source *s, void *into, size_t wanted, size_t *count, failure *why);

/* The first bytes, which source_read() will still deliver. Call it before that. */
bool source_peek(source *s, span *start, failure *why);

static inline uint32_t little_endian(const char *at, size_t bytes) {
    uint32_t value = 0;
    for (size_t i = 0; i < bytes; i++)
        value |= (uint32_t)(unsigned char)at[i] << 8 * i;
    return value;
}

#endif
