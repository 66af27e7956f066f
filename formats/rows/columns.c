/* One column of a table. */
#include "formats/text/parser.h"

#include <stdlib.h>
#include <strings.h>

/* A title and a header, above no rows. */
#define MOST_HEADINGS 2

char text_delimiter(span line) {
    bool quoted = false, seen[128] = {false};
    for (const char *at = line.at; at < line.end; at++) {
        quoted ^= *at == '"';
        if (!quoted && is_one_of(*at, "\t;,"))
            seen[(unsigned char)*at] = true;
    }
    for (const char *candidate = "\t;,"; *candidate; candidate++)
        if (seen[(unsigned char)*candidate])
            return *candidate;
    return ' ';
}

typedef struct {
    span rest;
    char delimiter;
    bool done;
} field_reader;

static bool take_field(field_reader *reader, span *field) {
    if (reader->delimiter == ' ')
        reader->rest = text_trim(reader->rest);
    if (reader->done)
        return false;
    const char *at = reader->rest.at;
    for (bool quoted = false; at < reader->rest.end && (quoted || *at != reader->delimiter); at++)
        quoted ^= *at == '"';
    *field = text_trim((span){reader->rest.at, at});
    if (span_length(*field) >= 2 && is_one_of(*field->at, "\"'") && field->end[-1] == *field->at)
        *field = text_trim((span){field->at + 1, field->end - 1});
    reader->done = at == reader->rest.end;
    reader->rest.at = at + !reader->done;
    return true;
}

size_t text_count_fields(span line, char delimiter) {
    field_reader reader = {line, delimiter, false};
    size_t count = 0, taken = 0;
    for (span field; take_field(&reader, &field);) {
        taken++;
        if (field.at < field.end)
            count = taken;
    }
    return count;
}

static bool field_at(span line, char delimiter, size_t number, span *field) {
    field_reader reader = {line, delimiter, false};
    while (take_field(&reader, field))
        if (--number == 0)
            return true;
    return false;
}

/* An exact match wins over one that differs in case. */
static size_t field_named(span line, char delimiter, const char *name) {
    field_reader reader = {line, delimiter, false};
    size_t length = strlen(name), near_match = 0;
    span field;
    for (size_t number = 1; take_field(&reader, &field); number++) {
        if (span_length(field) != length || strncasecmp(field.at, name, length) != 0)
            continue;
        if (memcmp(field.at, name, length) == 0)
            return number;
        near_match = near_match ? near_match : number;
    }
    return near_match;
}

span text_comment(span line) {
    line = text_trim(line);
    if (!span_take(&line, "#"))
        return (span){line.end, line.end};
    while (span_take(&line, "#"))
        continue;
    return text_trim(line);
}

/* A row runs over several lines while a quote that began a field is open. */
static bool take_row(text_parser *p, span *row, span *comment_above, bool *unclosed) {
    span line;
    *comment_above = (span){p->rest.at, p->rest.at};
    do {
        if (!text_take_line(p, &line))
            return false;
        if (span_length(text_comment(line)) > 0)
            *comment_above = text_comment(line);
    } while (text_count_fields(line, text_delimiter(line)) == 0 || *text_trim(line).at == '#');
    *row = line;
    bool quoted = false;
    do {
        for (const char *at = line.at; at < line.end; at++)
            if (*at == '"' && (quoted || at == row->at || is_one_of(at[-1], "\t;, \"")))
                quoted = !quoted;
        row->end = line.end;
    } while (quoted && text_take_line(p, &line));
    *unclosed = quoted;
    return true;
}

typedef struct {
    size_t number; /* from 1, or 0 until the name is found */
    size_t width;  /* of the header or first row, or 0 until that is seen */
    char delimiter;
    bool in_data;
} table;

/* The widest of the rows above the values, which is the likeliest header. */
typedef struct {
    span row;
    size_t rank;
} candidate;

static void consider_header(candidate *best, span row) {
    size_t width = text_count_fields(row, text_delimiter(row));
    size_t rank = text_delimiter(row) == ' ' ? width > 0 : width; /* spaces suggest a title */
    if (rank > best->rank)
        *best = (candidate){row, rank};
}

