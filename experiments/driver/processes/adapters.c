/* Builds a user's adapter into a program, which lasts only as long as this command. */
#include "processes.h"

#include <fcntl.h>
#include <unistd.h>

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
