/* What jemalloc holds for this thread. */
#ifndef EXPERIMENTS_HEAP_H
#define EXPERIMENTS_HEAP_H

#include <stdint.h>

/* Ends the program unless jemalloc serves malloc() and counts it. */
void heap_require_jemalloc(void);

/* In size-class bytes. Only differences mean anything. */
uint64_t heap_in_use(void);

/* The caller frees it. */
char *heap_description(void);

#endif
