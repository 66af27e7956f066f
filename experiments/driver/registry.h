/* The competitors linked into this build, in order of name. */
#ifndef EXPERIMENTS_REGISTRY_H
#define EXPERIMENTS_REGISTRY_H

#include "cell.h"

#define MAX_COMPETITORS 128

/* Describes and validates every competitor. Call it before the rest. */
void registry_load(void);

size_t competitor_count(void);
const competitor *competitor_at(size_t index);
size_t competitor_index(const char *name); /* competitor_count() if there is none */

#endif