static bool refuse_absent_column(const text_parser *p, span header) {
    char names[640] = "";
    field_reader reader = {header, text_delimiter(header), false};
    size_t used = 0;
    for (span field; take_field(&reader, &field);) {
        bool fits = used + 2 * sizeof(shown_text) < sizeof names;
        used += (size_t)snprintf(names + used, sizeof names - used, "%s%s", used ? ", " : "",
                                 fits ? text_show(field).text : "...");
        if (!fits)
            break;
    }
    return FAIL(p->why, "%s: no column \"%s\"; the columns are: %s", p->options->name,
                p->options->column, names);
}

/* A comment just above a row of its own width is a header, if it has the name. */
static void look_in_comment(const text_parser *p, table *t, span comment, span row) {
    char delimiter = text_delimiter(row);
    size_t width = text_count_fields(row, delimiter);
    size_t number = field_named(comment, text_delimiter(comment), p->options->column);
    if (number > 0 && !field_named(row, delimiter, p->options->column) &&
        text_count_fields(comment, text_delimiter(comment)) == width)
        *t = (table){number, width, delimiter, true};
}

/* Whether a row above the first value is a title or header. Learns the table's shape from it. */
static bool is_heading(const text_parser *p, table *t, span row) {
    char delimiter = text_delimiter(row);
    size_t width = text_count_fields(row, delimiter);
    span field, first;
    if (t->number == 0) {
        *t = (table){field_named(row, delimiter, p->options->column), width, delimiter, false};
        t->in_data = t->number > 0;
        return true;
    }
    bool present = field_at(row, delimiter, t->number, &field);
    /* pandas heads unnamed columns ",0,1". */
    bool unnamed_index = t->width == 0 && t->number > 1 && field_at(row, delimiter, 1, &first) &&
                         first.at == first.end;
    /* A title such as "Export 2026" is not divided as the rows below it are. */
    text_parser ahead = *p;
    span next;
    bool is_prose =
        delimiter == ' ' && text_take_line(&ahead, &next) && text_delimiter(next) != ' ';
    bool has_value = present && !is_prose && text_starts_with_number(field);
    bool heading = unnamed_index || !(has_value || text_starts_with_number(row));
    if (heading && present)
        t->width = width;
    t->delimiter = delimiter;
    t->in_data = !heading;
    if (t->in_data && t->width < width && (delimiter != ',' || t->width < 2))
        t->width = SIZE_MAX;
    return heading;
}

bool text_add_column(text_parser *p) {
    const char *wanted = p->options->column;
    bool by_number = *wanted && strspn(wanted, "0123456789") == strlen(wanted);
    table t = {.number = by_number ? strtoul(wanted, NULL, 10) : 0};
    candidate header = {{p->rest.at, p->rest.at}, 0};
    bool unclosed = false;
    size_t wordy_rows = 0; /* with the column, but no number in it */
    for (span row, comment, field; take_row(p, &row, &comment, &unclosed);) {
        if (unclosed)
            return text_refuse(p, row, "a quote that is never closed");
        if (t.number == 0 && span_length(comment) > 0)
            look_in_comment(p, &t, comment, row);
        if (!t.in_data && text_starts_with_number(row))
            consider_header(&header, comment);
        if (!t.in_data)
            consider_header(&header, row);
        if (!t.in_data && is_heading(p, &t, row)) {
            text_skip_title(p, row);
            wordy_rows += by_number && field_at(row, text_delimiter(row), t.number, &field);
            continue;
        }
        if (!field_at(row, t.delimiter, t.number, &field))
            return text_refuse(p, row, "this row lacks the chosen column");
        if (text_count_fields(row, t.delimiter) > t.width)
            return text_refuse(p, row, "this row has more columns than the header");
        if (field.at < field.end && !text_add_token(p, field))
            return false;
    }
    if (p->titles > 0 && !t.in_data && (t.number == 0 || t.width == 0))
        return refuse_absent_column(p, header.row);
    return t.in_data || wordy_rows <= MOST_HEADINGS ||
           FAIL(p->why, "%s: column %s holds no numbers", p->options->name, wanted);
}
