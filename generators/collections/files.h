/* A collection with one set in each file of a folder or an archive. */
#ifndef GENERATORS_FILES_H
#define GENERATORS_FILES_H

#include "collections.h"
#include "generators/archives/members.h"

/* One reading of it; see selection.h. */
bool read_files(reading *r, const char *path, const listing *members, failure *why);

/* Finds the files that hold no set, so that the next readings count the others without gaps. */
bool number_files_exactly(reading *r, const char *path, const listing *members, failure *why);

#endif
