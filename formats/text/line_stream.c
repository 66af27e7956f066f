#include "text.h"

#include <errno.h>
#include <iconv.h>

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

/* No text has these control characters. Others, such as an escape, do turn up in real cells. */
static bool is_binary_byte(unsigned char byte) {
    return byte < '\a' || byte == 0x1a || (byte >= 0x1c && byte <= 0x1f);
}

static bool check_is_text(const line_stream *s, span added) {
    const char *at = added.at;
    while (at < added.end && !is_binary_byte((unsigned char)*at))
        at++;
    if (at == added.end)
        return true;
    text_parser counter = {.rest = {s->buffer, at + 1}, .line = s->p.line};
    for (span line; text_take_line(&counter, &line);)
        continue;
    return FAIL(s->p.why,
                "%s:%zu: \"\\x%02x\": this file is not text; save its data as UTF-8, or as UTF-16 "
                "with a byte-order mark",
                s->p.options->name, counter.line, (unsigned char)*at);
}

/* Turns the `*count` bytes behind those in use into UTF-8, and sets `*count` to the new length. A
 * character that the end of the chunk has cut in two waits for the next chunk. */
static bool decode_utf16(line_stream *s, size_t *count) {
    size_t left = s->waiting_count + *count, room = 2 * left;
    if (!make_room(s, room + left))
        return false;
    char *start = s->buffer + s->used, *out = start, *in = start + room;
    memmove(in + s->waiting_count, start, *count);
    memcpy(in, s->waiting, s->waiting_count);
    iconv_t decoder = iconv_open("UTF-8", s->utf16);
    if ((intptr_t)decoder == -1)
        return FAIL(s->p.why, "%s: this system cannot read UTF-16", s->p.options->name);
    bool ok =
        iconv(decoder, &in, &left, &out, &room) != (size_t)-1 || (errno == EINVAL && !s->ended);
    iconv_close(decoder);
    if (!ok)
        return FAIL(s->p.why, "%s: the UTF-16 text holds half a character", s->p.options->name);
    memcpy(s->waiting, in, s->waiting_count = left);
    *count = (size_t)(out - start);
    return true;
}

static bool add_chunk(line_stream *s) {
    bool is_first = !s->buffer;
    size_t count;
    if (!read_chunk(s, &count))
        return false;
    span bytes = {s->buffer, s->buffer + count};
    if (is_first)
        s->utf16 = span_begins(bytes, "\xff\xfe")   ? "UTF-16LE"
                   : span_begins(bytes, "\xfe\xff") ? "UTF-16BE"
                                                    : NULL;
    if (s->utf16 && !decode_utf16(s, &count))
        return false;
    s->used += count;
    return check_is_text(s, (span){s->buffer + s->used - count, s->buffer + s->used});
}

/* Returns NULL if no line ends after the first `searched` bytes. A CR that ends the buffer may be
 * half of a CRLF. */
static const char *end_of_whole_lines(const line_stream *s, size_t searched) {
    const char *end = s->buffer + s->used;
    if (s->ended)
        return end;
    for (end -= end[-1] == '\r'; end > s->buffer + searched; end--)
        if (end[-1] == '\n' || end[-1] == '\r')
            return end;
    return NULL;
}

/* Keeps the lines that are still unread, and adds at least one more, unless the text ends. */
static bool refill(line_stream *s) {
    size_t unread = span_length(s->p.rest);
    if (s->buffer) {
        s->used -= (size_t)(s->p.rest.at - s->buffer);
        memmove(s->buffer, s->p.rest.at, s->used);
    }
    do {
        size_t searched = s->used - (s->used > unread);
        if (!add_chunk(s))
            return false;
        const char *end = end_of_whole_lines(s, searched);
        s->p.rest = (span){s->buffer, end ? end : s->buffer + unread};
    } while (span_length(s->p.rest) == unread && !s->ended);
    return true;
}

line_stream stream_open(source *from, const text_options *options, failure *why) {
    line_stream s = {.p = {.options = options, .why = why}, .from = from};
    s.failed = !refill(&s);
    span_take(&s.p.rest, BYTE_ORDER_MARK);
    return s;
}

bool stream_read_more(line_stream *s) {
    if (s->failed || s->ended || (s->is_cut = account_cuts(s->p.options->account, s->from->pulled)))
        return false;
    s->failed = !refill(s);
    return !s->failed;
}

bool stream_take_line(line_stream *s, span *line) {
    if (s->p.rest.at == s->p.rest.end)
        stream_read_more(s);
    return !s->failed && text_take_line(&s->p, line);
}

bool stream_close(line_stream *s, bool ok) {
    free(s->buffer);
    if (ok && !s->failed)
        tally_note(&s->p.titles, s->p.options, "skipped the title or header");
    return ok && !s->failed;
}
