#include "job.h"

#include <stdlib.h>
#include <string.h>

bool job_check_length(const job *j, uint64_t steps, failure *why) {
    return steps <= JOB_MAX_STEPS ||
           FAIL(why, "%s: its job passes the limit of 2^23 steps; %s", j->name, j->remedy);
}

/* Returns the items, with room for `count`, or NULL. */
static void *with_room(void *items, size_t *capacity, size_t count, size_t size) {
    if (count <= *capacity)
        return items;
    items = reallocarray(items, 2 * count, size);
    *capacity = items ? 2 * count : *capacity;
    return items;
}

bool job_add(job *j, job_step step, failure *why) {
    if (!job_check_length(j, j->step_count + 1, why))
        return false;
    job_step *steps = with_room(j->steps, &j->step_capacity, j->step_count + 1, sizeof step);
    if (!steps)
        return FAIL(why, "%s: out of memory for its job", j->name);
    j->steps = steps;
    steps[j->step_count++] = step;
    report_progress(j->shown, "steps listed", j->step_count, 0);
    if (makes_set(step.kind) && step.target >= j->slots)
        j->slots = step.target + 1;
    return true;
}

bool job_add_of_all(job *j, job_step step, const uint32_t *slots, size_t count, failure *why) {
    step.left = slots[0];
    step.right = slots[1];
    if (count == 2)
        return job_add(j, step, why);
    if (!job_check_length(j, j->operand_count + count, why))
        return false;
    uint32_t *all =
        with_room(j->operands, &j->operand_capacity, j->operand_count + count, sizeof *all);
    if (!all)
        return FAIL(why, "%s: out of memory for its job", j->name);
    j->operands = all;
    memcpy(all + j->operand_count, slots, count * sizeof *all);
    step.kind = step.kind == STEP_AND ? STEP_AND_MANY : STEP_OR_MANY;
    step.left = (uint32_t)j->operand_count;
    step.right = (uint32_t)count;
    j->operand_count += count;
    return job_add(j, step, why);
}

void job_free(job *j) {
    free(j->steps);
    free(j->operands);
    *j = (job){0};
}
