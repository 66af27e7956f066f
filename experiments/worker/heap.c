#include "worker.h"

#include <errno.h>
#include <jemalloc/jemalloc.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#define SHIFTED_SIZE_BITS 14
#define MOST_SHIFT_BLOCKS 8
#define POPULATE_FOR_WRITING 23 /* MADV_POPULATE_WRITE, which older headers and kernels lack */

/* By default jemalloc gives freed pages back to the kernel, large blocks at once and the rest by
 * the clock, which would charge page faults to some competitors and some samples only. It also
 * takes new pages for a small request, rather than split a far larger block that is free. */
#define TEXT_OF(number) #number
#define SETTINGS_WITH(arenas) \
    "oversize_threshold:0,dirty_decay_ms:-1,lg_extent_max_active_fit:63,narenas:" TEXT_OF(arenas)
#define ARENAS 4 /* for a competitor's threads; few, since each is given hooks */
#define HEAP_SETTINGS SETTINGS_WITH(ARENAS)
const char *malloc_conf = HEAP_SETTINGS;

static extent_hooks_t usual_hooks;
static atomic_llong bytes_to_map_early;

/* Calling new memory uncommitted makes jemalloc report each part as it first hands that out. */
static void *reserve_extent(extent_hooks_t *hooks, void *at, size_t size, size_t alignment,
                            bool *is_zero, bool *is_committed, unsigned arena) {
    bool must_commit = *is_committed;
    *is_committed = true;
    void *extent = usual_hooks.alloc(hooks, at, size, alignment, is_zero, is_committed, arena);
    *is_committed = must_commit;
    return extent;
}

/* A block that was only partly used would leave pages for any later operation to stumble on. */
static bool map_extent(extent_hooks_t *hooks, void *extent, size_t size, size_t offset,
                       size_t length, unsigned arena) {
    (void)hooks, (void)size, (void)arena;
    volatile char *bytes = (char *)extent + offset;
    if (atomic_fetch_sub(&bytes_to_map_early, (long long)length) < (long long)length) {
        bytes_to_map_early += (long long)length;
        return false;
    }
    int cause = errno; /* a crash is judged by it */
    if (madvise((void *)bytes, length, POPULATE_FOR_WRITING) != 0)
        for (size_t i = 0; i < length; i += SMALLEST_PAGE)
            bytes[i] = 0;
    errno = cause;
    return false;
}

void heap_keep_pages(size_t mapped_early) {
    static extent_hooks_t keeping;
    extent_hooks_t *hooks;
    if (mallctl("arena.0.extent_hooks", (void *)&hooks, &(size_t){sizeof(void *)}, NULL, 0) != 0)
        return;
    keeping = usual_hooks = *hooks;
    keeping.alloc = reserve_extent;
    keeping.commit = map_extent;
    keeping.decommit = NULL;
    keeping.purge_forced = NULL; /* with which calloc() clears a block by giving its pages back */
    bytes_to_map_early = (long long)mapped_early;
    hooks = &keeping;
    /* Before 5.3, jemalloc crashes if these hooks are the ones to make an arena. A visit makes it.
     */
    unsigned own = 0;
    mallctl("thread.arena", &own, &(size_t){sizeof own}, NULL, 0);
    for (unsigned arena = 0; arena < ARENAS; arena++) {
        char name[32];
        (void)snprintf(name, sizeof name, "arena.%u.extent_hooks", arena);
        if (mallctl("thread.arena", NULL, NULL, &arena, sizeof arena) == 0)
            mallctl(name, NULL, NULL, (void *)&hooks, sizeof(void *));
    }
    mallctl("thread.arena", NULL, NULL, &own, sizeof own);
}

/* Returns 0 if this jemalloc keeps no statistics, which heap_is_counted() then finds. */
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

int64_t heap_spare(void) { return fresh_statistic("stats.active") - heap_held(); }

static const volatile uint64_t *thread_counter(const char *name) {
    static const uint64_t none;
    const uint64_t *place = &none;
    mallctl(name, (void *)&place, &(size_t){sizeof(void *)}, NULL, 0);
    return place;
}

int64_t heap_held_by_thread(void) {
    static _Thread_local const volatile uint64_t *taken, *given_back;
    if (!taken) {
        taken = thread_counter("thread.allocatedp");
        given_back = thread_counter("thread.deallocatedp");
    }
    return (int64_t)(*taken - *given_back);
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

/* The blocks are chained, so that valgrind does not call them lost. */
void heap_shift(uint64_t seed) {
    static void *volatile taken;
    for (size_t size = 16; size <= 1u << SHIFTED_SIZE_BITS; size *= 2) {
        seed = scatter(seed);
        for (size_t i = 0; i < seed % MOST_SHIFT_BLOCKS; i++) {
            void **block = malloc(size + size * (scatter(seed + i) % 4) / 4);
            if (block)
                *block = taken;
            taken = (void *)block;
        }
    }
}

/* From 5.3.1 on, large blocks are rounded to pages. Sizes would then differ between versions. */
const char *heap_settings_for_this_version(void) {
    bool is_on;
    size_t size = sizeof is_on;
    return mallctl("opt.disable_large_size_classes", &is_on, &size, NULL, 0) == 0
               ? "disable_large_size_classes:false"
               : NULL;
}

void heap_describe(char *text, size_t size) {
    const char *version = "", *overrides = getenv("MALLOC_CONF");
    mallctl("version", (void *)&version, &(size_t){sizeof(void *)}, NULL, 0);
    if (overrides && !*overrides)
        overrides = NULL;
    if (overrides && strchr(overrides, '/'))
        overrides = "MALLOC_CONF";
    (void)snprintf(text, size, "jemalloc %.*s, " HEAP_SETTINGS "%s%s", (int)strcspn(version, "-"),
                   version, overrides ? "," : "", overrides ? overrides : "");
}
