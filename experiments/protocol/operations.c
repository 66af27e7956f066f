#include "operations.h"

#include <string.h>

const operation_row operations[OPERATION_COUNT] = {
#define OPERATION(identifier, name, label, unit, input, field, oracle, runner) \
    {name, label, unit, input, #oracle},
#include "operations.def"
};

operation operation_named(const char *name) {
    FOR_EACH_OPERATION (op)
        if (strcmp(name, operations[op].name) == 0)
            return op;
    return OPERATION_COUNT;
}

operation_set all_operations(void) {
    operation_set all;
    FOR_EACH_OPERATION (op)
        all.has[op] = true;
    return all;
}

void add_operations(operation_set *to, operation_set more) {
    FOR_EACH_OPERATION (op)
        to->has[op] |= more.has[op];
}

size_t count_operations(operation_set set) {
    size_t count = 0;
    FOR_EACH_OPERATION (op)
        count += set.has[op];
    return count;
}
