/* Loads a collection, in two readings; see selection.h. */
#ifndef GENERATORS_COLLECTION_H
#define GENERATORS_COLLECTION_H

#include "generators/workload.h"

/* With its job, if that is one of queries. */
workload_source workload_read;

/* The sets alone, from about the first `most_bytes`, unless that is 0. Free them even after a
 * failure. */
bool collection_preview(workload *w, const workload_spec *spec, const workload_options *options,
                        uint64_t most_bytes, failure *why);

#endif
