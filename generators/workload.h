/* A workload: sorted arrays from a seed or from files. docs/harness.md gives the SPEC syntax. */
#ifndef GENERATORS_WORKLOAD_H
#define GENERATORS_WORKLOAD_H

#include "formats/selection.h"
#include "formats/text.h"

/* A generator's number is part of its seed, so none may change. */
typedef enum {
    UNIFORM,
    ZIPF,
    MARKOV,
    FILES,
    LINES,
    EDGES,
    TABLE,
    POSTINGS,
    CLUSTERDATA,
    KIND_COUNT
} workload_kind;

typedef struct {
    workload_kind kind;
    uint32_t n, sets;
    uint64_t range; /* the paper's max */
    double density, cluster, skew, overlap;
    bool has_overlap;
    const char *path; /* points into the SPEC */
} workload_spec;

static inline bool is_collection(const workload_spec *spec) {
    return spec->kind >= FILES && spec->kind <= POSTINGS;
}

typedef struct {
    uint32_t *values; /* ascending, never NULL */
    size_t count;
} sorted_set;

typedef struct {
    sorted_set *sets;
    size_t count;
    uint64_t values; /* in all the sets */
    uint32_t highest;
} workload;

typedef struct {
    uint64_t seed;
    const char *column; /* as in text_options */
    FILE *notes;
    uint64_t min_values, max_sets; /* of a collection; 0 for no bound */
} workload_options;

bool workload_parse(workload_spec *spec, const char *text, failure *why);
bool workload_load(workload *result, const workload_spec *spec, const workload_options *options,
                   failure *why);
void workload_free(workload *w);

/* For the sources of sets. The first takes a normalised list, and frees it. */
bool workload_add(workload *w, range_list *list, const char *name, failure *why);
bool workload_generate(workload *w, const workload_spec *spec, uint64_t seed, failure *why);
bool workload_read(workload *w, const workload_spec *spec, const workload_options *options,
                   failure *why);

#endif
