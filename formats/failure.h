/* Why a reader or a generator could not do its job, in words for the user. */
#ifndef FORMATS_FAILURE_H
#define FORMATS_FAILURE_H

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define MOST_REMEDIES 4

/* One thing that a refused file could mean, and the options that would say so. */
typedef struct {
    const char *purpose; /* as in "the nodes are names" */
    char options[160];
} remedy;

typedef struct {
    char message[4096];
    remedy remedies[MOST_REMEDIES];
    size_t remedy_count;
} failure;

/* What does not fit is cut off. */
#define PUT(array, ...) (void)(snprintf(array, sizeof(array), __VA_ARGS__) < 0)
#define APPEND(array, ...) \
    (void)(snprintf((array) + strlen(array), sizeof(array) - strlen(array), __VA_ARGS__) < 0)

/* These are always false, so that a function can return them. The second follows the first. */
#define FAIL(why, ...) (PUT((why)->message, __VA_ARGS__), (why)->remedy_count = 0, false)

static inline bool suggest(failure *why, const char *aim, const char *options) {
    if (why->remedy_count < MOST_REMEDIES) {
        remedy *added = &why->remedies[why->remedy_count++];
        *added = (remedy){.purpose = aim};
        PUT(added->options, "%s", options);
    }
    return false;
}

#endif
