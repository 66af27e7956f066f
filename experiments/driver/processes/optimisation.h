/* Whether a competitor was compiled to be as fast as it can. */
#ifndef DRIVER_OPTIMISATION_H
#define DRIVER_OPTIMISATION_H

#include <stdbool.h>

/* The flag that slows it, or NULL. The build's flags also made the loop that times it, and its own
 * follow them.
 */
char *flag_that_slows(const char *build_flags, const char *own_flags, bool is_ours);

#endif
