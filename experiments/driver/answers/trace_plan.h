/* Decides how long the trace of a mix is, and how many calls of each kind it has. */
#ifndef DRIVER_TRACE_PLAN_H
#define DRIVER_TRACE_PLAN_H

#include "picking.h"

/* A mix may have any timed operation, and also single queries of the workload's job. */
#define SINGLE_QUERY OPERATION_COUNT
#define CALL_KINDS (OPERATION_COUNT + 1)

typedef struct {
    double shares[CALL_KINDS]; /* They add up to 1, or are all 0 if there is no mix. */
} call_mix;

typedef struct {
    size_t segments;
    size_t calls[CALL_KINDS]; /* These are the calls in each segment. */
    size_t segment_length;
} trace_plan;

/* The oracle must have worked out the workload's job, if the mix has any of it. A mix whose trace
 * would be too long ends the program. */
trace_plan plan_trace(const call_mix *mix, picker *picks, double factor);

#endif
