/* The names of a table's columns, which outlive the row that gave them. */
#ifndef FORMATS_COLUMN_NAMES_H
#define FORMATS_COLUMN_NAMES_H

#include "csv.h"

typedef struct {
    char **names;
    size_t width, named; /* all of them; up to the last that is not empty */
    char ***sorted;      /* places among the names, without regard to case */
} column_names;

/* These are false if memory runs out. Sort after the last addition. The third does it all. */
bool names_add(column_names *list, span name);
bool names_sort(column_names *list);
bool names_from_row(column_names *list, const csv_reader *csv);

#define NAME_IS_SHARED SIZE_MAX
#define SHARED_NAME "two columns have this name; give the number of one, from 1"

/* From 1, 0 if there is none, or NAME_IS_SHARED. An exact match wins over one in another case. */
size_t names_find(const column_names *list, span name);

static inline const char *name_at(const column_names *all, size_t i) {
    return i < all->width ? all->names[i] : "";
}

shown_row names_show(const column_names *list);
void names_free(column_names *list);

#endif
