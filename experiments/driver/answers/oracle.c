#include "oracle.h"

#include "experiments/driver/fatal.h"
#include "formats/value_order.h"
#include "job_oracle.h"

#include <stdlib.h>
#include <string.h>

/* The members of `set` that `other` has, or those that it lacks. The caller frees the values. */
static sorted_set filter(sorted_set set, sorted_set other, bool keeps_shared) {
    sorted_set kept = {new_array(set.count, sizeof(uint32_t)), 0};
    for (size_t i = 0, j = 0; i < set.count; i++) {
        while (j < other.count && other.values[j] < set.values[i])
            j++;
        if ((j < other.count && other.values[j] == set.values[i]) == keeps_shared)
            kept.values[kept.count++] = set.values[i];
    }
    return kept;
}

sorted_set set_without(sorted_set set, sorted_set gone) { return filter(set, gone, false); }

static digest digest_of(sorted_set set) {
    digest contents = {0};
    digest_add(&contents, set.values, set.count);
    return contents;
}

static digest plus(digest a, digest b) { return (digest){a.count + b.count, a.hash + b.hash}; }
static digest minus(digest a, digest b) { return (digest){a.count - b.count, a.hash - b.hash}; }

static digest shared_by_all(problem p) {
    sorted_set shared = filter(p.operands[0], p.operands[p.operand_count - 1], true);
    for (size_t i = 1; i + 1 < p.operand_count; i++) {
        sorted_set narrower = filter(shared, p.operands[i], true);
        free(shared.values);
        shared = narrower;
    }
    digest contents = digest_of(shared);
    free(shared.values);
    return contents;
}

static pair_parts parts_of(problem p) {
    if (p.remembered && p.remembered->is_known)
        return *p.remembered;
    digest both = shared_by_all(p);
    pair_parts parts = {true, minus(digest_of(p.operands[0]), both),
                        minus(digest_of(p.operands[1]), both), both};
    if (p.remembered)
        *p.remembered = parts;
    return parts;
}

static digest oracle_members(problem p) { return digest_of(p.operands[0]); }
static digest oracle_difference(problem p) { return parts_of(p).left_only; }

static digest oracle_intersection(problem p) {
    return p.remembered ? parts_of(p).both : shared_by_all(p);
}

static digest oracle_exclusive(problem p) {
    pair_parts parts = parts_of(p);
    return plus(parts.left_only, parts.right_only);
}

static digest oracle_union(problem p) {
    if (p.operand_count == 2) {
        pair_parts parts = parts_of(p);
        return plus(plus(parts.left_only, parts.right_only), parts.both);
    }
    const sorted_set *end = p.operands + p.operand_count;
    uint32_t highest = 0;
    for (const sorted_set *set = p.operands; set < end; set++)
        if (set->count > 0 && set->values[set->count - 1] > highest)
            highest = set->values[set->count - 1];
    uint8_t *seen = new_array(highest / 8 + 1, 1);
    digest contents = {0};
    for (const sorted_set *set = p.operands; set < end; set++) {
        for (const uint32_t *value = set->values; value < set->values + set->count; value++) {
            if (!(seen[*value / 8] >> *value % 8 & 1))
                digest_add(&contents, value, 1);
            seen[*value / 8] |= (uint8_t)(1u << *value % 8);
        }
    }
    free(seen);
    return contents;
}

static uint64_t members_below(sorted_set set, uint64_t bound) {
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

static uint64_t member_at(sorted_set set, uint64_t position) {
    return position < set.count ? set.values[position] : NO_MEMBER;
}

static uint64_t member_from(sorted_set set, uint64_t value) {
    return member_at(set, members_below(set, value));
}

static uint64_t members_up_to(sorted_set set, uint64_t value) {
    return members_below(set, value + 1);
}

static digest each_query(problem p, uint64_t (*answer_to)(sorted_set, uint64_t)) {
    digest answers = {0};
    for (size_t i = 0; i < p.query_count; i++) {
        uint64_t answer = answer_to(p.operands[0], p.queries[i]);
        answers =
            (digest){answers.count + (answer != NO_MEMBER), with_answer(answers.hash, answer)};
    }
    return answers;
}

static digest oracle_successor(problem p) { return each_query(p, member_from); }
static digest oracle_rank(problem p) { return each_query(p, members_up_to); }
static digest oracle_selection(problem p) { return each_query(p, member_at); }

static digest oracle_membership(problem p) {
    digest answers = {0};
    for (size_t i = 0; i < p.query_count; i++)
        if (member_from(p.operands[0], p.queries[i]) == p.queries[i])
            answers = plus(answers, (digest){1, (uint64_t)1 << i});
    return answers;
}

digest digest_of_universe(uint64_t universe) {
    digest all = {universe, 0};
    for (uint64_t value = 0; value < universe; value++)
        all.hash += scatter(value);
    return all;
}

static digest oracle_complement(problem p) { return minus(p.universe, digest_of(p.operands[0])); }

/* The ranges are taken by their first values, so that `next` is the lowest that none has reached.
 */
static digest oracle_ranges(problem p) {
    sorted_set set = p.operands[0];
    digest contents = digest_of(set);
    uint32_t *ends =
        memcpy(new_array(p.query_count, sizeof *ends), p.queries, p.query_count * sizeof *ends);
    qsort(ends, p.query_count / 2, 2 * sizeof *ends, by_value);
    for (uint64_t i = 0, next = 0; i < p.query_count; i += 2) {
        next = next > ends[i] ? next : ends[i];
        for (size_t at = members_below(set, next); next <= ends[i + 1]; next++)
            if (member_at(set, at) == next)
                at++;
            else
                contents = plus(contents, (digest){1, scatter(next)});
    }
    free(ends);
    return contents;
}

static digest oracle_job(problem p) {
    return work_out_job(p.operands, p.operand_count, p.job, p.hashes);
}

digest right_answer(operation op, problem p) {
    static digest (*const oracles[])(problem) = {
#define OPERATION(identifier, name, label, unit, input, field, oracle, runner) oracle_##oracle,
#include "experiments/protocol/operations.def"
    };
    return oracles[op](p);
}
