#include "runners.h"

#include "changes.h"
#include "jobs.h"
#include "makers.h"
#include "questions.h"
#include "sizes.h"

bool provides(const competitor *c, operation op) {
    const bool present[] = {
#define OPERATION(identifier, name, label, unit, input, field, oracle, runner) c->field != NULL,
#include "experiments/protocol/operations.def"
    };
    return present[op];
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
    measurement result = runners[r->op](r, count);
    /* So that another input comes last, and is checked, next time. */
    if (reads_shared_sets(r->op) && count % r->count == 0)
        take_task(r);
    return result;
}
