#include "sizes.h"

#include "heap.h"

#include <string.h>

/* Stacks and static scratch space also become resident while the sets are built. */
#define UNEXPLAINED_BYTES (256 << 10)
#define HEAP_BYTES_PER_UNEXPLAINED 20

bool build_and_weigh_sets(bench *b) {
    /* The harness's own array must not be first touched while the sets are weighed. */
    explicit_bzero((void *)b->sets, b->key->sets.count * sizeof *b->sets);
    memory_use before = {.outside = memory_resident_outside_heap() + heap_spare(),
                         .mapped = memory_mapped_directly()};
    before.heap = heap_held();
    if (!bench_build_sets(b))
        return false;
    b->taken.heap = heap_held() - before.heap;
    b->taken.mapped = memory_mapped_directly() - before.mapped;
    b->taken.outside = memory_resident_outside_heap() - before.outside;
    return bench_check_sets(b);
}

measurement weigh_encodings(rotation *r, size_t count, size_t (*bytes_of)(const void *set)) {
    measurement m = {.units = (double)r->b->key->values};
    for (r->checked = 0; r->checked < count; r->checked++)
        m.amount += bytes_of ? (double)bytes_of(r->b->sets[r->checked]) : 0;
    return m;
}

measurement weigh_stored(rotation *r, size_t count, set_storer *store) {
    measurement m = {.units = (double)r->b->key->values};
    for (r->checked = 0; r->checked < count; r->checked++)
        m.amount += (double)store(r->b->sets[r->checked], NULL);
    return m;
}

measurement weigh_heap(rotation *r, size_t count, set_builder *built_by) {
    (void)built_by;
    bench *b = r->b;
    measurement payload = weigh_encodings(r, count, b->c->payload_bytes);
    if (!heap_is_counted())
        b->outcome =
            failure_reply(UNSUPPORTED, "its malloc() is not a jemalloc that keeps statistics");
    else if (b->taken.mapped > 0)
        b->outcome =
            failure_reply(UNSUPPORTED, "it holds memory from mmap(), which jemalloc cannot see");
    else if (b->taken.outside > UNEXPLAINED_BYTES + b->taken.heap / HEAP_BYTES_PER_UNEXPLAINED)
        b->outcome = failure_reply(UNSUPPORTED, "it filled memory that it did not take from "
                                                "jemalloc while it built the sets");
    else if (b->taken.heap < (int64_t)count || b->taken.heap < (int64_t)payload.amount / 2)
        b->outcome =
            failure_reply(UNSUPPORTED, "jemalloc gave out %lld bytes, too few to hold the sets",
                          (long long)b->taken.heap);
    return (measurement){.amount = (double)b->taken.heap, .units = payload.units};
}
