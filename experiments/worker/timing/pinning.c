#include "stopwatch.h"

#include <pthread.h>
#include <sched.h>
#include <stdbool.h>

static cpu_set_t allowed;
static int pinned = -1;

/* A new thread would otherwise inherit the pin. */
static void free_new_threads(void) {
    pthread_attr_t defaults;
    if (pthread_getattr_default_np(&defaults) != 0)
        return;
    if (pthread_attr_setaffinity_np(&defaults, sizeof allowed, &allowed) == 0)
        pthread_setattr_default_np(&defaults);
    pthread_attr_destroy(&defaults);
}

static bool knows_cores(void) {
    if (CPU_COUNT(&allowed) == 0 && sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        free_new_threads();
    return CPU_COUNT(&allowed) > 0;
}

void pin_to(int core) {
    core = core < 0 ? sched_getcpu() : core;
    if (core < 0 || core == pinned || !knows_cores())
        return;
    cpu_set_t only;
    CPU_ZERO(&only);
    CPU_SET((size_t)core, &only);
    if (sched_setaffinity(0, sizeof only, &only) == 0)
        pinned = core;
}

void pin_to_next_core(void) {
    if (!knows_cores())
        return;
    int next = pinned;
    do
        next = (next + 1) % CPU_SETSIZE;
    while (!CPU_ISSET((size_t)next, &allowed));
    pin_to(next);
}

void unpin(void) {
    if (pinned >= 0 && sched_setaffinity(0, sizeof allowed, &allowed) == 0)
        pinned = -1;
}

int pinned_core(void) { return pinned; }
