#include "queries.h"

#include "formats/text/line_stream.h"

#include <math.h>
#include <stdlib.h>

#define LONGEST_NUMBER 64

/* Makes room for one more, by doubling. Returns NULL if that fails. */
static void *grown(void *items, size_t count, size_t size) {
    return count & (count - 1) ? items : reallocarray(items, 2 * count + 1, size);
}

bool queries_add_term(query_list *list, size_t line, bool is_negated) {
    query_term *terms = grown(list->terms, list->term_count, sizeof *terms);
    if (terms) {
        list->terms = terms;
        terms[list->term_count++] = (query_term){line, is_negated, list->set_count, 0};
    }
    return terms != NULL;
}

bool queries_add_set(query_list *list, uint32_t set) {
    uint32_t *sets = grown(list->sets, list->set_count, sizeof *sets);
    if (sets) {
        list->sets = sets;
        sets[list->set_count++] = set;
        list->terms[list->term_count - 1].count++;
    }
    return sets != NULL;
}

void queries_free(query_list *list) {
    free(list->terms);
    free(list->sets);
    *list = (query_list){0};
}

typedef struct {
    query_list *list;
    const query_column *columns;
    size_t width;
    text_parser *p;
    span rest, term; /* of the line; the term from its start, for messages */
    char *unquoted;  /* room for a line */
    size_t absent;   /* values that never occur */
    size_t first_absent_line;
    shown_text shown_absent;
} query_reader;

static bool refuse(const query_reader *q, const char *cause) {
    span shown = {q->term.at, q->rest.at};
    while (shown.end < q->rest.end && !is_one_of(*shown.end, " \t"))
        shown.end++;
    return text_refuse(q->p, shown, cause);
}

typedef struct {
    span text;
    bool is_quoted;
} word;

/* In quotes, or up to one of `ends`. A quoted one lasts until the next is taken. */
static bool take_word(query_reader *q, const char *ends, word *taken) {
    bool is_quoted = span_take(&q->rest, "\"");
    *taken = (word){{q->rest.at, q->rest.at}, is_quoted};
    if (!taken->is_quoted) {
        while (q->rest.at < q->rest.end && !is_one_of(*q->rest.at, ends))
            taken->text.end = ++q->rest.at;
        return true;
    }
    char *out = q->unquoted;
    bool is_closed = false;
    while (!is_closed && q->rest.at < q->rest.end) {
        char next = *q->rest.at++;
        is_closed = next == '"' && !span_take(&q->rest, "\""); /* two stand for one */
        if (!is_closed)
            *out++ = next;
    }
    taken->text = (span){q->unquoted, out};
    if (!is_closed)
        return refuse(q, "a quote that is never closed");
    return q->rest.at == q->rest.end || is_one_of(*q->rest.at, ends) ||
           refuse(q, "text follows a closing quote");
}

static bool add_set(query_reader *q, uint64_t place) {
    if (place > UINT32_MAX)
        return refuse(q, "there is no such set");
    if (q->list->set_count == QUERIES_MAX_SETS)
        return refuse(q, "the queries pass the limit of 2^23 sets in all; use fewer");
    return queries_add_set(q->list, (uint32_t)place) || refuse(q, "out of memory");
}

static bool number_in(span text, double *number) {
    char copy[LONGEST_NUMBER] = "", *end;
    if (span_length(text) >= sizeof copy || !text_is_numeric(text))
        return false;
    *number = strtod(memcpy(copy, text.at, span_length(text)), &end);
    return !*end;
}

/* As 1992..1997, ..24 or 5.. are. */
static bool is_range(word value, double *low, double *high) {
    const char *dots = memmem(value.text.at, span_length(value.text), "..", 2);
    *low = -INFINITY;
    *high = INFINITY;
    return dots && !value.is_quoted && span_length(value.text) > 2 &&
           (dots == value.text.at || number_in((span){value.text.at, dots}, low)) &&
           (dots + 2 == value.text.end || number_in((span){dots + 2, value.text.end}, high));
}

