#include "csv.h"

#include <stdlib.h>

bool csv_refuse(csv_reader *csv, const char *cause) {
    text_parser at_row = csv->lines.p;
    at_row.line = csv->line;
    csv->lines.failed = true;
    return text_refuse(&at_row, csv->first_line, cause);
}

static bool add_field(csv_reader *csv, span field) {
    if (csv->width == csv->field_capacity) {
        span *grown = realloc(csv->fields, (2 * csv->width + 16) * sizeof *grown);
        if (!grown)
            return csv_refuse(csv, "out of memory");
        csv->fields = grown;
        csv->field_capacity = 2 * csv->width + 16;
    }
    csv->fields[csv->width++] = field = text_trim(field);
    if (field.at < field.end)
        csv->used = csv->width;
    return true;
}

/* The length of the delimiter that begins here, or 0. */
static inline size_t delimiter_at(const char *delimiter, const char *at, const char *end) {
    if (*delimiter)
        return *at != *delimiter                       ? 0
               : !delimiter[1]                         ? 1
               : at + 1 < end && at[1] == delimiter[1] ? 2
                                                       : 0;
    size_t length = 0;
    while (at + length < end && (at[length] == ' ' || at[length] == '\t'))
        length++;
    return length;
}

static bool split_at(csv_reader *csv, span line, const char *delimiter) {
    for (const char *at = line.at; at < line.end;) {
        size_t length = delimiter_at(delimiter, at, line.end);
        if (length > 0 && !add_field(csv, (span){line.at, at}))
            return false;
        at += length + !length;
        line.at = length ? at : line.at;
    }
    return add_field(csv, line);
}

/* No text holds this byte, so it can end the fields in the unquoted copy of a row. */
#define FIELD_END "\1"

/* A quote opens only at the start of a field. Inside, two stand for one. */
typedef struct {
    enum { AT_START, PLAIN, QUOTED, AFTER_QUOTE, CLOSED } state;
    char quote;
    bool spans_lines, has_text_after;
} field_scanner;

static size_t unquote(char *out, span line, csv_dialect dialect, field_scanner *f) {
    size_t length = 0, delimiter;
    for (const char *at = line.at; at < line.end; at++) {
        bool is_blank = *at == ' ' || *at == '\t';
        if (f->state == QUOTED && dialect.is_arff && *at == '\\' && at + 1 < line.end) {
            if (!is_one_of(*++at, "'\"\\%")) /* \n stays apart from n */
                out[length++] = '\\';
            out[length++] = *at;
        } else if (f->state == QUOTED && *at == f->quote) {
            f->state = AFTER_QUOTE;
        } else if (f->state == AT_START && (*at == '"' || (*at == '\'' && dialect.is_arff))) {
            f->state = QUOTED;
            f->quote = *at;
        } else if (f->state != QUOTED &&
                   (delimiter = delimiter_at(dialect.delimiter, at, line.end))) {
            *f = (field_scanner){AT_START, .has_text_after = f->has_text_after};
            out[length++] = *FIELD_END;
            at += delimiter - 1;
        } else {
            bool has_closed = f->state == CLOSED || (f->state == AFTER_QUOTE && *at != f->quote);
            f->has_text_after |= has_closed && f->spans_lines && !is_blank;
            if (f->state != QUOTED && (f->state != AT_START || !is_blank))
                f->state = has_closed ? CLOSED : f->state == AFTER_QUOTE ? QUOTED : PLAIN;
            out[length++] = *at;
        }
    }
    return length;
}

static bool reserve_text(csv_reader *csv, size_t length) {
    if (length > CSV_MAX_ROW_BYTES + span_length(csv->first_line))
        return csv_refuse(csv, "a quote that is not closed within 16 MiB");
    if (length <= csv->text_capacity)
        return true;
    char *grown = realloc(csv->text, 2 * length);
    if (!grown)
        return csv_refuse(csv, "out of memory");
    csv->text = grown;
    csv->text_capacity = 2 * length;
    return true;
}

static bool refuse_stray_quote(csv_reader *csv) {
    char cause[200];
    (void)snprintf(cause, sizeof cause,
                   "text follows the closing quote of a field that spans lines %zu to %zu; if a "
                   "quote is part of a value, double it and put the value in quotes",
                   csv->line, csv->lines.p.line);
    return csv_refuse(csv, cause);
}

