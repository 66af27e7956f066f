/* Gathers the readers' notes, for standard error and for the manifest. */
#ifndef DRIVER_NOTES_H
#define DRIVER_NOTES_H

#include "experiments/driver/json.h"

#include <stdio.h>

typedef struct {
    FILE *stream;
    char *text;
    size_t length;
} notebook;

/* A note is one line, which begins with a path and has "note: " after it. */
FILE *notebook_open(notebook *book);

/* Prints the notes, and returns them as a list, without the folders that lead to `path`. Of many
 * notes on single files it keeps the first few. */
json_t *notebook_close(notebook *book, const char *path);

#endif
