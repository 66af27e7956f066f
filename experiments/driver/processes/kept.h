/* Builds that `setbench keep` has frozen, in a folder of the one where the user stands. */
#ifndef DRIVER_KEPT_H
#define DRIVER_KEPT_H

#include "program.h"

#define KEPT_FOLDER ".setbench"

/* Adds them to the array. */
program *with_kept_programs(program *programs, size_t *count);

/* Copies the program, and the shared libraries that are not the system's. */
void keep_program(const program *code, const char *name, const char *label);

#endif
