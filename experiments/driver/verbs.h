/* The verbs that setbench carries out itself. Each returns its exit status. */
#ifndef DRIVER_VERBS_H
#define DRIVER_VERBS_H

#include "arguments.h"

typedef int verb_function(arguments *args);

verb_function verb_experiments, verb_field, verb_run, verb_rerun, verb_merge, verb_show, verb_list,
    verb_check, verb_init, verb_cell, verb_keep, verb_choose;

#endif
