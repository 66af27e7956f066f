/* Finds out whether an operation puts work off until its set is first read. */
#ifndef WORKER_DEFERRAL_SURVEY_H
#define WORKER_DEFERRAL_SURVEY_H

#include "experiments/worker/runners/rotation.h"

/* Tries a few of the inputs, and returns the reads that must be timed with the operation. It leaves
 * the rotation where it was. */
deferral survey_deferral(const rotation *inputs);

#endif
