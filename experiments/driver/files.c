#include "files.h"

#include "fatal.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/sendfile.h>
#include <sys/stat.h>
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
