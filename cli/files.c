/* Input, atomic output, and failing cleanly. */
#include "cli.h"

#include "formats/set_file.h"

#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define MAX_LINKS 40

static struct {
    FILE *file;
    const char *name;
    char target[PATH_MAX], temporary[PATH_MAX];
    volatile sig_atomic_t has_temporary;
} output;

static void remove_temporary(void) {
    if (output.has_temporary)
        unlink(output.temporary);
}

static void end_by_signal(int number) {
    remove_temporary();
    (void)signal(number, SIG_DFL);
    (void)raise(number);
}

void fail(const char *subject, const char *cause) {
    remove_temporary();
    (void)fprintf(stderr, "concise: %s%s%s\n", subject ? subject : "", subject ? ": " : "", cause);
    exit(EXIT_BAD_DATA);
}

void require(concise_status status, const char *subject) {
    if (status != CONCISE_OK)
        fail(subject, concise_status_message(status));
}

const char *input_name(const char *path) { return strcmp(path, "-") ? path : "standard input"; }

FILE *open_input(const char *path) {
    FILE *file = strcmp(path, "-") ? fopen(path, "rb") : stdin;
    if (!file)
        fail(path, strerror(errno));
    return file;
}

stored_set read_stored(const char *path, const concise_options *options) {
    FILE *file = open_input(path);
    source from = source_of_file(file, input_name(path));
    stored_set stored = {0};
    failure why;
    if (!read_words(&stored.bytes, &stored.length, &from, &why))
        fail(NULL, why.message);
    if (file != stdin)
        (void)fclose(file);
    span bytes = {stored.bytes, stored.bytes + stored.length};
    concise_status status = concise_view(&stored.set, stored.bytes, stored.length, options);
    if (status != CONCISE_OK &&
        !refuse_words(bytes, from.name, concise_status_message(status), &why))
        fail(NULL, why.message);
    /* Any valid words must be read, even those that also begin as another format does. */
    const signature *format = signature_of(bytes);
    if (format)
        (void)fprintf(stderr, "%s: note: read as words, though it begins like %s\n", from.name,
                      format->name);
    return stored;
}

void free_stored(stored_set *stored) {
    concise_free(stored->set);
    free(stored->bytes);
}

static void require_output(bool ok) {
    if (!ok)
        fail(output.name, strerror(errno));
}

/* Puts `name` in the folder of output.target, unless it is absolute. */
static void beside_target(char *path, const char *name) {
    const char *slash = strrchr(output.target, '/');
    size_t folder = slash && *name != '/' ? (size_t)(slash + 1 - output.target) : 0;
    if (folder + strlen(name) >= PATH_MAX)
        fail(output.name, strerror(ENAMETOOLONG));
    memmove(path, output.target, folder);
    memcpy(path + folder, name, strlen(name) + 1);
}

static void open_temporary(const char *path, mode_t mode) {
    beside_target(output.target, path);
    char link[PATH_MAX];
    ssize_t length;
    for (int links = 0; (length = readlink(output.target, link, sizeof link - 1)) > 0; links++) {
        if (links == MAX_LINKS)
            fail(path, strerror(ELOOP));
        link[length] = '\0';
        beside_target(output.target, link);
    }
    beside_target(output.temporary, ".concise-XXXXXX");
    static const int endings[] = {SIGINT, SIGTERM, SIGHUP};
    for (size_t i = 0; i < sizeof endings / sizeof *endings; i++)
        if (signal(endings[i], end_by_signal) == SIG_IGN)
            (void)signal(endings[i], SIG_IGN);
    int descriptor = mkstemp(output.temporary);
    require_output(descriptor >= 0);
    output.has_temporary = true;
    (void)fchmod(descriptor, mode); /* some file systems have no modes */
    output.file = fdopen(descriptor, "wb");
}

FILE *open_output(const char *path) {
    (void)signal(SIGXFSZ, SIG_IGN); /* so that a size limit is reported like a full disk */
    struct stat status;
    output.name = path;
    if (!path || strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0) {
        output.name = "standard output";
        output.file = stdout;
    } else if (stat(path, &status) != 0) {
        mode_t mask = umask(0);
        open_temporary(path, 0666 & ~mask);
    } else if (S_ISREG(status.st_mode)) {
        require_output(access(path, W_OK) == 0);
        open_temporary(path, status.st_mode & 0777);
    } else {
        output.file = fopen(path, "wb");
    }
    require_output(output.file != NULL);
    return output.file;
}

void check_output(void) { require_output(!ferror(output.file)); }

void finish_output(void) {
    check_output();
    require_output(fflush(output.file) == 0);
    require_output(!output.has_temporary || fsync(fileno(output.file)) == 0);
    require_output(fclose(output.file) == 0);
    require_output(!output.has_temporary || rename(output.temporary, output.target) == 0);
    output.has_temporary = false;
}
