/* setbench's commands. Each returns its exit status. */
#ifndef DRIVER_COMMANDS_H
#define DRIVER_COMMANDS_H

#include "experiments/driver/planning/plan.h"

/* run.c */
int run_plan(plan *p, const char *out, bool set_aside);

/* show.c */
int show_workload(const plan *p, const planned_workload *planned);

/* merge.c */
int merge_shards(char *const *paths, size_t count, const char *out);

/* check.c. `chosen` has a flag for each competitor. */
int check_competitors(const bool *chosen, budget allowed);

#endif
