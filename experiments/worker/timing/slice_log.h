/* Writes each slice to the file that the variable SETBENCH_SLICES names, if it names one. */
#ifndef WORKER_TRACE_H
#define WORKER_TRACE_H

#include "experiments/worker/runners/rotation.h"

void trace_slice(const rotation *r, measurement m);

/* Before another worker has its turn. */
void trace_flush(void);

#endif
