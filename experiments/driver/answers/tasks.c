#include "answers.h"

#include "experiments/driver/system.h"
#include "formats/value_order.h"

#include <stdlib.h>
#include <string.h>

static void pose(key_writer *k, operation op, task input, problem p) {
    input.expected = right_answer(op, p);
    key_add_task(k, op, input);
}

void pose_sets(key_writer *k, operation op, uint32_t first, uint32_t last) {
    pose(k, op, (task){first, last, .start = k->sets[first].values},
         (problem){k->w->sets + first, last - first + 1, .known = {&k->sets[first].contents}});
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
         (problem){operands, 2, .known = {&k->sets[set].contents, &k->sets[other].contents},
                   .remembered = key_overlap_of(k, set, other)});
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

lookups add_lookups(key_writer *k, const uint32_t *picks, const uint32_t *queries, size_t count) {
    stretch picked = key_add_numbers(k, picks, count);
    return (lookups){picked, key_add_values(k, queries, count)};
}

static stretch part_of(stretch numbers, size_t first, size_t count) {
    return (stretch){numbers.offset + first * sizeof(uint32_t), count};
}

void pose_lookups(key_writer *k, operation op, lookups all) {
    for (size_t first = 0, count; first < all.picks.count; first += count) {
        count = all.picks.count - first < MAX_QUERIES ? all.picks.count - first : MAX_QUERIES;
        task input = {.picks = part_of(all.picks, first, count),
                      .arguments = part_of(all.queries, first, count)};
        pose(k, op, input,
             (problem){k->w->sets, k->w->count, key_numbers(k, input.arguments), count,
                       .picks = key_numbers(k, input.picks)});
    }
}

void pose_queries(key_writer *k, operation op, uint32_t set, const uint32_t *values, size_t count) {
    uint32_t *picks = new_array(count, sizeof *picks);
    for (size_t i = 0; i < count; i++)
        picks[i] = set;
    pose_lookups(k, op, add_lookups(k, picks, values, count));
    free(picks);
}

void pose_complement(key_writer *k, operation op, uint32_t set) {
    if (k->whole.count != k->universe)
        k->whole = digest_of_universe(k->universe);
    pose(k, op, (task){set, .other = set},
         (problem){k->w->sets + set, 1, .known = {&k->sets[set].contents}, .universe = k->whole});
}

void pose_ranges(key_writer *k, operation op, uint32_t set, const uint32_t *ends, size_t count) {
    pose(k, op, (task){set, set, k->sets[set].values, .arguments = key_add_values(k, ends, count)},
         (problem){k->w->sets + set, 1, ends, count, .known = {&k->sets[set].contents}});
}

void pose_append(key_writer *k, operation op, uint32_t set, size_t built) {
    stretch whole = k->sets[set].values;
    stretch rest = part_of(whole, built, whole.count - built);
    pose(k, op, (task){set, set, {whole.offset, built}, .arguments = rest},
         (problem){k->w->sets + set, 1, .known = {&k->sets[set].contents}});
}

void pose_edits(key_writer *k, operation op, uint32_t set, const uint32_t *values, size_t count) {
    sorted_set edits = set_of(values, count), operands[] = {k->w->sets[set], edits};
    task input = {set, set, k->sets[set].values, .arguments = key_add_values(k, values, count)};
    if (operations[op].input == MEMBERS_TO_ADD) {
        sorted_set start = set_without(k->w->sets[set], edits);
        input.start = key_add_values(k, start.values, start.count);
        free(start.values);
    }
    pose(k, op, input, (problem){operands, 2, .known = {&k->sets[set].contents}});
    free(edits.values);
}

void pose_trace(key_writer *k, operation op, digest answers) {
    pose(k, op, (task){0}, (problem){.known = {&answers}});
}

void pose_job(key_writer *k, operation op) {
    job *j = &k->w->job;
    uint64_t *hashes =
        j->slots ? new_array(j->step_count, sizeof *hashes) : NULL; /* of the sets that it makes */
    pose(k, op, (task){0}, (problem){k->w->sets, k->w->count, .job = j, .hashes = hashes});
    key_add_job(k, hashes);
    free(hashes);
}
