/* Checks on rows that each list the members of a set. Each looks at the rows in the buffer. */
#ifndef FORMATS_BASKETS_H
#define FORMATS_BASKETS_H

#include "rows.h"

/* How many cells must be skipped to pass the rows' own numbers, and to pass their lengths. Each is
 * 0 if the rows have no such column. */
typedef struct {
    size_t for_numbers, for_length;
} leading_columns;

leading_columns leading_columns_of(const row_reader *r);

/* Refuses the file, and offers to skip `count` cells or none. It always returns false. */
bool refuse_leading_columns(row_reader *r, size_t count, const char *cause);

/* Refuses names that hold a list's brackets. Unless the user has told the layout, it also refuses a
 * cell that holds a list's separators. */
bool check_no_list_punctuation(row_reader *r, bool is_told_how);

/* Refuses a first row of 0, 1, 2 and so on above rows that are padded with empty cells. */
bool check_no_numbered_header(row_reader *r);

/* Refuses baskets of names under a stated header, if that may only have been a title. */
bool check_no_second_header(row_reader *r);

#endif
