/* What jemalloc holds, and what memory lies outside it. Only differences mean anything. */
#ifndef WORKER_HEAP_H
#define WORKER_HEAP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define SMALLEST_PAGE 4096

/* Keeps page faults out of a heap that has stopped growing. Up to `mapped_early` bytes get their
 * pages as soon as they join the heap, and calloc() writes its zeros. */
void heap_keep_pages(size_t mapped_early);

/* Whether jemalloc serves malloc() and counts it. A competitor may bring a malloc() of its own. */
bool heap_is_counted(void);

/* In size-class bytes, for all threads. Exact only with jemalloc's thread caches off. */
int64_t heap_held(void);

/* Free room in the pages that it uses. Where those are larger than the kernel's, it may be
 * untouched. */
int64_t heap_spare(void);

/* heap_held() for this thread alone. It is cheap, and exact with the caches on. */
int64_t heap_held_by_thread(void);

/* Bytes that the competitor's own calls of mmap() hold. */
int64_t memory_mapped_directly(void);

/* Anonymous resident bytes, less the most that jemalloc can account for. */
int64_t memory_resident_outside_heap(void);

/* Takes some blocks for good, so that all later ones lie where `seed` puts them. */
void heap_shift(uint64_t seed);

/* For MALLOC_CONF, since other versions would complain of them; or NULL. */
const char *heap_settings_for_this_version(void);

void heap_describe(char *text, size_t size);

#endif
