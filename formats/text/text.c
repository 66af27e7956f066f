/* Finds where the values begin. */
#include "formats/rows/arff.h"
#include "formats/rows/columns.h"
#include "formats/rows/dialect.h"

#include <stdlib.h>

#define SEVERAL_COLUMNS "a header of several columns; pick one with --column NAME or NUMBER"

/* So many rows of two values, or of three, are more likely a table than a set. */
#define MANY_ROWS 4

static bool has_digit(span s) {
    while (s.at < s.end && !is_digit(*s.at))
        s.at++;
    return s.at < s.end;
}

/* pandas heads an unnamed column beside its index with a tab and a 0. */
static bool is_unnamed_header(const text_parser *p, span line) {
    span next = p->rest;
    return span_take(&line, "\t0") && span_take(&next, "0\t");
}

static bool refuse_header(text_parser *p, located header, const char *cause) {
    p->line = header.line;
    return text_refuse(p, header.text, cause);
}

/* The lines that hold values. */
typedef struct {
    size_t count;
    size_t width; /* the values on each, or 0 if they differ */
    bool all_spaced;
} rows;

static bool add_rows(text_parser *p, span line, rows *seen) {
    do {
        size_t before = p->values;
        if (!text_add_line(p, line))
            return false;
        size_t width = p->values - before;
        if (width == 0)
            continue;
        seen->width = seen->count++ == 0 || seen->width == width ? width : 0;
        seen->all_spaced =
            seen->all_spaced && seen->width > 1 && is_by_blanks(dialect_of_line(line));
    } while (text_take_line(p, &line));
    return true;
}

/* Words in a title or a comment name columns only if every row has a value under each. */
static bool names_columns(span words, rows seen) {
    csv_dialect dialect = dialect_of_line(words);
    return seen.width > 1 && count_fields(words, dialect) == seen.width &&
           (seen.count > 1 || *dialect.delimiter == '\t') && !text_starts_with_number(words) &&
           !(is_by_blanks(dialect) && has_digit(words));
}

/* `line` is the first that holds values, and `comment` the line just above it. */
static bool add_values(text_parser *p, located header, located comment, span line) {
    csv_dialect dialect = dialect_of_line(header.text);
    if (!is_by_blanks(dialect) && count_fields(header.text, dialect) > 1 &&
        count_fields(line, dialect) > 1)
        return refuse_header(p, header, SEVERAL_COLUMNS);
    rows seen = {.all_spaced = true};
    if (!add_rows(p, line, &seen))
        return false;
    if (is_by_blanks(dialect) && seen.all_spaced && names_columns(header.text, seen))
        return refuse_header(p, header, SEVERAL_COLUMNS);
    if (names_columns(text_comment(comment.text), seen))
        return refuse_header(p, comment, "this comment is " SEVERAL_COLUMNS);
    if (!text_check_whole(p))
        return false;
    if (p->options->notes && seen.count >= MANY_ROWS && (seen.width == 2 || seen.width == 3))
        (void)fprintf(p->options->notes,
                      "%s: note: read %zu rows of %zu values as one set. --column picks a column, "
                      "and setbench has edges: and lines: for a set from each source or row\n",
                      p->options->name, seen.count, seen.width);
    return true;
}

/* As "ann,5" is, and "the crawl of 2019" is not. */
static bool is_half_numbers(span line) {
    word_count found = text_count_words(line);
    return 2 * found.numbers >= found.words;
}

static bool add_list(text_parser *p) {
    if (begins_as_arff(p->rest))
        return FAIL(p->why, "%s: this is an ARFF table; pick a column with --column NAME or NUMBER",
                    p->options->name);
    located header = {{p->rest.at, p->rest.at}, 0}, comment = header;
    bool has_text = false;
    for (span line; text_take_line(p, &line);) {
        bool is_blank = text_is_blank(line), is_comment = span_length(text_comment(line)) > 0;
        if (!is_blank && text_starts_with_number(line) && !is_unnamed_header(p, line))
            return add_values(p, header, comment, line);
        has_text |= !is_blank || is_comment;
        if (!is_blank || is_comment)
            comment = (located){line, p->line};
        if (!is_blank) {
            header = comment;
            text_skip_title(p, line);
        }
    }
    bool may_be_prose = p->options->is_prose != NULL;
    if (has_digit(header.text) && (!may_be_prose || is_half_numbers(header.text)))
        return refuse_header(p, header, "a word among the values, and no line of numbers follows");
    if (may_be_prose && has_text) {
        *p->options->is_prose = true;
        p->titles = 0;
    }
    return true;
}

static bool add_column(text_parser *p) {
    column_picker picker = {{.lines = {*p, .ended = true}}, .wanted = {p->options->column}};
    line_stream *lines = &picker.csv.lines;
    while (columns_take_row(&picker))
        lines->failed =
            span_length(*picker.fields) > 0 && !text_add_token(&lines->p, *picker.fields);
    columns_end(&picker);
    *p = lines->p;
    return !lines->failed;
}

bool text_parse(range_list *result, const char *bytes, size_t length, const text_options *options,
                failure *why) {
    *result = (range_list){0};
    if (length == 0)
        return true;
    text_parser p = {.options = options, .why = why, .result = result};
    p.rest = (span){bytes, bytes + length};
    char *copy;
    bool ok = text_decode(&p.rest, &copy, options, why) && text_check_format(&p) &&
              (options->column ? add_column(&p) : add_list(&p)) &&
              (range_list_normalise(result) || FAIL(why, "%s: out of memory", options->name));
    free(copy);
    if (ok)
        text_note_titles(&p);
    else
        range_list_free(result);
    return ok;
}
