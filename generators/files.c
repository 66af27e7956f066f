/* Collections: a folder or a zip archive with one set in each file. */
#include "workload.h"

#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <zip.h>

#define DIGITS "0123456789"
#define MAX_FOLDER_DEPTH 8

int natural_order(const char *a, const char *b) {
    for (const char *x = a, *y = b; *x || *y;) {
        if (strspn(x, DIGITS) && strspn(y, DIGITS)) {
            x += strspn(x, "0");
            y += strspn(y, "0");
            size_t x_length = strspn(x, DIGITS), y_length = strspn(y, DIGITS);
            int order = x_length == y_length  ? strncmp(x, y, x_length)
                        : x_length < y_length ? -1
                                              : 1;
            if (order)
                return order;
            x += x_length;
            y += y_length;
        } else if (*x++ != *y++) {
            return (unsigned char)x[-1] - (unsigned char)y[-1];
        }
    }
    return strcmp(a, b);
}

static bool is_hidden(const char *path) {
    for (;;) {
        size_t length = strcspn(path, "/");
        bool is_here = length == 1 && path[1] == '/'; /* some archives prefix "./" */
        if ((*path == '.' && !is_here) || (length == 8 && strncmp(path, "__MACOSX", 8) == 0))
            return true;
        if (!path[length])
            return false;
        path += length + 1;
    }
}

static int is_visible_entry(const struct dirent *entry) { return !is_hidden(entry->d_name); }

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
    workload *w;
    text_options text;
    int depth;
} collection_reader;

static bool read_entry(void *context, const char *path, bool is_folder, failure *why) {
    collection_reader reader = *(collection_reader *)context;
    if (is_folder && ++reader.depth > MAX_FOLDER_DEPTH)
        return FAIL(why, "%s: folders nest more than %d deep", path, MAX_FOLDER_DEPTH);
    if (is_folder)
        return visit_folder(path, read_entry, &reader, why);
    FILE *file = fopen(path, "rb");
    if (!file)
        return FAIL(why, "%s: %s", path, strerror(errno));
    range_list list;
    reader.text.name = path;
    bool ok = text_read(&list, file, &reader.text, why);
    (void)fclose(file);
    return ok && workload_add(reader.w, &list, path, why);
}

static bool read_member(collection_reader reader, zip_t *archive, const zip_stat_t *member,
                        const char *path, failure *why) {
    char name[800];
    (void)snprintf(name, sizeof name, "%s/%s", path, member->name);
    reader.text.name = name;
    if (member->size >= TEXT_MAX_BYTES)
        return FAIL(why, "%s: the text passes the limit of 2 GiB", name);
    zip_file_t *file = zip_fopen_index(archive, member->index, 0);
    if (!file)
        return FAIL(why, "%s: %s", name, zip_strerror(archive));
    /* Asking for one byte more reaches the end, where libzip verifies the checksum. */
    char *bytes = malloc(member->size + 1);
    range_list list;
    bool ok = bytes || FAIL(why, "%s: out of memory", name);
    if (ok && (zip_fread(file, bytes, member->size) != (zip_int64_t)member->size ||
               zip_fread(file, bytes + member->size, 1) != 0))
        ok = FAIL(why, "%s: damaged: %s", name, zip_file_strerror(file));
    ok = ok && text_parse(&list, bytes, member->size, &reader.text, why) &&
         workload_add(reader.w, &list, name, why);
    free(bytes);
    zip_fclose(file);
    return ok;
}

static int compare_members(const void *a, const void *b) {
    return natural_order(((const zip_stat_t *)a)->name, ((const zip_stat_t *)b)->name);
}

static bool read_archive(collection_reader reader, const char *path, failure *why) {
    int code;
    zip_t *archive = zip_open(path, ZIP_RDONLY, &code);
    if (!archive) {
        zip_error_t error;
        zip_error_init_with_code(&error, code);
        (void)FAIL(why, "%s: not a folder or a readable zip archive: %s", path,
                   zip_error_strerror(&error));
        zip_error_fini(&error);
        return false;
    }
    size_t entries = (size_t)zip_get_num_entries(archive, 0), count = 0;
    zip_stat_t *members = calloc(entries + 1, sizeof *members);
    bool ok = members || FAIL(why, "%s: out of memory", path);
    for (size_t i = 0; ok && i < entries; i++) {
        ok = zip_stat_index(archive, i, 0, &members[count]) == 0 ||
             FAIL(why, "%s: %s", path, zip_strerror(archive));
        const char *name = members[count].name;
        count += ok && *name && name[strlen(name) - 1] != '/' && !is_hidden(name);
    }
    if (ok)
        qsort(members, count, sizeof *members, compare_members);
    for (size_t i = 0; ok && i < count; i++)
        ok = read_member(reader, archive, &members[i], path, why);
    free(members);
    zip_discard(archive);
    return ok;
}

bool workload_read_files(workload *w, const char *path, const workload_options *options,
                         failure *why) {
    collection_reader reader = {w, {NULL, options->column, UINT32_MAX, options->notes}, 0};
    struct stat status;
    if (stat(path, &status) != 0)
        return FAIL(why, "%s: %s", path, strerror(errno));
    if (!(S_ISDIR(status.st_mode) ? visit_folder(path, read_entry, &reader, why)
                                  : read_archive(reader, path, why)))
        return false;
    return w->values > 0 || FAIL(why, "%s: the collection holds no values", path);
}
