#include "processes.h"

#include <fcntl.h>
#include <sha2.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#define KEEP_TOGETHER "setbench needs the folder workers/ beside it, and cannot read %s"

program *open_programs(size_t *count) {
    char *folder = new_text("%s/workers", own_folder()), *path = new_text("%s/list", folder),
         *line = NULL;
    FILE *list = fopen(path, "re");
    if (!list)
        fatal_errno(KEEP_TOGETHER, path);
    program *programs = NULL;
    *count = 0;
    for (size_t capacity = 0; getline(&line, &capacity, list) > 0; ++*count) {
        programs = resized_array(programs, *count + 1, sizeof *programs);
        program *p = &programs[*count];
        *p =
            (program){new_text("%s/%.*s", folder, (int)strcspn(line, "/\n"), line),
                      .is_built_in = strstr(line, "/built-in") != NULL, .libraries = json_object()};
        if ((p->file = open(p->path, O_RDONLY | O_CLOEXEC)) < 0)
            fatal_errno(KEEP_TOGETHER, p->path);
    }
    (void)fclose(list);
    free(line);
    free(path);
    free(folder);
    return programs;
}

static json_t *stamp_of(const char *path) {
    struct stat status = {0};
    stat(path, &status);
    return json_pack("[IIII]", (json_int_t)status.st_ino, (json_int_t)status.st_size,
                     (json_int_t)status.st_mtim.tv_sec, (json_int_t)status.st_mtim.tv_nsec);
}

void program_add_library(program *p, const char *path) {
    json_object_set_new_nocheck(p->libraries, path, stamp_of(path));
}

void program_require_unchanged(const program *p) {
    const char *path;
    json_t *stamp;
    json_object_foreach (p->libraries, path, stamp) {
        json_t *now = stamp_of(path);
        if (!json_equal(stamp, now))
            fatal("%s changed during the run", path);
        json_decref(now);
    }
}

/* Most programs share their libraries, and each is read once. */
static void hash_file(SHA2_CTX *hash, const char *path) {
    static json_t *known;
    char hex[SHA256_DIGEST_STRING_LENGTH];
    known = known ? known : json_object();
    if (!json_object_get(known, path) && SHA256File(path, hex))
        json_object_set_new_nocheck(known, path, json_string(hex));
    SHA256Update(hash, (const uint8_t *)text_in(known, path), strlen(text_in(known, path)));
}

static json_t *fingerprint(const char *first_file, const program *programs, size_t count) {
    SHA2_CTX hash;
    SHA256Init(&hash);
    if (first_file)
        hash_file(&hash, first_file);
    for (const program *p = programs; p < programs + count; p++) {
        char *held = new_text("/proc/self/fd/%d", p->file);
        hash_file(&hash, held);
        free(held);
        const char *path;
        json_t *stamp;
        json_object_foreach (p->libraries, path, stamp)
            hash_file(&hash, path);
    }
    char hex[SHA256_DIGEST_STRING_LENGTH];
    return json_string(SHA256End(&hash, hex));
}

json_t *program_fingerprint(const program *p) { return fingerprint(NULL, p, 1); }

json_t *fingerprint_of(const program *programs, size_t count) {
    return fingerprint(OWN_PROGRAM, programs, count);
}

/* Builds a user's adapter into a program, which lasts only as long as this command. */

const char *const adapter_endings[] = {".c", ".cpp", ".rs", NULL};

program build_adapter(const char *path) {
    char *adapter = realpath(path, NULL);
    const char *script = path_at_home("mk/adapter.sh");
    if (!adapter)
        fatal_errno("%s", path);
    if (!script)
        fatal(NEEDS_HOME);
    char *folder = new_temporary_folder(), *linked = new_text("%s/program", folder),
         *origin = new_text("%s/origin", folder);
    int status =
        run_helper((const char *[]){"sh", script, adapter, folder, own_folder(), NULL}, NULL);
    program built = {new_text("%s", path), open(linked, O_RDONLY | O_CLOEXEC), json_object(),
                     .origin = json_load_file(origin, 0, NULL)};
    remove_folder(folder);
    if (status != 0 || built.file < 0 || !built.origin)
        fatal("%s could not be built", path);
    json_object_set_new(built.origin, "file", json_text(base_name(adapter)));
    free(origin);
    free(linked);
    free(folder);
    free(adapter);
    return built;
}
