/* Reads the clock, and the evidence on whether the core was quiet. */
#ifndef TIMING_STOPWATCH_H
#define TIMING_STOPWATCH_H

#include "core.h"
#include "experiments/protocol/messages.h"

#include <stdint.h>

/* pinning.c: Holds the timed thread to one of the cores that the process started with. */

/* A negative number stands for the present core. Threads that the competitor starts stay free. */
void pin_to(int core);

void pin_to_next_core(void);
void unpin(void);

/* Returns a negative number if the thread is not pinned. */
int pinned_core(void);

/* probes.c: Judges from the probes whether the core is *quiet*: all ours, with its load at the
 * floor. */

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

/* Probes the core for so long, and returns the share by which a sibling thread slowed the wide
 * probe. That probe fills the core's width, so real work is slowed by less. */
double slowing_seen_within(double nanoseconds);

/* The floor as this process's own probes have it, or 0 if they are too few. */
double floor_seen(void);

/* stopwatch.c: Times a stretch of work between two probes, and gathers the outside evidence on it.
 */

/* Work this long gains nothing from a warm-up, and the probes at its ends say little of it. */
#define LONG_NANOSECONDS 10e6

/* Sets up the next reading, for work that must be warm when the clock starts. */
void ready_clock(void);

/* A measurement may gather several stretches. */
void start_clock(void);

/* Takes that much of the time since start_clock() off again. This is for work that cannot be moved
 * outside the clock, and is too brief to stop the clock for. */
void leave_out_of_clock(double nanoseconds);

void stop_clock(measurement *m);

/* Work that is only a warm-up or a check is spared the probes. They are off at first. */
void clock_uses_probes(bool is_on);

/* The listener hears the clock start and stop, for a profiler's sake. It may be NULL. */
void clock_tells(void (*listener)(bool is_running));

#endif
