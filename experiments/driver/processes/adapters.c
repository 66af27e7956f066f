/* Builds a user's adapter into a program, in a folder of the user's cache. */
#include "experiments/driver/fatal.h"
#include "experiments/driver/files.h"
#include "formats/names.h"
#include "helpers.h"
#include "program.h"

#include <fcntl.h>
#include <sha2.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#define NAME_DIGITS 16

const char *const adapter_endings[] = {".c", ".cpp", ".rs", NULL};

static bool can_use(const char *folder) {
    struct stat status;
    return make_folders(folder, 0700) && lstat(folder, &status) == 0 &&
           status.st_uid == geteuid() && access(folder, W_OK) == 0;
}

/* One for each adapter and each setbench. Its path ends with a slash. */
static char *build_folder(const char *adapter) {
    char hex[SHA256_DIGEST_STRING_LENGTH], *key = new_text("%s\n%s", own_folder(), adapter);
    SHA256Data((const uint8_t *)key, strlen(key), hex);
    free(key);
    static const char *const places[][2] = {{"XDG_CACHE_HOME", ""}, {"HOME", "/.cache"}};
    for (size_t i = 0; i < sizeof places / sizeof *places; i++) {
        const char *base = getenv(places[i][0]);
        char *folder =
            new_text("%s%s/setbench/%.*s/", base ? base : "", places[i][1], NAME_DIGITS, hex);
        if (base && *base == '/' && can_use(folder))
            return folder;
        free(folder);
    }
    fatal("an adapter is built in ~/.cache/setbench, which cannot be written; set XDG_CACHE_HOME "
          "to a folder that can");
}

static json_t *origin_of(const char *adapter, const char *folder) {
    char *path = new_text("%sorigin", folder), hex[SHA256_DIGEST_STRING_LENGTH];
    json_t *origin = json_load_file(path, 0, NULL);
    free(path);
    if (!origin || !SHA256File(adapter, hex))
        fatal("%s: cannot record where it comes from", adapter);
    set_fields(origin, json_pack("{so ss}", "file", json_text(base_name(adapter)), "sha256", hex));
    return origin;
}

program build_adapter(const char *path) {
    char *adapter = realpath(path, NULL);
    const char *script = path_at_home("mk/adapter.sh");
    if (!adapter)
        fatal_errno("%s", path);
    if (!script)
        fatal(NEEDS_HOME);
    char *folder = build_folder(adapter), *lock_path = new_text("%slock", folder);
    int lock = open(lock_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    flock(lock, LOCK_EX); /* shards may start together */
    if (run_helper((const char *[]){"sh", script, adapter, folder, own_folder(), NULL}, NULL) != 0)
        fatal("%s could not be built", path);
    char *linked = new_text("%sprogram", folder);
    program built = {new_text("%s", path), open(linked, O_RDONLY | O_CLOEXEC), json_object(),
                     .origin = origin_of(adapter, folder), .executable = linked};
    if (built.file < 0)
        fatal_errno("%s", linked);
    close(lock);
    free(lock_path);
    free(folder);
    free(adapter);
    return built;
}
