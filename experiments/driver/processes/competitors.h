/* The competitors of this build, in order of name, as their programs describe them. */
#ifndef DRIVER_COMPETITORS_H
#define DRIVER_COMPETITORS_H

#include "experiments/driver/answers/shared_key.h"
#include "process.h"

#define MAX_COMPETITORS 128

typedef struct {
    const char *name;
    const char *label, *description, *version, *kernel, *choices, *warning, *skipped; /* or NULL */
    const char *setup_of, *variant_of, *citation, *usage;                             /* likewise */
    const char *slowed_by; /* a flag of the compiler; or NULL */
    bool is_outdated, is_ours, has_own_allocator;
    uint32_t max_value; /* 0 for any */
    operation_set provided;
    const program *code;
    uint32_t number; /* within its program */
} competitor_info;

/* Builds the adapters, which end with NULL, asks every program, and validates the answers. Call it
 * before the rest. */
void competitors_load(budget allowed, instruction_set widest, const char *const *adapters);

size_t competitor_count(void);
const competitor_info *competitor_at(size_t index);
size_t competitor_index(const char *name); /* competitor_count() if there is none */

const char *competitors_allocator(void);
json_t *competitors_fingerprint(void);

bool is_fit_as_a_name(const char *text);
#define RULE_OF_NAMES \
    "must begin with a lower-case letter or a digit, and hold only those, '-' and '_'"

/* Why it cannot do the operation on these sets; or OK. */
reply objection_to(const competitor_info *who, const answer_key *key, operation op);

/* The request that makes its program become it, on an answer key. */
request opening_for(const competitor_info *who, const shared_key *key, purpose why,
                    request settings);

/* Starts its program, and sends that. */
reply start_competitor(process *started, const competitor_info *who, const shared_key *key,
                       purpose why, budget allowed, request settings);

#endif
