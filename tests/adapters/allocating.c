/* Competitors whose intersection uses memory in one of the ways that can meet page faults. After
 * each, they add a line to the file that RECORD names, with their peak resident kilobytes. */
#include "../../competitors/value_array.h"

#include <pthread.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#define PAGE 4096
#define MEGABYTE (1 << 20)

static void *volatile escaped;

static void *touched(void *block, size_t bytes) {
    if (!block || block == MAP_FAILED)
        abort();
    for (size_t i = 0; i < bytes; i += PAGE)
        ((volatile char *)block)[i] = 1;
    return escaped = block;
}

static void remapping(void) {
    void *pages = mmap(NULL, MEGABYTE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    munmap(touched(pages, MEGABYTE), MEGABYTE);
}

/* As a heap that grows for a while. */
static void settling(void) {
    static int calls;
    if (++calls <= 40)
        remapping();
    usleep(5000);
}

static void zeroing(void) {
    volatile char *block = calloc(MEGABYTE, 1);
    if (!block || block[PAGE] != 0)
        abort();
    free(touched((void *)block, MEGABYTE));
}

static void *zero_when_told(void *barrier) {
    for (;;) {
        pthread_barrier_wait(barrier);
        zeroing();
        pthread_barrier_wait(barrier);
    }
    return NULL;
}

static void zeroing_on_a_thread(void) {
    static pthread_barrier_t barrier;
    static pthread_t thread;
    if (!thread && (pthread_barrier_init(&barrier, NULL, 2) ||
                    pthread_create(&thread, NULL, zero_when_told, &barrier)))
        abort();
    pthread_barrier_wait(&barrier);
    pthread_barrier_wait(&barrier);
}

/* As a large Roaring bitmap: thousands of small blocks, which merge into one when freed. */
static void scattering(void) {
    static void *blocks[4096];
    for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++)
        blocks[i] = touched(malloc(5000), 5000);
    for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++)
        free(blocks[i]);
}

/* As a CONCISE result: room for the worst case, of which little is used and kept. */
static void shrinking(void) {
    free(touched(realloc(touched(malloc(64 * MEGABYTE), 7 * PAGE), 7 * PAGE), 7 * PAGE));
    usleep(500);
}

static void record_peak(void) {
    struct rusage usage;
    const char *path = getenv("RECORD");
    FILE *file = path && getrusage(RUSAGE_SELF, &usage) == 0 ? fopen(path, "a") : NULL;
    if (file) {
        (void)fprintf(file, "%ld\n", usage.ru_maxrss);
        (void)fclose(file);
    }
}

/* The tests' sets are all equal, so a copy is their intersection. */
#define ALLOCATING(way)                                               \
    static void *and_##way(const void *a, const void *b) {            \
        way();                                                        \
        record_peak();                                                \
        return copy_of(((const value_array *)a)->values, size_of(b)); \
    }                                                                 \
    COMPETITOR(way) {                                                 \
        *c = (competitor){#way,                                       \
                          copy_of,                                    \
                          destroy,                                    \
                          iterate,                                    \
                          .set_and = and_##way,                       \
                          .append = insert,                           \
                          .payload_bytes = payload_bytes};            \
    }
ALLOCATING(remapping)
ALLOCATING(settling)
ALLOCATING(zeroing)
ALLOCATING(zeroing_on_a_thread)
ALLOCATING(scattering)
ALLOCATING(shrinking)
