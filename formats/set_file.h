/* Reads a file that holds one set. */
#ifndef FORMATS_SET_FILE_H
#define FORMATS_SET_FILE_H

#include "formats/text/text.h"

/* roaring_file.c: The portable form of a 32-bit Roaring bitmap, as RoaringFormatSpec gives it. */

typedef struct {
    uint64_t cardinality;
    uint32_t highest;
} roaring_summary;

/* Receives the members as ascending, inclusive ranges. */
typedef void range_visitor(void *context, uint32_t first, uint32_t last);

/* Returns NULL if the bytes are just one valid bitmap, and otherwise what is wrong. It allocates
 * nothing. Pass a visitor only for bytes that have passed without one. */
const char *walk_roaring(span bytes, roaring_summary *summary, range_visitor *visit, void *context);

/* set_file.c: A file that holds one set, as text or as a Roaring bitmap. */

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

/* Words the error for words that libconcise refused because of `cause`. It returns false. */
bool refuse_words(span bytes, const char *name, const char *cause, failure *why);

#endif
