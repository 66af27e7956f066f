/* setbench's command line. */
#ifndef DRIVER_VERBS_H
#define DRIVER_VERBS_H

#include "experiments/driver/measuring/measuring.h"

/* flags.c: setbench's flags. One table says what each means, and which verbs take it. */

typedef struct {
    const struct verb *verb;
    json_t *given; /* It has the latest text of each flag that was given, by its long name. */
    char **words;  /* These are the arguments that are no flags. The list ends with NULL. */
    const char **adapters; /* The list ends with NULL. */
    size_t word_count;

    const char *definition, *data, *out, *now; /* These are the texts of those flags, or NULL. */
    bool set_aside, dry_run, no_plot;
    plan p;
    bool competitors[MAX_COMPETITORS], competitors_given;
    operation_set operations; /* It is empty if none was given. */
    cell_order cell;
    double budget_mb; /* It is 0 unless it was given. */
} arguments;

typedef struct verb {
    const char *name;
    const char *words; /* These are its arguments as the help shows them, or NULL. */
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

#define USUAL_RESULTS "results/latest"

typedef int verb_function(arguments *args);

/* These are in verbs.c, unless they have a file of their own name. */
verb_function verb_experiments, verb_field, verb_run, verb_rerun, verb_merge, verb_show, verb_list,
    verb_check, verb_init, verb_cell, verb_keep, verb_choose;

/* These call the function of the verb's name in plots/commands.py. */
verb_function verb_in_python, verb_plot;

#endif
