/* Makes sets and jobs from a SPEC. docs/harness.md gives the syntax. */
#ifndef GENERATORS_WORKLOAD_H
#define GENERATORS_WORKLOAD_H

#include "generators/collections/collections.h"
#include "generators/drawing/twister.h"
#include "generators/jobs/job.h"

/* workload.c: A workload is some sorted arrays, from a seed or from files. */

enum {
    N,
    DENSITY,
    RATIO,
    CLUSTER,
    SETS,
    UNIVERSE,
    SKEW,
    OVERLAP,
    SCALE,
    QUERY,
    BOUNDED,
    DEGREE,
    EXPONENT,
    SEED,
    PARAMETER_COUNT
};

typedef struct {
    const char *name;
    const char *phrase; /* for people, with {} for the value */
} parameter;

typedef struct {
    const struct workload_form *form;
    struct {
        const parameter *which;
        double value;
    } given[PARAMETER_COUNT]; /* in the SPEC's order */
    size_t given_count;
    uint32_t n, sets;
    uint64_t range; /* the paper's max */
    double density, cluster, skew, overlap, query, exponent;
    double seed; /* negative unless it has one of its own */
    bool has_overlap, is_bounded;
    collection_options options;
    span written;     /* all of the SPEC before its colon */
    const char *path; /* and all after */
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
    job job;         /* with no steps if it has none */
    account account; /* of a collection */
} workload;

typedef struct {
    uint64_t seed;
    const char *column; /* as in text_options */
    FILE *notes;
    uint64_t min_values, max_sets; /* of a collection; 0 for no bound */
    shared_progress *shown;        /* or NULL */
} workload_options;

typedef bool workload_source(workload *w, const workload_spec *spec,
                             const workload_options *options, failure *why);

/* Draws one set with `n` values, as a normalised list. */
typedef bool set_drawer(range_list *list, const workload_spec *spec, uint32_t n, twister *t,
                        failure *why);

/* Takes the values by parameter, and fills in the spec from them. */
typedef bool parameter_check(workload_spec *spec, const double *values, const char *text,
                             failure *why);

/* A row of the table in forms.c. */
typedef struct workload_form {
    const char *name, *label;
    const char *example; /* of what follows the colon */
    workload_source *load;
    const char *job;      /* what its job is, and whose; NULL if it has one only with queries= */
    const char *citation; /* its source, as a key in plots/references.bib; or NULL */

    /* These fields are for a generator. */
    parameter_check *check; /* NULL for those that draw a set at a time */
    set_drawer *draw;
    uint32_t number;
    unsigned required; /* bit i stands for parameter i */
    unsigned optional; /* beyond those that every drawer takes */
    bool has_runs;     /* which sets that overlap then share whole */

    /* These fields are for a collection. */
    bool takes_folders, has_columns, is_undirected;
    collection_reader *read;
    const char *const *options;    /* the names of those that it takes; or NULL */
    const char *const *extensions; /* by which DATA knows it; or NULL */
} workload_form;

static inline bool is_collection(const workload_spec *spec) { return !spec->form->required; }
static inline bool has_job(const workload_spec *spec) {
    return spec->form->job || *spec->options.queries;
}

static inline uint64_t seed_of(const workload_spec *spec, uint64_t usual) {
    return is_collection(spec) || spec->seed < 0 ? usual : (uint64_t)spec->seed;
}

static inline bool has_unlike_sets(const workload_spec *spec) {
    return is_collection(spec) || has_job(spec);
}

/* Its sets are there for its job, and are no data set of their own. */
static inline bool is_for_its_job(const workload_spec *spec) {
    return spec->form->job && !spec->form->has_columns;
}

bool workload_parse(workload_spec *spec, const char *text, failure *why);
workload_source workload_load;
void workload_free(workload *w);

/* Adds the set that a greater `sets=` would give next, if the form draws a set at a time. */
bool workload_draw_next_set(workload *w, const workload_spec *spec, uint64_t seed, failure *why);

/* Returns the number of runs of consecutive values. */
size_t runs_in(sorted_set set);

/* Adds a normalised list to the workload as a set, and frees the list. */
bool workload_add(workload *w, range_list *list, const char *name, failure *why);

/* forms.c: The forms of a SPEC, and the parameters of those that are generators. */

/* Ends with one that has no name. */
extern const workload_form workload_forms[];

extern const parameter parameters[PARAMETER_COUNT];

/* The collection that the path is, if its name makes that clear, and otherwise NULL. */
const workload_form *form_by_name(const char *path, bool is_folder);

/* Returns a new text with the last part of the path, less the extensions that tell its form. */
char *collection_name(const char *path);

/* options.c: The options of one collection: FORM,key=value,...:PATH. */

/* Reads all of the SPEC after its form's name, and so finds its path. */
bool parse_options(workload_spec *spec, const char *text, failure *why);

/* The value that was given, as text; or NULL. */
const char *option_text(const collection_options *options, const char *name);

/* collection.c: Loads a collection, in the two readings that collections.h explains. */

/* It also loads the collection's job, if that is one of queries. */
workload_source workload_read;

/* The sets alone, from about the first `most_bytes`, unless that is 0. Free them even after a
 * failure. */
bool collection_preview(workload *w, const workload_spec *spec, const workload_options *options,
                        uint64_t most_bytes, failure *why);

/* synthetic.c and distributions.c: These draw the generated sets. */

#define NO_MEMORY "out of memory while generating a set"

workload_source workload_generate;

/* Each of these draws one set. */
set_drawer draw_uniform, draw_zipfian, draw_markov, draw_cluster_data;

/* Draws a set that has the SPEC's share of its values from `previous`, and the rest from outside
 * it. */
bool draw_overlapping(range_list *list, const workload_spec *spec, uint32_t n, sorted_set previous,
                      twister *t, failure *why);

/* The forms whose sets are made for their job. */

workload_source load_star_schema, load_triangles, load_kronecker, load_itemsets;

parameter_check check_star_schema, check_kronecker;

/* The workload has each node's neighbours, in the order of the nodes. */
bool add_triangle_job(workload *w, failure *why);

/* query_jobs.c: The job of counting the rows that match each of some queries. */

/* The terms hold positions among the workload's sets. */
bool add_query_job(workload *w, const query_list *queries, failure *why);

/* Adds a table's queries of two to four terms, each built around a random row. */
bool add_seeded_query_job(workload *w, uint64_t seed, failure *why);

#endif
