/* Numbers, ranges and the separators between them. */
#include "text.h"

#define TOO_LARGE ((uint64_t)1 << 40)
#define GROUPING_ADVICE "; remove the grouping, or put a space after each comma between values"

typedef struct {
    uint64_t value; /* saturates at TOO_LARGE */
    bool is_fractional, looks_grouped;
} number;

static span take_digits(span *s) {
    span digits = {s->at, s->at};
    while (digits.end < s->end && is_digit(*digits.end))
        digits.end++;
    s->at = digits.end;
    return digits;
}

static uint64_t with_digit(uint64_t value, char digit) {
    return value >= TOO_LARGE ? TOO_LARGE : value * 10 + (uint64_t)(digit - '0');
}

bool text_whole_number(span field, uint64_t *value) {
    *value = 0;
    for (const char *at = field.at; at < field.end; at++) {
        if (!is_digit(*at))
            return false;
        *value = with_digit(*value, *at);
    }
    return field.at < field.end;
}

/* A hyphen, an en dash and a minus sign all count. */
static bool take_dash(span *s) {
    return span_take(s, "-") || span_take(s, "\xe2\x80\x93") || span_take(s, "\xe2\x88\x92");
}

/* Works on the decimal digits, so no rounding can make a fraction look whole. */
static bool take_number(span *s, number *n) {
    span_take(s, "+");
    span whole = take_digits(s),
         fraction = span_take(s, ".") ? take_digits(s) : (span){s->at, s->at};
    if (whole.at == whole.end && fraction.at == fraction.end)
        return false;
    int64_t places = (int64_t)span_length(whole);
    bool has_exponent = span_take(s, "e") || span_take(s, "E");
    if (has_exponent) {
        bool negative = !span_take(s, "+") && span_take(s, "-");
        span digits = take_digits(s);
        if (digits.at == digits.end)
            return false;
        uint64_t exponent = 0;
        for (; digits.at < digits.end; digits.at++)
            exponent = with_digit(exponent, *digits.at);
        places += negative ? -(int64_t)exponent : (int64_t)exponent;
    }
    *n = (number){.looks_grouped = !has_exponent && span_length(fraction) == 3 && places >= 1 &&
                                   places <= 3 && *whole.at != '0'};
    for (const char *at = whole.at; at < fraction.end; at++) {
        if (*at == '.')
            continue;
        if (places-- > 0)
            n->value = with_digit(n->value, *at);
        else
            n->is_fractional |= *at != '0';
    }
    for (; places > 0 && n->value > 0 && n->value < TOO_LARGE; places--)
        n->value = with_digit(n->value, '0');
    return true;
}

bool text_starts_with_number(span s) {
    bool in_brackets = false;
    for (s = text_trim(s); s.at < s.end && is_one_of(*s.at, "[{(\"' \t"); s.at++)
        in_brackets |= is_one_of(*s.at, "[{");
    if (in_brackets && (s.at == s.end || is_one_of(*s.at, "]}#")))
        return true;
    (void)(take_dash(&s) || span_take(&s, "+"));
    span_take(&s, ".");
    return s.at < s.end && is_digit(*s.at);
}

bool text_is_numeric(span field) {
    for (const char *at = field.at; at < field.end; at++)
        if (!is_digit(*at) && !is_one_of(*at, "+-.,eE"))
            return false;
    return text_starts_with_number(field);
}

bool text_could_be_grouped(span s) {
    span lead = take_digits(&s);
    if (span_length(lead) < 1 || span_length(lead) > 3 || (*lead.at == '0' && s.at < s.end))
        return false;
    while (span_take(&s, ","))
        if (span_length(take_digits(&s)) != 3)
            return false;
    return s.at == s.end;
}

static bool is_zero_fraction(span s) {
    if (span_length(take_digits(&s)) == 0 || !span_take(&s, ",0"))
        return false;
    while (span_take(&s, "0"))
        continue;
    return s.at == s.end;
}

static bool check_number(text_parser *p, span token, number n) {
    if (n.is_fractional)
        return text_refuse(p, token, "a fractional number; values must be whole");
    if (n.looks_grouped)
        return text_refuse(p, token, "this looks like digit grouping; write it without the point");
    if (n.value <= p->options->max_value)
        return true;
    char cause[64];
    PUT(cause, TEXT_ABOVE_MAXIMUM ", %lu", (unsigned long)p->options->max_value);
    return text_refuse(p, token, cause);
}

