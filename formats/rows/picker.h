/* What columns.h keeps while it reads, and what it sees in one row. */
#ifndef FORMATS_PICKER_H
#define FORMATS_PICKER_H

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

static inline size_t picked_count(const column_picker *c) { return c->wanted[1] ? 2 : 1; }

/* Sets `fields`. False if the row is too short. */
bool pick_fields(column_picker *c);

/* The same, and false too if they are words where numbers are wanted. */
bool holds_values(column_picker *c);

/* A row that begins with a comment's mark is data if it fits the table, as in table:. */
bool is_comment_row(column_picker *c, size_t width);

/* first_row.c: finds the dialect, the header and the columns, and stops before the first data. */
bool find_columns(column_picker *c);

#endif
