#include "answers.h"

#include "experiments/driver/system.h"
#include "formats/value_order.h"

#include <stdlib.h>
#include <string.h>

/* A set that is this many times as large as the other is searched, and not read through. */
#define LOPSIDED_RATIO 32

uint64_t members_below(sorted_set set, uint64_t bound) {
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

/* The members of `set` that `other` has, or those that it lacks. The caller frees the values. */
static sorted_set filter(sorted_set set, sorted_set other, bool keeps_shared) {
    sorted_set kept = {resized_array(NULL, set.count, sizeof(uint32_t)), 0};
    bool searches = other.count / LOPSIDED_RATIO > set.count;
    size_t i = 0, j = 0;
    while (i < set.count) {
        j = searches ? members_below(other, set.values[i]) : j;
        uint64_t own = set.values[i], theirs = j < other.count ? other.values[j] : NO_MEMBER;
        kept.values[kept.count] = set.values[i];
        kept.count += keeps_shared ? own == theirs : own < theirs;
        i += own <= theirs;
        j += theirs <= own;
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

static digest contents_of(problem p, size_t operand) {
    return p.known[operand] ? *p.known[operand] : digest_of(p.operands[operand]);
}

static digest shared_by_all(problem p) {
    sorted_set first = p.operands[0], last = p.operands[p.operand_count - 1];
    sorted_set shared =
        first.count < last.count ? filter(first, last, true) : filter(last, first, true);
    for (size_t i = 1; i + 1 < p.operand_count; i++) {
        sorted_set narrower = filter(shared, p.operands[i], true);
        free(shared.values);
        shared = narrower;
    }
    digest contents = digest_of(shared);
    free(shared.values);
    return contents;
}

static digest oracle_intersection(problem p) {
    if (!p.remembered)
        return shared_by_all(p);
    if (!p.remembered->is_known)
        *p.remembered = (overlap){true, shared_by_all(p)};
    return p.remembered->contents;
}

static digest oracle_members(problem p) { return contents_of(p, 0); }

static digest oracle_difference(problem p) {
    return minus(contents_of(p, 0), oracle_intersection(p));
}

static digest oracle_exclusive(problem p) {
    digest both = oracle_intersection(p);
    return minus(plus(contents_of(p, 0), contents_of(p, 1)), plus(both, both));
}

static digest oracle_union(problem p) {
    if (p.operand_count == 2)
        return plus(oracle_difference(p), contents_of(p, 1));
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

static uint64_t member_at(sorted_set set, uint64_t position) {
    return position < set.count ? set.values[position] : NO_MEMBER;
}

/* Finds members_below() for each lookup. The searches take their steps in turn, so that their waits
 * for memory overlap. */
static void search_together(problem p, size_t *below) {
    size_t lengths[MAX_QUERIES], longest = 0;
    for (size_t i = 0; i < p.query_count; i++) {
        below[i] = 0;
        lengths[i] = p.operands[p.picks[i]].count;
        longest = lengths[i] > longest ? lengths[i] : longest;
    }
    for (; longest > 0; longest /= 2) {
        for (size_t i = 0; i < p.query_count; i++) {
            if (lengths[i] == 0)
                continue;
            size_t half = lengths[i] / 2;
            bool is_below = p.operands[p.picks[i]].values[below[i] + half] < p.queries[i];
            below[i] += is_below * (lengths[i] - half);
            lengths[i] = half;
        }
    }
}

static digest with_next_answer(digest answers, uint64_t answer) {
    return (digest){answers.count + (answer != NO_MEMBER), with_answer(answers.hash, answer)};
}

typedef enum { MEMBERSHIP, SUCCESSOR, RANK_OF_VALUE } question;

static digest each_query(problem p, question asked) {
    size_t below[MAX_QUERIES];
    search_together(p, below);
    digest answers = {0};
    for (size_t i = 0; i < p.query_count; i++) {
        uint64_t next = member_at(p.operands[p.picks[i]], below[i]),
                 is_member = next == p.queries[i];
        answers = asked == MEMBERSHIP
                      ? plus(answers, (digest){is_member, is_member << i})
                      : with_next_answer(answers, asked == SUCCESSOR ? next : below[i] + is_member);
    }
    return answers;
}

static digest oracle_membership(problem p) { return each_query(p, MEMBERSHIP); }
static digest oracle_successor(problem p) { return each_query(p, SUCCESSOR); }
static digest oracle_rank(problem p) { return each_query(p, RANK_OF_VALUE); }

static digest oracle_selection(problem p) {
    digest answers = {0};
    for (size_t i = 0; i < p.query_count; i++)
        answers = with_next_answer(answers, member_at(p.operands[p.picks[i]], p.queries[i]));
    return answers;
}

digest digest_of_universe(uint64_t universe) {
    digest all = {universe, 0};
    for (uint64_t value = 0; value < universe; value++)
        all.hash += scatter(value);
    return all;
}

static digest oracle_complement(problem p) { return minus(p.universe, contents_of(p, 0)); }

/* The ranges are taken by their first values, so that `next` is the lowest that none has reached.
 */
static digest oracle_ranges(problem p) {
    sorted_set set = p.operands[0];
    digest contents = contents_of(p, 0);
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

/* A trace is worked out a call at a time, as it is drawn. This is the digest of those answers. */
static digest oracle_trace(problem p) { return *p.known[0]; }

digest right_answer(operation op, problem p) {
    static digest (*const oracles[])(problem) = {
#define OPERATION(identifier, name, label, unit, input, field, oracle, runner) oracle_##oracle,
#include "experiments/protocol/operations.def"
    };
    return oracles[op](p);
}
