/* Why the harness cannot vouch for a cell's figure. */
#ifndef DRIVER_WARNINGS_H
#define DRIVER_WARNINGS_H

#include "summary.h"

typedef enum {
    FAULTS,
    BUSY_CORE,
    PAUSES,
    STILL_WARMING,
    LARGE_RESULTS,
    RUNTIME,
    WARNING_KINDS
} warning_kind;

/* The words that each begins with. */
extern const char *const warning_names[WARNING_KINDS];

typedef struct {
    bool has[WARNING_KINDS];
    char text[600]; /* with "; " between them */
    char codes[96]; /* They are for programs, and have a blank between them. */
} warnings;

warnings warnings_on(const cell_summary *c);

#endif
