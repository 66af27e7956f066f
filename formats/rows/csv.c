#include "rows.h"

/* A longer list of numbers is one field, unless its reader needs the cells. */
#define SPLIT_LIST_BYTES ((size_t)1 << 17)

/* How many rows a refusal shows, when it doubts them all. */
#define ROWS_IN_A_REFUSAL 3

bool csv_refuse(csv_reader *csv, const char *cause) {
    csv->lines.failed = true;
    return text_refuse_at(&csv->lines.p, &(tally){1, csv->line, text_show(csv->first_line)}, cause);
}

static bool add_field(csv_reader *csv, span field) {
    if (csv->width == csv->field_capacity) {
        span *grown = room_for_one_more(csv->fields, csv->field_capacity++, sizeof *grown);
        if (!grown)
            return csv_refuse(csv, "out of memory");
        csv->fields = grown;
    }
    csv->fields[csv->width++] = field = text_trim(field);
    if (field.at < field.end)
        csv->used = csv->width;
    return true;
}

/* The length of the delimiter that begins here, or 0. */
static inline size_t delimiter_at(csv_dialect dialect, const char *at, const char *end) {
    const char *delimiter = dialect.delimiter, *start = at;
    if (*delimiter)
        return *at != *delimiter                       ? 0
               : !delimiter[1]                         ? 1
               : at + 1 < end && at[1] == delimiter[1] ? 2
                                                       : 0;
    for (bool has_comma = false; at < end && !is_digit(*at);
         has_comma |= *at == ',' || *at == ';', at++)
        if (*at != ' ' && *at != '\t' &&
            !(dialect.is_loose && is_one_of(*at, has_comma ? "[]{}" : "[]{},;")))
            break;
    return (size_t)(at - start);
}

static bool split_at(csv_reader *csv, span line, csv_dialect dialect) {
    for (const char *at = line.at; at < line.end;) {
        size_t length = is_digit(*at) ? 0 : delimiter_at(dialect, at, line.end);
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
        } else if (f->state != QUOTED && dialect.is_arff && *at == '%') {
            break;
        } else if (f->state == QUOTED && *at == f->quote) {
            f->state = AFTER_QUOTE;
        } else if (f->state == AT_START && (*at == '"' || (*at == '\'' && dialect.is_arff))) {
            f->state = QUOTED;
            f->quote = *at;
        } else if (f->state != QUOTED && (delimiter = delimiter_at(dialect, at, line.end))) {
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
    PUT(cause,
        "text follows the closing quote of a field that spans lines %zu to %zu; if a "
        "quote is part of a value, double it and put the value in quotes",
        csv->line, csv->lines.p.line);
    return csv_refuse(csv, cause);
}

/* Later lines can overwrite the first, so a copy of that leads the text. */
static bool split_quoted(csv_reader *csv, span line) {
    size_t kept = span_length(line), length = kept;
    bool may_span = csv_mark(csv) != MARK_APART && !csv->dialect.is_loose;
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
            return !csv->lines.failed && !csv->lines.is_cut &&
                   csv_refuse(csv, "a quote that is never closed");
        csv->start = csv->lines.p.rest.at;
    }
    if (csv->line < csv->lines.p.line && csv->long_rows++ == 0) {
        csv->long_row_lines[0] = csv->line;
        csv->long_row_lines[1] = csv->lines.p.line;
    }
    return split_at(csv, (span){csv->text + kept, csv->text + length},
                    (csv_dialect){.delimiter = FIELD_END});
}

bool csv_take_row(csv_reader *csv) {
    if (csv->is_held) {
        csv->is_held = false;
        return !csv->lines.failed;
    }
    span line;
    if (!stream_take_line(&csv->lines, &line))
        return false;
    csv->start = line.at;
    csv->first_line = line = is_by_blanks(csv->dialect) ? text_trim(line) : line;
    csv->line = csv->lines.p.line;
    csv->width = csv->used = 0;
    if (csv->dialect.is_loose && !csv->splits_every_list && span_length(line) > SPLIT_LIST_BYTES)
        return add_field(csv, line);
    if (span_length(line) >= CSV_MAX_ROW_BYTES / 2)
        return csv_refuse(csv, "the row passes the limit of 8 MiB");
    if (csv->dialect.is_loose && line.at < line.end && is_one_of(*line.at, "[]{}")) {
        if (!span_has_digit(line))
            return add_field(csv, line);
        line.at += delimiter_at(csv->dialect, line.at, line.end);
    }
    bool is_plain = !memchr(line.at, '"', span_length(line)) &&
                    !(csv->dialect.is_arff && (span_has(line, "'") || span_has(line, "%")));
    return is_plain ? split_at(csv, line, csv->dialect) : split_quoted(csv, line);
}

static bool begins_with_any(span line, const char *const *starts) {
    while (*starts && !span_begins(line, *starts))
        starts++;
    return *starts != NULL;
}

row_mark csv_mark(const csv_reader *csv) {
    static const char *const spreadsheet_errors[] = {"#N/A",   "#DIV/0!", "#VALUE!", "#REF!",
                                                     "#NAME?", "#NUM!",   "#NULL!",  NULL};
    static const char *const spmf_remarks[] = {"@CONVERTED_FROM_TEXT", "@ITEM=", NULL};
    span line = csv->first_line;
    while (line.at < line.end && (*line.at == ' ' || *line.at == '\t') &&
           *line.at != *csv->dialect.delimiter)
        line.at++;
    if (line.at == line.end || (*line.at != '#' && *line.at != '%' && *line.at != '@'))
        return UNMARKED;
    if (csv->dialect.is_arff || *line.at == '@')
        return *line.at == '%' || begins_with_any(line, spmf_remarks) ? MARK_APART : UNMARKED;
    if ((*line.at == '%' && !csv->has_percent_comments) ||
        begins_with_any(line, spreadsheet_errors))
        return UNMARKED;
    bool is_apart = span_length(line) == 1 || line.at[1] == *line.at || line.at[1] == ' ' ||
                    (line.at[1] == '\t' && is_by_blanks(csv->dialect));
    return is_apart ? MARK_APART : MARK_ON_A_WORD;
}

csv_reader csv_of_text(span text, csv_dialect dialect, failure *why) {
    static const text_options unnamed = {.name = ""};
    return (csv_reader){{.p = {&unnamed, why, .rest = text}, .ended = true}, .dialect = dialect};
}

csv_reader csv_ahead_of(const csv_reader *csv, csv_dialect dialect, failure *why) {
    span rest = {csv->is_held ? csv->start : csv->lines.p.rest.at, csv->lines.p.rest.end};
    csv_reader ahead = csv_of_text(rest, dialect, why);
    ahead.has_percent_comments = csv->has_percent_comments;
    return ahead;
}

bool csv_refuse_rows(csv_reader *csv, const char *cause) {
    failure ignored, *why = csv->lines.p.why;
    csv_refuse(csv, cause);
    csv_reader ahead = csv_of_text(csv->lines.p.rest, csv->dialect, &ignored);
    APPEND(why->message, "\n    %s", text_show(csv->first_line).text);
    for (size_t shown = 1; shown < ROWS_IN_A_REFUSAL && csv_take_row(&ahead);
         shown += ahead.used > 0)
        if (ahead.used > 0)
            APPEND(why->message, "\n    %s", text_show(ahead.first_line).text);
    csv_free(&ahead);
    return false;
}

void csv_free(csv_reader *csv) {
    free(csv->fields);
    free(csv->text);
}
