#include "measuring.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Keeps the live line within 80 columns. */
#define LIVE_NAME_BYTES 32

progress progress_begin(size_t total, size_t done, size_t passes) {
    const char *terminal = getenv("TERM");
    bool live = isatty(STDERR_FILENO) && terminal && strcmp(terminal, "dumb") != 0;
    return (progress){total, done, passes, .live = live};
}

void progress_clear(const progress *p) {
    if (p->live)
        (void)fputs("\r\033[K", stderr);
}

static void describe_time_left(const progress *p, char *text, size_t size) {
    if (!p->second_pass_start || p->done == p->done_by_second_pass)
        return;
    double each = seconds_since(p->second_pass_start) / (double)(p->done - p->done_by_second_pass);
    long seconds = (long)(each * (double)(p->total - p->done));
    (void)snprintf(text, size, ", about %ld:%02ld left", seconds / 60, seconds % 60);
}

void progress_show(progress *p, size_t pass, const char *workload_name,
                   const char *operation_name) {
    bool is_news = pass != p->pass || (pass == 0 && workload_name != p->workload);
    if (pass > 0 && !p->second_pass_start) {
        p->second_pass_start = nanoseconds();
        p->done_by_second_pass = p->done;
    }
    p->pass = pass;
    p->workload = workload_name;
    if (!p->live && !is_news)
        return;
    char name[200], left[40] = "";
    (void)snprintf(name, p->live ? LIVE_NAME_BYTES : sizeof name, "%s",
                   p->live || pass == 0 ? workload_name : "");
    for (char *at = name; *at; at++)
        if ((unsigned char)*at < ' ')
            *at = '?';
    describe_time_left(p, left, sizeof left);
    progress_clear(p);
    (void)fprintf(stderr, "[pass %zu/%zu%s] %s%s%s", pass + 1, p->passes, left, name,
                  p->live ? " " : "\n", p->live ? operation_name : "");
}
