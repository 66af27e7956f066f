/* The forms of a SPEC, and the parameters of those that are generators. */
#ifndef GENERATORS_FORMS_H
#define GENERATORS_FORMS_H

#include "workload.h"

/* Ends with one that has no name. */
extern const workload_form workload_forms[];

extern const parameter parameters[PARAMETER_COUNT];

/* The collection that the path is, if its name makes that clear, and otherwise NULL. */
const workload_form *form_by_name(const char *path, bool is_folder);

/* The last part of the path, without the extensions that tell its form. The caller frees it. */
char *collection_name(const char *path);

#endif
