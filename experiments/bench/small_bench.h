/* For the benchmarks that are programs of their own, and no part of setbench. */
#ifndef SMALL_BENCH_H
#define SMALL_BENCH_H

#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

/* For jemalloc's `malloc_conf`, as in setbench. Pages given back to the kernel would fault again,
 * at the largest sizes only. */
#define KEEP_FREED_PAGES "oversize_threshold:0,dirty_decay_ms:-1"

static inline void require(bool holds, const char *otherwise) {
    if (!holds) {
        (void)fprintf(stderr, "%s: %s\n", program_invocation_short_name, otherwise);
        exit(EXIT_FAILURE);
    }
}

#endif
