#include "processes.h"

#include <concise.h>
#include <fcntl.h>
#include <glob.h>
#include <sys/stat.h>
#include <unistd.h>

/* git cannot check out a file that nobody may write, so a cloned repository brings no program. */
#define KEPT_MODE 0555

/* A program holds the code that times it, and can race only against others that have the same. */
static json_t *own_protocol(void) {
    return json_sprintf("%s %d %zu %zu %zu", CONCISE_VERSION, OPERATION_COUNT, sizeof(request),
                        sizeof(reply), sizeof(answer_key));
}

static const char *fault_in(const program *p) {
    struct stat status;
    json_t *protocol = own_protocol();
    bool is_current = json_equal(protocol, json_object_get(p->kept, "protocol"));
    json_decref(protocol);
    return p->file < 0 || !p->kept || fstat(p->file, &status) != 0 ? "it cannot be read"
           : status.st_mode & 0222 || (status.st_uid != geteuid() && status.st_uid != 0)
               ? "it was not kept by this user, or has been made writable"
           : !is_current ? "another version of setbench kept it"
                         : NULL;
}

program *with_kept_programs(program *programs, size_t *count) {
    glob_t found = {0};
    glob(KEPT_FOLDER "/*/", 0, NULL, &found);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        const char *folder = found.gl_pathv[i];
        char *path = new_text("%sprogram", folder), *record = new_text("%skept.json", folder);
        program p = {path, open(path, O_RDONLY | O_CLOEXEC), json_object(),
                     .kept = json_load_file(record, 0, NULL),
                     .kept_libraries = new_text("%slib", folder)};
        free(record);
        if (fault_in(&p)) {
            (void)fprintf(stderr, "setbench: note: %s is left out: %s\n",
                          text_show(span_of(folder)).text, fault_in(&p));
            continue;
        }
        programs = resized_array(programs, *count + 1, sizeof *programs);
        programs[(*count)++] = p;
    }
    globfree(&found);
    return programs;
}

static void copy_file(int from, const char *folder, const char *name) {
    char *path = new_text("%s/%s", folder, name);
    if (!make_folders(folder, 0777) || !copy_to_new_file(from, path, KEPT_MODE))
        fatal_errno("cannot write %s", path);
    free(path);
}

static void copy_libraries(const program *code, const char *folder) {
    char *own = new_text("%s/lib", folder);
    const char *path;
    json_t *stamp;

    json_object_foreach (code->libraries, path, stamp) {
        if (strncmp(path, "/lib", 4) == 0 || strncmp(path, "/usr/lib", 8) == 0)
            continue;
        int library = open(path, O_RDONLY | O_CLOEXEC);
        copy_file(library, own, base_name(path));
        close(library);
    }
    free(own);
}

/* It is made under a hidden name, so that a half-made one is never loaded. */
void keep_program(const program *code, const char *name, const char *label) {
    char *folder = new_text(KEPT_FOLDER "/%s-%s", name, label),
         partial[] = KEPT_FOLDER "/.partialXXXXXX";
    if (access(folder, F_OK) == 0)
        fatal("%s is there already; choose another label, or remove that folder", folder);
    if (!make_folders(KEPT_FOLDER, 0777) || !write_text_file(KEPT_FOLDER "/.gitignore", "*\n") ||
        !mkdtemp(partial))
        fatal_errno("cannot write in " KEPT_FOLDER);
    copy_file(code->file, partial, "program");
    copy_libraries(code, partial);
    json_t *record =
        json_pack("{ss ss so so sO*}", "of", name, "label", label, "protocol", own_protocol(),
                  "flags", json_text(build_flags), "adapter", code->origin);
    char *path = new_text("%s/kept.json", partial);
    if (json_dump_file(record, path, JSON_INDENT(1)) != 0 || rename(partial, folder) != 0)
        fatal_errno("cannot write %s", folder);
    json_decref(record);
    free(path);
    free(folder);
}
