/* setbench's command line. */
#ifndef DRIVER_VERBS_H
#define DRIVER_VERBS_H

#include "experiments/driver/measuring/measuring.h"

/* flags.c: setbench's flags. One table says what each means, and which verbs take it. */

/* Each verb has a bit, so that a flag can name the verbs that take it. */
typedef enum {
    VERB_EXPERIMENTS = 1 << 0,
    VERB_FIELD = 1 << 1,
    VERB_CHOOSE = 1 << 2,
    VERB_RUN = 1 << 3,
    VERB_RERUN = 1 << 4,
    VERB_MERGE = 1 << 5,
    VERB_PLOT = 1 << 6,
    VERB_COMPARE = 1 << 7,
    VERB_VERIFY = 1 << 8,
    VERB_OVERVIEW = 1 << 9,
    VERB_SHOW = 1 << 10,
    VERB_LIST = 1 << 11,
    VERB_CHECK = 1 << 12,
    VERB_INIT = 1 << 13,
    VERB_CELL = 1 << 14,
    VERB_KEEP = 1 << 15,
    VERB_DATASETS = 1 << 16,
    VERB_SLICES = 1 << 17
} verb_bit;

typedef struct {
    json_t *given;         /* It has the long names of the flags that were given as its keys. */
    const char **texts;    /* It has the latest text of each flag in the table, or NULL. */
    char **words;          /* These are the arguments that are no flags. The list ends with NULL. */
    const char **adapters; /* The list ends with NULL. */
    size_t word_count;

    const char *definition, *data, *out, *now; /* These are the texts of those flags, or NULL. */
    bool set_aside, dry_run;
    plan p;
    bool competitors[MAX_COMPETITORS], competitors_given;
    operation_set operations; /* It is empty if none was given. */
    cell_order cell;
    double budget_mb; /* It is 0 unless it was given. */
} arguments;

typedef struct {
    const char *name;
    verb_bit bit;
    const char
        *words; /* These are its arguments as the help shows them, or NULL if it takes none. */
    const char *purpose;
    int (*function)(arguments *args); /* It returns the exit status. */
    bool needs_competitors;
} verb;

/* Reads the arguments after the verb, which is in argv[0]. If the verb needs the competitors, this
 * loads them. Bad usage and --help end the program. */
void parse_flags(arguments *args, const verb *chosen, int argc, char **argv);

/* Returns the text that the flag was last given, or NULL if it was not given. A flag that takes no
 * value gives "1". */
const char *flag_text(const arguments *args, const char *name);

/* Call it last, so that flags win over the profile and the definition. */
void apply_settings(arguments *args);

instruction_set instruction_set_named(const char *name);

/* Refuses a competitor that is unknown or skipped, since a report cannot leave out its subject. */
const char *available_competitor(const char *name);

/* verbs.c: setbench's verbs. Each returns its exit status. */

typedef int verb_function(arguments *args);

/* These are in verbs.c, unless they have a file of their own name. */
verb_function verb_experiments, verb_field, verb_run, verb_rerun, verb_merge, verb_show, verb_list,
    verb_check, verb_init, verb_cell, verb_keep, verb_choose;

/* python_verbs.c has those that only start Python. */
verb_function verb_plot, verb_compare, verb_verify, verb_overview, verb_datasets, verb_slices;

#endif
