/* Does every task of one operation, and checks each result in every way that it can. */
#ifndef WORKER_CONFORMANCE_H
#define WORKER_CONFORMANCE_H

#include "bench.h"

/* It also looks for leaks. */
reply check_conformance(bench *b, operation op);

/* It then repeats the timed work for so long, with little else, for a profiler to see. `on_clock`
 * may be NULL, and is told as that work starts and stops. */
reply run_alone(bench *b, operation op, double nanoseconds, void (*on_clock)(bool is_running));

#endif
