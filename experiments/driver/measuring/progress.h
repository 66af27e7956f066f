/* Progress and time left, on standard error: one live line on a terminal, plain lines elsewhere. */
#ifndef DRIVER_PROGRESS_H
#define DRIVER_PROGRESS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    size_t total, done; /* in records of the journal */
    size_t passes;
    bool live;
    size_t pass; /* as last shown */
    const char *workload;
    uint64_t second_pass_start; /* the first also loads the sets, so it predicts badly */
    size_t done_by_second_pass;
} progress;

progress progress_begin(size_t total, size_t done, size_t passes);

/* Elsewhere than on a terminal, each workload gets a line in the first pass, and each later pass
 * gets one. */
void progress_show(progress *p, size_t pass, const char *workload, const char *operation);

/* Makes way for other output. */
void progress_clear(const progress *p);

#endif
