/* Tries the remedies of a refusal on the file, and tells the user of those that work. */
#ifndef DRIVER_ADVICE_H
#define DRIVER_ADVICE_H

#include "generators/workload.h"

/* Adds to the message of a failed reading. Is always false. */
bool advise(const workload_spec *spec, const workload_options *options, failure *why);

/* Its first members, as "{1, 2, 3}", after its label if it has one. */
shown_row show_set(const workload *w, size_t index);

#endif
