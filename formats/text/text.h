/* Reads values and lines from text. */
#ifndef FORMATS_TEXT_H
#define FORMATS_TEXT_H

#include "formats/ranges.h"
#include "formats/source.h"

#include <strings.h>

/* text.c: Reads a set from text, as docs/collections.md describes. Needs only libc. */

typedef enum { UNSTATED, YES, NO } choice;

/* These are the user's names for the choices and delimiters, from 1. They end with NULL. */
extern const char *const choice_names[], *const delimiter_names[];

/* The word's place among them, from 1. If it has none, that is 0, and `why` lists them. */
unsigned word_among(const char *const *words, span word, failure *why);

typedef struct {
    const char *name;   /* of the file, for messages */
    const char *column; /* a name, a number from 1, or NULL */
    uint32_t max_value;
    FILE *notes;    /* told of all that is passed over, unless NULL */
    bool *is_prose; /* unless NULL, told of text with no values, which then is no error */
    unsigned header, delimiter, footer; /* each counts its names from 1 */
    account *account;                   /* or NULL */
} text_options;

/* Gives a normalised list, which is empty after a failure. */
bool text_parse(range_list *result, source *from, const text_options *options, failure *why);

/* What the parts of the text reader share. */

#define SHOWN_BYTES ((size_t)60)
#define SHOWN_CELLS 12

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

/* The start of some text, fit to stand in a message. */
typedef struct {
    char text[SHOWN_BYTES + 8];
} shown_text;

/* Things of one kind that were passed over, for one note on them all. */
typedef struct {
    uint64_t count;
    size_t line; /* of the first */
    shown_text first;
} tally;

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
    tally last_bracket;

    /* These count the runs of values that have nothing but commas between them. */
    size_t comma_lists, grouped_comma_lists, zero_fraction_comma_lists;
    tally with_commas;

    tally titles; /* and headers */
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

static inline span span_of(const char *text) { return (span){text, text + strlen(text)}; }
static inline bool span_begins(span s, const char *text) { return span_take(&s, text); }
static inline bool span_is(span s, const char *text) {
    return span_take(&s, text) && s.at == s.end;
}
static inline bool span_begins_any_case(span s, const char *text) {
    return span_length(s) >= strlen(text) && strncasecmp(s.at, text, strlen(text)) == 0;
}
static inline bool span_is_any_case(span s, const char *text) {
    return span_length(s) == strlen(text) && strncasecmp(s.at, text, span_length(s)) == 0;
}

static inline bool spans_match(span a, span b) {
    return span_length(a) == span_length(b) && memcmp(a.at, b.at, span_length(a)) == 0;
}
static inline bool span_has(span s, const char *text) {
    return memmem(s.at, span_length(s), text, strlen(text)) != NULL;
}

static inline bool span_has_digit(span s) {
    while (s.at < s.end && !is_digit(*s.at))
        s.at++;
    return s.at < s.end;
}

/* It ignores the case of letters. The words end with NULL. */
static inline bool span_among(span s, const char *const *words) {
    while (*words && !span_is_any_case(s, *words))
        words++;
    return *words != NULL;
}

static inline const char *plural(uint64_t count) { return count == 1 ? "" : "s"; }

/* spans.c: Takes lines and trims them. */

bool text_take_line(text_parser *p, span *line);
span text_trim(span s);

/* Returns the text without any single quotes around it. */
span text_unwrap(span s);

/* messages.c: Words the errors and the notes. */

shown_text text_show(span s);

/* Words an error about `token` on the current line, or about the first of a tally. Always false. */
bool text_refuse(const text_parser *p, span token, const char *cause);
bool text_refuse_at(const text_parser *p, const tally *where, const char *cause);

/* It reads at most SHOWN_CELLS of the cells. */
shown_row text_show_row(const span *cells, size_t count);

/* Writes a note of one line. It is on the file as a whole if `line` is 0. */
__attribute__((format(printf, 3, 4))) void text_note(const text_options *options, size_t line,
                                                     const char *format, ...);

void tally_add(tally *t, size_t line, span example);
void tally_note(const tally *t, const text_options *options, const char *what);

/* values.c: Reads numbers and ranges. */

#define TEXT_ABOVE_MAXIMUM "above the maximum"

bool text_starts_with_number(span s);

/* Says whether the text is 1 to 3 digits and then any groups of three, each after a comma. */
bool text_could_be_grouped(span s);

/* Says whether the field is a number of any kind, however it is written. */
bool text_is_numeric(span field);

/* Says whether the field is only digits. The value saturates far above any that is allowed. */
bool text_whole_number(span field, uint64_t *value);

bool text_add_token(text_parser *p, span token);
bool text_add_line(text_parser *p, span line);

/* Refuses what only shows once every line has been added. */
bool text_check_whole(text_parser *p);

/* line_stream.c: The lines of a text that need not fit in memory. */

#define LINE_MAX_BYTES ((size_t)1 << 31)

typedef struct {
    text_parser p; /* its `rest` is the whole lines that are in the buffer */
    source *from;
    char *buffer;
    size_t used, capacity;
    const char *utf16; /* what iconv calls the encoding, or NULL if the text is not UTF-16 */
    char waiting[4];   /* the start of a character whose end has not been read */
    size_t waiting_count;
    bool ended, failed;
    bool is_cut; /* at the limit of a preview */
} line_stream;

/* Reads the first few hundred kilobytes, so `p.rest` can serve as a preview. */
line_stream stream_open(source *from, const text_options *options, failure *why);

/* Adds lines to `p.rest`, and so ends the life of any line that was taken. Returns false at the end
 * of the text or of a preview, and once the stream has failed. */
bool stream_read_more(line_stream *s);

/* The line is valid until the next call. False at the end, or once the stream has failed. */
bool stream_take_line(line_stream *s, span *line);

/* Returns whether all went well, `ok` included. Only then does it write the note on titles. */
bool stream_close(line_stream *s, bool ok);

#endif
