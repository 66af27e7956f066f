/* What lies beside setbench, and the scripts among that which it starts. */
#ifndef DRIVER_HELPERS_H
#define DRIVER_HELPERS_H

#define OWN_PROGRAM "/proc/self/exe"

/* The folder of setbench itself, which holds the workers. */
const char *own_folder(void);

/* A file of the sources, or of their installed copy. NULL if setbench was copied without that. */
const char *path_at_home(const char *name);

#define NEEDS_HOME                                                                               \
    "this needs the plots and definitions, which the file `home` beside setbench does not lead " \
    "to; `make install-setbench` installs them"

/* Returns its exit status. `input` may be NULL. A signal to setbench ends all that it started. */
int run_helper(const char *const *words, const char *input);

/* The same for a function of plots/commands.py. The first word names it, and the others are its
 * arguments. It returns NO_PYTHON if Python or the plots are missing. */
int run_plots(const char *const *words, const char *input);

/* The same, but it ends the program if either is missing. */
int require_plots(const char *const *words, const char *input);

#define NO_PYTHON 127
#define NEEDS_PYTHON                                                                            \
    "this needs Python 3.9 or later, on PATH or in PYTHON. As root, this installs it: apt-get " \
    "install python3"

#endif
