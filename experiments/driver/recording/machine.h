/* The machine, for the manifest. */
#ifndef DRIVER_MACHINE_H
#define DRIVER_MACHINE_H

#include "experiments/driver/json.h"

json_t *describe_machine(const char *core_kind);

#endif
