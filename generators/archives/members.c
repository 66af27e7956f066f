#include "archives.h"

#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <sys/stat.h>

#define MAX_FOLDER_DEPTH 8
#define MAX_MEMBERS 4000000u

static int is_visible_entry(const struct dirent *entry) {
    return *entry->d_name != '.' && !is_hidden(entry->d_name);
}

static int compare_entries(const struct dirent **a, const struct dirent **b) {
    return natural_order((*a)->d_name, (*b)->d_name);
}

bool visit_folder(const char *path, folder_visitor *visit, void *context, failure *why) {
    struct dirent **entries;
    int count = scandir(path, &entries, is_visible_entry, compare_entries);
    if (count < 0)
        return FAIL(why, "%s: %s", path, strerror(errno));
    bool ok = true;
    for (int i = 0; i < count; i++) {
        char child[PATH_MAX];
        struct stat status;
        if (ok && snprintf(child, sizeof child, "%s/%s", path, entries[i]->d_name) >= PATH_MAX)
            ok = FAIL(why, "%s: a path inside is too long", path);
        if (ok && stat(child, &status) != 0)
            ok = FAIL(why, "%.900s: %s", child, strerror(errno));
        if (ok && !S_ISDIR(status.st_mode) && !S_ISREG(status.st_mode))
            ok = FAIL(why, "%.900s: neither a file nor a folder", child);
        ok = ok && visit(context, child, S_ISDIR(status.st_mode), why);
        free(entries[i]);
    }
    free(entries);
    return ok;
}

typedef struct {
    member_visitor *visit;
    void *context;
    size_t root_length;
    int depth;
    packed_file file;
} walk;

static bool visit_in_folder(void *context, const char *path, bool is_folder, failure *why) {
    walk w = *(walk *)context;
    if (is_folder && ++w.depth > MAX_FOLDER_DEPTH)
        return FAIL(why, "%s: folders nest more than %d deep", path, MAX_FOLDER_DEPTH);
    if (is_folder)
        return visit_folder(path, visit_in_folder, &w, why);
    if (!packed_open(&w.file, path, why))
        return false;
    bool ok = w.visit(w.context, &(member){path + w.root_length + 1, &w.file, &w.file.bytes}, why);
    packed_close(&w.file);
    return ok;
}

static bool visit_in_archive(void *context, const char *name, source *content, failure *why) {
    walk *w = context;
    return is_hidden(name) || w->visit(w->context, &(member){name, &w->file, content}, why);
}

static bool visit_file(void *context, source *content, failure *why) {
    walk *w = context;
    span start;
    if (!source_peek(content, &start, why))
        return false;
    return begins_as_archive(start) ? visit_entries(&w->file, content, visit_in_archive, w, why)
                                    : w->visit(w->context, &(member){NULL, &w->file, content}, why);
}

bool visit_members(const char *path, member_visitor *visit, void *context, failure *why) {
    walk w = {visit, context, .root_length = strlen(path)};
    struct stat status;
    if (stat(path, &status) == 0 && S_ISDIR(status.st_mode))
        return visit_folder(path, visit_in_folder, &w, why);
    if (!packed_open(&w.file, path, why))
        return false;
    bool ok = with_decompressed(&w.file, &w.file.bytes, visit_file, &w, why);
    packed_close(&w.file);
    return ok;
}

bool read_member(const member *m, source_user *use, void *context, failure *why) {
    /* Words can begin with any bytes, so only their name can say that they are compressed. */
    const char *extension = m->name ? strrchr(m->name, '.') : NULL;
    if (!m->name || (extension && strcasecmp(extension, ".set") == 0))
        return use(context, m->stored, why);
    return with_decompressed(m->file, m->stored, use, context, why);
}

static bool add_name(void *context, const member *m, failure *why) {
    listing *list = context;
    if ((list->is_plain_file = !m->name))
        return true;
    if (list->count == MAX_MEMBERS)
        return FAIL(why, "%s: it passes the limit of %u files", m->stored->name, MAX_MEMBERS);
    char **grown = room_for_one_more(list->names, list->count, sizeof(char *));
    if (!grown)
        return FAIL(why, "%s: out of memory", m->stored->name);
    list->names = grown;
    list->names[list->count] = strdup(m->name);
    return list->names[list->count++] || FAIL(why, "%s: out of memory", m->stored->name);
}

static int compare_names(const void *a, const void *b) {
    return path_order(*(const char *const *)a, *(const char *const *)b);
}

bool list_members(listing *list, const char *path, failure *why) {
    *list = (listing){0};
    if (!visit_members(path, add_name, list, why))
        return false;
    if (list->count > 0)
        qsort(list->names, list->count, sizeof(char *), compare_names);
    for (size_t i = 1; i < list->count; i++)
        if (strcmp(list->names[i - 1], list->names[i]) == 0)
            return FAIL(why, "%s: it holds two files named %s", path, list->names[i]);
    return true;
}

size_t listing_find(const listing *list, const char *name) {
    char **found = list->count && name
                       ? bsearch(&name, list->names, list->count, sizeof(char *), compare_names)
                       : NULL;
    return found ? (size_t)(found - list->names) : list->count;
}

void listing_free(listing *list) {
    for (size_t i = 0; i < list->count; i++)
        free(list->names[i]);
    free(list->names);
}
