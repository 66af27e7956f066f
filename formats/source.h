/* The bytes that a reader takes, and what their start and their file's name say of them. */
#ifndef FORMATS_SOURCE_H
#define FORMATS_SOURCE_H

#include "report.h"

#include <stdint.h>
#include <stdlib.h>

/* source.c: Bytes that arrive in order: from a file, from memory, or out of a decompressor. */

typedef struct {
    const char *at, *end;
} span;

static inline size_t span_length(span s) { return (size_t)(s.end - s.at); }

/* A list that grows by doubling, with room for one more than `count`. NULL if memory runs out. */
static inline void *room_for_one_more(void *items, size_t count, size_t size) {
    return count & (count - 1) ? items : realloc(items, (2 * count + 1) * size);
}

/* So many bytes are enough to tell any format that we know by its start. */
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

/* Gives the first bytes, which source_read() will still deliver. Call it before that. */
bool source_peek(source *s, span *start, failure *why);

static inline uint32_t little_endian(const char *at, size_t bytes) {
    uint32_t value = 0;
    for (size_t i = 0; i < bytes; i++)
        value |= (uint32_t)(unsigned char)at[i] << 8 * i;
    return value;
}

/* signature.c: Recognises the binary formats that the readers take, by their first bytes. */

#define TAR_BLOCK_BYTES 512

typedef enum { GZIP, BZIP2, XZ, ZSTD, LZ4, ZIP, TAR, ROARING } binary_kind;

typedef struct {
    binary_kind kind;
    const char *name;
    size_t offset, length;
    const char *magic;
    bool (*confirms)(span start); /* where the magic says too little; or NULL */
} signature;

/* Returns a binary format, or NULL. Text can begin like some, so a match proves nothing. */
const signature *signature_of(span start);

/* names.c: What a file's name says about it. Paths have forward slashes. */

/* It is like strcmp(), but runs of digits compare as numbers: csv2 comes before csv10. */
int natural_order(const char *a, const char *b);

/* Compares in that order, a folder at a time, and ignores .gz and the like. */
int path_order(const char *a, const char *b);

const char *base_name(const char *path);

/* The extension may be in any case, and may be followed by .gz or the like. */
bool has_extension(const char *path, const char *extension);

/* Says whether the file is hidden, or is under a folder that is hidden or is __MACOSX. */
bool is_hidden(const char *path);

/* A README, a licence, a checksum list, or what Windows leaves in a folder. */
bool is_metadata_file(const char *path);

/* Shortens the name by that ending, in any case, if it has it. */
bool take_ending(span *name, const char *ending);

span without_compression(span name);

#endif
