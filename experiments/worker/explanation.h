/* Once a result is known to be wrong, works out the right one, to say where the two first differ.
 */
#ifndef WORKER_EXPLANATION_H
#define WORKER_EXPLANATION_H

#include "competitors/competitor.h"
#include "experiments/protocol/answer_key.h"

/* Such as ": 17 is missing". Empty if the members are right, or too many to work out at once. */
typedef struct {
    char text[64];
} explanation;

explanation explain_set(const competitor *c, const answer_key *key, operation op, const task *input,
                        const void *result);
explanation explain_array(const answer_key *key, operation op, const task *input,
                          const uint32_t *result);

/* Its operands and its result are in the slots. */
explanation explain_step(const competitor *c, const answer_key *key, const job_step *step,
                         void *const *slots);

/* Works out one lookup. */
uint64_t right_answer_to(const answer_key *key, operation op, uint32_t set, uint32_t query);

#endif
