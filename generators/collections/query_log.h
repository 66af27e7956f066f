/* A collection's file of queries, from its reading to the positions of the sets that it names. */
#ifndef GENERATORS_QUERY_LOG_H
#define GENERATORS_QUERY_LOG_H

#include "collections.h"

typedef struct {
    const char *path;
    query_list queries;
    uint32_t *named; /* its sets, ascending */
} query_log;

/* Also tells the reading's selection to keep those sets. */
bool query_log_read(query_log *log, const char *path, query_table *table, const reading *r,
                    failure *why);

/* After the first reading: refuses a set that the collection lacks. Accepts a log that is zeros. */
bool query_log_check(const query_log *log, const selection *chosen, failure *why);

/* Turns each set's place into its position among those that were chosen. */
const query_list *query_log_in(query_log *log, const selection *chosen);

void query_log_free(query_log *log);

#endif
