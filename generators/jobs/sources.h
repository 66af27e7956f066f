/* The forms whose sets are made for their job. */
#ifndef GENERATORS_JOB_SOURCES_H
#define GENERATORS_JOB_SOURCES_H

#include "generators/workload.h"

workload_source load_star_schema, load_triangles, load_kronecker, load_itemsets;

parameter_check check_star_schema, check_kronecker;

/* The workload has each node's neighbours, in the order of the nodes. */
bool add_triangle_job(workload *w, failure *why);

#endif
