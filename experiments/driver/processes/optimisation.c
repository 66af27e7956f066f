#include "processes.h"

#include <stdlib.h>
#include <string.h>

#define RUST_LEVEL "opt-level="

static bool begins(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

/* The flag that slows the code, or NULL. The caller frees it. */
static char *slowing_flag(const char *flags, bool needs_vectors) {
    static const char *const instruments[] = {"-fsanitize=", "--coverage", "-fprofile-arcs",
                                              "-fprofile-generate", "-pg"};
    char *copy = new_text("%s", flags), *rest = copy;
    const char *level = "-O0", *instrument = NULL;
    for (const char *flag; (flag = strsep(&rest, " \t"));) {
        level = begins(flag, "-O") || strstr(flag, RUST_LEVEL) ? flag : level;
        for (size_t i = 0; i < sizeof instruments / sizeof *instruments; i++)
            instrument = begins(flag, instruments[i]) ? flag : instrument;
    }
    bool is_full = strcmp(level, "-Ofast") == 0 ||
                   strtol(strchr(level, '=') ? strchr(level, '=') + 1 : level + 2, NULL, 10) >=
                       2 + needs_vectors;
    char *found = instrument || !is_full ? new_text("%s", instrument ? instrument : level) : NULL;
    free(copy);
    return found;
}

/* Our own structures leave some loops for the compiler to vectorise, which takes -O3. */
char *flag_that_slows(const char *build_flags, const char *own_flags, bool is_ours) {
    char *all = new_text("%s %s", build_flags, own_flags ? own_flags : "");
    char *flag = slowing_flag(all, is_ours);
    free(all);
    return flag ? flag : slowing_flag(build_flags, is_ours);
}
