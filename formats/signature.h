/* Formats that are known by their first bytes, so that a refusal can say what to do. */
#ifndef FORMATS_SIGNATURE_H
#define FORMATS_SIGNATURE_H

#include "source.h"

#define TAR_BLOCK_BYTES 512

typedef enum { GZIP, BZIP2, XZ, ZSTD, LZ4, ZIP, TAR, ROARING, POSTINGS, FOREIGN } binary_kind;

typedef struct {
    binary_kind kind;
    const char *name, *remedy;
    size_t offset, length;
    const char *magic;
    bool (*confirms)(span start); /* where the magic says too little; or NULL */
} signature;

/* Of a binary format, or NULL. Text can begin like some, so a match alone proves nothing. */
const signature *signature_of(span start);

/* Of a text format that no reader may take for plain values, or NULL. */
const signature *text_signature_of(span text);

/* A frozen Roaring bitmap is known only by its last four bytes. NULL for any other file. */
const signature *signature_of_end(uint32_t last_four, uint64_t length);

/* Is always false. */
bool refuse_format(const signature *format, const char *name, failure *why);

#endif
