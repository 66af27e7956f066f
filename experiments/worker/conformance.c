#include "experiments/worker/runners/runners.h"

/* What a library keeps after one pass is a cache, and another thread may be late to free. What
 * grows in each of this many further passes is a leak. */
#define LEAK_PASSES 3

#define LONE_BATCH_NANOSECONDS 20e6

static bool is_ok(const bench *b) { return b->outcome.status == OK; }

static bool expect_operands_unchanged(bench *b, operation op) {
    if (!reads_shared_sets(op) || bench_check_sets(b))
        return true;
    reply found = b->outcome;
    b->outcome = failure_reply(WRONG_RESULT, "%s changed its operand, %.180s", operations[op].name,
                               found.reason);
    b->outcome.suspected = found.suspected;
    return false;
}

static bool do_every_task(bench *b, operation op) {
    rotation inputs = rotation_of(b, op, 0);
    run_batch(&inputs, pass_length(&inputs));
    return is_ok(b) && expect_operands_unchanged(b, op);
}

/* For a size, it only builds the sets and reads them back. */
reply check_conformance(bench *b, operation op) {
    b->probes_checks = true;
    int64_t leaked = 0;
    for (int pass = 0; pass <= LEAK_PASSES; pass++) {
        int64_t before = heap_held();
        if (!bench_build_sets(b) ||
            !(measures_memory(op) ? bench_check_sets(b) : do_every_task(b, op)))
            return b->outcome;
        bench_destroy_sets(b);
        leaked = heap_held() - before;
        if (leaked <= 0 || runtime_of(b->c)) /* whose compiler allocates as it pleases */
            return (reply){.status = OK};
    }
    return failure_reply(WRONG_RESULT, "leaks %lld bytes in %s", (long long)leaked,
                         measures_memory(op) ? "build" : operations[op].name);
}

/* The last result is checked too, for a fault that takes time to show. */
static measurement repeat_for(bench *b, operation op, double nanoseconds) {
    rotation inputs = rotation_of(b, op, 0);
    measurement all = {0};
    inputs.checked = inputs.count;
    size_t count = pass_length(&inputs);
    for (uint64_t start = now(); is_ok(b) && !inputs.checks_last;) {
        uint64_t begun = now();
        inputs.checks_last = time_since(start) >= nanoseconds;
        measurement m = run_batch(&inputs, count);
        all = (measurement){.amount = all.amount + m.amount, .units = all.units + m.units};
        count *= time_since(begun) < LONE_BATCH_NANOSECONDS ? 2 : 1;
    }
    return all;
}

reply run_alone(bench *b, operation op, double nanoseconds, void (*on_clock)(bool is_running)) {
    measurement m = {0};
    b->probes_checks = true;
    if (measures_memory(op) && build_and_weigh_sets(b)) {
        rotation inputs = rotation_of(b, op, 0);
        m = run_batch(&inputs, inputs.count);
    } else if (is_ok(b) && bench_build_sets(b) && bench_check_sets(b) && do_every_task(b, op) &&
               nanoseconds > 0) {
        b->probes_checks = false;
        clock_tells(on_clock);
        m = repeat_for(b, op, nanoseconds);
        clock_tells(NULL);
    }
    if (is_ok(b) && (nanoseconds == 0 || expect_operands_unchanged(b, op)))
        bench_destroy_sets(b);
    b->outcome.measured = m;
    return b->outcome;
}
