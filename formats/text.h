/* Reads a set from text, as docs/input.md describes. Needs only libc. */
#ifndef FORMATS_TEXT_H
#define FORMATS_TEXT_H

#include "failure.h"
#include "ranges.h"

#define TEXT_MAX_BYTES ((size_t)1 << 31)

typedef struct {
    const char *name;   /* of the file, for messages */
    const char *column; /* a name, a number from 1, or NULL */
    uint32_t max_value;
    FILE *notes; /* told of skipped titles and headers, unless NULL */
} text_options;

/* Both give a normalised list, which is empty after a failure. */
bool text_parse(range_list *result, const char *bytes, size_t length, const text_options *options,
                failure *why);
bool text_read(range_list *result, FILE *file, const text_options *options, failure *why);

#endif
