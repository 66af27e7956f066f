/* The operations of an engineer's work, each with its share. */
#ifndef DRIVER_MIX_H
#define DRIVER_MIX_H

#include "experiments/driver/answers/trace_plan.h"
#include "experiments/driver/json.h"

/* Such as "contains=70,and=30", as an object. A mix that makes no sense ends the program. */
json_t *parse_mix(const char *text);

/* Returns a new text that parse_mix() reads as that mix. */
char *text_of_mix(json_t *mix);

/* They are all 0 if the mix is NULL. */
call_mix shares_of(json_t *mix);

/* The rules have the names "size" and "even". Any other name ends the program. */
pick_rule pick_rule_named(const char *name);
const char *pick_rule_name(pick_rule rule);

/* These are the operations that have a share in it. */
operation_set operations_of_mix(json_t *mix);

#endif
