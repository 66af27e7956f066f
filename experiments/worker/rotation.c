#include "rotation.h"

rotation rotation_of(bench *b, operation op, size_t first) {
    stretch tasks = b->key->tasks[op];
    first %= tasks.count;
    return (rotation){b, op, items_of(b->key, tasks), tasks.count, first, first, 0, false};
}

bool expect_no_fault(rotation *r, const task *job, const char *fault) {
    const char *name = operation_name(r->op);
    if (fault && job->set == job->other)
        r->b->outcome = failure_reply(WRONG_RESULT, "%s on set %u: %s", name, job->set, fault);
    else if (fault)
        r->b->outcome = failure_reply(WRONG_RESULT, "%s on sets %u %s %u: %s", name, job->set,
                                      r->op == UNION_MANY || r->op == INTERSECT_MANY ? "to" : "and",
                                      job->other, fault);
    return !fault;
}

bool expect_result(rotation *r, const task *job, const void *set) {
    count_as_checked(r);
    return expect_no_fault(r, job, fault_in(r->b, set, job->expected));
}
