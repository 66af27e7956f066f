/* Reads tables and other rows of cells from text. */
#ifndef FORMATS_ROWS_H
#define FORMATS_ROWS_H

#include "formats/text/text.h"

/* csv.c: The rows and fields of a table in text. Every reader of columns goes through this. */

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

/* Does the same for a file that is ambiguous. The message also shows the next few rows. */
bool csv_refuse_rows(csv_reader *csv, const char *cause);

/* A reader of that text alone, whose errors go to `why`. Free it too. */
csv_reader csv_of_text(span text, csv_dialect dialect, failure *why);

/* Does the same for the rows in the buffer of `csv` that it has yet to take, or is holding. */
csv_reader csv_ahead_of(const csv_reader *csv, csv_dialect dialect, failure *why);

/* Frees what the reader adds to `lines`. */
void csv_free(csv_reader *csv);

/* column_names.c: The names of a table's columns, which outlive the row that gave them. */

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

/* Returns the column's number from 1, 0 if there is none, or NAME_IS_SHARED. An exact match wins
 * over one in another case. */
size_t names_find(const column_names *list, span name);

static inline const char *name_at(const column_names *all, size_t i) {
    return i < all->width ? all->names[i] : "";
}

shown_row names_show(const column_names *list);
void names_free(column_names *list);

/* dialect.c: Works out from a file's first rows how their cells are divided. */

#define EXPORT_CSV                                                                       \
    "export it as CSV: `sqlite3 -csv -header`, `psql --csv`, `write.csv(x, row.names = " \
    "FALSE)` in R, or `x.to_csv(index=False)` in pandas"

/* What a form expects of its rows. */
typedef struct {
    enum { TEXTS, NUMBERS, FLAGS } cells;
    bool is_ragged;       /* a row is a list, of any width */
    const char *picks[2]; /* the columns that it reads, by name or by number from 1; or NULL */
    size_t skip;          /* how many cells at the start of each row are not members */
} row_rules;

static inline bool is_table(row_rules rules) {
    return rules.cells == TEXTS && !rules.is_ragged && !rules.picks[0];
}

typedef struct {
    size_t width, used, numbers;
    row_mark mark;
    bool starts_with_number;
    char delimiter; /* that its own line suggests */
} row_shape;

row_shape shape_of_row(const csv_reader *csv);

/* This describes the first rows, apart from comments and empty ones. */
typedef struct {
    size_t rows, marked, divided, numbers;
    size_t width, agreeing, widest_used; /* the commonest; the weight of its rows; among those */
} preview;

/* Sets the dialect, takes any line that states it, and shows the rows that follow. Refuses rows
 * that could as well be divided in another way. */
bool choose_dialect(csv_reader *csv, row_rules rules, preview *seen);

/* The tab, semicolon or comma that divides one line, or else blanks. */
csv_dialect dialect_of_line(span line);

/* "comma", and so on. */
const char *dialect_name(csv_dialect dialect);

/* rows.c: The one reader of rows. It finds the dialect, the header and the comments, for every
 * form. */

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

/* The first of these returns false if the row is too short. The second counts a comment. */
bool rows_pick(row_reader *r);
bool rows_skip_comment(row_reader *r, bool is_sure);

/* Refuses the file, shows its next rows, and offers both values of header=. It returns false. */
bool refuse_ambiguous_header(row_reader *r, const char *cause);

/* header.c. Decides whether the row that was just taken is a header, or refuses the file. */
bool seems_header(row_reader *r);

/* Says whether that row is 0, 1, 2 and so on, as pandas names its columns by default. */
bool counts_columns(const csv_reader *csv);

/* footer.c. With footer=yes, call the first before a row is taken and the second after it. */
void footer_look_ahead(row_reader *r);
bool footer_is_this_row(row_reader *r);

/* Call the first for each row of data. The second then fails the reader if a table ends in a likely
 * total, unless the user has given footer=. */
void footer_watch_row(row_reader *r);
void footer_check(row_reader *r);

/* Returns 1 for a cell such as 1 or True, 0 for one such as 0 or an empty one, or else -1. */
int cell_flag(span cell);

/* Says whether the cell is empty, or holds what programs write for a missing value. */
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

/* ambiguity.c: Asks whether rows could as well have another layout. */

/* This describes the rows in a reader's buffer. Most fields leave out the first, as a header. */
typedef struct {
    size_t rows, first_width, width; /* the last is 0 if they differ */
    size_t keys, pairs;              /* distinct first cells, and first two */
    bool has_ids, ascends, are_flags;
    bool is_one_list; /* the values also ascend from each row to the next */
} row_facts;

row_facts facts_of(const row_reader *r);

/* Which of the options that settle a doubt about lists the user has given. */
typedef struct {
    bool layout, skip;
} lists_told;

/* Refuses rows that could be a matrix or pairs, or that begin with their number or their length. */
bool check_lists(row_reader *r, row_facts f, lists_told told);

/* Follows the refusal of a row that is no pair. Is always false. */
bool suggest_other_layouts(row_reader *r, bool is_graph);

/* What the first row says, and what the others hold. */
typedef struct {
    uint64_t stated[3], values, highest;
    size_t stated_count;
    tally first;
} row_counts;

void counts_add(row_counts *counts, const row_reader *r, uint64_t values, uint32_t highest);

/* Call this after the last row. It refuses a first row that could state the counts of the rest. */
bool check_counts(const row_counts *counts, row_reader *r);

/* baskets.c: Checks on rows that each list the members of a set. Each looks at the rows in the
 * buffer. */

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
