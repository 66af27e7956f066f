#include "line_stream.h"

#include <stdlib.h>

#define CHUNK_BYTES ((size_t)1 << 18)

/* A chunk of UTF-16 grows by at most a half, and is read in behind the room for that. */
#define CHUNK_ROOM (3 * CHUNK_BYTES)

static bool make_room(line_stream *s) {
    const char *name = s->p.options->name;
    if (s->used >= LINE_MAX_BYTES)
        return FAIL(s->p.why, "%s:%zu: the line passes the limit of 256 MiB", name, s->p.line + 1);
    if (s->buffer && s->used + CHUNK_ROOM <= s->capacity)
        return true;
    size_t capacity = s->used + s->used / 2 + 2 * CHUNK_ROOM;
    char *grown = realloc(s->buffer, capacity);
    if (!grown)
        return FAIL(s->p.why, "%s:%zu: out of memory for this line", name, s->p.line + 1);
    s->buffer = grown;
    s->capacity = capacity;
    return true;
}

static bool add_chunk(line_stream *s, bool is_first) {
    char *end = s->buffer + s->used,
         *raw = end + (s->high_byte < 0 && !is_first ? 0 : 2 * CHUNK_BYTES);
    size_t count;
    if (!source_read(s->from, raw, CHUNK_BYTES, &count, s->p.why))
        return false;
    s->ended = count < CHUNK_BYTES;
    span bytes = {raw, raw + count}, start = bytes;
    if (is_first)
        s->high_byte = text_take_mark(&bytes);
    if (s->high_byte < 0)
        memmove(end, bytes.at, span_length(bytes));
    size_t added =
        s->high_byte < 0 ? span_length(bytes) : text_from_utf16(end, bytes, s->high_byte);
    s->used += added;
    text_parser checker = s->p;
    checker.rest = (span){end, end + added};
    return text_check_bytes(&checker, is_first ? start : (span){NULL, NULL},
                            s->high_byte >= 0 && count % 2);
}

/* A CR that ends the buffer may be half of a CRLF. */
static const char *end_of_whole_lines(const line_stream *s, size_t searched) {
    const char *end = s->buffer + s->used;
    if (s->ended)
        return end;
    for (end -= end[-1] == '\r'; end > s->buffer + searched; end--)
        if (end[-1] == '\n' || end[-1] == '\r')
            return end;
    return s->buffer;
}

static bool refill(line_stream *s) {
    bool is_first = !s->buffer;
    if (!is_first) {
        s->used -= (size_t)(s->p.rest.end - s->buffer);
        memmove(s->buffer, s->p.rest.end, s->used);
    }
    do {
        size_t searched = s->used - (s->used > 0);
        if (!make_room(s) || !add_chunk(s, is_first))
            return false;
        is_first = false;
        s->p.rest = (span){s->buffer, end_of_whole_lines(s, searched)};
    } while (s->p.rest.at == s->p.rest.end && !s->ended);
    return true;
}

line_stream stream_open(source *from, const text_options *options, failure *why) {
    line_stream s = {.p = {.options = options, .why = why}, .from = from};
    s.failed = !refill(&s);
    return s;
}

bool stream_take_line(line_stream *s, span *line) {
    if (!s->failed && !s->ended && s->p.rest.at == s->p.rest.end)
        s->failed = !refill(s);
    return !s->failed && text_take_line(&s->p, line);
}

/* As "n/a,11" and "x 52 164" are, and "Export 2026" is not. */
static bool is_spoilt_row(span line) {
    word_count found = text_count_words(line);
    return 2 * found.numbers + (text_delimiter(line) != ' ') > found.words;
}

bool stream_take_numbers(line_stream *s, span *line) {
    while (stream_take_line(s, line)) {
        if (line->at < line->end && is_digit(*line->at))
            return s->p.in_values = true;
        /* KONECT and Matrix Market files begin their comments with a per cent sign. */
        if (text_is_blank(*line) || *line->at == '%')
            continue;
        if (s->p.in_values || text_starts_with_number(*line) || is_spoilt_row(*line))
            return s->p.in_values = true;
        text_skip_title(&s->p, *line);
    }
    if (!s->failed && !s->p.in_values && s->p.titles > 0) {
        (void)FAIL(s->p.why, "%s:%zu: \"%s\": neither this nor any later line begins with a number",
                   s->p.options->name, s->p.first_title_line, s->p.first_title.text);
        s->failed = true;
    }
    return false;
}

bool stream_close(line_stream *s, bool ok) {
    free(s->buffer);
    if (ok && !s->failed)
        text_note_titles(&s->p);
    return ok && !s->failed;
}
