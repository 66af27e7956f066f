/* The names of a table's columns, which outlive the row that gave them. */
#ifndef FORMATS_COLUMN_NAMES_H
#define FORMATS_COLUMN_NAMES_H

#include "csv.h"

typedef struct {
    char **names;
    size_t width, named; /* all of them; up to the last that is not empty */
} column_names;

/* These are false if memory runs out. The second replaces any that were there. */
bool names_add(column_names *list, span name);
bool names_from_row(column_names *list, const csv_reader *csv);

/* From 1, or 0 if there is none. An exact match wins over one that differs in case. */
size_t names_find(const column_names *list, const char *name);

/* As files that were joined end to end do. */
bool repeats_names(const csv_reader *csv, const column_names *list);

void names_free(column_names *list);

#endif
