/* Binary formats that are known by their first bytes, so that a refusal can say what to do. */
#ifndef FORMATS_SIGNATURE_H
#define FORMATS_SIGNATURE_H

#include "source.h"

typedef enum { GZIP, OTHER_COMPRESSION, ZIP, TAR, ROARING, FOREIGN } binary_kind;

typedef struct {
    binary_kind kind;
    const char *name, *remedy;
    size_t offset, length;
    const char *magic;
} signature;

/* Or NULL. Text can begin like some of them, so a match alone proves nothing. */
const signature *signature_of(span start);

/* Is always false. */
bool refuse_binary(const signature *format, const char *name, failure *why);

#endif
