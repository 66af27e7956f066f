/* A worker's program: one competitor file, linked on its own. */
#ifndef DRIVER_PROGRAM_H
#define DRIVER_PROGRAM_H

#include "experiments/driver/json.h"

#include <stdbool.h>

typedef struct {
    char *path;
    int file;          /* held open, so that a rebuild cannot change a run that is under way */
    json_t *libraries; /* the shared ones: by path, what stat() said at the start */
    const char *compiler, *own_flags; /* of the competitor's file */
    const char *prebuilt; /* the libraries that it links but that we did not compile; or NULL */
    const char *heap_settings; /* that its version of jemalloc needs; or NULL */
    unsigned competitor_count;
    bool is_built_in;
    json_t *origin;             /* of one that --adapter built; otherwise NULL */
    json_t *kept;               /* what `setbench keep` recorded of it; otherwise NULL */
    const char *kept_libraries; /* their folder */
} program;

/* The programs that the build listed in workers/, beside setbench. Sets their count. */
program *open_programs(size_t *count);

/* Compiles the adapter afresh. The program's `path` is that of the adapter, and the program itself
 * exists only as its open `file`. */
program build_adapter(const char *path);

/* Those of the languages that have a template. Ends with NULL. */
extern const char *const adapter_endings[];

void program_add_library(program *p, const char *path);

/* Ends setbench if a shared library has been replaced, since rows of two builds must not mix. */
void program_require_unchanged(const program *p);

/* A SHA-256 over the program and its libraries. */
json_t *program_fingerprint(const program *p);

/* A SHA-256 over setbench, the programs and their libraries, so that any change of code shows. */
json_t *fingerprint_of(const program *programs, size_t count);

#endif
