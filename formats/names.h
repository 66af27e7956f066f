/* What a file's name says about it. Paths have forward slashes. */
#ifndef FORMATS_NAMES_H
#define FORMATS_NAMES_H

#include "source.h"

/* As strcmp(), but runs of digits compare as numbers: csv2 comes before csv10. */
int natural_order(const char *a, const char *b);

/* Natural order, a folder at a time, with no regard to .gz and the like. */
int path_order(const char *a, const char *b);

const char *base_name(const char *path);

/* In any case, and perhaps followed by .gz or the like. */
bool has_extension(const char *path, const char *extension);

/* Hidden, or under a folder that is hidden or is __MACOSX. */
bool is_hidden(const char *path);

/* A README, a licence, a checksum list, or what Windows leaves in a folder. */
bool is_metadata_file(const char *path);

/* Shortens the name by that ending, in any case, if it has it. */
bool take_ending(span *name, const char *ending);

span without_compression(span name);

#endif
