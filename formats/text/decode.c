/* Bytes to lines of text. */
#include "parser.h"

#include "formats/signature.h"

/* Each half of a surrogate pair gets its own three bytes, which keeps distinct texts distinct. */
static size_t put_utf8(char *out, unsigned unit) {
    if (unit < 0x80) {
        out[0] = (char)unit;
        return 1;
    }
    size_t length = unit < 0x800 ? 2 : 3;
    for (size_t i = length - 1; i > 0; i--, unit >>= 6)
        out[i] = (char)(0x80 | (unit & 0x3f));
    out[0] = (char)((length == 2 ? 0xc0 : 0xe0) | unit);
    return length;
}

int text_take_mark(span *text) {
    if (span_take(text, "\xef\xbb\xbf"))
        return -1;
    if (span_take(text, "\xff\xfe"))
        return 1;
    if (span_take(text, "\xfe\xff"))
        return 0;
    size_t zeros[2] = {0, 0}, length = span_length(*text) < 256 ? span_length(*text) : 256;
    for (size_t i = 0; i < length; i++)
        zeros[i % 2] += text->at[i] == 0;
    for (int high = 0; high < 2; high++)
        if (zeros[high] > length / 4 && zeros[!high] == 0)
            return high;
    return -1;
}

size_t text_from_utf16(char *out, span bytes, int high_byte) {
    size_t length = 0;
    for (const char *at = bytes.at; bytes.end - at >= 2; at += 2)
        length += put_utf8(out + length,
                           (unsigned char)at[high_byte] * 256u + (unsigned char)at[!high_byte]);
    return length;
}

bool text_check_bytes(const text_parser *p, span start, bool has_half_character) {
    const char *name = p->options->name, *at = p->rest.at;
    while (at < p->rest.end && !is_control(*at))
        at++;
    if (at == p->rest.end)
        return !has_half_character ||
               FAIL(p->why, "%s: the UTF-16 text ends in half a character", name);
    if (signature_of(start))
        return refuse_format(signature_of(start), name, p->why);
    text_parser counter = {.rest = {p->rest.at, at + 1}, .line = p->line};
    for (span line; text_take_line(&counter, &line);)
        continue;
    return FAIL(p->why, "%s:%zu: \"\\x%02x\": binary data, not text", name, counter.line,
                (unsigned char)*at);
}

bool text_take_line(text_parser *p, span *line) {
    if (p->rest.at == p->rest.end)
        return false;
    span_take(&p->rest, "\xef\xbb\xbf"); /* files joined end to end keep their marks */
    line->at = p->rest.at;
    while (p->rest.at < p->rest.end && *p->rest.at != '\n' && *p->rest.at != '\r')
        p->rest.at++;
    line->end = p->rest.at;
    span_take(&p->rest, "\r");
    span_take(&p->rest, "\n");
    p->line++;
    return true;
}

span text_trim(span s) {
    if (s.at < s.end && is_digit(*s.at) && is_digit(s.end[-1]))
        return s;
    while (span_take(&s, " ") || span_take(&s, "\t") || span_take(&s, "\xc2\xa0"))
        continue;
    for (;;) {
        if (s.at < s.end && is_one_of(s.end[-1], " \t"))
            s.end--;
        else if (span_length(s) >= 2 && memcmp(s.end - 2, "\xc2\xa0", 2) == 0)
            s.end -= 2;
        else
            return s;
    }
}

span text_unwrap(span s) {
    bool is_wrapped = span_length(s) >= 2 && *s.at == '\'' && s.end[-1] == '\'';
    return is_wrapped ? text_trim((span){s.at + 1, s.end - 1}) : s;
}
