#include "answers.h"

#include "experiments/driver/system.h"

#include <errno.h>
#include <malloc.h>
#include <stdlib.h>
#include <string.h>
#include <sys/shm.h>

#define VALUES_BETWEEN_TRIMS (1u << 22)
#define KNOWN_PAIRS (1u << 16)

static size_t aligned(size_t bytes) { return (bytes + 7) / 8 * 8; }

static size_t capacity_for(size_t count) {
    size_t capacity = 1;
    while (capacity < count)
        capacity *= 2;
    return capacity;
}

key_writer key_begin(workload *w) {
    key_writer k = {.w = w, .sets = new_array(w->count, sizeof(keyed_set))};
    k.known_pairs = new_array(KNOWN_PAIRS, sizeof *k.known_pairs);
    k.universe = (uint64_t)w->highest + 1;
    size_t offset = sizeof(answer_key);
    for (size_t i = 0; i < w->count; i++) {
        sorted_set set = w->sets[i];
        k.sets[i].values = (stretch){offset, set.count};
        digest_add(&k.sets[i].contents, set.values, set.count);
        for (size_t j = 0; j < set.count; j++)
            k.sets[i].sum += set.values[j];
        offset += set.count * sizeof *set.values;
    }
    k.rest_offset = aligned(offset);
    return k;
}

overlap *key_overlap_of(key_writer *k, uint32_t set, uint32_t other) {
    known_pair *slot = &k->known_pairs[(set + scatter(other - set)) % KNOWN_PAIRS];
    if (slot->set != set || slot->other != other)
        *slot = (known_pair){set, .other = other};
    return &slot->shared;
}

stretch key_add_items(key_writer *k, const void *items, size_t count, size_t size) {
    size_t at = k->rest_bytes;
    k->rest_bytes += aligned(count * size);
    if (!k->rest || capacity_for(k->rest_bytes) > capacity_for(at))
        k->rest = resized_array(k->rest, capacity_for(k->rest_bytes), 1);
    if (count > 0)
        memcpy(k->rest + at, items, count * size);
    return (stretch){k->rest_offset + at, count};
}

stretch key_add_numbers(key_writer *k, const uint32_t *numbers, size_t count) {
    return key_add_items(k, numbers, count, sizeof *numbers);
}

stretch key_add_values(key_writer *k, const uint32_t *values, size_t count) {
    for (size_t i = 0; i < count; i++)
        k->universe = values[i] < k->universe ? k->universe : (uint64_t)values[i] + 1;
    return key_add_numbers(k, values, count);
}

void key_add_task(key_writer *k, operation op, task input) {
    size_t at = k->task_counts[op]++;
    if (at == 0 || at == capacity_for(at))
        k->tasks[op] = resized_array(k->tasks[op], capacity_for(at + 1), sizeof input);
    k->tasks[op][at] = input;
}

void key_add_job(key_writer *k, const uint64_t *hashes) {
    const job *j = &k->w->job;
    k->job.steps.count = j->step_count; /* they may be gigabytes, and go straight into the block */
    k->job.operands = key_add_items(k, j->operands, j->operand_count, sizeof *j->operands);
    k->job.hashes = key_add_items(k, hashes, hashes ? j->step_count : 0, sizeof *hashes);
    k->job.slots = j->slots > k->w->count ? j->slots : (uint32_t)k->w->count;
    for (const job_step *step = j->steps; step < j->steps + j->step_count; step++)
        if ((step->kind == STEP_AND_MANY || step->kind == STEP_OR_MANY) &&
            step->right > k->job.most_operands)
            k->job.most_operands = step->right;
}

/* System V memory needs no descriptor in the worker, and no file system with room. */
void *map_new_segment(size_t bytes, int *segment) {
    *segment = shmget(IPC_PRIVATE, bytes, 0600);
    void *block = *segment < 0 ? NULL : shmat(*segment, NULL, 0);
    if (*segment < 0 && (errno == EINVAL || errno == ENOSPC))
        fatal("cannot share %zu MB of sets with the workers: that passes the system's limit on "
              "System V shared memory. `ipcs -lm` shows it, and sysctl raises %s.",
              (bytes >> 20) + 1,
              errno == EINVAL ? "kernel.shmmax" : "kernel.shmall and kernel.shmmni");
    if (*segment < 0 || shmctl(*segment, IPC_RMID, NULL) != 0 || (intptr_t)block == -1)
        fatal_errno("cannot share %zu MB of sets with the workers", bytes >> 20);
    return block;
}

/* These two give memory back as they go, so that a large workload is never held twice. */
static void move_steps(job *j, size_t count, job_step *to) {
    while (count > 0) {
        size_t part = count < VALUES_BETWEEN_TRIMS ? count : VALUES_BETWEEN_TRIMS;
        count -= part;
        memcpy(to + count, j->steps + count, part * sizeof *to);
        j->steps = resized_array(j->steps, count, sizeof *to);
    }
}
static void move_values(const key_writer *k, char *block) {
    size_t moved = 0;
    for (size_t i = 0; i < k->w->count; i++) {
        sorted_set *set = &k->w->sets[i];
        memcpy(block + k->sets[i].values.offset, set->values, set->count * sizeof *set->values);
        free(set->values);
        set->values = NULL;
        if ((moved += set->count) > VALUES_BETWEEN_TRIMS) {
            malloc_trim(0);
            moved = 0;
        }
    }
    workload_free(k->w);
}

shared_key key_share(key_writer *k, bool has_unlike_sets) {
    workload *w = k->w;
    set_range all = {w->count, w->values, w->highest, k->universe};
    answer_key key = {.own = k->own.count > 0 ? k->own : all,
                      .timed = all,
                      .has_unlike_sets = has_unlike_sets,
                      .has_drawn_pairs = k->has_drawn_pairs,
                      .job = k->job,
                      .trace = k->trace};
    key.sets = key_add_items(k, k->sets, w->count, sizeof *k->sets);
    FOR_EACH_OPERATION (op) {
        key.tasks[op] = key_add_items(k, k->tasks[op], k->task_counts[op], sizeof(task));
        free(k->tasks[op]);
    }
    key.job.steps.offset = k->rest_offset + k->rest_bytes;
    key.bytes = key.job.steps.offset + key.job.steps.count * sizeof(job_step);
    int segment;
    char *block = map_new_segment(key.bytes, &segment);
    memcpy(block, &key, sizeof key);
    move_steps(&w->job, key.job.steps.count, (job_step *)(void *)(block + key.job.steps.offset));
    move_values(k, block);
    memcpy(block + k->rest_offset, k->rest, k->rest_bytes);
    free(k->sets);
    free(k->known_pairs);
    free(k->rest);
    return (shared_key){(const answer_key *)(void *)block, segment};
}

void key_release(shared_key *shared) {
    if (shared->key)
        shmdt(shared->key);
    shared->key = NULL;
}

digest expected_results(const answer_key *key, operation op) {
    const task *tasks = items_of(key, key->tasks[op]);
    digest all = {0};
    for (const task *input = tasks; input < tasks + key->tasks[op].count; input++)
        all = (digest){all.count + input->expected.count, scatter(all.hash) + input->expected.hash};
    return all;
}
