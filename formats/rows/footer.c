/* Leaves out the total that ends a table, and refuses a table whose last row could be one. */
#include "rows.h"

/* The label of a total is looked for in so many cells from the start of a row. */
#define LABELLED_CELLS 4

static bool can_be_footer(const csv_reader *csv) { return csv->used > 0 && !csv_mark(csv); }

static bool has_footer(const row_reader *r) { return r->csv.lines.p.options->footer == YES; }

static size_t count_rows_ahead(const csv_reader *csv) {
    failure ignored;
    csv_reader ahead = csv_of_text(csv->lines.p.rest, csv->dialect, &ignored);
    ahead.has_percent_comments = csv->has_percent_comments;
    size_t count = csv->is_held && can_be_footer(csv);
    while (csv_take_row(&ahead))
        count += can_be_footer(&ahead);
    csv_free(&ahead);
    return count;
}

/* Keeps two rows in the buffer, so that a row with none behind it is the last of the file. */
void footer_look_ahead(row_reader *r) {
    csv_reader *csv = &r->csv;
    size_t *ahead = &r->footer.rows_ahead;
    if (has_footer(r) && csv->is_held)
        *ahead = count_rows_ahead(csv);
    while (has_footer(r) && !csv->is_held && *ahead < 2 && !(*ahead == 1 && csv->lines.ended)) {
        bool has_more = stream_read_more(&csv->lines);
        *ahead = r->footer.left_out.count ? 0 : count_rows_ahead(csv);
        if (!has_more)
            break;
    }
}

bool footer_is_this_row(row_reader *r) {
    return has_footer(r) && can_be_footer(&r->csv) && r->footer.rows_ahead > 0 &&
           --r->footer.rows_ahead == 0 && r->csv.lines.ended;
}

/* This takes "Total", "TOTAL:", "Sum of sales" and the like, but not "Totalizer". */
static bool is_label_of_total(span cell) {
    static const char *const words[] = {"total", "totals", "subtotal", "sum", NULL};
    /* Every row comes here, so most cells must be turned away by their first letters. */
    if (span_length(cell) < strlen("sum") || is_digit(*cell.at) || !is_one_of(*cell.at, "gstGST"))
        return false;
    if (span_begins_any_case(cell, "grand "))
        cell.at += strlen("grand ");
    span word = {cell.at, cell.at};
    while (word.end < cell.end && !is_one_of(*word.end, " :("))
        word.end++;
    return span_among(word, words);
}

/* A total has a label in one of its first cells, or it has only numbers after an empty first cell
 * where all the rows above it have a full one. */
void footer_watch_row(row_reader *r) {
    const csv_reader *csv = &r->csv;
    footer_watch *f = &r->footer;
    if (r->rules.is_ragged || csv->lines.p.options->footer)
        return;
    bool has_label = false, has_gap = span_length(csv->fields[0]) == 0;
    for (size_t i = 0; i < csv->used && i < LABELLED_CELLS; i++)
        has_label |= is_label_of_total(csv->fields[i]);
    bool is_bare_sum = has_gap && !f->had_gap && r->count > 2;
    for (size_t i = 0; is_bare_sum && i < csv->used; i++)
        is_bare_sum = span_length(csv->fields[i]) == 0 || text_is_numeric(csv->fields[i]);
    f->candidate.count = 0;
    if ((has_label || is_bare_sum) && r->count > 1)
        tally_add(&f->candidate, csv->line, csv->first_line);
    f->had_gap |= has_gap;
}

void footer_check(row_reader *r) {
    line_stream *s = &r->csv.lines;
    if (r->footer.candidate.count == 0 || s->failed || s->is_cut)
        return;
    s->failed = true;
    text_refuse_at(&s->p, &r->footer.candidate, "this last row looks like a total");
    suggest(s->p.why, "it is a total", "footer=yes");
    suggest(s->p.why, "it is data", "footer=no");
}
