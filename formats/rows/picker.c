#include "picker.h"

bool pick_fields(column_picker *c) {
    for (size_t i = 0; i < picked_count(c); i++) {
        if (c->numbers[i] > c->csv.width)
            return false;
        span field = c->csv.fields[c->numbers[i] - 1];
        if (!c->holds_names && span_length(field) >= 2 && *field.at == '\'' &&
            field.end[-1] == '\'')
            field = text_trim((span){field.at + 1, field.end - 1});
        c->fields[i] = field;
    }
    return true;
}

bool holds_values(column_picker *c) {
    bool all = pick_fields(c);
    for (size_t i = 0; all && i < picked_count(c); i++)
        all = c->holds_names || text_starts_with_number(c->fields[i]);
    return all;
}

bool is_comment_row(column_picker *c, size_t width) {
    row_mark mark = csv_mark(&c->csv);
    bool is_plainly_one = c->csv.dialect.is_arff || c->holds_names ||
                          is_by_blanks(c->csv.dialect) || (!c->first_line && c->header.width == 0);
    return mark != UNMARKED &&
           ((mark == MARK_APART && is_plainly_one) || c->csv.width != width || !holds_values(c));
}
