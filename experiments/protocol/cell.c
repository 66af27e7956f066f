#include "cell.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

const char *operation_name(operation op) {
    static const char *const names[OPERATION_COUNT] = {
        "payload", "heap",   "and",      "or",      "xor",       "andnot",
        "append",  "remove", "contains", "iterate", "and-count", "union-many"};
    return names[op];
}

operation operation_named(const char *name) {
    operation op = PAYLOAD;
    while (op < OPERATION_COUNT && strcmp(name, operation_name(op)) != 0)
        op++;
    return op;
}

const char *status_name(cell_status status) {
    static const char *const names[] = {"ok",      "unsupported", "timeout", "out-of-memory",
                                        "crashed", "wrong-result"};
    return names[status];
}

set_operation *binary_function(const competitor *c, operation op) {
    set_operation *const functions[OPERATION_COUNT] = {
        [AND] = c->set_and, [OR] = c->set_or, [XOR] = c->set_xor, [ANDNOT] = c->set_andnot};
    return functions[op];
}

bool provides(const competitor *c, operation op) {
    const bool present[OPERATION_COUNT] = {
        [PAYLOAD] = c->payload_bytes, [HEAP] = true,
        [APPEND] = c->append,         [REMOVE] = c->remove,
        [CONTAINS] = c->contains,     [ITERATE] = true,
        [AND_COUNT] = c->and_count,   [UNION_MANY] = c->union_many};
    return !c->skipped && (present[op] || binary_function(c, op));
}

sample failed_sample(cell_status status, const char *format, ...) {
    sample result = {.status = status};
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(result.reason, sizeof result.reason, format, arguments);
    va_end(arguments);
    return result;
}
