#include "number_lines.h"

#include "formats/rows/dialect.h"

/* As "n/a,11" and "x 52 164" are, and "Export 2026" is not. */
static bool is_spoilt_row(span line) {
    word_count found = text_count_words(line);
    return 2 * found.numbers + !is_by_blanks(dialect_of_line(line)) > found.words;
}

bool stream_take_numbers(line_stream *s, span *line) {
    while (stream_take_line(s, line)) {
        if (line->at < line->end && is_digit(*line->at))
            return s->p.in_values = true;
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

bool has_word(span line) {
    for (const char *at = line.at; at < line.end && *at != '#'; at++)
        if (!is_digit(*at) && !is_one_of(*at, " \t,;:.+-eE\"'[]{}"))
            return true;
    return false;
}
