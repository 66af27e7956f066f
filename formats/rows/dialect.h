/* Works out from a file's first rows how their cells are divided. */
#ifndef FORMATS_DIALECT_H
#define FORMATS_DIALECT_H

#include "csv.h"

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

/* Of the first rows, without comments and empty ones. */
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

#endif
