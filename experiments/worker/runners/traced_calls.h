/* Makes the calls of a trace, as an application would make them. */
#ifndef WORKER_TRACED_CALLS_H
#define WORKER_TRACED_CALLS_H

#include "rotation.h"

/* Makes the calls from `first` up to `end`, and returns how many of them end a call of the mix.
 * Every number that comes back is compared with the right one. If it `checks`, the members of every
 * result are too. It stops at the first failure, which it records. */
size_t make_calls(rotation *r, size_t first, size_t end, bool checks);

#endif
