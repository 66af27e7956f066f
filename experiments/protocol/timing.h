/* What a worker measures, and what it knows of the conditions. docs/method.md explains them. */
#ifndef PROTOCOL_TIMING_H
#define PROTOCOL_TIMING_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <time.h>

static inline uint64_t nanoseconds_on(clockid_t clock) {
    struct timespec told = {0};
    clock_gettime(clock, &told);
    return (uint64_t)told.tv_sec * 1000000000u + (uint64_t)told.tv_nsec;
}

static inline uint64_t nanoseconds(void) { return nanoseconds_on(CLOCK_MONOTONIC); }

static inline double seconds_since(uint64_t start) { return (double)(nanoseconds() - start) / 1e9; }

/* A sample is the amount over the units. */
typedef struct {
    double amount;      /* nanoseconds, or bytes */
    double units;       /* operations, queries or values */
    double cycles;      /* 0 without probes */
    double lost;        /* nanoseconds of the amount in which others had the core */
    double page_faults; /* while the clock ran */
    bool is_disturbed;
} measurement;

static inline void add_scaled(measurement *to, measurement more, double factor) {
    to->amount += factor * more.amount;
    to->units += factor * more.units;
    to->cycles += factor * more.cycles;
    to->lost += factor * more.lost;
    to->page_faults += factor * more.page_faults;
    to->is_disturbed |= more.is_disturbed;
}

/* A page fault costs a tenth of this, unless a hypervisor must first find the memory. */
#define WORST_FAULT_NANOSECONDS 20000

/* How to read the probes on this kind of core. Both are 0 if they cannot be trusted. */
typedef struct {
    double floor;   /* the load of a quiet core */
    double latency; /* of a multiplication, in cycles */
} probe_scale;

#define QUIET_TOLERANCE 0.03

static inline bool is_at_floor(double load, double floor) {
    return load <= (1 + QUIET_TOLERANCE) * floor && load >= (1 - QUIET_TOLERANCE) * floor;
}

/* The reads at which a structure does work that an operation has put off. */
typedef struct {
    bool until_iteration, until_lookup;
} deferral;

/* What a cell's later processes must allow for. */
typedef struct {
    bool is_long; /* one input takes so long that it needs no warm-up */
    bool has_expensive_first_use;
    bool warms_slowly, pauses; /* so that each process needs a survey */
    bool is_unsettled;         /* its cost still fell when the warm-up had to end */
    deferral defers;
    double least_cost; /* This is the lowest sample so far, in nanoseconds a unit, or 0. */
    size_t
        trace_end; /* A replay of the mix stops after so many calls. It is 0 until it is known. */
} cell_traits;

#define NOTABLE_SHARE_PAUSED 0.1

/* All that the clock saw on the way to one sample, apart from the warm-up. */
typedef struct {
    double nanoseconds, units; /* of all the timed work, without the time lost to others */
    double disturbed;          /* those nanoseconds in which the core was not quiet */
    double in_long_slices;     /* those that lay far from any probe */
    double elapsed;            /* These are the nanoseconds of the whole request. */
    double waited;             /* nanoseconds spent on finding quiet, and on work done again */
    double preparing; /* These nanoseconds went on trials, a warm-up of quick calls, and checks. */
    double surveyed;  /* nanoseconds; 0 if there was no survey */
    double share_paused; /* of the survey */
    double result_bytes,
        operand_bytes; /* the heap of the results that were checked, and of theirs */
    cell_traits found;
} timing;

/* A histogram of a core's loads. Its lowest peak is the floor. */

/* The bins are a quarter of a percent wide, from a sixteenth to sixteen. */
#define BINS_PER_DOUBLING 278
#define LOAD_BINS (8 * BINS_PER_DOUBLING)
#define PEAK_BINS 4

typedef struct {
    uint32_t bins[LOAD_BINS], count;
} load_counts;

static inline void count_load(load_counts *loads, double load) {
    double bin = LOAD_BINS / 2.0 + BINS_PER_DOUBLING * log2(load);
    if (bin >= 0 && bin < LOAD_BINS)
        loads->bins[(size_t)bin]++;
    loads->count++;
}

static inline double loads_in_peak(const load_counts *loads, size_t first_bin) {
    double count = 0;
    for (size_t bin = first_bin; bin < first_bin + PEAK_BINS && bin < LOAD_BINS; bin++)
        count += loads->bins[bin];
    return count;
}

/* The middle of the lowest peak that holds `fewest` loads, which must be above 0; or 0. */
static inline double lowest_peak(const load_counts *loads, double fewest) {
    size_t first = 0;
    while (first < LOAD_BINS && loads_in_peak(loads, first) < fewest)
        first++;
    if (first == LOAD_BINS)
        return 0;
    size_t top = first;
    for (size_t next = first + 1; next <= first + PEAK_BINS; next++)
        top = loads_in_peak(loads, next) > loads_in_peak(loads, top) ? next : top;
    double sum = 0;
    for (size_t bin = top; bin < top + PEAK_BINS && bin < LOAD_BINS; bin++)
        sum += ((double)bin + 0.5) * loads->bins[bin];
    return exp2((sum / loads_in_peak(loads, top) - LOAD_BINS / 2.0) / BINS_PER_DOUBLING);
}

#endif
