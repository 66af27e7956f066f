/* Batches of the operations that change a set. Each use gets sets that are built for it, untimed.
 */
#ifndef WORKER_CHANGES_H
#define WORKER_CHANGES_H

#include "rotation.h"

timing change_fresh_sets(rotation *r, size_t count);

#endif
