/* Reads a set from text, as docs/collections.md describes. Needs only libc. */
#ifndef FORMATS_TEXT_H
#define FORMATS_TEXT_H

#include "formats/account.h"
#include "formats/ranges.h"
#include "formats/source.h"

typedef enum { UNSTATED, YES, NO } choice;

/* What the user calls each choice and delimiter, from 1. These end with NULL. */
extern const char *const choice_names[], *const delimiter_names[];

/* The word's place among them, from 1. If it has none, that is 0, and `why` lists them. */
unsigned word_among(const char *const *words, span word, failure *why);

typedef struct {
    const char *name;   /* of the file, for messages */
    const char *column; /* a name, a number from 1, or NULL */
    uint32_t max_value;
    FILE *notes;    /* told of all that is passed over, unless NULL */
    bool *is_prose; /* unless NULL, told of text with no values, which then is no error */
    unsigned header, delimiter, footer; /* each counts its names from 1 */
    account *account;                   /* or NULL */
} text_options;

/* Gives a normalised list, which is empty after a failure. */
bool text_parse(range_list *result, source *from, const text_options *options, failure *why);

#endif
