#include "answers.h"

#include "experiments/driver/system.h"

#include <stdlib.h>

/* The caller frees the values. */
static sorted_set merged(step_kind kind, sorted_set a, sorted_set b) {
    sorted_set result = {
        resized_array(NULL, a.count + (kind == STEP_OR ? b.count : 0), sizeof(uint32_t)), 0};
    size_t i = 0, j = 0;
    while (i < a.count && j < b.count) {
        uint32_t x = a.values[i], y = b.values[j];
        result.values[result.count] = x < y ? x : y;
        result.count += kind == STEP_OR || (kind == STEP_AND ? x == y : x < y);
        i += x <= y;
        j += y <= x;
    }
    for (; kind != STEP_AND && i < a.count; i++)
        result.values[result.count++] = a.values[i];
    for (; kind == STEP_OR && j < b.count; j++)
        result.values[result.count++] = b.values[j];
    return result;
}

// NOLINTNEXTLINE(misc-no-recursion): the depth is log(count)
static sorted_set merged_all(step_kind kind, const sorted_set *slots, const uint32_t *listed,
                             size_t count) {
    if (count <= 2)
        return merged(kind, slots[listed[0]], slots[listed[count - 1]]);
    sorted_set low = merged_all(kind, slots, listed, count / 2);
    sorted_set high = merged_all(kind, slots, listed + count / 2, count - count / 2);
    sorted_set result = merged(kind, low, high);
    free(low.values);
    free(high.values);
    return result;
}

static sorted_set result_of(job_step step, const sorted_set *slots, const uint32_t *operands) {
    switch ((step_kind)step.kind) {
    case STEP_AND_MANY:
        return merged_all(STEP_AND, slots, operands + step.left, step.right);
    case STEP_OR_MANY:
        return merged_all(STEP_OR, slots, operands + step.left, step.right);
    case STEP_COUNT:
        return merged(STEP_AND, slots[step.left], slots[step.left]);
    case STEP_AND_COUNT:
        return merged(STEP_AND, slots[step.left], slots[step.right]);
    case STEP_AND:
    case STEP_OR:
    case STEP_ANDNOT:
        return merged(step.kind, slots[step.left], slots[step.right]);
    }
    fatal("a job has a step of no known kind");
}

digest work_out_job(const sorted_set *sets, size_t count, job *j, uint64_t *hashes) {
    size_t slot_count = j->slots > count ? j->slots : count;
    sorted_set *slots = memcpy(new_array(slot_count, sizeof *slots), sets, count * sizeof *sets);
    digest answer = {j->support ? count : 0, 0};

    for (size_t i = 0; i < j->step_count; i++) {
        job_step *step = &j->steps[i];
        sorted_set result = result_of(*step, slots, j->operands);
        digest contents = {0};
        digest_add(&contents, result.values, result.count);
        step->count = (uint32_t)result.count;
        if (hashes)
            hashes[i] = contents.hash;
        answer.hash = scatter(answer.hash) + contents.hash;
        if (step->is_counted)
            answer.count += j->support ? (size_t)(result.count >= j->support) : result.count;
        free(makes_set(step->kind) ? slots[step->target].values : result.values);
        if (makes_set(step->kind))
            slots[step->target] = result;
        report_progress(j->shown, "steps worked out", i, j->step_count);
    }
    for (size_t i = count; i < slot_count; i++)
        free(slots[i].values);
    free(slots);
    return answer;
}

sorted_set *operands_of_step(const answer_key *key, size_t index, size_t *count) {
    const job_step *steps = items_of(key, key->job.steps), *last = &steps[index];
    const uint32_t *operands = items_of(key, key->job.operands);
    sorted_set *slots = new_array(key->job.slots, sizeof *slots);
    for (size_t i = 0; i < key->sets.count; i++)
        slots[i] = (sorted_set){(uint32_t *)items_of(key, set_at(key, i)->values),
                                set_at(key, i)->values.count};
    for (const job_step *step = steps; step < last; step++) {
        if (!makes_set(step->kind))
            continue;
        sorted_set result = result_of(*step, slots, operands);
        free(slots[step->target].values);
        slots[step->target] = result;
    }
    bool is_of_many = last->kind == STEP_AND_MANY || last->kind == STEP_OR_MANY;
    const uint32_t pair[] = {last->left, last->right},
                   *listed = is_of_many ? operands + last->left : pair;
    *count = is_of_many ? last->right : last->kind == STEP_COUNT ? 1 : 2;
    sorted_set *copies = new_array(*count, sizeof *copies);
    for (size_t i = 0; i < *count; i++)
        copies[i] = merged(STEP_OR, slots[listed[i]], (sorted_set){0});
    for (size_t i = key->sets.count; i < key->job.slots; i++)
        free(slots[i].values);
    free(slots);
    return copies;
}
