/* One input of an operation, taken out of its answer key so that it can be tried alone. */
#ifndef DRIVER_OPERANDS_H
#define DRIVER_OPERANDS_H

#include "experiments/driver/answers/inputs.h"
#include "experiments/protocol/messages.h"

/* It owns its sets and arguments. */
typedef struct {
    operation op;
    sorted_set *sets;
    size_t count;
    given_inputs given;
} operands;

operands operands_of_suspect(const answer_key *key, operation op, suspect suspected);

operands operands_copy(const operands *original);
void operands_free(operands *o);
uint64_t values_in(const operands *o);

/* The key that `setbench cell` makes of them, once they are files. */
shared_key key_for_operands(const operands *o, uint64_t seed);

/* Into a folder under that one, which is named by their checksum so that nothing is replaced.
 * Returns it for the caller to free; or NULL, with the cause in errno. */
char *save_operands(const operands *o, const char *under, const char *competitor);

#endif
