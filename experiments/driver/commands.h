/* setbench's commands. Each returns its exit status. */
#ifndef DRIVER_COMMANDS_H
#define DRIVER_COMMANDS_H

#include "experiments/driver/answers/inputs.h"
#include "experiments/driver/planning/plan.h"

/* run.c */
int run_plan(plan *p, const char *out, bool set_aside);

/* show.c */
int show_workload(const plan *p, const planned_workload *planned);

/* merge.c */
int merge_shards(char *const *paths, size_t count, const char *out);

/* check.c. `chosen` has a flag for each competitor. */
int check_competitors(const plan *p, const bool *chosen, const char *out);

typedef struct {
    const competitor_info *who;
    operation op;
    given_inputs given;
    double seconds;
    char *const *tool; /* the words to put before the worker; ends with NULL */
} cell_order;

/* cell.c. The plan has one workload. */
int run_cell(plan *p, const cell_order *order, const char *out);

/* init.c */
int write_adapter(const char *path);

#endif
