/* What a file's name says about it. Paths have forward slashes. */
#ifndef GENERATORS_NAMES_H
#define GENERATORS_NAMES_H

#include <stdbool.h>
#include <stddef.h>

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
bool is_paperwork(const char *path);

/* "files", "table" and so on, if the name makes that clear, and otherwise NULL. */
const char *kind_by_name(const char *path);

/* The last part of the path, without the extensions that tell its form. The caller frees it. */
char *collection_name(const char *path);

#endif
