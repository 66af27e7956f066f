/* Chooses the inputs that every competitor gets on a workload. There are always so many that the
 * CPU cannot learn them, unless the user's own data is that small. */
#ifndef DRIVER_INPUTS_H
#define DRIVER_INPUTS_H

#include "shared_key.h"
#include "trace_plan.h"

typedef struct {
    const workload_spec *spec; /* It is NULL for the operands of a failure. */
    uint64_t seed;
    double factor; /* It multiplies the usual number of queries, pairs and edits. */

    /* With any rule but the usual one, the workload stands for an application's data. It then gets
     * no further sets, and its pairs are drawn by that rule too. */
    pick_rule pick;
    call_mix mix;
} input_rules;

/* Frees the workload. */
shared_key key_for_workload(workload *w, input_rules rules, operation_set wanted);

typedef struct {
    uint32_t *arguments; /* for each set, in place of those that are drawn; edits are distinct */
    size_t count;
    uint64_t universe; /* if it is to be wider than the values need; or 0 */
} given_inputs;

bool takes_arguments(operation op);

/* The same inputs, unless others are given. A lone set is paired with itself. */
shared_key key_for_cell(workload *w, input_rules rules, operation op, given_inputs given);

#endif
