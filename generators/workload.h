/* A workload: sorted arrays from a seed or from files. docs/harness.md gives the SPEC syntax. */
#ifndef GENERATORS_WORKLOAD_H
#define GENERATORS_WORKLOAD_H

#include "../formats/text.h"

/* In all the sets of one workload. */
#define WORKLOAD_MAX_VALUES ((uint64_t)1 << 27)
#define WORKLOAD_MAX_SETS 100000u

typedef enum { UNIFORM, ZIPF, MARKOV, FILES } workload_kind;

typedef struct {
    workload_kind kind;
    uint32_t n, sets;
    uint64_t range; /* the paper's max */
    double density, cluster;
    const char *path; /* points into the SPEC */
} workload_spec;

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
} workload_options;

bool workload_parse(workload_spec *spec, const char *text, failure *why);
bool workload_load(workload *result, const workload_spec *spec, const workload_options *options,
                   failure *why);
void workload_free(workload *w);

/* For the sources of sets. The first takes a normalised list, and frees it. */
bool workload_add(workload *w, range_list *list, const char *name, failure *why);
bool workload_generate(workload *w, const workload_spec *spec, uint64_t seed, failure *why);
bool workload_read_files(workload *w, const char *path, const workload_options *options,
                         failure *why);

/* Visits a folder's entries in natural order, without the hidden ones, until a visit fails. */
typedef bool folder_visitor(void *context, const char *path, bool is_folder, failure *why);
bool visit_folder(const char *path, folder_visitor *visit, void *context, failure *why);

/* As strcmp(), but runs of digits compare as numbers: csv2 comes before csv10. */
int natural_order(const char *a, const char *b);

#endif
