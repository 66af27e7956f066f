/* Recognises the binary formats that the readers take, by their first bytes. */
#ifndef FORMATS_SIGNATURE_H
#define FORMATS_SIGNATURE_H

#include "source.h"

#define TAR_BLOCK_BYTES 512

typedef enum { GZIP, BZIP2, XZ, ZSTD, LZ4, ZIP, TAR, ROARING } binary_kind;

typedef struct {
    binary_kind kind;
    const char *name;
    size_t offset, length;
    const char *magic;
    bool (*confirms)(span start); /* where the magic says too little; or NULL */
} signature;

/* Of a binary format, or NULL. Text can begin like some, so a match alone proves nothing. */
const signature *signature_of(span start);

#endif
