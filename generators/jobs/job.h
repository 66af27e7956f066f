/* A job is what an application does with a workload's sets, as a list of steps. */
#ifndef GENERATORS_JOB_H
#define GENERATORS_JOB_H

#include "formats/report.h"
#include "step.h"

#include <stddef.h>

/* A graph has a step for each edge, and is bounded by its values. Other jobs can grow without end.
 */
#define JOB_MAX_STEPS ((size_t)1 << 23)

typedef struct {
    job_step *steps;
    uint32_t *operands;
    size_t step_count, operand_count, step_capacity, operand_capacity;
    uint32_t slots; /* one more than the highest target, or 0 */

    /* If 0, the answer is the sum of the counts. Otherwise it is how many of the workload's sets
     * and of the counted results have this many members. */
    uint64_t support;

    uint64_t queries; /* that it answers, if it is made of those */

    const char *name, *remedy; /* for the refusal of one that is too long */
    shared_progress *shown;    /* or NULL */
} job;

/* Whether a job may have so many steps. */
bool job_check_length(const job *j, uint64_t steps, failure *why);

bool job_add(job *j, job_step step, failure *why);

/* STEP_AND or STEP_OR of two slots or more, as a step of the right kind. */
bool job_add_of_all(job *j, job_step step, const uint32_t *slots, size_t count, failure *why);

void job_free(job *j);

#endif
