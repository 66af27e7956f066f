/* The cores that a run uses. */
#ifndef DRIVER_CORES_H
#define DRIVER_CORES_H

#include <sched.h>

/* Narrows `cores` to those of one kind, the fastest among them, and then to those that share a last
 * cache, with `present` if it is among them. Returns the kind, or NULL if all cores are alike.
 * `devices` is /sys/devices. */
const char *choose_cores(cpu_set_t *cores, int present, const char *devices);

/* Holds this process, and so its workers, to such cores. */
const char *keep_to_like_cores(void);

/* The time for which a hypervisor has kept this process's cores waiting, since they started. */
double stolen_seconds(void);

#endif
