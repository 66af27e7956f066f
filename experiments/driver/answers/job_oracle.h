/* Works a job out on sorted arrays. It shares no code with any competitor. */
#ifndef DRIVER_JOB_ORACLE_H
#define DRIVER_JOB_ORACLE_H

#include "experiments/protocol/answer_key.h"
#include "generators/workload.h"

/* Fills in each step's count, and with `hashes` that of its result. Returns the job's answer as the
 * count. */
digest work_out_job(const sorted_set *sets, size_t count, job *j, uint64_t *hashes);

/* What that step of the key's job works on. The caller frees the array, and each set's values. */
sorted_set *operands_of_step(const answer_key *key, size_t index, size_t *count);

#endif
