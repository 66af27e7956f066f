/* Joins each operation to its runner and to the competitor's function.
 *
 * A runner takes the rotation, a number of inputs, and that function, so the compiler checks that
 * a row's field suits its runner. They are in sizes.h, makers.h, questions.h, changes.h and jobs.h.
 */
#ifndef WORKER_RUNNERS_H
#define WORKER_RUNNERS_H

#include "rotation.h"

bool provides(const competitor *c, operation op);

/* Runs at least `count` inputs. Meaningless unless the bench's outcome is still OK afterwards. */
measurement run_batch(rotation *r, size_t count);

#endif
