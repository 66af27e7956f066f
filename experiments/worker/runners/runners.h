/* Joins each operation to its runner and to the competitor's function.
 *
 * A runner takes the rotation, a number of inputs, and that function, so the compiler checks that
 * a row's field suits its runner. They are in sizes.h, makers.h, questions.h, changes.h, jobs.h
 * and mix.h.
 */
#ifndef WORKER_RUNNERS_H
#define WORKER_RUNNERS_H

#include "rotation.h"

bool provides(const competitor *c, operation op);

/* Runs `count` inputs, or steps of a job; or more, if they are alike and come in groups. The result
 * is meaningless unless the bench's outcome is still OK afterwards. */
measurement run_batch(rotation *r, size_t count);

/* The count that covers all the work once. */
size_t pass_length(const rotation *r);

/* The least count that is timed as well as any other. */
size_t least_batch(const rotation *r);

#endif
