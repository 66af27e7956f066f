/* A long look at an operation, for what short samples would miss: a cost that goes on falling after
 * the warm-up, and pauses that the competitor itself makes. */
#ifndef WORKER_SURVEY_H
#define WORKER_SURVEY_H

#include "laps.h"

/* Runs for `length` nanoseconds, and longer if it finds either. It is a warm-up too. */
void survey(laps *l, double length, timing *told);

#endif
