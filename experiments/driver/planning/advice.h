/* Turns the remedies of a refusal into SPECs that the user can copy. */
#ifndef DRIVER_ADVICE_H
#define DRIVER_ADVICE_H

#include "generators/workload.h"

/* Adds them to the message of a failed reading. It always returns false. */
bool advise(const workload_spec *spec, failure *why);

#endif
