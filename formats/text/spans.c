/* Divides text into lines, and trims its parts. */
#include "text.h"

bool text_take_line(text_parser *p, span *line) {
    if (p->rest.at == p->rest.end)
        return false;
    span_take(&p->rest, BYTE_ORDER_MARK); /* files joined end to end keep their marks */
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
