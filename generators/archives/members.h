/* The files in a folder or an archive, whichever it is. */
#ifndef GENERATORS_MEMBERS_H
#define GENERATORS_MEMBERS_H

#include "packed_file.h"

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
