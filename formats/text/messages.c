/* Text into errors and notes. */
#include "text.h"

#include <stdarg.h>

/* The length of the printable character at the start, or 0. */
static size_t printable_length(span s) {
    unsigned char lead = (unsigned char)*s.at;
    if (lead < 0x80)
        return lead >= ' ' && lead != 0x7f;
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

bool text_refuse_at(const text_parser *p, const tally *where, const char *cause) {
    return FAIL(p->why, "%s:%zu: \"%s\": %s", p->options->name, where->line, where->first.text,
                cause);
}

bool text_refuse(const text_parser *p, span token, const char *cause) {
    return text_refuse_at(p, &(tally){1, p->line, text_show(token)}, cause);
}

shown_row text_show_row(const span *cells, size_t count) {
    shown_row row = {""};
    size_t i = 0;
    for (; i < count && i < SHOWN_CELLS && strlen(row.text) + SHOWN_BYTES < sizeof row.text - 40;
         i++)
        APPEND(row.text, "%s\"%s\"", i ? " " : "", text_show(cells[i]).text);
    if (i < count)
        APPEND(row.text, " and %zu more", count - i);
    return row;
}

void text_note(const text_options *options, size_t line, const char *format, ...) {
    if (!options->notes)
        return;
    (void)fprintf(options->notes, "%s%s%.0zu: note: ", options->name, line ? ":" : "", line);
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(options->notes, format, arguments);
    va_end(arguments);
    (void)fputc('\n', options->notes);
}

void tally_add(tally *t, size_t line, span example) {
    if (t->count++ == 0)
        *t = (tally){1, line, text_show(example)};
}

void tally_note(const tally *t, const text_options *options, const char *what) {
    const char *quote = *t->first.text ? "\"" : "";
    if (t->count > 0)
        text_note(options, t->line, "%s%s%s%s%s (%llu in all)", what, *quote ? " " : "", quote,
                  t->first.text, quote, (unsigned long long)t->count);
}

const char *const choice_names[] = {"yes", "no", NULL};

unsigned word_among(const char *const *words, span word, failure *why) {
    (void)FAIL(why, "must be");
    for (unsigned i = 0; words[i]; i++) {
        if (span_is(word, words[i]))
            return i + 1;
        APPEND(why->message, "%s%s", i == 0 ? " " : words[i + 1] ? ", " : " or ", words[i]);
    }
    return 0;
}
