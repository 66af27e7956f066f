/* The entries of zip and tar archives. */
#ifndef GENERATORS_ENTRIES_H
#define GENERATORS_ENTRIES_H

#include "packed_file.h"

bool begins_as_archive(span start);

/* Visits each file in the archive that `from` is. The name has forward slashes. */
typedef bool entry_visitor(void *context, const char *name, source *content, failure *why);
bool visit_entries(packed_file *f, source *from, entry_visitor *visit, void *context, failure *why);

#endif
