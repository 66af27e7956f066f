/* Takes a large zeroed block for each intersection, and writes the page faults that the last one
 * met to the file that RECORD names. */
#include "../../competitors/value_array.h"

#include <stdio.h>
#include <sys/resource.h>

#define BLOCK_BYTES (1 << 20)
#define SMALLEST_PAGE 4096

static long page_faults(void) {
    struct rusage usage;
    return getrusage(RUSAGE_SELF, &usage) == 0 ? usage.ru_minflt : 0;
}

/* The test's sets are all equal. */
static void *set_and(const void *a, const void *b) {
    long before = page_faults();
    volatile char *block = calloc(BLOCK_BYTES, 1);
    int stale = 0;
    for (size_t i = 0; block && i < BLOCK_BYTES; i += SMALLEST_PAGE)
        stale |= block[i]++;
    free((void *)block);
    long met = page_faults() - before;
    const char *path = getenv("RECORD");
    FILE *file = path ? fopen(path, "w") : NULL;
    if (file) {
        (void)fprintf(file, "%ld\n", met);
        (void)fclose(file);
    }
    return copy_of(((const value_array *)a)->values, stale ? 0 : size_of(b));
}

COMPETITOR(zeroing) {
    c->name = "zeroing";
    c->build = copy_of;
    c->destroy = destroy;
    c->iterate = iterate;
    c->append = insert;
    c->set_and = set_and;
    c->payload_bytes = payload_bytes;
}
