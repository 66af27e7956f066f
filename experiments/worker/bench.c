#include "worker.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>

#define PROBE_STRIDE 97
#define MOST_PROBES 64

instruction_set competitor_instructions;

typedef struct {
    digest seen;
    uint32_t last, descents;
    uint32_t probes[MOST_PROBES];
    size_t probe_count;
} inspection;

/* Without vector multiplication, hashing is a fifth of a run. */
PER_INSTRUCTION_SET(uint64_t, hash_of, (const uint32_t *values, size_t count, uint32_t *descents),
                    (values, count, descents)) {
    digest own = {0, 0};
    uint32_t found = 0;
    for (size_t i = 1; i < count; i++)
        found |= values[i] <= values[i - 1];
    *descents |= found;
    digest_add(&own, values, count);
    return own.hash;
}

static void inspect(void *context, const uint32_t *values, size_t count) {
    inspection *so_far = context;
    if (count == 0)
        return;
    so_far->descents |= so_far->seen.count > 0 && values[0] <= so_far->last;
    so_far->last = values[count - 1];
    so_far->seen.hash += hash_of(values, count, &so_far->descents);
    so_far->seen.count += count;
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
    uint64_t told = b->probes_checks && b->c->cardinality ? b->c->cardinality(set) : expected.count;
    if (told != expected.count) {
        static char fault[96];
        (void)snprintf(fault, sizeof fault, "cardinality() gives %" PRIu64 ", and not %" PRIu64,
                       told, (uint64_t)expected.count);
        return fault;
    }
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

void *build_from(bench *b, stretch values, float *heap_bytes) {
    int64_t before = heap_held_by_thread();
    void *set = b->c->build(items_of(b->key, values), values.count);
    *heap_bytes = (float)(heap_held_by_thread() - before);
    expect_allocated(b, set);
    return set;
}

void destroy_and_weigh(bench *b, void *result, double operand_bytes) {
    int64_t before = heap_held_by_thread();
    b->c->destroy(result);
    b->result_bytes += (double)(before - heap_held_by_thread());
    b->operand_bytes += operand_bytes;
}

bool bench_build_sets(bench *b) {
    for (size_t i = 0; i < b->held.count; i++)
        if (!(b->sets[i] = build_from(b, set_at(b->key, i)->values, &b->set_bytes[i])))
            return false;
    return true;
}

bool bench_check_sets(bench *b) {
    for (size_t i = 0; i < b->held.count; i++) {
        const char *fault = fault_in(b, b->sets[i], set_at(b->key, i)->contents);
        if (fault) {
            task whole = {(uint32_t)i, .other = (uint32_t)i};
            b->outcome = failure_reply(WRONG_RESULT, "set %zu: %s%s", i, fault,
                                       explain_set(b->c, b->key, BUILD, &whole, b->sets[i]).text);
            b->outcome.suspected = (suspect){A_SET, (uint32_t)i};
            return false;
        }
    }
    return true;
}

static void free_stored(bench *b) {
    for (size_t i = 0; b->stored && i < b->held.count; i++)
        free(b->stored[i].bytes);
    free(b->stored);
    b->stored = NULL;
}

void bench_reports_lap(const bench *b) {
    if (b->socket)
        send(b->socket, &(fact){.key = "lap"}, sizeof(fact), MSG_NOSIGNAL);
}

static size_t room_for(size_t stored_length) {
    return (stored_length / STORED_SLACK + 2) * STORED_SLACK;
}

bool bench_store_sets(bench *b, set_storer *store) {
    if (b->stored && b->stored_by == store)
        return true;
    free_stored(b);
    b->stored_by = store;
    b->stored = calloc(b->held.count, sizeof *b->stored);
    if (!expect_allocated(b, b->stored))
        return false;
    for (size_t i = 0; i < b->held.count; i++) {
        size_t length = store(b->sets[i], NULL), room = room_for(length);
        b->stored[i] = (stored_form){aligned_alloc(STORED_SLACK, room), length};
        if (!expect_allocated(b, b->stored[i].bytes))
            return false;
        memset((char *)b->stored[i].bytes + length, 0, room - length);
        store(b->sets[i], b->stored[i].bytes);
    }
    return true;
}

void *bench_scratch(bench *b, size_t bytes) {
    if (b->scratch && bytes <= b->scratch_bytes)
        return b->scratch;
    free(b->scratch);
    b->scratch_bytes = bytes + bytes / 8;
    b->scratch = aligned_alloc(STORED_SLACK, room_for(b->scratch_bytes));
    if (expect_allocated(b, b->scratch))
        explicit_bzero(b->scratch, room_for(b->scratch_bytes));
    return b->scratch;
}

void bench_free_scratch(bench *b) {
    free(b->slots);
    b->slots = NULL;
    free_stored(b);
    free(b->scratch);
    b->scratch = NULL;
}

void bench_destroy_sets(bench *b) {
    for (size_t i = 0; i < b->held.count; i++) {
        b->c->destroy(b->sets[i]);
        b->sets[i] = NULL;
    }
    bench_free_scratch(b);
}
