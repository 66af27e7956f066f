/* Runs one competitor on a batch of inputs, under the clock, and checks the results outside it. */
#ifndef EXPERIMENTS_BATCH_H
#define EXPERIMENTS_BATCH_H

#include "oracle.h"

typedef struct {
    const competitor *c;
    const answer_key *key;
    void **sets; /* the workload's, as the competitor built them */
    operation op;
    size_t inputs, next; /* inputs rotate from one batch to the next */
    size_t victims;      /* the most values to remove from one set */
    bool *checked;       /* for each input */
    sample outcome;      /* the first failure, if any, and the count of checked inputs */
} bench;

typedef struct {
    double nanoseconds, operations;
} timing;

/* Meaningless unless the outcome is still OK afterwards. */
timing run_batch(bench *b, size_t count);

/* Both record a failure in the outcome. `what` names the set in the reason. */
bool expect_allocated(bench *b, bool succeeded);
bool expect_contents(bench *b, const void *set, digest expected, const char *what, size_t input);

#endif
