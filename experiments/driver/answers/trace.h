/* Draws the trace of a mix: a seeded sequence of calls on the workload's sets, with the right
 * answer to each. An edit stays in its set for all the calls after it. */
#ifndef DRIVER_TRACE_H
#define DRIVER_TRACE_H

#include "shared_key.h"
#include "trace_plan.h"

/* Adds the trace to the key, and returns a digest of its answers. It may widen the universe. */
digest draw_trace(key_writer *k, const trace_plan *plan, picker *picks);

#endif
