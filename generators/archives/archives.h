/* Reads folders, archives and compressed files. */
#ifndef GENERATORS_ARCHIVES_H
#define GENERATORS_ARCHIVES_H

#include "formats/source.h"

/* codecs.c: Five compression libraries behind one interface.
 *
 * libarchive has filters for all five, but it does not verify gzip's checksum, and takes a damaged
 * second stream for the end of the file. */

typedef struct {
    unsigned char *in, *out;
    size_t in_left, out_left;
    bool stream_ended;
} codec_buffers;

typedef struct {
    void *(*begin)(void); /* one stream; NULL if memory ran out */

    /* Moves the buffers on as far as it can. Returns NULL, or what is wrong. */
    const char *(*step)(void *state, codec_buffers *b);
    void (*end)(void *state);
} codec;

/* The cause, when that is no fault of the data. */
extern const char codec_lacks_memory[];

/* Returns NULL unless the kind is one of compression. */
const codec *codec_for(binary_kind kind);

/* packed_file.c: A file that may be compressed or an archive, and the limit on what comes out of
 * it. */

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

/* members.c: The files in a folder or an archive, whichever it is. */

typedef struct {
    const char *name; /* within the folder or archive; NULL if the path is itself a plain file */
    packed_file *file;
    source *stored; /* see read_member() */
} member;

/* Visits all but the hidden ones, in no fixed order, until a visit fails. */
typedef bool member_visitor(void *context, const member *m, failure *why);
bool visit_members(const char *path, member_visitor *visit, void *context, failure *why);

/* Calls `use` on the member's content, decompressed. */
bool read_member(const member *m, source_user *use, void *context, failure *why);

typedef struct {
    char **names; /* in path_order() */
    size_t count;
    bool is_plain_file;
} listing;

/* Free it even after a failure. */
bool list_members(listing *list, const char *path, failure *why);
void listing_free(listing *list);

/* The position of the name, or the count if it is absent. */
size_t listing_find(const listing *list, const char *name);

/* Visits a folder's entries in natural order, without the hidden ones, until a visit fails. */
typedef bool folder_visitor(void *context, const char *path, bool is_folder, failure *why);
bool visit_folder(const char *path, folder_visitor *visit, void *context, failure *why);

#endif
