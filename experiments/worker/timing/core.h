/* All that the timing code learns of the core that it runs on.
 *
 * Two probes of a few microseconds show the core's state, with no counters and no privileges. The
 * chain is a row of multiplications, each of which waits for the last, so its time gives the
 * frequency. The wide probe fills the core's width, so it slows when a sibling thread takes a
 * share. Its time over the chain's, the *load*, is the same at any frequency. */
#ifndef WORKER_CORE_H
#define WORKER_CORE_H

#include <stdint.h>

#define CHAIN_STEPS 3200

typedef struct {
    double chain, wide; /* nanoseconds */
} probe_times;

typedef struct {
    uint64_t running;                          /* this thread's nanoseconds on a core */
    uint64_t page_faults, sleeps, preemptions; /* of all threads */
} core_usage;

typedef struct {
    uint64_t (*now)(void); /* nanoseconds */
    core_usage (*usage)(void);
    probe_times (*probe)(void); /* NULL on a CPU that has no probes */
    double (*cycle)(void);      /* the nanoseconds of one, from a chain of additions */
} core_readings;

/* The real core's, unless a test's adapter has put a simulated one in their place. */
extern core_readings competitor_core;

static inline uint64_t now(void) { return competitor_core.now(); }
static inline double time_since(uint64_t start) { return (double)(now() - start); }

#endif
