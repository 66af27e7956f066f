#include "planning.h"

#include <inttypes.h>
#include <poll.h>
#include <pthread.h>
#include <sys/eventfd.h>
#include <unistd.h>

#define SECONDS_BETWEEN_LINES 2

static struct {
    shared_progress told;
    shown_text workload;
    unsigned depth;
    int stop; /* becomes readable; or negative, with no thread */
    pthread_t thread;
} ticker;

static void print_line(unsigned seconds) {
    const char *counted = ticker.told.counted;
    uint64_t done = ticker.told.done, total = ticker.told.total;
    char count[96] = "";
    if (counted && total)
        PUT(count, ": %" PRIu64 " of %" PRIu64 " %s", done, total, counted);
    else if (counted)
        PUT(count, ": %" PRIu64 " %s", done, counted);
    (void)fprintf(stderr, "setbench: preparing %s, for %u s%s\n", ticker.workload.text, seconds,
                  count);
}

static void *tick(void *unused) {
    struct pollfd stop = {.fd = ticker.stop, .events = POLLIN};
    for (unsigned lines = 1; poll(&stop, 1, 1000 * SECONDS_BETWEEN_LINES) == 0; lines++)
        print_line(lines * SECONDS_BETWEEN_LINES);
    return unused;
}

void ticker_begin(const char *name) {
    if (ticker.depth++ > 0)
        return;
    report_progress(&ticker.told, NULL, 0, 0);
    ticker.workload = text_show(span_of(name));
    ticker.stop = eventfd(0, EFD_CLOEXEC);
    if (ticker.stop >= 0 && pthread_create(&ticker.thread, NULL, tick, NULL) != 0) {
        close(ticker.stop);
        ticker.stop = -1;
    }
}

void ticker_end(void) {
    if (--ticker.depth > 0 || ticker.stop < 0)
        return;
    eventfd_write(ticker.stop, 1);
    pthread_join(ticker.thread, NULL);
    close(ticker.stop);
}

shared_progress *ticker_progress(void) { return &ticker.told; }
