/* What the parts of the text reader share. */
#ifndef FORMATS_TEXT_PARSER_H
#define FORMATS_TEXT_PARSER_H

#include "text.h"

#include <string.h>
#include <strings.h>

#define SHOWN_BYTES ((size_t)60)

/* The start of some text, fit to stand in a message. */
typedef struct {
    char text[SHOWN_BYTES + 8];
} shown_text;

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
    uint32_t first_values[2];
    bool has_range;
    int open_brackets;
    located last_bracket;

    /* A clump is a run of values with nothing but commas between them. */
    size_t clumps, grouped_clumps, zero_fraction_clumps;
    located first_comma_clump;

    /* The titles and headers that were skipped. */
    bool in_values;
    size_t titles, first_title_line;
    shown_text first_title;
    char last_title[4 * SHOWN_BYTES]; /* its start, as it was written */
} text_parser;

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

static inline bool span_take_any_case(span *s, const char *prefix) {
    size_t length = strlen(prefix);
    if (span_length(*s) < length || strncasecmp(s->at, prefix, length) != 0)
        return false;
    s->at += length;
    return true;
}

static inline span span_of(const char *text) { return (span){text, text + strlen(text)}; }
static inline bool span_is(span s, const char *text) {
    return span_take(&s, text) && s.at == s.end;
}
static inline bool span_is_any_case(span s, const char *text) {
    return span_take_any_case(&s, text) && s.at == s.end;
}

/* decode.c */

/* Points `text` at the bytes, less a byte-order mark, or at a UTF-8 copy that the caller frees. */
bool text_decode(span *text, char **copy, const text_options *options, failure *why);

/* The parts of that. The first moves past a byte-order mark, and gives which byte of each UTF-16
 * unit is the high one, or -1. The second returns the length, at most one and a half times as much.
 * The last refuses binary data in `p->rest`, which was decoded from a file with that `start`. */
int text_take_mark(span *bytes);
size_t text_from_utf16(char *out, span bytes, int high_byte);
bool text_check_bytes(const text_parser *p, span start, bool has_half_character);

bool text_take_line(text_parser *p, span *line);
span text_trim(span s);

/* Whether the line is empty, all separators, or a comment. */
bool text_is_blank(span line);

/* The text of a comment, or an empty span if the line is none. */
span text_comment(span line);

/* messages.c */

shown_text text_show(span s);

/* Words an error about `token` on the current line. Is always false. */
bool text_refuse(text_parser *p, span token, const char *cause);

/* Refuses a text format that has a reader of its own, or none, by its name. */
bool text_check_format(const text_parser *p);

/* Counts the current line as a title. One note tells of them all, once the text has been read. */
void text_skip_title(text_parser *p, span line);
void text_note_titles(const text_parser *p);

/* values.c */

bool text_starts_with_number(span s);

typedef struct {
    size_t words, numbers; /* all, and those that are only digits */
} word_count;

word_count text_count_words(span line);

/* Whether the field is a number of any kind, however it is written. */
bool text_is_numeric(span field);

/* Whether the field is only digits. The value saturates far above any that is allowed. */
bool text_whole_number(span field, uint64_t *value);

bool text_add_token(text_parser *p, span token);
bool text_add_line(text_parser *p, span line);

/* Refuses what only shows once every line has been added. */
bool text_check_whole(text_parser *p);

#endif
