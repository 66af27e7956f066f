/* Does every task of an answer key, untimed, and looks for leaks. */
#include "heap.h"
#include "runners.h"

/* What a library keeps after one pass is a cache, and another thread may be late to free. What
 * grows in each of this many further passes is a leak. */
#define LEAK_PASSES 3

static bool do_every_task(bench *b) {
    if (!bench_build_sets(b) || !bench_check_sets(b))
        return false;
    FOR_EACH_OPERATION (op) {
        if (measures_memory(op) || !provides(b->c, op))
            continue;
        rotation inputs = rotation_of(b, op, 0);
        run_batch(&inputs, inputs.count);
        if (b->outcome.status != OK)
            return false;
        *b->outcome.reason = '\0';
    }
    if (!bench_check_sets(b)) {
        b->outcome = failure_reply(WRONG_RESULT, "an operation changed its operand, %.180s",
                                   b->outcome.reason);
        return false;
    }
    bench_destroy_sets(b);
    return true;
}

reply check_conformance(bench *b) {
    b->probes_checks = true;
    int64_t leaked = 0;
    for (int pass = 0; pass <= LEAK_PASSES; pass++) {
        int64_t before = heap_held();
        if (!do_every_task(b))
            return b->outcome;
        leaked = heap_held() - before;
        if (leaked <= 0)
            return b->outcome;
    }
    return failure_reply(WRONG_RESULT, "leaks %lld bytes", (long long)leaked);
}
