/* Asks whether rows could as well have another layout. */
#ifndef FORMATS_AMBIGUITY_H
#define FORMATS_AMBIGUITY_H

#include "rows.h"

/* Of the rows in a reader's buffer. The first may be a header, so most are those of the rest. */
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

/* After the last row: refuses a first that could state the counts of the rest. */
bool check_counts(const row_counts *counts, row_reader *r);

#endif
