/* Puts competitors through one conformance suite. */
#ifndef DRIVER_CHECK_H
#define DRIVER_CHECK_H

#include "experiments/driver/debugging/failures.h"

/* Prints a line for each that is `chosen`. Returns an object that has "ok" for each that passed,
 * and the fault for each that did not. */
json_t *conformance_of(const bool *chosen, failure_guide *guide);

#endif
