/* Runs an operation on a batch of inputs, under the clock, and checks the results outside it. */
#ifndef WORKER_BATCH_H
#define WORKER_BATCH_H

#include "rotation.h"

/* Runs at least `count` inputs. Meaningless unless the bench's outcome is still OK afterwards. */
timing run_batch(rotation *r, size_t count);

#endif
