#include "runners.h"

#include <string.h>

/* Stacks and static scratch space also become resident while the sets are built. */
#define UNEXPLAINED_BYTES (256 << 10)
#define HEAP_BYTES_PER_UNEXPLAINED 20

void begin_weighing(bench *b) {
    /* The harness's own arrays must not be first touched while the sets are weighed. */
    explicit_bzero((void *)b->sets, b->held.count * sizeof *b->sets);
    explicit_bzero(b->set_bytes, b->held.count * sizeof *b->set_bytes);
    b->at_start = (memory_use){.outside = memory_resident_outside_heap() + heap_spare(),
                               .mapped = memory_mapped_directly()};
    b->at_start.heap = heap_held();
}

bool build_and_weigh_sets(bench *b) {
    if (!bench_build_sets(b) || !bench_check_sets(b))
        return false;
    /* An application's sets need no index for a question that it never asks. */
    FOR_EACH_OPERATION (op)
        if (b->key->trace.calls.count == 0 || b->key->tasks[op].count > 0)
            ask_each_set(b, op);
    b->taken.heap = heap_held() - b->at_start.heap;
    b->taken.mapped = memory_mapped_directly() - b->at_start.mapped;
    b->taken.outside = memory_resident_outside_heap() - b->at_start.outside;
    return true;
}

measurement weigh_encodings(rotation *r, size_t count, size_t (*bytes_of)(const void *set)) {
    measurement m = {.units = (double)r->b->held.values};
    for (r->checked = 0; r->checked < count; r->checked++)
        m.amount += bytes_of ? (double)bytes_of(r->b->sets[r->checked]) : 0;
    return m;
}

measurement weigh_stored(rotation *r, size_t count, set_storer *store) {
    measurement m = {.units = (double)r->b->held.values};
    for (r->checked = 0; r->checked < count; r->checked++)
        m.amount += (double)store(r->b->sets[r->checked], NULL);
    return m;
}

bool heap_holds_the_sets(rotation *r) {
    bench *b = r->b;
    size_t count = b->held.count;
    measurement payload = weigh_encodings(&(rotation){.b = b}, count, b->c->payload_bytes);
    if (runtime_of(b->c))
        b->outcome = failure_reply(UNSUPPORTED, "it runs in %s, which has a heap of its own",
                                   runtime_of(b->c));
    else if (!heap_is_counted())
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
    if (b->outcome.status != OK)
        b->outcome.remarked = runtime_of(b->c) ? IN_A_RUNTIME : OUTSIDE_THE_HEAP;
    return b->outcome.status == OK;
}

measurement weigh_heap(rotation *r, size_t count, set_builder *built_by) {
    (void)built_by;
    r->checked = heap_holds_the_sets(r) ? count : 0;
    return (measurement){.amount = (double)r->b->taken.heap, .units = (double)r->b->held.values};
}

/* A result holds what destroying it gives back. That leaves out any index that making it has given
 * to an operand. It is read first, so that a lazy one has been worked out. */
measurement weigh_results(rotation *r, size_t count, set_operation *make) {
    bench *b = r->b;
    measurement m = {0};
    uint64_t members = 0;
    if (!heap_holds_the_sets(r))
        return m;
    for (r->checked = 0; r->checked < count; r->checked++) {
        const task *input = &r->tasks[r->checked];
        void *result = make(b->sets[input->set], b->sets[input->other]);
        if (!expect_allocated(b, result) || !expect_members(r, input, result))
            return m;
        int64_t before = heap_held_by_thread();
        b->c->destroy(result);
        m.amount += (double)(before - heap_held_by_thread());
        m.units += (double)(set_at(b->key, input->set)->values.count +
                            set_at(b->key, input->other)->values.count);
        members += input->expected.count;
    }
    if (m.amount <= 0 && members > 0) {
        b->outcome =
            failure_reply(UNSUPPORTED, "destroying its results gives nothing back to jemalloc");
        b->outcome.remarked = OUTSIDE_THE_HEAP;
    }
    return m;
}
