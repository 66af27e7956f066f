/* The runner that replays a job's steps through the set interface. */
#ifndef WORKER_JOBS_H
#define WORKER_JOBS_H

#include "rotation.h"

/* Every competitor can run one, since it can iterate and build. */
measurement replay_job(rotation *r, size_t count, set_builder *build);

/* Takes those steps of the queries in the key's trace. It returns false after it records a failure.
 */
bool take_traced_steps(rotation *r, size_t first, size_t end, bool checks);

void drop_job_results(bench *b);

#endif
