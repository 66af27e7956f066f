#include "progress.h"

#include "clock.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Keeps the live line within 80 columns. */
#define LIVE_NAME_BYTES 40

progress progress_begin(size_t total, size_t done) {
    const char *terminal = getenv("TERM");
    bool live = isatty(STDERR_FILENO) && terminal && strcmp(terminal, "dumb") != 0;
    return (progress){total, done, done, nanoseconds(), live};
}

void progress_clear(const progress *p) {
    if (p->live)
        (void)fputs("\r\033[K", stderr);
}

void progress_show(const progress *p, const char *workload, const char *operation,
                   bool new_workload) {
    if (!p->live && !new_workload)
        return;
    char name[200], left[40] = "";
    (void)snprintf(name, p->live ? LIVE_NAME_BYTES : sizeof name, "%s", workload);
    for (char *at = name; *at; at++)
        if ((unsigned char)*at < ' ')
            *at = '?';
    if (p->done > p->done_before) {
        double each = seconds_since(p->start) / (double)(p->done - p->done_before);
        long seconds = (long)(each * (double)(p->total - p->done));
        (void)snprintf(left, sizeof left, ", about %ld:%02ld left", seconds / 60, seconds % 60);
    }
    progress_clear(p);
    (void)fprintf(stderr, "[%3zu%%%s] %s%s%s", 100 * p->done / p->total, left, name,
                  p->live ? " " : "\n", p->live ? operation : "");
}
