/* Compressed data of any number of streams. Every byte must belong to a whole one. */
#ifndef GENERATORS_DECOMPRESS_H
#define GENERATORS_DECOMPRESS_H

#include "packed_file.h"

typedef bool source_user(void *context, source *content, failure *why);

/* Calls `use` on `from`, which comes from `f`, decompressed if it begins as compressed data does.
 * Checksums are verified as the end is read. */
bool with_decompressed(packed_file *f, source *from, source_user *use, void *context, failure *why);

#endif
