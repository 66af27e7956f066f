#include "bench.h"

#include <stdlib.h>

#define PROBE_STRIDE 97
#define MOST_PROBES 64

typedef struct {
    digest seen;
    uint32_t last, descents;
    uint32_t probes[MOST_PROBES];
    size_t probe_count;
} inspection;

__attribute__((always_inline)) static inline void take_in(inspection *so_far,
                                                          const uint32_t *values, size_t count) {
    uint32_t descents = so_far->seen.count > 0 && values[0] <= so_far->last;
    for (size_t i = 1; i < count; i++)
        descents |= values[i] <= values[i - 1];
    so_far->descents |= descents;
    so_far->last = values[count - 1];
    digest_add(&so_far->seen, values, count);
}

/* Without vector multiplication, hashing is a fifth of a run. */
#ifdef __x86_64__
__attribute__((target("avx512dq"))) static void
take_in_by_vectors(inspection *so_far, const uint32_t *values, size_t count) {
    take_in(so_far, values, count);
}
#endif

static void inspect(void *context, const uint32_t *values, size_t count) {
    inspection *so_far = context;
    if (count == 0)
        return;
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx512dq"))
        take_in_by_vectors(so_far, values, count);
    else
#endif
        take_in(so_far, values, count);
    for (size_t i = 0; i < count && so_far->probe_count < MOST_PROBES; i += PROBE_STRIDE)
        so_far->probes[so_far->probe_count++] = values[i];
}

const char *fault_in(const bench *b, const void *set, digest expected) {
    inspection found = {.probe_count = 0};
    b->c->iterate(set, inspect, &found);
    if (found.seen.count != expected.count)
        return found.seen.count < expected.count ? "too few members" : "too many members";
    if (found.seen.hash != expected.hash)
        return "the right number of members, but wrong ones";
    if (b->probes_checks && b->c->cardinality && b->c->cardinality(set) != expected.count)
        return "cardinality() is wrong";
    for (size_t i = 0; b->probes_checks && b->c->contains && i < found.probe_count; i++)
        if (!b->c->contains(set, found.probes[i]))
            return "contains() misses a member";
    return b->c->is_sorted && found.descents ? "members out of order" : NULL;
}

const char *fault_in_array(const uint32_t *values, digest expected) {
    inspection found = {.probe_count = 0};
    inspect(&found, values, expected.count);
    return found.seen.hash != expected.hash ? "wrong members"
           : found.descents                 ? "members out of order"
                                            : NULL;
}

static void count_values(void *count, const uint32_t *values, size_t more) {
    (void)values;
    *(uint64_t *)count += more;
}

uint64_t count_by_iterating(const competitor *c, const void *set) {
    uint64_t count = 0;
    c->iterate(set, count_values, &count);
    return count;
}

bool expect_allocated(bench *b, bool succeeded) {
    if (!succeeded)
        b->outcome = failure_reply(OUT_OF_MEMORY, "an allocation failed");
    return succeeded;
}

void *build_from(bench *b, stretch values) {
    void *set = b->c->build(items_of(b->key, values), values.count);
    expect_allocated(b, set);
    return set;
}

bool bench_build_sets(bench *b) {
    for (size_t i = 0; i < b->key->sets.count; i++)
        if (!(b->sets[i] = build_from(b, set_at(b->key, i)->values)))
            return false;
    return true;
}

bool bench_check_sets(bench *b) {
    for (size_t i = 0; i < b->key->sets.count; i++) {
        const char *fault = fault_in(b, b->sets[i], set_at(b->key, i)->contents);
        if (fault) {
            b->outcome = failure_reply(WRONG_RESULT, "set %zu: %s", i, fault);
            return false;
        }
    }
    return true;
}

bool bench_store_sets(bench *b) {
    b->stored = calloc(b->key->sets.count, sizeof *b->stored);
    if (!expect_allocated(b, b->stored))
        return false;
    for (size_t i = 0; i < b->key->sets.count; i++) {
        size_t length = b->c->store(b->sets[i], NULL);
        b->stored[i] = (stored_form){malloc(length + 1), length};
        if (!expect_allocated(b, b->stored[i].bytes))
            return false;
        b->c->store(b->sets[i], b->stored[i].bytes);
    }
    return true;
}

bool bench_make_room_to_decode(bench *b) {
    size_t most = 0;
    for (size_t i = 0; i < b->key->sets.count; i++)
        most = set_at(b->key, i)->values.count > most ? set_at(b->key, i)->values.count : most;
    b->decoded = calloc(most + DECODE_SLACK, sizeof *b->decoded);
    return expect_allocated(b, b->decoded);
}

bool bench_build_small_sets(bench *b, const task *inputs, size_t count) {
    b->small_sets = calloc(b->key->sets.count, sizeof *b->small_sets);
    if (!expect_allocated(b, b->small_sets))
        return false;
    for (const task *input = inputs; input < inputs + count; input++)
        if (!(b->small_sets[input->set] = build_from(b, input->arguments)))
            return false;
    return true;
}

void bench_destroy_sets(bench *b) {
    for (size_t i = 0; i < b->key->sets.count; i++) {
        b->c->destroy(b->sets[i]);
        b->sets[i] = NULL;
        if (b->stored)
            free(b->stored[i].bytes);
        if (b->small_sets && b->small_sets[i])
            b->c->destroy(b->small_sets[i]);
    }
    free(b->slots);
    b->slots = NULL;
    free(b->stored);
    free(b->decoded);
    free(b->small_sets);
    b->small_sets = NULL;
    b->stored = NULL;
    b->decoded = NULL;
}
