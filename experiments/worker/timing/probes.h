/* Judges from the probes whether the core is *quiet*: all ours, with its load at the floor. */
#ifndef WORKER_PROBES_H
#define WORKER_PROBES_H

#include "experiments/protocol/messages.h"

typedef struct {
    double gigahertz;
    bool is_quiet;
} core_state;

/* Finds the scale on the cores that this process may use. UNSUPPORTED says why there is none. */
reply probes_calibrate(double allowed_nanoseconds);

void probes_use(probe_scale scale);
bool probes_are_trusted(void);

/* Without trusted probes, a core is always quiet, and has no frequency. */
core_state probe_core(void);

/* Tries one core after another. Returns the nanoseconds that it waited, which may pass `most`. */
double wait_for_quiet(double most);

/* The floor as this process's own probes have it, or 0 if they are too few. */
double floor_seen(void);

#endif
