/* What a worker measures, and what it knows of the conditions. docs/method.md explains them. */
#ifndef PROTOCOL_TIMING_H
#define PROTOCOL_TIMING_H

#include <stdbool.h>
#include <stddef.h>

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

/* One costs about a tenth of this, unless a hypervisor must first find memory for the page. */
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
    size_t
        trace_end; /* A replay of the mix stops after so many calls. It is 0 until it is known. */
} cell_traits;

#define NOTABLE_SHARE_PAUSED 0.1

/* All that the clock saw on the way to one sample, apart from the warm-up. */
typedef struct {
    double nanoseconds, units; /* of all the timed work, without the time lost to others */
    double disturbed;          /* those nanoseconds in which the core was not quiet */
    double in_long_slices;     /* those that lay far from any probe */
    double waited;             /* nanoseconds spent on finding quiet, and on work done again */
    double warmed_again;       /* These nanoseconds brought the sets back into the cache. */
    double surveyed;           /* nanoseconds; 0 if there was no survey */
    double share_paused;       /* of the survey */
    double result_bytes,
        operand_bytes; /* the heap of the results that were checked, and of theirs */
    cell_traits found;
} timing;

#endif
