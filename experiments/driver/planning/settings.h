/* How thorough a run is. */
#ifndef DRIVER_SETTINGS_H
#define DRIVER_SETTINGS_H

#include "experiments/driver/processes/process.h"

typedef struct {
    double rounds;       /* the samples of a cell */
    double processes;    /* that share them */
    double batch_ms;     /* the timed part of a sample aims for this */
    double slow_ms;      /* a cell is slow, and takes few samples, if its first takes this long */
    double cell_seconds; /* a cell takes no further sample after this */
    double survey_ms;    /* a cell's first process looks this long for pauses and slow warming */
    double wait_seconds; /* the run begins with so much to spend on finding quiet moments */
    budget allowed;
    double inputs;               /* It multiplies the number of queries, pairs and edits. */
    double count_results;        /* 0 or 1 */
    double min_values, max_sets; /* of a collection's sets; 0 for no bound */
} settings;

typedef struct {
    const char *name;
    double n, universe, scale; /* stand for {n}, {universe} and {scale} in a definition */
    settings defaults;
} profile;

const profile *profile_named(const char *name); /* or NULL */

/* Sets a field of `settings` by the name that it has in the manifest. Returns NULL, or what is
 * wrong with the name or the value. */
const char *settings_change(settings *s, const char *name, double value);
json_t *settings_as_json(const settings *s);

#endif
