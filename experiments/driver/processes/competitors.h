/* The competitors of this build, in order of name, as their programs describe them. */
#ifndef DRIVER_ROSTER_H
#define DRIVER_ROSTER_H

#include "experiments/driver/answers/shared_key.h"
#include "process.h"

#define MAX_COMPETITORS 128

typedef struct {
    const char *name;
    const char *label, *description, *version, *kernel, *choices, *warning, *skipped; /* or NULL */
    bool is_outdated;
    uint32_t max_value; /* 0 for any */
    operation_set operations;
    const program *code;
    uint32_t number; /* within its program */
} entrant;

/* Asks every program, and validates the answers. Call it before the rest. */
void roster_load(budget allowed);

size_t competitor_count(void);
const entrant *competitor_at(size_t index);
size_t competitor_index(const char *name); /* competitor_count() if there is none */

const char *roster_allocator(void);
json_t *roster_fingerprint(void);

/* Starts the competitor's program on an answer key. `opening` has the process and the settings. */
reply start_competitor(process *started, const entrant *who, const shared_key *key, purpose why,
                       budget allowed, request opening);

#endif
