/* Loads a collection, in two readings; see selection.h. */
#ifndef GENERATORS_COLLECTION_H
#define GENERATORS_COLLECTION_H

#include "generators/workload.h"

/* From one file, with its form's reader; and from a folder or an archive, a set to a file. */
workload_source workload_read_file, workload_read_files;

/* As the first, for a job that needs every set. */
workload_source workload_read_whole;

#endif
