/* What `setbench rerun` takes from the folder of an earlier run. */
#ifndef DRIVER_EARLIER_H
#define DRIVER_EARLIER_H

#include "experiments/driver/planning/planning.h"

typedef struct {
    const char *path;
    json_t *manifest;
    const char *data; /* where its collections are now; or NULL */
} earlier_run;

/* finding.c. The adapters that were given, and those of the run that lie nearby. Both end with
 * NULL. */
const char **find_adapters(const earlier_run *run, const char *const *given);

/* Adds the workload of that SPEC. A collection is any file nearby that has the recorded sets. */
planned_workload *find_workload(const earlier_run *run, plan *p, const char *spec,
                                const json_t *recorded);

/* replanning.c. The first needs no competitors. The second adds the run's cells. */
void take_settings(const earlier_run *run, plan *p);
void take_cells(const earlier_run *run, plan *p);

#endif
