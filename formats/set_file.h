/* A file that holds one set, as text or as a Roaring bitmap. */
#ifndef FORMATS_SET_FILE_H
#define FORMATS_SET_FILE_H

#include "formats/text/text.h"
#include "roaring_file.h"

typedef struct {
    uint64_t cardinality;
    range_list ranges; /* of text */
    char *bitmap;      /* or else the bytes, whose values are never all unpacked at once */
    size_t length;
} set_file;

/* Leaves nothing to free after a failure. */
bool set_file_read(set_file *set, source *from, const text_options *options, failure *why);
void set_file_visit(const set_file *set, range_visitor *visit, void *context);
void set_file_free(set_file *set);

/* Stored CONCISE words, which libconcise has yet to validate. The caller frees the bytes. It
 * refuses text, and a whole Roaring bitmap, since either can pass for words. */
bool read_words(char **bytes, size_t *length, source *from, failure *why);

/* For words that libconcise refused because of `cause`. Is always false. */
bool refuse_words(span bytes, const char *name, const char *cause, failure *why);

#endif
