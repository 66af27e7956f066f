/* The rows and fields of a table in text. Every reader of columns goes through this. */
#ifndef FORMATS_CSV_H
#define FORMATS_CSV_H

#include "formats/text/line_stream.h"

#define CSV_MAX_ROW_BYTES ((size_t)1 << 24)

typedef struct {
    char delimiter[3]; /* empty for any run of spaces and tabs */
    bool is_arff;      /* which also has single quotes, backslashes, and % for comments */
    bool is_loose; /* as numbers are written: a comma, a semicolon or brackets also divide them */
} csv_dialect;

static inline bool is_by_blanks(csv_dialect dialect) { return !*dialect.delimiter; }

typedef struct {
    line_stream lines;
    csv_dialect dialect;
    bool has_percent_comments; /* beside those that begin with # */
    span first_line;           /* of the row */
    size_t line;               /* its number */
    span *fields;              /* trimmed and unquoted */
    size_t width;              /* of the row as written */
    size_t used;               /* up to its last field that is not empty */
    bool is_held;              /* set it to have the row taken once more */
    bool splits_every_list;
    const char *start; /* of the row in the buffer, or its end if it spans lines */

    /* The rows that span lines, and the first and last line of the first. */
    size_t long_rows, long_row_lines[2];

    size_t field_capacity;
    char *text; /* holds the fields of a row with quotes */
    size_t text_capacity;
} csv_reader;

/* The fields are valid until the next call. False at the end, or once `lines` has failed. */
bool csv_take_row(csv_reader *csv);

/* A row that begins with a comment's mark may still be data, as "#red,5" is. */
typedef enum { UNMARKED, MARK_ON_A_WORD, MARK_APART } row_mark;
row_mark csv_mark(const csv_reader *csv);

/* Words an error about the last row, and marks the reader as failed. Is always false. */
bool csv_refuse(csv_reader *csv, const char *cause);

/* The same for a doubt about the whole file. The message also shows the next few rows. */
bool csv_refuse_rows(csv_reader *csv, const char *cause);

/* A reader of that text alone, whose errors go to `why`. Free it too. */
csv_reader csv_of_text(span text, csv_dialect dialect, failure *why);

/* The same for the rows that `csv` has in its buffer, and has yet to take or is holding. */
csv_reader csv_ahead_of(const csv_reader *csv, csv_dialect dialect, failure *why);

/* Frees what the reader adds to `lines`. */
void csv_free(csv_reader *csv);

#endif
