/* The job of counting the rows that match each of some queries. */
#ifndef GENERATORS_QUERY_JOBS_H
#define GENERATORS_QUERY_JOBS_H

#include "generators/collections/queries.h"
#include "generators/workload.h"

/* The terms hold positions among the workload's sets. */
bool add_query_job(workload *w, const query_list *queries, failure *why);

/* For a table: queries of two to four terms, each built around a random row. */
bool add_seeded_query_job(workload *w, uint64_t seed, failure *why);

#endif
