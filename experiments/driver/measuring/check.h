/* Puts competitors through one conformance suite. */
#ifndef DRIVER_CHECK_H
#define DRIVER_CHECK_H

#include "experiments/driver/debugging/failures.h"

/* Prints a line for each that is `chosen`. Returns the manifest's fields for the outcome. */
json_t *conformance_of(const bool *chosen, budget allowed, failure_guide *guide);

#endif
