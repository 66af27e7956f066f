#include "tasks.h"

#include "experiments/driver/fatal.h"
#include "formats/value_order.h"

#include <stdlib.h>
#include <string.h>

static void pose(key_writer *k, operation op, task input, problem p) {
    input.expected = right_answer(op, p);
    key_add_task(k, op, input);
}

void pose_sets(key_writer *k, operation op, uint32_t first, uint32_t last) {
    pose(k, op, (task){first, last, .start = k->sets[first].values},
         (problem){k->w->sets + first, .operand_count = last - first + 1});
}

void pose_listed_sets(key_writer *k, operation op, const uint32_t *listed, size_t count) {
    sorted_set operands[MOST_LISTED_SETS];
    for (size_t i = 0; i < count; i++)
        operands[i] = k->w->sets[listed[i]];
    pose(k, op, (task){*listed, listed[count - 1], .arguments = key_add_numbers(k, listed, count)},
         (problem){operands, .operand_count = count});
}

void pose_pair(key_writer *k, operation op, uint32_t set, uint32_t other) {
    sorted_set operands[] = {k->w->sets[set], k->w->sets[other]};
    pose(k, op, (task){set, other, .start = k->sets[set].values},
         (problem){operands, 2, .remembered = other == set + 1 ? &k->with_next[set] : NULL});
}

/* The caller frees the values. */
static sorted_set set_of(const uint32_t *values, size_t count) {
    sorted_set set = {memcpy(new_array(count, sizeof *values), values, count * sizeof *values), 0};
    set.count = sort_distinct(set.values, count);
    return set;
}

void pose_small_set(key_writer *k, operation op, uint32_t set, const uint32_t *values,
                    size_t count) {
    sorted_set small = set_of(values, count), operands[] = {small, k->w->sets[set]};
    pose(k, op, (task){set, set, .arguments = key_add_values(k, small.values, small.count)},
         (problem){operands, .operand_count = 2});
    free(small.values);
}

void pose_queries(key_writer *k, operation op, uint32_t set, const uint32_t *values, size_t count) {
    pose(k, op, (task){set, set, .arguments = key_add_values(k, values, count)},
         (problem){k->w->sets + set, 1, values, .query_count = count});
}

void pose_complement(key_writer *k, operation op, uint32_t set) {
    if (k->whole.count != k->universe)
        k->whole = digest_of_universe(k->universe);
    pose(k, op, (task){set, .other = set}, (problem){k->w->sets + set, 1, .universe = k->whole});
}

void pose_ranges(key_writer *k, operation op, uint32_t set, const uint32_t *ends, size_t count) {
    pose(k, op, (task){set, set, k->sets[set].values, .arguments = key_add_values(k, ends, count)},
         (problem){k->w->sets + set, 1, ends, .query_count = count});
}

void pose_append(key_writer *k, operation op, uint32_t set, size_t built) {
    stretch whole = k->sets[set].values;
    stretch rest = {whole.offset + built * sizeof(uint32_t), whole.count - built};
    pose(k, op, (task){set, set, {whole.offset, built}, .arguments = rest},
         (problem){k->w->sets + set, .operand_count = 1});
}

void pose_edits(key_writer *k, operation op, uint32_t set, const uint32_t *values, size_t count) {
    sorted_set edits = set_of(values, count), operands[] = {k->w->sets[set], edits};
    task input = {set, set, k->sets[set].values, .arguments = key_add_values(k, values, count)};
    if (operations[op].input == MEMBERS_TO_ADD) {
        sorted_set start = set_without(k->w->sets[set], edits);
        input.start = key_add_values(k, start.values, start.count);
        free(start.values);
    }
    pose(k, op, input, (problem){operands, .operand_count = 2});
    free(edits.values);
}

void pose_job(key_writer *k, operation op) {
    job *j = &k->w->job;
    uint64_t *hashes =
        j->slots ? new_array(j->step_count, sizeof *hashes) : NULL; /* of the sets that it makes */
    pose(k, op, (task){0}, (problem){k->w->sets, k->w->count, .job = j, .hashes = hashes});
    key_add_job(k, hashes);
    free(hashes);
}
