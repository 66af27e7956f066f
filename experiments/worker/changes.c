#include "changes.h"

#include "heap.h"

/* Small sets are changed several to a reading of the clock: as many as stay in a core's cache. */
#define GROUP_SETS 16
#define GROUP_BYTES (256 << 10)
#define WAKING_NANOSECONDS 100000

/* The first additions or removals pay for what building left undone, such as spare capacity. */
#define VALUES_PER_UNTIMED_EDIT 8

typedef struct {
    const task *job;
    void *set, *other;      /* `other` only for an operation on two sets */
    const uint32_t *values; /* to apply one at a time */
    size_t count;
} change;

static bool apply_values(const rotation *r, void *set, const uint32_t *values, size_t count) {
    const competitor *c = r->b->c;
    bool (*apply)(void *, uint32_t) = r->op == APPEND ? c->append
                                      : r->op == ADD  ? c->add
                                                      : c->remove;
    bool succeeded = true;
    for (size_t i = 0; i < count; i++)
        succeeded &= apply(set, values[i]);
    return succeeded;
}

static bool prepare_change(rotation *r, change *next) {
    bench *b = r->b;
    const task *job = take_task(r);
    const uint32_t *values = items_of(b->key, job->arguments);
    size_t untimed = r->op == APPEND ? 0 : job->arguments.count / VALUES_PER_UNTIMED_EDIT;
    *next = (change){job, NULL, NULL, values + untimed, job->arguments.count - untimed};
    if (r->op == AND_IN_PLACE && !(next->other = build_from(b, set_at(b->key, job->other)->values)))
        return false;
    next->set = build_from(b, job->start);
    return next->set && expect_allocated(b, apply_values(r, next->set, values, untimed));
}

static bool finish_change(rotation *r, const change *done) {
    const bench *b = r->b;
    if (!expect_result(r, done->job, done->set))
        return false;
    if (done->other && fault_in(b, done->other, set_at(b->key, done->job->other)->contents))
        return expect_no_fault(r, done->job, "the second operand has changed");
    b->c->destroy(done->set);
    if (done->other)
        b->c->destroy(done->other);
    return true;
}

/* Small intersections in place can be over before the CPU has fetched the group into its cache, or
 * woken its vector units. Ordinary ones do both, on other pairs than will be timed. */
static void warm_group(const competitor *c, const change *group, size_t size) {
    for (uint64_t start = nanoseconds(); nanoseconds() - start < WAKING_NANOSECONDS;) {
        for (size_t i = 0; i < size; i++) {
            void *result = c->set_and(group[i].set, group[(i + 1) % size].other);
            if (result)
                c->destroy(result);
        }
    }
}

/* Returns the number of inputs that it took, which is at most `most`, or 0 after a failure. */
static size_t change_group(rotation *r, size_t most, timing *t) {
    change group[GROUP_SETS];
    size_t size = 0;
    int64_t before = heap_held_by_thread(), growth = 0;
    do {
        if (!prepare_change(r, &group[size]))
            return 0;
        growth += (int64_t)(group[size].count * sizeof(uint32_t));
        t->operations += group[size].other ? 1 : group[size].count;
    } while (++size < most && size < GROUP_SETS &&
             heap_held_by_thread() - before + growth < GROUP_BYTES);
    if (size > 1 && group->other && r->b->c->set_and)
        warm_group(r->b->c, group, size);

    bool succeeded = true;
    start_clock(r, t);
    for (const change *next = group; next < group + size; next++)
        succeeded &= next->other ? r->b->c->and_in_place(next->set, next->other)
                                 : apply_values(r, next->set, next->values, next->count);
    stop_clock(r, t);
    for (size_t i = 0; i < size; i++)
        if (!expect_allocated(r->b, succeeded) || !finish_change(r, &group[i]))
            return 0;
    return size;
}

/* Only the end of a pass cuts a group short, so that no group depends on the size of the batch. */
timing change_fresh_sets(rotation *r, size_t count) {
    timing t = {0};
    for (size_t done = 0; done < count && r->b->outcome.status == OK;)
        done +=
            change_group(r, r->b->key->whole_passes ? r->count - done % r->count : SIZE_MAX, &t);
    return t;
}
