/* The keys of a definition's objects. */
#ifndef DRIVER_KEYS_H
#define DRIVER_KEYS_H

#include "experiments/driver/json.h"

/* Refuses any other key, and names the nearest of these. They have blanks between. */
void require_known_keys(json_t *object, const char *keys, const char *path, const char *where);

#endif
