/* Helps the author of an adapter to repeat a failure, and to look into one cell. */
#ifndef DRIVER_DEBUGGING_H
#define DRIVER_DEBUGGING_H

#include "experiments/driver/planning/planning.h"

/* operands.c: One input of an operation, taken out of its answer key so that it can be tried alone.
 */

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

/* Saves them in a new folder below `under`, which is named by their checksum. Returns its path for
 * the caller to free, or NULL with the cause in errno. */
char *save_operands(const operands *o, const char *under, const char *competitor);

/* shrinking.c: Seeks the smallest operands on which a competitor is still wrong. Each try is a
 * fresh process. */

typedef struct {
    const competitor_info *who;
    budget allowed;
    uint64_t seed;
    uint64_t deadline; /* by nanoseconds() */
    operands least;    /* so far; the caller frees them */
    reply fault;       /* on those */
} shrinker;

/* Takes the operands. Returns false if it is right on them. */
bool shrink(shrinker *s, operands first);

/* failures.c: Tells the user how to see a failure again, and on the smallest operands that can be
 * found. */

typedef struct {
    const plan *p;
    const char *out; /* the operands go into its folder failures/ */
    json_t *told;    /* each competitor and operation is explained once */
    double seconds;  /* spent on shrinking, which may take a sample's timeout in all */
} failure_guide;

/* `out` may be NULL, for results/. */
failure_guide guide_for(const plan *p, const char *out);

typedef struct {
    const competitor_info *who;
    operation op;
    const answer_key *key;
    const planned_workload *workload; /* NULL for the conformance suite */
    suspect suspected;
} failed_cell;

void guide_through(failure_guide *g, failed_cell failed);

/* Does the same, but omits the command that repeats it, which the user has just given. */
void save_least_operands(failure_guide *g, failed_cell failed);

/* lone_worker.c: A worker with the user's terminal and no budget, perhaps under a tool. */

/* `tool` has the words that go before the program, and ends with NULL. Sets `status` to the tool's
 * exit status. */
reply run_lone_worker(const program *code, request opening, request work, char *const *tool,
                      int *status);

/* cell.c: Runs one cell of the plan's one workload, and returns the exit status. */

typedef struct {
    const competitor_info *who;
    operation op;
    given_inputs given;
    double seconds;
    char *const *tool; /* These words go before the worker's program, and end with NULL. */
} cell_order;

int run_cell(plan *p, const cell_order *order, const char *out);

#endif
