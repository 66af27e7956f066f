#include "sizes.h"

#include "heap.h"

/* Stacks and static scratch space also become resident while the sets are built. */
#define UNEXPLAINED_BYTES (256 << 10)
#define HEAP_BYTES_PER_UNEXPLAINED 20

static reply size_reply(const answer_key *key, int64_t bytes) {
    return (reply){.value = (double)bytes / (double)key->values,
                   .amount = (uint64_t)bytes,
                   .checked = (uint32_t)key->sets.count};
}

typedef struct {
    int64_t heap, mapped, outside;
} usage;

static reply heap_reply(const answer_key *key, usage grown, int64_t payload) {
    if (!heap_is_counted())
        return failure_reply(UNSUPPORTED, "its malloc() is not a jemalloc that keeps statistics");
    if (grown.mapped > 0)
        return failure_reply(UNSUPPORTED, "it holds memory from mmap(), which jemalloc cannot see");
    if (grown.outside > UNEXPLAINED_BYTES + grown.heap / HEAP_BYTES_PER_UNEXPLAINED)
        return failure_reply(UNSUPPORTED, "it filled memory that it did not take from jemalloc "
                                          "while it built the sets");
    if (grown.heap < (int64_t)key->sets.count || grown.heap < payload / 2)
        return failure_reply(UNSUPPORTED, "jemalloc gave out %lld bytes, too few to hold the sets",
                             (long long)grown.heap);
    return size_reply(key, grown.heap);
}

sizes measure_sizes(bench *b) {
    usage before = {.outside = memory_resident_outside_heap(), .mapped = memory_mapped_directly()};
    before.heap = heap_held();
    if (!bench_build_sets(b))
        return (sizes){0};
    usage grown = {.heap = heap_held() - before.heap};
    grown.mapped = memory_mapped_directly() - before.mapped;
    grown.outside = memory_resident_outside_heap() - before.outside;
    if (!bench_check_sets(b))
        return (sizes){0};
    int64_t payload = 0;
    for (size_t i = 0; b->c->payload_bytes && i < b->key->sets.count; i++)
        payload += (int64_t)b->c->payload_bytes(b->sets[i]);
    return (sizes){size_reply(b->key, payload), heap_reply(b->key, grown, payload)};
}
