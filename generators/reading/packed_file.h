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

#endif
