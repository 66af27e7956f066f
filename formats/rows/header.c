#include "header.h"

#include "arff.h"
#include "formats/names.h"

#include <stdlib.h>

typedef struct {
    bool recurs;
    size_t numbers, words;
} column_below;

static void look_below(const csv_reader *csv, const column_names *row, column_below *columns) {
    failure ignored;
    csv_reader ahead = csv_ahead_of(csv, csv->dialect, &ignored);
    while (csv_take_row(&ahead)) {
        if (ahead.width != row->width || repeats_names(&ahead, row))
            continue;
        for (size_t i = 0; i < ahead.used; i++) {
            span field = ahead.fields[i];
            columns[i].recurs |= span_is(field, row->names[i]);
            if (field.at < field.end && !span_is(field, "?") && !span_is(field, "NA"))
                ++*(text_is_numeric(field) ? &columns[i].numbers : &columns[i].words);
        }
    }
    csv_free(&ahead);
}

bool weigh_row(csv_reader *csv, const column_names *row, row_evidence *found) {
    *found = (row_evidence){0};
    column_below *columns = calloc(row->width + 1, sizeof *columns);
    if (!columns)
        return csv_refuse(csv, "out of memory");
    look_below(csv, row, columns);
    for (size_t i = 0; i < row->named; i++) {
        span field = span_of(row->names[i]);
        bool is_number = text_is_numeric(field), is_text = !is_number && field.at < field.end;
        bool is_above_numbers = columns[i].numbers > 0 && columns[i].words == 0;
        found->numbers += is_number;
        found->texts += is_text;
        found->recurring += is_text && columns[i].recurs;
        found->has_words_above_numbers |= is_text && is_above_numbers && !columns[i].recurs;
        found->has_numbers_above_numbers |= is_number && is_above_numbers;
    }
    free(columns);
    return true;
}

bool is_above_table(const csv_reader *csv, const preview *seen, size_t start) {
    size_t number = 0;
    while (number < seen->count && seen->rows[number].line != csv->line - start)
        number++;
    if (number == seen->count)
        return csv_mark(csv) != UNMARKED;
    row_shape row = seen->rows[number], next = seen->rows[number + (number + 1 < seen->count)];
    if (row.mark != UNMARKED) {
        bool leads_rows =
            is_counted(next) || (seen->rows[seen->count - 1].mark == MARK_ON_A_WORD &&
                                 seen->counted == seen->agreeing && next.mark == MARK_ON_A_WORD &&
                                 next.width == seen->width);
        return row.width != seen->width || row.used < 2 || !leads_rows ||
               !(row.mark == MARK_ON_A_WORD || next.numbers > 0);
    }
    if (row.used == 1 && seen->widest_used > 1)
        return true;
    if (row.width == seen->width)
        return false;
    /* A header that is one short is R's, over row names, and must not cost the first row. */
    return next.used == 0 || row.width + 1 < seen->width;
}

/* pandas names its columns 0, 1, 2 and so on, unless it is told otherwise. */
static bool counts_columns(const csv_reader *csv) {
    size_t first = csv->fields[0].at == csv->fields[0].end;
    for (size_t i = first; i < csv->used; i++) {
        char expected[24];
        (void)snprintf(expected, sizeof expected, "%zu", i - first);
        if (!span_is(csv->fields[i], expected))
            return false;
    }
    return first || csv->used > 2;
}

/* TPC's generators end every row with a bar, and begin it with a key. */
static bool is_tpc(const csv_reader *csv) {
    return *csv->dialect.delimiter == '|' &&
           (has_extension(csv->lines.p.options->name, ".tbl") ||
            (csv->used < csv->width && text_is_numeric(csv->fields[0])));
}

static bool judge_first_row(csv_reader *csv, table_header *header) {
    row_evidence row;
    if (!weigh_row(csv, &header->columns, &row))
        return false;
    if (row.has_words_above_numbers || counts_columns(csv))
        header->verdict = HAS_HEADER;
    else if (is_tpc(csv))
        header->verdict = LACKS_AS_TPC;
    else if (row.texts == 0)
        header->verdict = IS_ALL_NUMBERS;
    else if (2 * row.recurring > row.texts || (row.recurring > 0 && row.has_numbers_above_numbers))
        header->verdict = LACKS_AS_IT_RECURS;
    else
        header->verdict = row.has_numbers_above_numbers ? HAS_DOUBTFUL_HEADER : HAS_HEADER;
    return true;
}

/* Told that the first row is data, only what cannot be a row is passed over. */
static bool is_passed_over(const csv_reader *csv, choice has_header, const preview *seen,
                           size_t start) {
    row_mark mark = csv_mark(csv);
    if (has_header == NO && csv->width == seen->width)
        return mark == MARK_APART;
    return is_above_table(csv, seen, start) || (has_header == NO && mark != UNMARKED);
}

bool take_table_header(csv_reader *csv, choice has_header, table_header *header) {
    *header = (table_header){.verdict = has_header == NO ? LACKS_HEADER : HAS_HEADER};
    if (csv->lines.failed)
        return false;
    if (begins_as_arff(csv->lines.p.rest)) {
        bool ok = arff_take_header(csv, &header->columns);
        header->verdict = HAS_HEADER;
        header->least_width = header->columns.width;
        return ok;
    }
    preview seen;
    choose_table_dialect(csv, (csv_dialect){",", false}, &seen);
    for (size_t start = csv->lines.p.line;;) {
        if (!csv_take_row(csv))
            return false;
        if (csv->used > 0 && !is_passed_over(csv, has_header, &seen, start))
            break;
        if (csv->used > 0 && csv_mark(csv) == UNMARKED)
            text_skip_title(&csv->lines.p, csv->first_line);
    }
    if (!names_from_row(&header->columns, csv))
        return csv_refuse(csv, "out of memory");
    header->least_width = csv->used;
    if (has_header == UNSTATED && !judge_first_row(csv, header))
        return false;
    if (header->verdict < LACKS_HEADER)
        return true;
    for (size_t i = 0; i < header->columns.width; i++)
        *header->columns.names[i] = '\0';
    header->columns.named = 0;
    header->least_width =
        seen.width == csv->width && seen.widest_used > csv->used ? seen.widest_used : csv->used;
    return csv->is_held = true;
}
