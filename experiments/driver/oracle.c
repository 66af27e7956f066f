#include "oracle.h"

#include "../generators/twister.h"
#include "fatal.h"

#include <stdlib.h>

/* Enough that a branch predictor cannot learn them. Collections have many sets, and need fewer. */
#define QUERY_GROUPS_PER_SET 64
#define VICTIMS_PER_SET 4096
#define VICTIMS_PER_COLLECTED_SET 16

/* Removing more than this part of a set would change what is measured. */
#define VALUES_PER_VICTIM 16

static uint64_t scatter(uint64_t x) {
    x = (x + 1) * 0x9e3779b97f4a7c15u;
    x = (x ^ x >> 32) * 0xd6e8feb86659fd93u;
    return x ^ x >> 32;
}

void digest_add(digest *d, const uint32_t *values, size_t count) {
    uint64_t hash = 0;
    for (size_t i = 0; i < count; i++)
        hash += scatter(values[i]);
    *d = (digest){d->count + count, d->hash + hash};
}

void digest_remove(digest *d, const uint32_t *values, size_t count) {
    digest gone = {0};
    digest_add(&gone, values, count);
    *d = (digest){d->count - gone.count, d->hash - gone.hash};
}

typedef struct {
    digest seen;
    uint32_t last;
    uint32_t descents;
} inspection;

static void inspect(void *context, const uint32_t *values, size_t count) {
    inspection *so_far = context;
    if (count == 0)
        return;
    uint32_t descents = so_far->seen.count > 0 && values[0] <= so_far->last;
    for (size_t i = 1; i < count; i++)
        descents |= values[i] <= values[i - 1];
    so_far->descents |= descents;
    so_far->last = values[count - 1];
    digest_add(&so_far->seen, values, count);
}

const char *check_contents(const competitor *c, const void *set, digest expected) {
    inspection found = {{0, 0}, 0, 0};
    c->iterate(set, inspect, &found);
    if (found.seen.count != expected.count)
        return found.seen.count < expected.count ? "too few members" : "too many members";
    if (found.seen.hash != expected.hash)
        return "the right number of members, but wrong ones";
    return c->is_sorted && found.descents ? "members out of order" : NULL;
}

sorted_set oracle_combine(operation op, sorted_set left, sorted_set right) {
    sorted_set result = {new_array(left.count + right.count, sizeof(uint32_t)), 0};
    for (size_t i = 0, j = 0; i < left.count || j < right.count;) {
        bool in_left = i < left.count && (j == right.count || left.values[i] <= right.values[j]);
        bool in_right = j < right.count && (i == left.count || right.values[j] <= left.values[i]);
        bool kept = op == AND   ? in_left && in_right
                    : op == XOR ? in_left != in_right
                                : op == OR || !in_right;
        if (kept)
            result.values[result.count++] = in_left ? left.values[i] : right.values[j];
        i += in_left;
        j += in_right;
    }
    return result;
}

static int compare_values(const void *a, const void *b) {
    uint32_t x = *(const uint32_t *)a, y = *(const uint32_t *)b;
    return (x > y) - (x < y);
}

bool oracle_contains(sorted_set set, uint32_t value) {
    return bsearch(&value, set.values, set.count, sizeof value, compare_values) != NULL;
}

static digest *pair_digests(const workload *w, operation op) {
    digest *digests = new_array(w->count, sizeof *digests);
    for (size_t i = 0; i + 1 < w->count; i++) {
        sorted_set result = oracle_combine(op, w->sets[i], w->sets[i + 1]);
        digest_add(&digests[i], result.values, result.count);
        free(result.values);
    }
    return digests;
}

static digest union_digest(const workload *w) {
    uint8_t *seen = new_array(w->highest / 8 + 1, 1);
    digest result = {0};
    for (const sorted_set *set = w->sets; set < w->sets + w->count; set++) {
        for (const uint32_t *value = set->values; value < set->values + set->count; value++) {
            if (!(seen[*value / 8] >> *value % 8 & 1))
                digest_add(&result, value, 1);
            seen[*value / 8] |= (uint8_t)(1u << *value % 8);
        }
    }
    free(seen);
    return result;
}

