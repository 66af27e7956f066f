/* Times a stretch of work between two probes, and gathers the outside evidence on it. */
#ifndef WORKER_STOPWATCH_H
#define WORKER_STOPWATCH_H

#include "experiments/protocol/messages.h"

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

/* For a profiler that is to see only the timed work; or NULL. */
void clock_tells(void (*listener)(bool is_running));

#endif
