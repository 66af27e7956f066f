/* setbench's verbs. Each returns its exit status. */
#ifndef DRIVER_VERBS_H
#define DRIVER_VERBS_H

#include "flags.h"

typedef int verb_function(arguments *args);

/* verbs.c and choose.c have the verbs that plan or measure. */
verb_function verb_experiments, verb_field, verb_run, verb_rerun, verb_merge, verb_show, verb_list,
    verb_check, verb_init, verb_cell, verb_keep, verb_choose;

/* python_verbs.c has those that only start Python. */
verb_function verb_plot, verb_compare, verb_verify, verb_overview, verb_datasets, verb_slices;

#endif