/* Later lines can overwrite the first, so a copy of that leads the text. */
static bool split_quoted(csv_reader *csv, span line) {
    size_t kept = span_length(line), length = kept;
    bool may_span = csv_mark(csv) != MARK_APART;
    for (field_scanner field = {.state = AT_START};; field.spans_lines = true) {
        if (!reserve_text(csv, length + span_length(line) + 1))
            return false;
        if (length == kept)
            memcpy(csv->text, line.at, kept);
        csv->first_line = (span){csv->text, csv->text + kept};
        length += unquote(csv->text + length, line, csv->dialect, &field);
        if (field.has_text_after)
            return refuse_stray_quote(csv);
        if (field.state != QUOTED || !may_span)
            break;
        csv->text[length++] = '\n';
        if (!stream_take_line(&csv->lines, &line))
            return !csv->lines.failed && csv_refuse(csv, "a quote that is never closed");
    }
    if (csv->line < csv->lines.p.line && csv->long_rows++ == 0) {
        csv->long_row_lines[0] = csv->line;
        csv->long_row_lines[1] = csv->lines.p.line;
    }
    return split_at(csv, (span){csv->text + kept, csv->text + length}, FIELD_END);
}

bool csv_take_row(csv_reader *csv) {
    if (csv->is_held) {
        csv->is_held = false;
        return !csv->lines.failed;
    }
    span line;
    if (!stream_take_line(&csv->lines, &line))
        return false;
    csv->first_line = line = is_by_blanks(csv->dialect) ? text_trim(line) : line;
    csv->line = csv->lines.p.line;
    csv->width = csv->used = 0;
    if (span_length(line) >= CSV_MAX_ROW_BYTES / 2)
        return csv_refuse(csv, "the row passes the limit of 8 MiB");
    bool has_quote = memchr(line.at, '"', span_length(line)) ||
                     (csv->dialect.is_arff && memchr(line.at, '\'', span_length(line)));
    return has_quote ? split_quoted(csv, line) : split_at(csv, line, csv->dialect.delimiter);
}

static bool is_spreadsheet_error(span line) {
    static const char *const errors[] = {"#N/A",   "#DIV/0!", "#VALUE!", "#REF!",
                                         "#NAME?", "#NUM!",   "#NULL!"};
    for (size_t i = 0; i < sizeof errors / sizeof *errors; i++)
        if (span_take(&line, errors[i]))
            return true;
    return false;
}

row_mark csv_mark(const csv_reader *csv) {
    span line = csv->first_line;
    while (line.at < line.end && (*line.at == ' ' || *line.at == '\t') &&
           *line.at != *csv->dialect.delimiter)
        line.at++;
    if (csv->dialect.is_arff)
        return span_take(&line, "%") ? MARK_APART : UNMARKED;
    if (line.at == line.end || !is_one_of(*line.at, csv->comment_marks ? csv->comment_marks : "#"))
        return UNMARKED;
    bool is_apart = span_length(line) == 1 || line.at[1] == *line.at || line.at[1] == ' ' ||
                    (line.at[1] == '\t' && is_by_blanks(csv->dialect));
    return is_apart ? MARK_APART : is_spreadsheet_error(line) ? UNMARKED : MARK_ON_A_WORD;
}

csv_reader csv_of_text(span text, csv_dialect dialect, failure *why) {
    static const text_options unnamed = {.name = ""};
    return (csv_reader){{.p = {&unnamed, why, .rest = text}, .ended = true}, .dialect = dialect};
}

csv_reader csv_ahead_of(const csv_reader *csv, csv_dialect dialect, failure *why) {
    csv_reader ahead = csv_of_text(csv->lines.p.rest, dialect, why);
    ahead.comment_marks = csv->comment_marks;
    return ahead;
}

void csv_write_notes(const csv_reader *csv) {
    const text_options *options = csv->lines.p.options;
    if (options->notes && csv->long_rows > 0)
        (void)fprintf(
            options->notes,
            "%s:%zu: note: quotes make one row of lines %zu to %zu; rows that span lines: %zu\n",
            options->name, csv->long_row_lines[0], csv->long_row_lines[0], csv->long_row_lines[1],
            csv->long_rows);
}

void csv_free(csv_reader *csv) {
    free(csv->fields);
    free(csv->text);
}
