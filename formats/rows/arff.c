/* The header of Weka's ARFF files. Its attributes are the names. */
#include "rows.h"

/* Takes the next line that is neither empty nor a comment. */
static bool take_statement(text_parser *p, span *line) {
    while (text_take_line(p, line))
        if (*line = text_trim(*line), line->at < line->end && *line->at != '%')
            return true;
    return false;
}

bool begins_as_arff(span text) {
    text_parser p = {.rest = text};
    span line;
    size_t length = strlen("@relation");
    return take_statement(&p, &line) && span_begins_any_case(line, "@relation") &&
           (span_length(line) == length || is_one_of(line.at[length], " \t'\""));
}

static bool take_attribute(csv_reader *csv, column_names *names) {
    span name = csv->fields[1];
    const char *brace = memchr(name.at, '{', span_length(name));
    if (csv->used < 3 && !brace)
        return csv_refuse(csv, "an attribute needs a name and a type");
    if (csv->used == 3 && span_is_any_case(csv->fields[2], "relational"))
        return csv_refuse(csv, "this is the relational kind of ARFF, which is not read");
    return names_add(names, (span){name.at, brace ? brace : name.end}) ||
           csv_refuse(csv, "out of memory");
}

bool arff_take_header(csv_reader *csv, column_names *names) {
    csv->dialect = (csv_dialect){.is_arff = true};
    while (csv_take_row(csv)) {
        if (csv->used == 0 || span_is_any_case(csv->fields[0], "@relation"))
            continue;
        if (span_is_any_case(csv->fields[0], "@data") && names->width > 0) {
            text_parser ahead = csv->lines.p;
            span row;
            if (!take_statement(&ahead, &row) || names->width == 1 ||
                memchr(row.at, ',', span_length(row)))
                csv->dialect = (csv_dialect){",", .is_arff = true};
            return names_sort(names) || csv_refuse(csv, "out of memory");
        }
        if (!span_is_any_case(csv->fields[0], "@attribute") || csv->used < 2)
            return csv_refuse(csv, "an ARFF header has @attribute lines, and then @data");
        if (!take_attribute(csv, names))
            return false;
    }
    return !csv->lines.failed &&
           FAIL(csv->lines.p.why, "%s: cut short: this ARFF file has no @data",
                csv->lines.p.options->name);
}