static bool add_value(query_reader *q, const query_column *column, word value) {
    size_t before = q->list->set_count;
    double low, high, number;
    const dictionary_entry *entry = dictionary_find(column->values, value.text);
    if (is_range(value, &low, &high)) {
        if (low > high)
            return refuse(q, "a reversed range");
        for (size_t i = 0; i < column->values->count; i++)
            if (number_in(dictionary_key(column->values, i), &number) && number >= low &&
                number <= high && !add_set(q, column->first_place + i))
                return false;
    } else if (!value.is_quoted && (value.text.at == value.text.end ||
                                    memmem(value.text.at, span_length(value.text), "..", 2))) {
        return refuse(
            q, "a value that is empty, or has two dots and is no range of numbers, needs quotes");
    } else if (entry &&
               !add_set(q, column->first_place + (uint64_t)(entry - column->values->entries))) {
        return false;
    }
    if (q->list->set_count == before && q->absent++ == 0) {
        q->first_absent_line = q->p->line;
        q->shown_absent = text_show((span){q->term.at, q->rest.at});
    }
    return true;
}

/* An exact match wins over one that differs in case, and that over a column's number. */
static const query_column *column_named(const query_reader *q, span name) {
    uint64_t number;
    const query_column *near = text_whole_number(name, &number) && number >= 1 && number <= q->width
                                   ? &q->columns[number - 1]
                                   : NULL;
    for (const query_column *c = q->columns; c < q->columns + q->width && name.at < name.end; c++) {
        if (span_is(name, c->name))
            return c;
        near = span_is_any_case(name, c->name) ? c : near;
    }
    return near;
}

static bool take_values(query_reader *q, span name) {
    const query_column *column = column_named(q, name);
    if (!column)
        return refuse(q, q->width ? "the table has no such column"
                                  : "only a table has columns; name sets by number");
    if (!column->values)
        return refuse(q, "this column has too many distinct values to be indexed");
    word value;
    do
        if (!take_word(q, " \t,", &value) || !add_value(q, column, value))
            return false;
    while (span_take(&q->rest, ","));
    return true;
}

static bool take_term(query_reader *q, bool *is_negated) {
    q->term = q->rest;
    *is_negated = span_take(&q->rest, "!");
    if (!queries_add_term(q->list, q->p->line, *is_negated))
        return refuse(q, "out of memory");
    word first;
    if (!take_word(q, " \t,=", &first))
        return false;
    if (span_take(&q->rest, "="))
        return take_values(q, first.text);
    for (uint64_t place; text_whole_number(first.text, &place);) {
        if (!add_set(q, place))
            return false;
        if (!span_take(&q->rest, ","))
            return true;
        if (!take_word(q, " \t,", &first))
            return false;
    }
    return refuse(q, "a term is a set's number, or COLUMN=VALUE with no blanks outside quotes");
}

static bool take_query(query_reader *q, span line) {
    q->rest = line;
    for (const char *at = line.at; at < line.end && !is_one_of(*at, " \t=\"!"); at++)
        if (*at == ':' && q->rest.at == line.at) /* PISA's "ID:" */
            q->rest.at = at + 1;
    bool keeps_rows = false;
    while (q->rest = text_trim(q->rest), q->rest.at < q->rest.end) {
        bool is_negated;
        if (!take_term(q, &is_negated))
            return false;
        keeps_rows |= !is_negated;
    }
    return keeps_rows || text_refuse(q->p, line, "a query needs a term that is not negated");
}

bool queries_read(query_list *list, source *from, const query_column *columns, size_t width,
                  const text_options *options, failure *why) {
    line_stream s = stream_open(from, options, why);
    query_reader q = {list, columns, width, .p = &s.p};
    bool ok = true;
    for (span line; ok && stream_take_line(&s, &line);) {
        line = text_trim(line);
        if (line.at == line.end || *line.at == '#')
            continue;
        q.unquoted = malloc(span_length(line));
        ok = q.unquoted ? take_query(&q, line) : text_refuse(&s.p, line, "out of memory");
        free(q.unquoted);
    }
    ok = stream_close(&s, ok) &&
         (list->term_count > 0 || FAIL(why, "%s: holds no query", options->name));
    if (ok && q.absent > 0 && options->notes)
        (void)fprintf(options->notes,
                      "%s:%zu: note: \"%s\" matches no row; values that never occur: %zu\n",
                      options->name, q.first_absent_line, q.shown_absent.text, q.absent);
    return ok;
}
