/* Why a reader or a generator could not do its job, in words for the user. */
#ifndef FORMATS_FAILURE_H
#define FORMATS_FAILURE_H

#include <stdbool.h>
#include <stdio.h>

typedef struct {
    char message[1024];
} failure;

/* Is always false, so that a function can return it. */
#define FAIL(why, ...) ((void)snprintf((why)->message, sizeof(why)->message, __VA_ARGS__), false)

#endif
