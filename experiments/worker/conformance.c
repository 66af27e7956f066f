/* Does every task of one operation, untimed, and looks for leaks. */
#include "heap.h"
#include "runners.h"

/* What a library keeps after one pass is a cache, and another thread may be late to free. What
 * grows in each of this many further passes is a leak. */
#define LEAK_PASSES 3

/* For a size, it only builds the sets and reads them back. */
static bool do_every_task(bench *b, operation op) {
    if (!bench_build_sets(b) || (measures_memory(op) && !bench_check_sets(b)))
        return false;
    if (!measures_memory(op)) {
        rotation inputs = rotation_of(b, op, 0);
        run_batch(&inputs, pass_length(&inputs));
        if (b->outcome.status != OK)
            return false;
        *b->outcome.reason = '\0';
    }
    if (reads_shared_sets(op) && !bench_check_sets(b)) {
        b->outcome = failure_reply(WRONG_RESULT, "%s changed its operand, %.180s",
                                   operations[op].name, b->outcome.reason);
        return false;
    }
    bench_destroy_sets(b);
    return true;
}

reply check_conformance(bench *b, operation op) {
    b->probes_checks = true;
    int64_t leaked = 0;
    for (int pass = 0; pass <= LEAK_PASSES; pass++) {
        int64_t before = heap_held();
        if (!do_every_task(b, op))
            return b->outcome;
        leaked = heap_held() - before;
        if (leaked <= 0)
            return b->outcome;
    }
    return failure_reply(WRONG_RESULT, "leaks %lld bytes in %s", (long long)leaked,
                         measures_memory(op) ? "build" : operations[op].name);
}
