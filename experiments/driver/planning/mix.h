/* The operations of an engineer's work, each with its share. */
#ifndef DRIVER_MIX_H
#define DRIVER_MIX_H

#include "plan.h"

/* Such as "contains=70,and=30", as an object. A mix that makes no sense ends the program. */
json_t *parse_mix(const char *text);

/* Those that must be measured for it. */
operation_set operations_of_mix(json_t *mix);

#endif
