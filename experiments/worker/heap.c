#include "heap.h"

#include "fatal.h"

#include <jemalloc/jemalloc.h>
#include <stdlib.h>
#include <string.h>

/* By default jemalloc gives freed pages back to the kernel, large blocks at once and the rest by
 * the clock, which would charge page faults to some competitors and some samples only. */
const char *malloc_conf = "oversize_threshold:0,dirty_decay_ms:-1";

static void read_control(const char *name, void *value, size_t size) {
    if (mallctl(name, value, &size, NULL, 0) != 0)
        fatal("this jemalloc lacks %s; it needs to be built with statistics", name);
}

uint64_t heap_in_use(void) {
    uint64_t allocated, deallocated;
    read_control("thread.allocated", &allocated, sizeof allocated);
    read_control("thread.deallocated", &deallocated, sizeof deallocated);
    return allocated - deallocated;
}

void heap_require_jemalloc(void) {
    uint64_t before = heap_in_use();
    void *volatile probe = malloc(4096);
    uint64_t after = heap_in_use();
    free(probe);
    if (after - before != 4096)
        fatal("malloc() does not go through jemalloc, so memory cannot be measured");
}

char *heap_description(void) {
    const char *version, *overrides = getenv("MALLOC_CONF");
    read_control("version", (void *)&version, sizeof version);
    if (overrides && strchr(overrides, '/'))
        overrides = "MALLOC_CONF";
    return new_text("jemalloc %.*s, %s%s%s", (int)strcspn(version, "-"), version, malloc_conf,
                    overrides ? "," : "", overrides ? overrides : "");
}