bool text_add_token(text_parser *p, span token) {
    span s = token;
    number first, last;
    bool negative = take_dash(&s), ok = take_number(&s, &first);
    if (ok && negative)
        return text_refuse(p, token, "a negative number");
    if (ok && s.at < s.end)
        ok = take_dash(&s) && take_number(&s, &last) && s.at == s.end;
    else if (ok)
        last = first;
    if (!ok && text_could_be_grouped(token))
        return text_refuse(p, token, "this looks like digit grouping; write it without commas");
    if (!ok)
        return text_refuse(p, token, "not a whole number or a range such as 31-93");
    if (!check_number(p, token, first) || !check_number(p, token, last))
        return false;
    if (first.value > last.value)
        return text_refuse(p, token, "a reversed range");
    if (p->values < 2)
        p->first_values[p->values] = (uint32_t)first.value;
    p->values++;
    p->has_range |= first.value < last.value;
    return range_list_add(p->result, (uint32_t)first.value, (uint32_t)last.value) ||
           text_refuse(p, token, "out of memory");
}

static bool ends_token(char c) { return !is_digit(c) && (c == ',' || is_one_of(c, " \t;#[]{}")); }

static bool is_padded_group(span token) {
    span rest = token;
    return span_length(token) >= 3 && *token.at == '0' && span_length(take_digits(&rest)) == 3;
}

static void end_comma_list(text_parser *p, span comma_list) {
    if (comma_list.at == comma_list.end)
        return;
    p->comma_lists++;
    p->grouped_comma_lists += text_could_be_grouped(comma_list);
    p->zero_fraction_comma_lists += is_zero_fraction(comma_list);
    if (!p->with_commas.count && memchr(comma_list.at, ',', span_length(comma_list)))
        tally_add(&p->with_commas, p->line, comma_list);
}

static bool add_quoted(text_parser *p, span *line) {
    const char *close = memchr(line->at + 1, *line->at, span_length(*line) - 1);
    if (!close || (close + 1 < line->end && !ends_token(close[1])))
        return text_refuse(p, *line, "a quote that does not enclose one value");
    span token = text_trim((span){line->at + 1, close});
    line->at = close + 1;
    return token.at == token.end || text_add_token(p, token);
}

static bool take_bracket(text_parser *p, span *line) {
    span bracket = {line->at, line->at + 1};
    line->at++;
    if (is_one_of(*bracket.at, "[{")) {
        p->open_brackets++;
        p->last_bracket = (tally){1, p->line, text_show(bracket)};
        return true;
    }
    if (--p->open_brackets < 0)
        return text_refuse(p, bracket, "a bracket that was never opened");
    span after = text_trim(*line);
    if (after.at < after.end && !ends_token(*after.at)) /* as in R's "[1] 3 5" */
        return text_refuse(p, after, "values right after a closing bracket");
    return true;
}

bool text_add_line(text_parser *p, span line) {
    span previous = {line.at, line.at}, comma_list = previous;
    while (line.at < line.end && *line.at != '#') {
        span token = {line.at, line.at};
        while (token.end < line.end && !ends_token(*token.end))
            token.end++;
        if (token.at == token.end) {
            if (*line.at == ',' || !is_one_of(*line.at, "[]{}"))
                line.at++;
            else if (!take_bracket(p, &line))
                return false;
            continue;
        }
        if (*token.at == '"' || *token.at == '\'') {
            if (!add_quoted(p, &line))
                return false;
            continue;
        }
        line.at = token.end;
        token = text_trim(token);
        if (token.at == token.end)
            continue;
        bool adjacent = previous.at < previous.end && token.at == previous.end + 1;
        if (adjacent && is_one_of(*previous.end, ", ") && is_padded_group(token) &&
            !is_padded_group(previous))
            return text_refuse(p, (span){previous.at, token.end},
                               "this looks like digit grouping; write it without separators");
        if (!text_add_token(p, token))
            return false;
        if (!adjacent || *previous.end != ',') {
            end_comma_list(p, comma_list);
            comma_list.at = token.at;
        }
        comma_list.end = token.end;
        previous = token;
    }
    end_comma_list(p, comma_list);
    return true;
}

bool text_check_whole(text_parser *p) {
    if (p->open_brackets > 0)
        return text_refuse_at(p, &p->last_bracket, "a bracket that is never closed");
    if (p->comma_lists < 2 || !p->with_commas.count)
        return true;
    if (p->grouped_comma_lists == p->comma_lists)
        return text_refuse_at(p, &p->with_commas,
                              "ambiguous: every comma could be digit grouping" GROUPING_ADVICE);
    if (p->zero_fraction_comma_lists == p->comma_lists)
        return text_refuse_at(
            p, &p->with_commas,
            "ambiguous: every comma could be a decimal comma; --column 1 reads the "
            "numbers before them");
    return true;
}
