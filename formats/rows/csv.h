/* The rows and fields of a CSV or TSV file. */
#ifndef FORMATS_CSV_H
#define FORMATS_CSV_H

#include "formats/text/line_stream.h"

#define CSV_MAX_ROW_BYTES ((size_t)1 << 24)

typedef struct {
    line_stream lines;
    char delimiter;
    span first_line; /* of the row; see csv_refuse() */
    size_t line;     /* its number */
    span *fields;    /* trimmed and unquoted */
    size_t width;    /* of the row as written */
    size_t used;     /* up to its last field that is not empty */
    size_t field_capacity;
    char *text; /* holds the fields of a row with quotes */
    size_t text_capacity;
} csv_reader;

/* The fields are valid until the next call. False at the end, or once `lines` has failed. */
bool csv_take_row(csv_reader *csv);

/* Words an error about the last row, and marks the reader as failed. Is always false. */
bool csv_refuse(csv_reader *csv, const char *cause);

/* Frees what the reader adds to `lines`. */
void csv_free(csv_reader *csv);

/* csv_header.c: finds the delimiter, passes over any titles, and takes the header as the row. */
bool csv_take_header(csv_reader *csv);

#endif
