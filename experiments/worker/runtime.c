#include "worker.h"

#include <link.h>
#include <string.h>

/* Go is linked statically, and calls from C enter it here. */
extern void crosscall2(void) __attribute__((weak));

static int look_at_library(struct dl_phdr_info *info, size_t size, void *found) {
    static const char *const known[][2] = {{"/libjvm.so", "a JVM"},   {"/libcoreclr.so", ".NET"},
                                           {"/libmonosgen-", "Mono"}, {"/libnode.so", "Node.js"},
                                           {"/libv8.so", "V8"},       {"/libjulia.so", "Julia"},
                                           {"/libpypy", "PyPy"}};
    (void)size;
    for (size_t i = 0; i < sizeof known / sizeof *known; i++)
        if (strstr(info->dlpi_name, known[i][0]))
            *(const char **)found = known[i][1];
    return 0;
}

const char *runtime_of(const competitor *c) {
    const char *found = c->runtime ? c->runtime : crosscall2 ? "Go's runtime" : NULL;
    if (!found)
        dl_iterate_phdr(look_at_library, (void *)&found);
    return found;
}
