#include "system.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/sendfile.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

bool make_folders(const char *path, mode_t mode) {
    char *prefix = new_text("%s/", path);
    int cause = 0;
    for (char *slash = prefix; !cause && (slash = strchr(slash + 1, '/')); *slash = '/') {
        *slash = '\0';
        cause = mkdir(prefix, mode) == 0 || errno == EEXIST ? 0 : errno;
    }
    free(prefix);
    errno = cause;
    return !cause;
}

bool write_text_file(const char *path, const char *text) {
    FILE *file = fopen(path, "we");
    bool is_written = file && fputs(text, file) >= 0;
    return file && fclose(file) == 0 && is_written;
}

bool copy_to_new_file(int from, const char *path, mode_t mode) {
    int to = from < 0 ? -1 : open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    if (to < 0)
        return false;
    ssize_t copied = 1;
    for (off_t done = 0; copied > 0;)
        copied = sendfile(to, from, &done, 1 << 30);
    if (close(to) == 0 && copied == 0)
        return true;
    int cause = errno;
    unlink(path);
    errno = cause;
    return false;
}

file_line line_after(const char *start, const char *format, ...) {
    file_line rest = {0};
    char text[sizeof rest.text];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    FILE *file = fopen(text, "re");
    while (file && !rest.is_found && fgets(text, sizeof text, file))
        rest.is_found = strncmp(text, start, strlen(start)) == 0;
    if (file)
        (void)fclose(file);
    if (rest.is_found)
        memcpy(rest.text, text + strlen(start), strcspn(text + strlen(start), "\n"));
    return rest;
}

char *new_temporary_folder(void) {
    const char *given = getenv("TMPDIR"), *base = given && *given ? given : P_tmpdir;
    struct statvfs mount;
    if (statvfs(base, &mount) == 0 && mount.f_flag & ST_NOEXEC)
        fatal("programs may not run from %s; set TMPDIR to a folder where they may", base);
    char *pattern = new_text("%s/setbench-XXXXXX", base);
    char *folder = mkdtemp(pattern) ? realpath(pattern, NULL) : NULL;
    if (!folder)
        fatal_errno("cannot make a temporary folder in %s", base);
    free(pattern);
    return folder;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status, (void)kind, (void)place;
    return remove(path);
}

bool remove_folder(const char *path) {
    enum { OPEN_FOLDERS = 8 };
    return nftw(path, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS) == 0;
}
