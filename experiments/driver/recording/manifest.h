/* manifest.json: what was run, with what, and on what. */
#ifndef DRIVER_MANIFEST_H
#define DRIVER_MANIFEST_H

#include "experiments/driver/planning/plan.h"

#define SCHEMA_VERSION 5

json_t *manifest_for(const plan *p);

/* The first field in which the two runs differ, or NULL if their rows may be mixed. Shards of one
 * run may differ in their number, their machine, and what the competitors chose for its CPU: with
 * one build and one plan they are the same competitors. */
const char *manifest_difference(const json_t *a, const json_t *b, bool as_shards);

#endif
