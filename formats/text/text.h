/* Reads a set from text, as docs/input.md describes. Needs only libc. */
#ifndef FORMATS_TEXT_H
#define FORMATS_TEXT_H

#include "formats/ranges.h"
#include "formats/source.h"

typedef struct {
    const char *name;   /* of the file, for messages */
    const char *column; /* a name, a number from 1, or NULL */
    uint32_t max_value;
    FILE *notes;    /* told of skipped titles and headers, unless NULL */
    bool *is_prose; /* unless NULL, told of text with no values, which then is no error */
} text_options;

/* Gives a normalised list, which is empty after a failure. */
bool text_parse(range_list *result, const char *bytes, size_t length, const text_options *options,
                failure *why);

/* Whether a file that begins with these bytes, an even number of them, can be text. */
bool text_check_start(span start, const text_options *options, failure *why);

#endif
