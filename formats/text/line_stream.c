#include "line_stream.h"

#define CHUNK_BYTES ((size_t)1 << 18)

/* So that a small text takes little memory. */
#define FIRST_READ_BYTES ((size_t)1 << 12)

static bool make_room(line_stream *s, size_t more) {
    const char *name = s->p.options->name;
    if (s->used >= LINE_MAX_BYTES)
        return FAIL(s->p.why, "%s:%zu: the line passes the limit of 2 GiB", name, s->p.line + 1);
    if (s->buffer && s->used + more <= s->capacity)
        return true;
    size_t capacity = s->used + s->used / 2 + more + 1;
    char *grown = realloc(s->buffer, capacity);
    if (!grown)
        return FAIL(s->p.why, "%s:%zu: out of memory for this line", name, s->p.line + 1);
    s->buffer = grown;
    s->capacity = capacity;
    return true;
}

/* Puts a chunk's bytes behind those that are in use. */
static bool read_chunk(line_stream *s, size_t *count) {
    *count = 0;
    for (size_t goal = s->buffer ? CHUNK_BYTES : FIRST_READ_BYTES, got;
         *count < CHUNK_BYTES && !s->ended; goal = CHUNK_BYTES) {
        if (!make_room(s, goal) ||
            !source_read(s->from, s->buffer + s->used + *count, goal - *count, &got, s->p.why))
            return false;
        *count += got;
        s->ended = *count < goal;
    }
    return true;
}

static bool add_chunk(line_stream *s) {
    bool is_first = !s->buffer;
    size_t count;
    /* UTF-16 grows by at most a half, so it can be decoded from a copy behind the room for that. */
    if (!read_chunk(s, &count) || !make_room(s, 3 * count))
        return false;
    char *end = s->buffer + s->used, *raw = end;
    if (is_first || s->high_byte >= 0)
        raw = memcpy(end + 2 * count, end, count);
    span bytes = {raw, raw + count}, start = bytes;
    if (is_first)
        s->high_byte = text_take_mark(&bytes);
    if (s->high_byte < 0 && is_first)
        memcpy(end, bytes.at, span_length(bytes));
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
    if (s->buffer) {
        s->used -= (size_t)(s->p.rest.end - s->buffer);
        memmove(s->buffer, s->p.rest.end, s->used);
    }
    do {
        size_t searched = s->used - (s->used > 0);
        if (!add_chunk(s))
            return false;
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
    if (!s->failed && !s->ended && s->p.rest.at == s->p.rest.end &&
        !(s->is_cut = account_cuts(s->p.options->account, s->from->pulled)))
        s->failed = !refill(s);
    return !s->failed && text_take_line(&s->p, line);
}

bool stream_close(line_stream *s, bool ok) {
    free(s->buffer);
    if (ok && !s->failed)
        tally_note(&s->p.titles, s->p.options, "skipped the title or header");
    return ok && !s->failed;
}
