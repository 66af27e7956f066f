/* The paths that an operation can take, and what a build with CONCISE_TUNING offers for studying
 * them. Such a build has global variables, and is only for `make bench` and the tests. */
#ifndef CONCISE_TUNING_H
#define CONCISE_TUNING_H

#include <stdbool.h>
#include <stdint.h>

typedef enum { WALK, LOOKUP, PROBE, WINDOW, MERGE, MATCH, PATH_COUNT } path_kind;

#define MOST_DECISIONS 96

typedef struct {
    path_kind forced; /* taken wherever it can be; PATH_COUNT leaves the choice to the library */
    uint64_t stretches[PATH_COUNT];
    int decision_count; /* of the kernel that ran last */
    struct {
        const char *condition;
        uint64_t outcomes[2];
    } decisions[MOST_DECISIONS];
} tuning;

extern tuning concise_tuning; /* only in such a build */

#ifdef CONCISE_TUNING
static inline bool noted(int number, const char *condition, bool outcome) {
    concise_tuning.decisions[number].condition = condition;
    concise_tuning.decisions[number].outcomes[outcome]++;
    return outcome;
}

/* Marks a choice that is only about speed, so that the tests can tell that they reach both sides.
 */
#define DECIDE(condition) noted(__COUNTER__, #condition, condition)
#define FORCED_PATH concise_tuning.forced
#define IS_FORCING (FORCED_PATH < PATH_COUNT)
#define NOTE_STRETCH(taken) concise_tuning.stretches[taken]++
#define NOTE_DECISIONS() (concise_tuning.decision_count = __COUNTER__) /* after every DECIDE() */
#else
#define DECIDE(condition) (condition)
#define FORCED_PATH PATH_COUNT
#define IS_FORCING false
#define NOTE_STRETCH(taken) (void)0
#define NOTE_DECISIONS() (void)0
#endif

#endif
