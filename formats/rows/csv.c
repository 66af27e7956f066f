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

static bool split_at(csv_reader *csv, span line, char delimiter) {
    for (const char *at = line.at;; at++) {
        if (at < line.end && *at != delimiter)
            continue;
        if (!add_field(csv, (span){line.at, at}))
            return false;
        if (at == line.end)
            return true;
        line.at = at + 1;
    }
}

/* A quote opens only at the start of a field. Inside, two stand for one. */
typedef enum { AT_START, PLAIN, QUOTED, AFTER_QUOTE } field_state;

/* No text holds this byte, so it can end the fields in the unquoted copy of a row. */
#define FIELD_END '\0'

static size_t unquote(char *out, span line, char delimiter, field_state *state) {
    size_t length = 0;
    for (const char *at = line.at; at < line.end; at++) {
        if (*state == QUOTED && *at == '"') {
            *state = AFTER_QUOTE;
        } else if (*state == AT_START && *at == '"') {
            *state = QUOTED;
        } else if (*state != QUOTED && *at == delimiter) {
            *state = AT_START;
            out[length++] = FIELD_END;
        } else {
            if (*state == AFTER_QUOTE)
                *state = *at == '"' ? QUOTED : PLAIN;
            else if (*state == AT_START && *at != ' ' && *at != '\t')
                *state = PLAIN;
            out[length++] = *at;
        }
    }
    return length;
}

static bool reserve_text(csv_reader *csv, size_t length) {
    if (length > CSV_MAX_ROW_BYTES)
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

/* Later lines can overwrite the first, so a copy of that leads the text, for messages. */
static bool split_quoted(csv_reader *csv, span line) {
    size_t kept = span_length(line) < 2 * SHOWN_BYTES ? span_length(line) : 2 * SHOWN_BYTES;
    size_t length = kept;
    field_state state = AT_START;
    for (bool is_first = true;; is_first = false) {
        if (!reserve_text(csv, length + span_length(line) + 1))
            return false;
        if (is_first)
            memcpy(csv->text, line.at, kept);
        csv->first_line = (span){csv->text, csv->text + kept};
        length += unquote(csv->text + length, line, csv->delimiter, &state);
        if (state != QUOTED)
            break;
        csv->text[length++] = '\n';
        if (!stream_take_line(&csv->lines, &line))
            return !csv->lines.failed && csv_refuse(csv, "a quote that is never closed");
    }
    return split_at(csv, (span){csv->text + kept, csv->text + length}, FIELD_END);
}

bool csv_take_row(csv_reader *csv) {
    span line;
    if (!stream_take_line(&csv->lines, &line))
        return false;
    csv->first_line = line;
    csv->line = csv->lines.p.line;
    csv->width = csv->used = 0;
    if (span_length(line) >= CSV_MAX_ROW_BYTES / 2)
        return csv_refuse(csv, "the row passes the limit of 8 MiB");
    return memchr(line.at, '"', span_length(line)) ? split_quoted(csv, line)
                                                   : split_at(csv, line, csv->delimiter);
}

void csv_free(csv_reader *csv) {
    free(csv->fields);
    free(csv->text);
}
