/* A file that may be compressed or an archive, and the limit on what comes out of it. */
#ifndef GENERATORS_PACKED_FILE_H
#define GENERATORS_PACKED_FILE_H

#include "formats/source.h"

/* The same bytes come out at each of these in turn, as from a.txt.gz in sets.tar.xz. */
typedef enum { WHOLE_FILE, ENTRIES, ENTRIES_CONTENT, STAGE_COUNT } unpacking_stage;

typedef struct {
    FILE *file;
    source bytes;           /* of the file as it is */
    uint64_t position, end; /* nothing from `end` on is read */
    uint64_t consumed, produced[STAGE_COUNT];
} packed_file;

bool packed_open(packed_file *f, const char *path, failure *why);
void packed_close(packed_file *f);

/* Returns the new position, or -1. */
int64_t packed_seek(packed_file *f, int64_t offset, int whence);

/* Sets what has come out against what has been read, so that a file which expands without end is
 * refused early. */
bool packed_count_output(packed_file *f, unpacking_stage stage, size_t count, const char *name,
                         failure *why);

/* decompress.c: any number of streams. Every byte must belong to a whole one. */

typedef bool source_user(void *context, source *content, failure *why);

/* Calls `use` on `from`, which comes from `f`, decompressed if it begins as compressed data does.
 * Checksums are verified as the end is read. */
bool with_decompressed(packed_file *f, source *from, source_user *use, void *context, failure *why);

/* entries.c: zip and tar archives. */

bool begins_as_archive(span start);

/* Visits each file in the archive that `from` is. The name has forward slashes. */
typedef bool entry_visitor(void *context, const char *name, source *content, failure *why);
bool visit_entries(packed_file *f, source *from, entry_visitor *visit, void *context, failure *why);

#endif
