/* Touches new pages in its first intersections, as a growing heap does. After each it writes the
 * number of calls so far to the file that RECORD names. */
#include "../../competitors/value_array.h"

#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

#define UNSETTLED_CALLS 40
#define NEW_BYTES (1 << 20)
#define CALL_MICROSECONDS 5000

/* The test's sets are all equal. */
static void *set_and(const void *a, const void *b) {
    static int calls;
    if (++calls <= UNSETTLED_CALLS) {
        void *pages =
            mmap(NULL, NEW_BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        memset(pages, 1, NEW_BYTES);
        munmap(pages, NEW_BYTES);
    }
    usleep(CALL_MICROSECONDS);
    const char *path = getenv("RECORD");
    FILE *file = path ? fopen(path, "w") : NULL;
    if (file) {
        (void)fprintf(file, "%d\n", calls);
        (void)fclose(file);
    }
    return copy_of(((const value_array *)a)->values, size_of(b));
}

COMPETITOR(settling) {
    c->name = "settling";
    c->build = copy_of;
    c->destroy = destroy;
    c->iterate = iterate;
    c->append = insert;
    c->set_and = set_and;
    c->payload_bytes = payload_bytes;
}
