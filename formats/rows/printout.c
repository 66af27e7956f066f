/* Refuses text that would pass for rows of values and is none. Mostly that is a table that was
 * printed for people, whose cells cannot be told from their padding. */
#include "rows.h"

#define PRINTED "this table was printed for people; " EXPORT_CSV
#define ROARING_IN_HEX \
    "a Roaring bitmap in PostgreSQL's hexadecimal; turn it into bytes with `cut -c3- | xxd -r -p`"
#define PAJEK "a Pajek network; export its edges as a list, two nodes to a line"
#define LINES_ABOVE_ROWS 4

static bool is_underline(span line) {
    for (const char *at = line.at; at < line.end; at++)
        if (!is_one_of(*at, "-+|: "))
            return false;
    return span_has(line, "--") || span_has(line, "-+-") || span_has(line, "-  -");
}

static bool parts_columns(span line) {
    return span_has(line, "\u2500\u2500") || span_begins(line, "-[ RECORD") ||
           (is_underline(line) && (span_has(line, "-+") || span_has(line, "- ") ||
                                   (span_has(line, "|") && span_has(line, "---"))));
}

/* R and pandas put a number before each row, and no name above those. */
static bool numbers_rows(span heading, span row) {
    return (span_begins(row, "\"1\" ") && *heading.at == '"' &&
            !text_starts_with_number(heading)) ||
           (*heading.at == ' ' && is_one_of(*row.at, "01") &&
            span_begins((span){row.at + 1, row.end}, " ") &&
            span_length(heading) == span_length(row) && !text_starts_with_number(heading));
}

/* The first line of each of these would be passed over as a title or a comment. */
static bool check_other_formats(const text_parser *p) {
    static const char *const formats[][2] = {
        {"%%MatrixMarket", "a Matrix Market file; setbench reads it as edges:FILE"},
        {"\\x3a30", ROARING_IN_HEX},
        {"\\x3b30", ROARING_IN_HEX},
        {"*Vertices", PAJEK},
        {"*Network", PAJEK}};
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++)
        if (span_begins_any_case(p->rest, formats[i][0]))
            return FAIL(p->why, "%s: this is %s", p->options->name, formats[i][1]);
    return true;
}

bool check_not_printed(const text_parser *p, bool is_told_how) {
    text_parser ahead = *p;
    span above = {NULL, NULL}, line;
    for (size_t seen = 0; seen < LINES_ABOVE_ROWS && text_take_line(&ahead, &line); above = line)
        if (line.at < line.end &&
            (parts_columns(text_trim(line)) ||
             (seen++ == 1 && !is_told_how && above.at < above.end && numbers_rows(above, line))))
            return text_refuse(&ahead, line, PRINTED);
    return check_other_formats(p);
}

bool check_row_not_printed(row_reader *r) {
    span line = r->csv.first_line;
    bool is_footer = *line.at == '(' && (span_has(line, " rows)") || span_has(line, " row)"));
    bool is_under_name =
        r->count == 0 && r->header.width == 1 && r->csv.used == 1 && is_underline(line);
    return !((is_footer && text_starts_with_number(line)) || is_under_name) ||
           csv_refuse(&r->csv, PRINTED);
}
