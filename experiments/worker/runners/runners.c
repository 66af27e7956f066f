#include "runners.h"

bool provides(const competitor *c, operation op) {
    const bool present[] = {
#define OPERATION(identifier, name, label, unit, input, field, oracle, runner) c->field != NULL,
#include "experiments/protocol/operations.def"
    };
    /* Stored bytes can be checked only by reading them back. */
    return present[op] && (op != STORE || c->load || (c->view && !c->store_for_view));
}

#define OPERATION(identifier, name, label, unit, input, field, oracle, runner) \
    static measurement run_##identifier(rotation *r, size_t count) {           \
        return runner(r, count, r->b->c->field);                               \
    }
#include "experiments/protocol/operations.def"

measurement run_batch(rotation *r, size_t count) {
    static measurement (*const runners[])(rotation *, size_t) = {
#define OPERATION(identifier, ...) run_##identifier,
#include "experiments/protocol/operations.def"
    };
    return runners[r->op](r, count);
}

size_t pass_length(const rotation *r) {
    if (r->op == MIX)
        return r->trace_end;
    size_t steps = r->b->key->job.steps.count;
    return operations[r->op].input == WHOLE_JOB && steps > 0 ? steps : r->count;
}

size_t least_batch(const rotation *r) {
    return builds_operands(r->op) && !has_steps(r->op) ? GROUP_SETS : 1;
}
