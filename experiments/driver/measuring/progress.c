#include "measuring.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Keeps the live line within 80 columns. */
#define LIVE_NAME_BYTES 32

progress progress_begin(size_t workloads, size_t passes) {
    const char *terminal = getenv("TERM");
    bool live = isatty(STDERR_FILENO) && terminal && strcmp(terminal, "dumb") != 0;
    return (progress){new_array(workloads, sizeof(workload_progress)), workloads, passes,
                      .live = live};
}

void progress_add_pass(progress *p, size_t workload_index, size_t pass, double seconds) {
    workload_progress *w = &p->workloads[workload_index];
    w->passes_left--;
    if (pass == 0) {
        w->first_seconds = seconds;
    } else {
        w->later_seconds += seconds;
        w->later_passes++;
    }
}

double progress_seconds_left(const progress *p) {
    double first = 0, later = 0, size = 0, left = 0;
    for (const workload_progress *w = p->workloads; w < p->workloads + p->count; w++) {
        if (w->later_passes == 0)
            continue;
        double own = w->later_seconds / (double)w->later_passes;
        first += w->first_seconds > 0 ? w->first_seconds : own; /* A resumed run lacks the first. */
        later += own;
        size += w->size;
    }
    if (later == 0)
        return NAN;
    for (const workload_progress *w = p->workloads; w < p->workloads + p->count; w++) {
        double passes = (double)w->passes_left;
        if (w->later_passes > 0)
            left += passes * w->later_seconds / (double)w->later_passes;
        else if (w->first_seconds > 0)
            left += passes * w->first_seconds * later / first;
        else if (w->passes_left > 0)
            left += (first + (passes - 1) * later) * w->size / size;
    }
    return left;
}

void progress_clear(const progress *p) {
    if (p->live)
        (void)fputs("\r\033[K", stderr);
}

static void describe_time_left(const progress *p, char *text, size_t size) {
    double left = progress_seconds_left(p);
    if (isnan(left))
        return;
    long seconds = lround(left);
    (void)snprintf(text, size, ", about %ld:%02ld left", seconds / 60, seconds % 60);
}

void progress_show(progress *p, size_t pass, const char *workload_name,
                   const char *operation_name) {
    bool is_news = pass != p->pass || (pass == 0 && workload_name != p->workload);
    p->pass = pass;
    p->workload = workload_name;
    if (!p->live && !is_news)
        return;
    char name[200], left[40] = "", stage[48] = "disturbed cells again";
    (void)snprintf(name, p->live ? LIVE_NAME_BYTES : sizeof name, "%s",
                   p->live || pass == 0 ? workload_name : "");
    for (char *at = name; *at; at++)
        if ((unsigned char)*at < ' ')
            *at = '?';
    if (pass != RETAKES) {
        PUT(stage, "pass %zu/%zu", pass + 1, p->passes);
        describe_time_left(p, left, sizeof left);
    }
    progress_clear(p);
    (void)fprintf(stderr, "[%s%s] %s%s%s", stage, left, name, p->live ? " " : "\n",
                  p->live ? operation_name : "");
}
