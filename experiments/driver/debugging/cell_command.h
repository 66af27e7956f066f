/* The words of the `setbench cell` that repeats a cell, as a shell is to read them. */
#ifndef DRIVER_CELL_COMMAND_H
#define DRIVER_CELL_COMMAND_H

#include "experiments/driver/answers/inputs.h"
#include "experiments/driver/planning/plan.h"

/* The caller frees each. */
char *command_for_workload(const plan *p, const competitor_info *who, operation op,
                           const planned_workload *w);
char *command_for_files(const plan *p, const competitor_info *who, operation op, const char *folder,
                        given_inputs given);
char *command_for_check(const plan *p, const competitor_info *who);

#endif
