/* What the parts of the text reader share. */
#ifndef FORMATS_TEXT_PARSER_H
#define FORMATS_TEXT_PARSER_H

#include "text.h"

#include <string.h>

typedef struct {
    const char *at, *end;
} span;

typedef struct {
    span text;
    size_t line;
} located;

typedef struct {
    const text_options *options;
    failure *why;
    range_list *result;
    span rest;   /* the text that is still unread */
    size_t line; /* the number of the line last taken */
    size_t values;
    int open_brackets;
    located last_bracket;

    /* A clump is a run of values with nothing but commas between them. */
    size_t clumps, grouped_clumps, zero_fraction_clumps;
    located first_comma_clump;
} text_parser;

static inline size_t span_length(span s) { return (size_t)(s.end - s.at); }
static inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
static inline bool is_one_of(char c, const char *set) { return c && strchr(set, c); }

/* Moves past `prefix` if the span begins with it. */
static inline bool span_take(span *s, const char *prefix) {
    size_t length = strlen(prefix);
    if (span_length(*s) < length || memcmp(s->at, prefix, length) != 0)
        return false;
    s->at += length;
    return true;
}

/* text_decode.c */

/* Points `text` at the bytes, less a byte-order mark, or at a UTF-8 copy that the caller frees. */
bool text_decode(span *text, char **copy, const text_options *options, failure *why);
bool text_take_line(text_parser *p, span *line);
span text_trim(span s);

/* Words an error or a note about `token` on the current line. The first is always false. */
bool text_refuse(text_parser *p, span token, const char *cause);
void text_note_skipped(const text_parser *p, span line, size_t number);

/* text_values.c */

bool text_starts_with_number(span s);
bool text_add_token(text_parser *p, span token);
bool text_add_line(text_parser *p, span line);

/* Refuses what only shows once every line has been added. */
bool text_check_whole(text_parser *p);

/* text_columns.c */

/* The tab, semicolon or comma that divides the line, or else a space. */
char text_delimiter(span line);

/* Up to the last field that is not empty. */
size_t text_count_fields(span line, char delimiter);
bool text_add_column(text_parser *p);

#endif
