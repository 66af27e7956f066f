/* A worker with the user's terminal and no budget, perhaps under a tool. */
#ifndef DRIVER_LONE_WORKER_H
#define DRIVER_LONE_WORKER_H

#include "experiments/driver/processes/process.h"

/* `tool` has the words that go before the program, and ends with NULL. Sets `status` to the tool's
 * exit status. */
reply run_lone_worker(const program *code, request opening, request work, char *const *tool,
                      int *status);

#endif
