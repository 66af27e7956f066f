#include "operations.h"

#include <string.h>

static const struct {
    const char *name;
    operation_kind kind;
} operations[OPERATION_COUNT] = {[PAYLOAD] = {"payload", MEASURES_MEMORY},
                                 [HEAP] = {"heap", MEASURES_MEMORY},
                                 [AND] = {"and", MAKES_SET},
                                 [OR] = {"or", MAKES_SET},
                                 [XOR] = {"xor", MAKES_SET},
                                 [ANDNOT] = {"andnot", MAKES_SET},
                                 [APPEND] = {"append", CHANGES_SET},
                                 [REMOVE] = {"remove", CHANGES_SET},
                                 [CONTAINS] = {"contains", ANSWERS},
                                 [ITERATE] = {"iterate", ANSWERS},
                                 [AND_COUNT] = {"and-count", ANSWERS},
                                 [UNION_MANY] = {"union-many", MAKES_SET},
                                 [AND_IN_PLACE] = {"and-in-place", CHANGES_SET},
                                 [ADD] = {"add", CHANGES_SET},
                                 [OR_COUNT] = {"or-count", ANSWERS},
                                 [INTERSECT_MANY] = {"intersect-many", MAKES_SET},
                                 [BUILD] = {"build", MAKES_SET},
                                 [DECODE] = {"decode", MAKES_SET},
                                 [NEXT_GEQ] = {"next-geq", ANSWERS},
                                 [RANK] = {"rank", ANSWERS},
                                 [SELECT] = {"select", ANSWERS},
                                 [LOAD] = {"load", MAKES_SET},
                                 [CARDINALITY] = {"cardinality", ANSWERS},
                                 [NEXT] = {"next", ANSWERS},
                                 [AND_SMALL] = {"and-small", MAKES_SET}};

const char *operation_name(operation op) { return operations[op].name; }
operation_kind kind_of(operation op) { return operations[op].kind; }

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
