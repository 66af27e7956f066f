/* Any file is either refused with a message, or unpacked to its end. */
#include "fuzzing.h"

#include "generators/archives/archives.h"

#include <sys/mman.h>
#include <unistd.h>

/* The limit on expansion is far above this, and would only slow the search. */
#define MOST_UNPACKED_BYTES (1 << 20)

static bool drain(void *context, source *content, failure *why) {
    char block[4096];
    for (size_t count = 1, *total = context; count > 0; *total += count)
        if (!source_read(content, block, sizeof block, &count, why) ||
            (*total > MOST_UNPACKED_BYTES && !FAIL(why, "%s: enough", content->name)))
            return false;
    return true;
}

static bool drain_member(void *context, const member *m, failure *why) {
    return read_member(m, drain, context, why);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    int file = memfd_create("input", 0);
    REQUIRE(file >= 0 && write(file, data, size) == (ssize_t)size);
    char path[32];
    (void)snprintf(path, sizeof path, "/proc/self/fd/%d", file);
    failure why = {0};
    size_t total = 0;
    REQUIRE(visit_members(path, drain_member, &total, &why) ||
            strncmp(why.message, path, strlen(path)) == 0);
    close(file);
    return 0;
}
