#include "columns.h"

#include "arff.h"

bool columns_take_row(column_picker *c) {
    csv_reader *csv = &c->csv;
    if (csv->lines.failed || (!c->first_line && !find_columns(c)))
        return false;
    while (csv_take_row(csv)) {
        if (csv->used == 0)
            continue;
        if (repeats_names(csv, &c->header)) {
            c->repeated_headers++;
            continue;
        }
        if (is_comment_row(c, c->usual_width)) {
            c->comments += c->first_line > 0 && !csv->dialect.is_arff;
            continue;
        }
        c->first_line = c->first_line ? c->first_line : csv->line;
        c->marked_rows += csv_mark(csv) != UNMARKED;
        if (csv->dialect.is_arff && !arff_check_row(csv))
            return false;
        if (!pick_fields(c))
            return csv_refuse(csv, "this row lacks the chosen column");
        return csv->used <= c->most_width ||
               csv_refuse(csv, "this row has more columns than the header");
    }
    return false;
}

void columns_end(column_picker *c) {
    const text_options *options = c->csv.lines.p.options;
    if (options->notes && !c->csv.lines.failed) {
        csv_write_notes(&c->csv);
        if (c->marked_rows + c->comments + c->repeated_headers > 0)
            (void)fprintf(options->notes,
                          "%s: note: among the rows, skipped %llu repeats of the header and %llu "
                          "comments, and read %llu that begin as comments do\n",
                          options->name, (unsigned long long)c->repeated_headers,
                          (unsigned long long)c->comments, (unsigned long long)c->marked_rows);
    }
    names_free(&c->header);
    csv_free(&c->csv);
}
