/* Works out from a table's first rows how its fields are divided. */
#ifndef FORMATS_DIALECT_H
#define FORMATS_DIALECT_H

#include "csv.h"

#define PREVIEW_ROWS 200

typedef struct {
    size_t width, used, numbers;
    size_t line; /* counted from where the preview began */
    row_mark mark;
    bool starts_with_number;
} row_shape;

typedef struct {
    row_shape rows[PREVIEW_ROWS]; /* of a run of comments, only the last */
    size_t count, counted;        /* the second leaves out comments and empty rows */
    size_t width, agreeing;       /* the commonest width, and how many rows have it */
    size_t widest_used;           /* among those */
} preview;

static inline bool is_counted(row_shape row) { return row.used > 0 && row.mark == UNMARKED; }

row_shape shape_of_row(const csv_reader *csv);

void look_ahead(const csv_reader *csv, csv_dialect dialect, preview *seen);

/* Sets the dialect under which most rows have one width, takes any line that states it, and shows
 * the rows that follow. Where no delimiter divides them, it sets `otherwise`. */
void choose_table_dialect(csv_reader *csv, csv_dialect otherwise, preview *seen);

/* For rows of any widths: the delimiter that most of them have, or else blanks. */
void choose_list_dialect(csv_reader *csv);

/* The tab, semicolon or comma that divides one line, or else blanks. */
csv_dialect dialect_of_line(span line);

/* Up to the last field that is not empty. */
size_t count_fields(span line, csv_dialect dialect);

/* "commas", and so on. */
const char *dialect_name(csv_dialect dialect);

#endif
