#include "oracle.h"

#include "experiments/driver/fatal.h"

#include <stdlib.h>
#include <string.h>

#define OPERATIONS_ON_PAIRS                                                               \
    (1u << AND | 1u << OR | 1u << XOR | 1u << ANDNOT | 1u << AND_COUNT | 1u << OR_COUNT | \
     1u << AND_IN_PLACE)

/* `op` is AND, OR or ANDNOT. The caller frees the values. */
static sorted_set combine(operation op, sorted_set left, sorted_set right) {
    sorted_set result = {new_array(left.count + right.count, sizeof(uint32_t)), 0};
    for (size_t i = 0, j = 0; i < left.count || j < right.count;) {
        bool in_left = i < left.count && (j == right.count || left.values[i] <= right.values[j]);
        bool in_right = j < right.count && (i == left.count || right.values[j] <= left.values[i]);
        bool kept = op == AND ? in_left && in_right : op == OR || !in_right;
        if (kept)
            result.values[result.count++] = in_left ? left.values[i] : right.values[j];
        i += in_left;
        j += in_right;
    }
    return result;
}

static digest digest_of(operation op, sorted_set left, sorted_set right) {
    sorted_set result = combine(op, left, right);
    digest contents = {0};
    digest_add(&contents, result.values, result.count);
    free(result.values);
    return contents;
}

static int compare_values(const void *a, const void *b) {
    uint32_t x = *(const uint32_t *)a, y = *(const uint32_t *)b;
    return (x > y) - (x < y);
}

static sorted_set sorted_copy(const uint32_t *values, size_t count) {
    sorted_set copy = {memcpy(new_array(count, sizeof *values), values, count * sizeof *values),
                       count};
    qsort(copy.values, count, sizeof *values, compare_values);
    return copy;
}

static digest without(digest whole, digest part) {
    return (digest){whole.count - part.count, whole.hash - part.hash};
}

/* A digest is a sum over the members, so that of the intersection gives all the others. */
void pose_pair(key_writer *k, operation_set wanted, uint32_t set, uint32_t other) {
    if (!(wanted & OPERATIONS_ON_PAIRS))
        return;
    digest both = digest_of(AND, k->w->sets[set], k->w->sets[other]);
    digest left = without(k->sets[set].contents, both);
    digest right = without(k->sets[other].contents, both);
    digest one = {left.count + right.count, left.hash + right.hash};
    digest either = {one.count + both.count, one.hash + both.hash};
    const digest answers[OPERATION_COUNT] = {
        [AND] = both,        [AND_COUNT] = both, [AND_IN_PLACE] = both, [OR] = either,
        [OR_COUNT] = either, [XOR] = one,        [ANDNOT] = left};
    for (operation op = PAYLOAD; op < OPERATION_COUNT; op++)
        if ((wanted & OPERATIONS_ON_PAIRS) >> op & 1)
            key_add_task(k, op, (task){set, other, k->sets[set].values, .expected = answers[op]});
}

void pose_whole_set(key_writer *k, operation op, uint32_t set) {
    if (measures_memory(op) || op == ITERATE || op == BUILD || op == DECODE || op == LOAD ||
        op == CARDINALITY || op == NEXT)
        key_add_task(k, op,
                     (task){set, set, k->sets[set].values, .expected = k->sets[set].contents});
}

void pose_append(key_writer *k, uint32_t set, size_t built) {
    stretch whole = k->sets[set].values;
    stretch rest = {whole.offset + built * sizeof(uint32_t), whole.count - built};
    key_add_task(k, APPEND, (task){set, set, {whole.offset, built}, rest, k->sets[set].contents});
}

void pose_removal(key_writer *k, uint32_t set, const uint32_t *values, size_t count) {
    sorted_set gone = sorted_copy(values, count);
    key_add_task(k, REMOVE,
                 (task){set, set, k->sets[set].values, key_add_values(k, values, count),
                        digest_of(ANDNOT, k->w->sets[set], gone)});
    free(gone.values);
}

void pose_addition(key_writer *k, uint32_t set, const uint32_t *values, size_t count) {
    sorted_set added = sorted_copy(values, count), start = combine(ANDNOT, k->w->sets[set], added);
    task job = {set, set, key_add_values(k, start.values, start.count),
                .expected = digest_of(OR, start, added)};
    job.arguments = key_add_values(k, values, count);
    key_add_task(k, ADD, job);
    free(added.values);
    free(start.values);
}

static size_t members_below(sorted_set set, uint64_t bound) {
    size_t low = 0, high = set.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (set.values[middle] < bound)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

void pose_small_intersection(key_writer *k, uint32_t set, const uint32_t *values, size_t count) {
    sorted_set small = sorted_copy(values, count), whole = k->w->sets[set];
    task job = {.set = set, .other = set};
    small.count = 0;
    for (size_t i = 0; i < count; i++) {
        uint32_t value = small.values[i];
        if (small.count > 0 && value == small.values[small.count - 1])
            continue;
        small.values[small.count++] = value;
        if (members_below(whole, (uint64_t)value + 1) > members_below(whole, value))
            digest_add(&job.expected, &value, 1);
    }
    job.arguments = key_add_values(k, small.values, small.count);
    key_add_task(k, AND_SMALL, job);
    free(small.values);
}

static uint64_t answer_to(operation op, sorted_set set, uint32_t query) {
    if (op == RANK)
        return members_below(set, (uint64_t)query + 1);
    size_t position = op == SELECT ? query : members_below(set, query);
    return position < set.count ? set.values[position] : NO_MEMBER;
}

void pose_queries(key_writer *k, operation op, uint32_t set, const uint32_t *values, size_t count) {
    if (op != CONTAINS && op != NEXT_GEQ && op != RANK && op != SELECT)
        return;
    task job = {set, set, .arguments = key_add_values(k, values, count)};
    for (size_t i = 0; i < count; i++) {
        uint64_t answer = answer_to(op, k->w->sets[set], values[i]);
        bool found = op == CONTAINS ? answer == values[i] : answer != NO_MEMBER;
        job.expected.count += found;
        job.expected.hash = op == CONTAINS ? job.expected.hash | (uint64_t)found << i
                                           : with_answer(job.expected.hash, answer);
    }
    key_add_task(k, op, job);
}

void pose_intersection(key_writer *k, uint32_t first, uint32_t last) {
    sorted_set shared = combine(OR, k->w->sets[first], (sorted_set){NULL, 0});
    for (uint32_t set = first + 1; set <= last; set++) {
        sorted_set narrower = combine(AND, shared, k->w->sets[set]);
        free(shared.values);
        shared = narrower;
    }
    task job = {.set = first, .other = last};
    digest_add(&job.expected, shared.values, shared.count);
    free(shared.values);
    key_add_task(k, INTERSECT_MANY, job);
}

void pose_union(key_writer *k, uint32_t count) {
    uint8_t *seen = new_array(k->w->highest / 8 + 1, 1);
    task job = {.set = 0, .other = count - 1};
    for (const sorted_set *set = k->w->sets; set < k->w->sets + count; set++) {
        for (const uint32_t *value = set->values; value < set->values + set->count; value++) {
            if (!(seen[*value / 8] >> *value % 8 & 1))
                digest_add(&job.expected, value, 1);
            seen[*value / 8] |= (uint8_t)(1u << *value % 8);
        }
    }
    free(seen);
    key_add_task(k, UNION_MANY, job);
}
