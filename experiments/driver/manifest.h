/* manifest.json: what was run, with what, and on what. */
#ifndef EXPERIMENTS_MANIFEST_H
#define EXPERIMENTS_MANIFEST_H

#include "plan.h"

#define SCHEMA_VERSION 1

json_t *manifest_for(const plan *p);

/* The first field in which the two runs differ, or NULL if their rows may be mixed. Shards of one
 * run may differ in their number and their machine. */
const char *manifest_difference(const json_t *a, const json_t *b, bool as_shards);

/* Defined in a file that the build writes. */
extern const char build_commit[], build_compiler[], build_flags[];
extern const int build_dirty; /* -1 outside a git checkout */

#endif
