#include "heap.h"

#include "experiments/protocol/answer_key.h"

#include <jemalloc/jemalloc.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#define SHIFTED_SIZE_BITS 14
#define MOST_SHIFT_BLOCKS 8

/* By default jemalloc gives freed pages back to the kernel, large blocks at once and the rest by
 * the clock, which would charge page faults to some competitors and some samples only. */
#define HEAP_SETTINGS "oversize_threshold:0,dirty_decay_ms:-1"
const char *malloc_conf = HEAP_SETTINGS;

void heap_keep_pages(void) {
    static extent_hooks_t keeping;
    extent_hooks_t *hooks;
    if (mallctl("arena.0.extent_hooks", (void *)&hooks, &(size_t){sizeof(void *)}, NULL, 0) != 0)
        return;
    keeping = *hooks;
    keeping.purge_forced = NULL;
    hooks = &keeping;
    mallctl("arena.0.extent_hooks", NULL, NULL, (void *)&hooks, sizeof(void *));
}

/* 0 if this jemalloc keeps no statistics, which heap_is_counted() then finds. */
static int64_t counter(const char *name) {
    uint64_t wide = 0;
    size_t narrow = 0, size = sizeof wide;
    if (mallctl(name, &wide, &size, NULL, 0) == 0)
        return (int64_t)wide;
    size = sizeof narrow;
    return mallctl(name, &narrow, &size, NULL, 0) == 0 ? (int64_t)narrow : 0;
}

static int64_t fresh_statistic(const char *name) {
    uint64_t epoch = 1;
    mallctl("epoch", NULL, NULL, &epoch, sizeof epoch);
    return counter(name);
}

int64_t heap_held(void) { return fresh_statistic("stats.allocated"); }

int64_t heap_held_by_thread(void) {
    return counter("thread.allocated") - counter("thread.deallocated");
}

bool heap_is_counted(void) {
    int64_t before = heap_held_by_thread();
    void *volatile probe = malloc(4096);
    int64_t after = heap_held_by_thread();
    free(probe);
    return after - before == 4096;
}

/* The linker's --wrap sends the calls in the competitor's file and static libraries here. */
static atomic_llong mapped_bytes;

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names
#define COUNT_MAPPINGS(function, offset_type)                                       \
    void *__real_##function(void *, size_t, int, int, int, offset_type);            \
    void *__wrap_##function(void *at, size_t size, int access, int flags, int file, \
                            offset_type offset) {                                   \
        void *block = __real_##function(at, size, access, flags, file, offset);     \
        mapped_bytes += block == MAP_FAILED ? 0 : (long long)size;                  \
        return block;                                                               \
    }
COUNT_MAPPINGS(mmap, off_t)
COUNT_MAPPINGS(mmap64, off64_t)

int __real_munmap(void *, size_t);
int __wrap_munmap(void *block, size_t size) {
    int failed = __real_munmap(block, size);
    mapped_bytes -= failed ? 0 : (long long)size;
    return failed;
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

int64_t memory_mapped_directly(void) { return mapped_bytes; }

int64_t memory_resident_outside_heap(void) {
    static const char label[] = "Anonymous:";
    FILE *file = fopen("/proc/self/smaps", "re");
    int64_t kilobytes = 0;
    for (char line[512]; file && fgets(line, sizeof line, file);)
        if (strncmp(line, label, strlen(label)) == 0)
            kilobytes += strtoll(line + strlen(label), NULL, 10);
    if (file)
        (void)fclose(file);
    return 1024 * kilobytes - fresh_statistic("stats.resident");
}

void heap_shift(uint64_t seed) {
    static void *volatile taken;
    for (size_t size = 16; size <= 1u << SHIFTED_SIZE_BITS; size *= 2) {
        seed = scatter(seed);
        for (size_t i = 0; i < seed % MOST_SHIFT_BLOCKS; i++)
            taken = malloc(size + size * (scatter(seed + i) % 4) / 4);
    }
    (void)taken;
}

void heap_describe(char *text, size_t size) {
    const char *version = "", *overrides = getenv("MALLOC_CONF");
    mallctl("version", (void *)&version, &(size_t){sizeof(void *)}, NULL, 0);
    if (overrides && strchr(overrides, '/'))
        overrides = "MALLOC_CONF";
    (void)snprintf(text, size, "jemalloc %.*s, " HEAP_SETTINGS "%s%s", (int)strcspn(version, "-"),
                   version, overrides ? "," : "", overrides ? overrides : "");
}
