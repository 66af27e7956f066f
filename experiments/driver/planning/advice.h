/* Turns the remedies of a refusal into SPECs that the user can copy. */
#ifndef DRIVER_ADVICE_H
#define DRIVER_ADVICE_H

#include "generators/workload.h"

/* Returns the text of the SPEC with the options of the remedy added. The caller frees it. */
char *spec_with_remedy(const workload_spec *spec, const remedy *r);

/* Adds them to the message of a failed reading. It always returns false. */
bool advise(const workload_spec *spec, failure *why);

#endif
