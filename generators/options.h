/* The options of one collection: FORM,key=value,...:PATH. */
#ifndef GENERATORS_OPTIONS_H
#define GENERATORS_OPTIONS_H

#include "workload.h"

/* Reads all of the SPEC after its form's name, and so finds its path. */
bool parse_options(workload_spec *spec, const char *text, failure *why);

/* The value that was given, as text; or NULL. */
const char *option_text(const collection_options *options, const char *name);

#endif
