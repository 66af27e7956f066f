/* Finds a runtime that compiles or collects in the background, and so cannot be timed as C is. */
#ifndef WORKER_RUNTIME_H
#define WORKER_RUNTIME_H

#include "competitors/competitor.h"

/* The one that it declares, or else a known one that this process has loaded by now; or NULL. */
const char *runtime_of(const competitor *c);

#endif
