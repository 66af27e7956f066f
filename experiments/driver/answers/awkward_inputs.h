/* The inputs of the conformance suite: the awkward sets that a benchmark seldom makes. */
#ifndef DRIVER_AWKWARD_INPUTS_H
#define DRIVER_AWKWARD_INPUTS_H

#include "shared_key.h"

/* For every operation but a complement, with values up to `max_value`. */
shared_key key_for_conformance(uint32_t max_value);

/* The same sets, for complements. Each result is read through, so keep `max_value` small. */
shared_key key_for_complements(uint32_t max_value);

/* One set, with no operations, as a bitset of it is huge. */
shared_key key_for_highest_value(uint32_t max_value);

#endif