/* Half are members, and half are drawn from the workload's whole range. */
static query_group draw_queries(sorted_set set, uint32_t highest, twister *t) {
    query_group group = {.answers = 0};
    for (size_t i = 0; i < QUERIES_PER_INPUT; i++) {
        group.values[i] = set.count > 0 && twister_next(t) % 2
                              ? set.values[twister_below(t, set.count)]
                              : (uint32_t)twister_below(t, (uint64_t)highest + 1);
        group.answers |= (uint64_t)oracle_contains(set, group.values[i]) << i;
    }
    return group;
}

static sorted_set draw_victims(sorted_set set, size_t most, twister *t) {
    size_t count = (set.count + VALUES_PER_VICTIM - 1) / VALUES_PER_VICTIM;
    sorted_set victims = {new_array(most, sizeof(uint32_t)), 0};
    bool *taken = new_array(set.count, sizeof *taken);
    while (victims.count < count && victims.count < most) {
        size_t position = twister_below(t, set.count);
        if (!taken[position])
            victims.values[victims.count++] = set.values[position];
        taken[position] = true;
    }
    free(taken);
    return victims;
}

answer_key answer_key_for(const workload *w, bool whole_passes, operation_set wanted,
                          uint64_t seed) {
    answer_key key = {.w = w,
                      .whole_passes = whole_passes,
                      .sets = new_array(w->count, sizeof(digest)),
                      .sums = new_array(w->count, sizeof(uint64_t)),
                      .victims = new_array(w->count, sizeof(sorted_set)),
                      .groups_per_set = whole_passes ? 1 : QUERY_GROUPS_PER_SET};
    key.queries = new_array(w->count * key.groups_per_set, sizeof(query_group));
    twister t;
    twister_seed_with_key(&t, (uint32_t[]){(uint32_t)seed, (uint32_t)(seed >> 32)}, 2);
    for (size_t i = 0; i < w->count; i++) {
        sorted_set set = w->sets[i];
        digest_add(&key.sets[i], set.values, set.count);
        for (size_t j = 0; j < set.count; j++)
            key.sums[i] += set.values[j];
        key.victims[i] =
            draw_victims(set, whole_passes ? VICTIMS_PER_COLLECTED_SET : VICTIMS_PER_SET, &t);
        for (size_t j = 0; j < key.groups_per_set; j++)
            key.queries[i * key.groups_per_set + j] = draw_queries(set, w->highest, &t);
    }
    for (operation op = AND; op <= ANDNOT; op++)
        if (wanted >> op & 1 || (op == AND && wanted >> AND_COUNT & 1))
            key.pairs[op] = pair_digests(w, op);
    if (wanted >> UNION_MANY & 1)
        key.everything = union_digest(w);
    return key;
}

void answer_key_free(answer_key *key) {
    for (size_t i = 0; i < key->w->count; i++)
        free(key->victims[i].values);
    for (operation op = AND; op <= ANDNOT; op++)
        free(key->pairs[op]);
    free(key->sets);
    free(key->sums);
    free(key->victims);
    free(key->queries);
}

size_t input_count(const answer_key *key, operation op) {
    if (op == UNION_MANY)
        return 1;
    return op == CONTAINS ? key->w->count * key->groups_per_set : key->w->count - takes_pairs(op);
}

static digest expected_result(const answer_key *key, operation op, size_t input) {
    if (op == UNION_MANY)
        return key->everything;
    if (takes_pairs(op))
        return key->pairs[op == AND_COUNT ? AND : op][input];
    if (op == CONTAINS) {
        uint64_t answers = key->queries[input].answers;
        return (digest){(uint64_t)__builtin_popcountll(answers), answers};
    }
    digest result = key->sets[input];
    if (op == REMOVE)
        digest_remove(&result, key->victims[input].values, key->victims[input].count);
    return result;
}

digest expected_results(const answer_key *key, operation op) {
    digest all = {0};
    for (size_t input = 0; input < input_count(key, op); input++) {
        digest one = expected_result(key, op, input);
        all = (digest){all.count + one.count, scatter(all.hash) + one.hash};
    }
    return all;
}
