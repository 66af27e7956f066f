/* Decompression, and the entries of zip and tar archives. */
#ifndef GENERATORS_UNPACK_H
#define GENERATORS_UNPACK_H

#include "formats/source.h"

/* Sets what has come out of a file against what has been read of it, so that one that expands
 * without end is refused early. */
typedef struct {
    FILE *file;
    source bytes; /* of the file as it is */
    uint64_t consumed, produced;
} packed_file;

bool packed_open(packed_file *f, const char *path, failure *why);
void packed_close(packed_file *f);

typedef bool source_user(void *context, source *content, failure *why);

/* Calls `use` on `from`, which comes from `f`, decompressed if it begins as compressed data does.
 * Checksums are verified as the end is read. */
bool with_decompressed(packed_file *f, source *from, source_user *use, void *context, failure *why);

bool begins_as_archive(span start);

/* Visits each file in the archive that `from` is. The name has forward slashes. */
typedef bool entry_visitor(void *context, const char *name, source *content, failure *why);
bool visit_entries(packed_file *f, source *from, entry_visitor *visit, void *context, failure *why);

#endif
