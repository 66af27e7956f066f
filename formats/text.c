/* Finds where the values begin, and reads whole files. */
#include "text_parser.h"

#include <errno.h>
#include <stdlib.h>

#define FIRST_READ_BYTES ((size_t)1 << 16)
#define SEVERAL_COLUMNS "a header of several columns; pick one with --column NAME or NUMBER"

static bool is_blank(span line) {
    for (line = text_trim(line); line.at < line.end && *line.at != '#'; line.at++)
        if (!is_one_of(*line.at, " \t,;\""))
            return false;
    return true;
}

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

/* `line` is the first that holds values. */
static bool add_values(text_parser *p, located header, span line) {
    char delimiter = text_delimiter(header.text);
    size_t columns = header.line ? text_count_fields(header.text, delimiter) : 0;
    if (columns > 1 && delimiter != ' ' && text_count_fields(line, delimiter) > 1)
        return refuse_header(p, header, SEVERAL_COLUMNS);

    /* Words apart by spaces are a title, unless every row has a value under each. */
    bool is_table = columns > 1 && delimiter == ' ' && !has_digit(header.text);
    size_t rows = 0;
    do {
        size_t before = p->values;
        if (!text_add_line(p, line))
            return false;
        rows += p->values > before;
        if (is_table && p->values > before)
            is_table = p->values - before == columns && text_delimiter(line) == ' ';
    } while (text_take_line(p, &line));
    if (is_table && rows > 1)
        return refuse_header(p, header, SEVERAL_COLUMNS);
    return text_check_whole(p);
}

static bool add_list(text_parser *p) {
    located header = {{p->rest.at, p->rest.at}, 0};
    span line;
    bool found = false;
    while (!found && text_take_line(p, &line)) {
        if (is_blank(line))
            continue;
        found = text_starts_with_number(line) && !is_unnamed_header(p, line);
        if (!found && header.line)
            text_note_skipped(p, header.text, header.line);
        if (!found)
            header = (located){line, p->line};
    }
    if (found && !add_values(p, header, line))
        return false;
    if (!found && has_digit(header.text))
        return refuse_header(p, header, "a word among the values, and no line of numbers follows");
    if (header.line)
        text_note_skipped(p, header.text, header.line);
    return true;
}

bool text_parse(range_list *result, const char *bytes, size_t length, const text_options *options,
                failure *why) {
    *result = (range_list){0};
    if (length == 0)
        return true;
    text_parser p = {.options = options, .why = why, .result = result};
    p.rest = (span){bytes, bytes + length};
    char *copy;
    bool ok = text_decode(&p.rest, &copy, options, why) &&
              (options->column ? text_add_column(&p) : add_list(&p)) &&
              (range_list_normalise(result) || FAIL(why, "%s: out of memory", options->name));
    free(copy);
    if (!ok)
        range_list_free(result);
    return ok;
}

/* Refuses a large binary file from its first bytes. */
static bool begins_as_text(const char *bytes, const text_options *options, failure *why) {
    span start = {bytes, bytes + FIRST_READ_BYTES};
    char *copy;
    bool ok = text_decode(&start, &copy, options, why);
    free(copy);
    return ok;
}

static bool read_all(char **bytes, size_t *length, FILE *file, const text_options *options,
                     failure *why) {
    for (size_t capacity = FIRST_READ_BYTES; capacity <= TEXT_MAX_BYTES; capacity *= 2) {
        char *grown = realloc(*bytes, capacity);
        if (!grown)
            return FAIL(why, "%s: out of memory", options->name);
        *bytes = grown;
        *length += fread(grown + *length, 1, capacity - *length, file);
        if (ferror(file))
            return FAIL(why, "%s: %s", options->name, strerror(errno));
        if (*length < capacity)
            return true;
        if (capacity == FIRST_READ_BYTES && !begins_as_text(grown, options, why))
            return false;
    }
    return FAIL(why, "%s: the text passes the limit of 2 GiB", options->name);
}

bool text_read(range_list *result, FILE *file, const text_options *options, failure *why) {
    *result = (range_list){0};
    char *bytes = NULL;
    size_t length = 0;
    bool ok = read_all(&bytes, &length, file, options, why) &&
              text_parse(result, bytes, length, options, why);
    free(bytes);
    return ok;
}
