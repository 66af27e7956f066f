/* The one reader of rows. It finds the dialect, the header and the comments, for every form. */
#ifndef FORMATS_ROWS_H
#define FORMATS_ROWS_H

#include "column_names.h"
#include "dialect.h"

/* Purposes and options, for suggest(). */
#define ARE_NAMES "the values are names", "names=yes"
#define FIRST_ROW_IS_DATA "the first row is data", "header=no"
#define FIRST_ROW_IS_HEADER "the first row is a header", "header=yes"

/* What tells that the last row could be a total, and which row is the last. */
typedef struct {
    tally candidate;   /* the latest row, if it looks like a total */
    bool had_gap;      /* an earlier row began with an empty cell */
    size_t rows_ahead; /* with footer=yes, the rows in the buffer that have yet to be taken */
    tally left_out;
} footer_watch;

typedef struct {
    csv_reader csv; /* with the last row's cells as its fields */
    row_rules rules;

    column_names header; /* with no names if there is none */
    tally heading;       /* its line */
    const char *guess;   /* a note on why the first row was taken for data */
    enum { HEADER_IS_USUAL, HEADER_STANDS_OUT, HEADER_IS_CERTAIN } header_evidence; /* in a table */
    footer_watch footer;
    size_t width, least_width, most_width;
    size_t columns[2];  /* that are picked, from 1 */
    span picked[2];     /* their cells, which are empty if the row is too short */
    uint64_t count;     /* of the rows so far */
    uint64_t bare_rows; /* of nothing but empty cells, since the row before */
    tally comments, marked, repeats, empty;
} row_reader;

/* first_row.c. Fill in the reader's `lines` and its rules first. It then holds the first row of
 * data, if there is one. Like the next, it is false once `lines` has failed. */
bool rows_begin(row_reader *r);

/* Passes over comments, empty rows and repeats of the header. False at the end. */
bool rows_take(row_reader *r);

/* Ends the reader and its stream. If all went well, it writes the notes, and tells the account that
 * the rows were read `as` something. Returns whether all did. */
bool rows_end(row_reader *r, bool ok, const char *as);

/* For first_row.c. The first is false if the row is too short. The second counts a comment. */
bool rows_pick(row_reader *r);
bool rows_skip_comment(row_reader *r, bool is_sure);

/* Refuses the file, shows its next rows, and offers both values of header=. It returns false. */
bool refuse_ambiguous_header(row_reader *r, const char *cause);

/* header.c. Decides whether the row that was just taken is a header, or refuses the file. */
bool seems_header(row_reader *r);

/* Whether that row is 0, 1, 2 and so on, as pandas names its columns by default. */
bool counts_columns(const csv_reader *csv);

/* footer.c. With footer=yes, call the first before a row is taken and the second after it. */
void footer_look_ahead(row_reader *r);
bool footer_is_this_row(row_reader *r);

/* Call the first for each row of data. The second then fails the reader if a table ends in a likely
 * total, unless the user has given footer=. */
void footer_watch_row(row_reader *r);
void footer_check(row_reader *r);

/* 1 for a cell such as 1 or True, 0 for one such as 0 or an empty one, and otherwise -1. */
int cell_flag(span cell);

/* Whether the cell is empty, or holds what programs write for a missing value. */
bool cell_is_missing(span cell);

static inline bool has_header_row(const row_reader *r) {
    return r->header.width > 0 && !is_one_of(*r->heading.first.text, "#%");
}

/* arff.c. The second takes all down to @data, and sets the dialect. */
bool begins_as_arff(span text);
bool arff_take_header(csv_reader *csv, column_names *names);

/* printout.c. These refuse a table that was printed for people, or text in a format that would pass
 * for plain values: by its start, or by a row. */
bool check_not_printed(const text_parser *p, bool is_told_how);
bool check_row_not_printed(row_reader *r);

#endif
