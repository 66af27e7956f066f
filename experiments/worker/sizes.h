/* The memory operations. */
#ifndef WORKER_SIZES_H
#define WORKER_SIZES_H

#include "bench.h"

typedef struct {
    reply payload, heap;
} sizes;

/* Builds the sets and checks them. Meaningless unless the bench's outcome is still OK. */
sizes measure_sizes(bench *b);

#endif
