/* One or two columns of a table, picked by name or by number. */
#ifndef FORMATS_COLUMNS_H
#define FORMATS_COLUMNS_H

#include "column_names.h"

#define MOST_PICKED 2

typedef struct {
    csv_reader csv;
    const char *wanted[MOST_PICKED]; /* a name, or a number from 1; NULL if one is enough */
    bool holds_names;                /* and not numbers, so that a header is harder to tell */

    span fields[MOST_PICKED];    /* of the last row */
    size_t numbers[MOST_PICKED]; /* of the columns */
    column_names header;         /* empty if there is none */
    size_t usual_width, most_width;
    size_t first_line;   /* of the data; 0 until that is found */
    bool has_only_words; /* where numbers were wanted */
    uint64_t marked_rows, comments, repeated_headers;
} column_picker;

/* Fill in the first three fields before the first call. False at the end, or once the reader's
 * `lines` has failed. */
bool columns_take_row(column_picker *picker);

/* Writes the notes, unless the reader has failed, and frees what the picker adds to `lines`. */
void columns_end(column_picker *picker);

#endif
