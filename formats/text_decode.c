/* Bytes to lines of text, and text into messages. */
#include "text_parser.h"

#include <stdlib.h>

#define SHOWN_BYTES 60

static size_t put_utf8(char *out, unsigned unit) {
    if (unit < 0x80) {
        out[0] = (char)unit;
        return 1;
    }
    if (unit >= 0xd800 && unit < 0xe000) /* half of a character that no number needs */
        unit = 0xfffd;
    size_t length = unit < 0x800 ? 2 : 3;
    for (size_t i = length - 1; i > 0; i--, unit >>= 6)
        out[i] = (char)(0x80 | (unit & 0x3f));
    out[0] = (char)((length == 2 ? 0xc0 : 0xe0) | unit);
    return length;
}

/* Which byte of each UTF-16 unit is the high one, or -1 for other encodings. */
static int utf16_high_byte(span *text) {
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

static bool refuse_control_bytes(span text, const text_options *options, failure *why) {
    for (const char *at = text.at; at < text.end; at++) {
        unsigned char c = (unsigned char)*at;
        if ((c >= ' ' && c != 0x7f) || c == '\n' || c == '\r' || c == '\t')
            continue;
        text_parser counter = {.rest = {text.at, at + 1}};
        for (span line; text_take_line(&counter, &line);)
            continue;
        return FAIL(why, "%s:%zu: \"\\x%02x\": binary data, not text", options->name, counter.line,
                    c);
    }
    return true;
}

bool text_decode(span *text, char **copy, const text_options *options, failure *why) {
    *copy = NULL;
    int high = span_take(text, "\xef\xbb\xbf") ? -1 : utf16_high_byte(text);
    if (high >= 0) {
        if (span_length(*text) % 2)
            return FAIL(why, "%s: the UTF-16 text ends in half a character", options->name);
        char *out = *copy = calloc(span_length(*text) / 2 + 1, 3);
        if (!out)
            return FAIL(why, "%s: out of memory", options->name);
        for (const char *at = text->at; at < text->end; at += 2)
            out += put_utf8(out, (unsigned char)at[high] * 256u + (unsigned char)at[!high]);
        *text = (span){*copy, out};
    }
    return refuse_control_bytes(*text, options, why);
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

/* The length of the printable character at the start, or 0. */
static size_t printable_length(span s) {
    unsigned char lead = (unsigned char)*s.at;
    if (lead < 0x80)
        return lead >= ' ';
    size_t length = lead >= 0xc3 && lead < 0xe0 ? 2 : lead >= 0xe1 && lead < 0xed ? 3 : 0;
    for (size_t i = 1; i < length; i++)
        if (i >= span_length(s) || ((unsigned char)s.at[i] & 0xc0) != 0x80)
            return 0;
    return length;
}

typedef struct {
    char text[SHOWN_BYTES + 8];
} shown_text;

static shown_text show(span s) {
    shown_text shown = {{0}};
    size_t used = 0;
    while (s.at < s.end && used < SHOWN_BYTES) {
        size_t length = printable_length(s);
        if (length)
            memcpy(shown.text + used, s.at, length);
        else
            (void)snprintf(shown.text + used, 5, "\\x%02x", (unsigned char)*s.at);
        used += length ? length : 4;
        s.at += length ? length : 1;
    }
    if (s.at < s.end)
        memcpy(shown.text + used, "...", 4);
    return shown;
}

bool text_refuse(text_parser *p, span token, const char *cause) {
    return FAIL(p->why, "%s:%zu: \"%s\": %s", p->options->name, p->line, show(token).text, cause);
}

void text_note_skipped(const text_parser *p, span line, size_t number) {
    if (p->options->notes)
        (void)fprintf(p->options->notes, "%s:%zu: note: skipped the title or header \"%s\"\n",
                      p->options->name, number, show(line).text);
}
