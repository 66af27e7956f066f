/* Progress and time left, on standard error: one live line on a terminal, plain lines elsewhere. */
#ifndef EXPERIMENTS_PROGRESS_H
#define EXPERIMENTS_PROGRESS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    size_t total, done, done_before; /* in operations on a workload */
    uint64_t start;
    bool live;
} progress;

progress progress_begin(size_t total, size_t done);

/* Elsewhere than on a terminal, only a `new_workload` gets a line. */
void progress_show(const progress *p, const char *workload, const char *operation,
                   bool new_workload);

/* Makes way for other output. */
void progress_clear(const progress *p);

#endif
