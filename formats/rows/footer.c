/* Leaves out the last row of a table if it is a total, and refuses a table where it could be one.
 */
#include "rows.h"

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
    if (cell.at == cell.end || !is_one_of(*cell.at, "gstGST"))
        return false;
    if (span_length(cell) > strlen("grand ") &&
        strncasecmp(cell.at, "grand ", strlen("grand ")) == 0)
        cell.at += strlen("grand ");
    span word = {cell.at, cell.at};
    while (word.end < cell.end && !is_one_of(*word.end, " :("))
        word.end++;
    return span_among(word, words);
}

/* A total has a label in its first cell that is not empty, or it has only numbers after a gap. */
void footer_watch_row(row_reader *r) {
    const csv_reader *csv = &r->csv;
    footer_watch *f = &r->footer;
    const span *cell = csv->fields, *end = csv->fields + csv->used;
    while (cell->at == cell->end)
        cell++;
    bool has_label = is_label_of_total(*cell), has_gap = cell > csv->fields;
    bool is_bare_sum = has_gap && !f->had_gap && r->count > 2;
    for (; is_bare_sum && cell < end; cell++)
        is_bare_sum = cell->at == cell->end || text_is_numeric(*cell);
    f->candidate.count = 0;
    if (((has_label && !f->had_label) || is_bare_sum) && r->count > 1)
        tally_add(&f->candidate, csv->line, csv->first_line);
    f->had_label |= has_label;
    f->had_gap |= has_gap;
}

bool footer_check(row_reader *r) {
    line_stream *s = &r->csv.lines;
    if (r->footer.candidate.count == 0 || r->rules.is_ragged || s->p.options->footer || s->failed ||
        s->is_cut)
        return true;
    s->failed = true;
    text_refuse_at(&s->p, &r->footer.candidate, "this last row looks like a total");
    suggest(s->p.why, "it is a total", "footer=yes");
    return suggest(s->p.why, "it is data", "footer=no");
}
