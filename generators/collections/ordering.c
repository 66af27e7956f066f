/* Numbers and ISO dates, as the ranges of a query compare them. */
#include "collections.h"

#include <float.h>

#define EARLIEST "0000-01-01T00:00:00.000000000"
#define MONTH_LENGTH 7
#define SECOND_LENGTH 19

static bool read_number(span text, ordered_value *found) {
    char copy[64] = "", *end;
    if (span_length(text) >= sizeof copy || !text_is_numeric(text))
        return false;
    found->value = strtold(memcpy(copy, text.at, span_length(text)), &end);
    bool is_exact = found->value < 2 / LDBL_EPSILON && found->value > -2 / LDBL_EPSILON;
    return !*end && (is_exact || strpbrk(copy, ".eE"));
}

/* Other time zones are not read, since the same range would mean two things. */
static bool read_date(span text, bool is_end, ordered_value *found) {
    size_t length = span_length(text);
    for (const char *const *zone = (const char *const[]){"Z", "+00:00", "+00", NULL}; *zone; zone++)
        if (length > strlen(*zone) && span_is((span){text.end - strlen(*zone), text.end}, *zone))
            length -= strlen(*zone);
    if (length < MONTH_LENGTH || length >= sizeof EARLIEST ||
        (length <= SECOND_LENGTH && (length - MONTH_LENGTH) % 3 != 0))
        return false;
    uint64_t parts[2] = {0, 0};
    for (size_t i = 0; EARLIEST[i]; i++) {
        char usual = EARLIEST[i], next = (i < length ? text.at : EARLIEST)[i];
        if (is_digit(usual) ? !is_digit(next) : next != usual && (usual != 'T' || next != ' '))
            return false;
        if (is_digit(usual))
            parts[i > SECOND_LENGTH] = 10 * parts[i > SECOND_LENGTH] +
                                       (is_end && i >= length ? 9 : (uint64_t)(next - '0'));
    }
    *found = (ordered_value){.value = (long double)parts[0], .nanoseconds = (uint32_t)parts[1]};
    return strncmp(text.at + 5, "01", 2) >= 0 && strncmp(text.at + 5, "12", 2) <= 0;
}

ordered_value ordered_value_of(span text, bool is_end) {
    ordered_value found = {0};
    scale kind = read_date(text, is_end, &found) ? DATE
                 : read_number(text, &found)     ? NUMBER
                                                 : UNORDERED;
    found.kind = kind;
    return found;
}

int by_kind_and_value(const void *a, const void *b) {
    const ordered_value *x = a, *y = b;
    return x->kind != y->kind     ? (int)x->kind - (int)y->kind
           : x->value != y->value ? (x->value > y->value) - (x->value < y->value)
                                  : (int)x->nanoseconds - (int)y->nanoseconds;
}

ordered_value *put_in_order(const dictionary *values) {
    ordered_value *sorted = calloc(values->count + 1, sizeof *sorted);
    for (uint32_t i = 0; sorted && i < values->count; i++) {
        sorted[i] = ordered_value_of(dictionary_key(values, i), false);
        sorted[i].number = i;
    }
    if (sorted)
        qsort(sorted, values->count, sizeof *sorted, by_kind_and_value);
    return sorted;
}

size_t count_before(const ordered_value *sorted, size_t count, ordered_value bound, bool or_at) {
    size_t first = 0;
    for (size_t middle; middle = (first + count) / 2, first < count;)
        if (by_kind_and_value(&sorted[middle], &bound) < or_at)
            first = middle + 1;
        else
            count = middle;
    return first;
}
