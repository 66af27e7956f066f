/* The flags of the verbs that setbench carries out itself. */
#ifndef DRIVER_ARGUMENTS_H
#define DRIVER_ARGUMENTS_H

#include "commands.h"

#define SETTING_FLAGS 13

/* What must be known before any competitor is asked about itself. */
typedef struct {
    const char *verb; /* or NULL */
    bool wants_help, wants_version;
    instruction_set widest;
    const char **adapters; /* ends with NULL */
} first_arguments;

first_arguments parse_first_arguments(int argc, char **argv);

typedef struct {
    plan p;
    const char *definition, *data, *out, *now, *settings[SETTING_FLAGS];
    bool competitors[MAX_COMPETITORS], competitors_given, set_aside, details, dry_run;
    operation_set operations; /* empty if not given */
    double budget_mb;         /* It is 0 unless it was given. */
    json_t *given_flags;      /* It has their long names as its keys. */
    cell_order cell;
    const char *const *adapters;
    char **words; /* after the verb; ends with NULL */
} arguments;

void parse_arguments(arguments *args, int argc, char **argv, const char *verb);

instruction_set instruction_set_named(const char *name);

/* Call it last, so that flags win over the profile and the definition. */
void apply_settings(arguments *args);

/* Refuses one that is unknown or skipped, since a report cannot leave out whom it is about. */
const char *available_competitor(const char *name);

void print_help_on_flags(void);

#endif
