/* Text into errors and notes. */
#include "parser.h"

#include "formats/signature.h"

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

shown_text text_show(span s) {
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
    return FAIL(p->why, "%s:%zu: \"%s\": %s", p->options->name, p->line, text_show(token).text,
                cause);
}

bool text_check_format(const text_parser *p) {
    const signature *format = text_signature_of(p->rest);
    return !format || refuse_format(format, p->options->name, p->why);
}

void text_skip_title(text_parser *p, span line) {
    size_t kept =
        span_length(line) < sizeof p->last_title ? span_length(line) : sizeof p->last_title - 1;
    memcpy(p->last_title, line.at, kept);
    p->last_title[kept] = '\0';
    if (p->titles++ == 0) {
        p->first_title = text_show(line);
        p->first_title_line = p->line;
    }
}

void text_note_titles(const text_parser *p) {
    if (!p->options->notes || p->titles == 0)
        return;
    char more[64] = "";
    if (p->titles > 1)
        (void)snprintf(more, sizeof more, ", and %zu more below it", p->titles - 1);
    (void)fprintf(p->options->notes, "%s:%zu: note: skipped the title or header \"%s\"%s\n",
                  p->options->name, p->first_title_line, p->first_title.text, more);
}
