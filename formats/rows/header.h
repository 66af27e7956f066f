/* Finds where a table's rows begin, and whether the first is a header. */
#ifndef FORMATS_HEADER_H
#define FORMATS_HEADER_H

#include "column_names.h"
#include "dialect.h"

typedef enum { UNSTATED, YES, NO } choice;

/* How a row compares with those below it in the reader's buffer. */
typedef struct {
    size_t texts, recurring; /* its fields that are words; those that recur in their column */
    size_t numbers;
    bool has_words_above_numbers, has_numbers_above_numbers;
} row_evidence;

bool weigh_row(csv_reader *csv, const column_names *row, row_evidence *found);

/* Whether the last row is a title or a comment above the table. `seen` began after line `start`. */
bool is_above_table(const csv_reader *csv, const preview *seen, size_t start);

typedef struct {
    column_names columns; /* empty texts if there is no header */
    size_t least_width;   /* of a row */
    enum {
        HAS_HEADER,
        HAS_DOUBTFUL_HEADER,
        LACKS_HEADER, /* as it was told */
        LACKS_AS_TPC, /* and these as it seems */
        LACKS_AS_IT_RECURS,
        IS_ALL_NUMBERS /* which could be either, so the row is held for a refusal */
    } verdict;
} table_header;

/* Sets the dialect, and leaves the reader before the first row of data. False if there is no row,
 * or the reader has failed. Free the columns in any case. */
bool take_table_header(csv_reader *csv, choice has_header, table_header *header);

#endif
