#include "collections.h"

#include "formats/value_order.h"

#include <math.h>

bool queries_add_term(query_list *list, size_t line, bool is_negated) {
    query_term *terms = room_for_one_more(list->terms, list->term_count, sizeof *terms);
    if (terms) {
        list->terms = terms;
        terms[list->term_count++] = (query_term){line, is_negated, list->set_count, 0};
    }
    return terms != NULL;
}

bool queries_add_set(query_list *list, uint32_t set) {
    uint32_t *sets = room_for_one_more(list->sets, list->set_count, sizeof *sets);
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
    query_table *table;
    text_parser *p;
    span rest, term; /* of the line; the term from its start, for messages */
    char *unquoted;  /* room for a line */
    tally absent, empty, comments;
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

/* A value with a digit in it, such as 1,5 or $5, may well be meant to lie in the range. */
static bool check_values(query_reader *q, query_column *column, scale kind) {
    tally unread = {0};
    for (size_t i = 0; !(column->checked >> kind & 1) && i < column->values.count; i++) {
        span value = dictionary_key(&column->values, i);
        if (ordered_value_of(value, false).kind == kind)
            continue;
        char cause[200];
        PUT(cause, "a range of %s cannot read this column's \"%s\"; list the values that you mean",
            kind == DATE ? "ISO dates" : "numbers", text_show(value).text);
        if (span_has_digit(value))
            return refuse(q, cause);
        tally_add(&unread, q->p->line, span_length(value) ? value : span_of("(empty)"));
        unread.count += column->values.entries[i].uses - 1;
    }
    column->checked |= 1u << kind;
    tally_note(&unread, q->p->options, "no range matches this column's cells such as");
    return true;
}

/* As 1992..1997, ..24 or 2024-01-31.. are. */
static bool add_range(query_reader *q, query_column *column, span from, span to) {
    ordered_value low = ordered_value_of(from, false), high = ordered_value_of(to, true);
    if (from.at == from.end)
        low = (ordered_value){-INFINITY, .kind = high.kind};
    if (to.at == to.end)
        high = (ordered_value){INFINITY, .kind = low.kind};
    if (low.kind == UNORDERED || low.kind != high.kind)
        return refuse(
            q, "this is no range of numbers or of ISO dates; a value with two dots needs quotes");
    if (by_kind_and_value(&low, &high) > 0)
        return refuse(q, "a reversed range");
    if (!column->order && !(column->order = put_in_order(&column->values)))
        return refuse(q, "out of memory");
    size_t before = q->list->set_count, count = column->values.count;
    for (size_t i = count_before(column->order, count, low, false),
                end = count_before(column->order, count, high, true);
         i < end; i++)
        if (!add_set(q, column->first_place + column->order[i].number))
            return false;
    if (q->list->set_count > before)
        qsort(q->list->sets + before, q->list->set_count - before, sizeof(uint32_t), by_value);
    return check_values(q, column, low.kind);
}

static bool add_value(query_reader *q, query_column *column, word value) {
    size_t before = q->list->set_count;
    span text = value.text;
    const char *dots = value.is_quoted ? NULL : memmem(text.at, span_length(text), "..", 2);
    const dictionary_entry *entry = dictionary_find(&column->values, text);
    if (!value.is_quoted && text.at == text.end)
        return refuse(q, "an empty value needs quotes");
    if (dots ? !add_range(q, column, (span){text.at, dots}, (span){dots + 2, text.end})
             : entry &&
                   !add_set(q, column->first_place + (uint64_t)(entry - column->values.entries)))
        return false;
    if (q->list->set_count == before)
        tally_add(&q->absent, q->p->line, (span){q->term.at, q->rest.at});
    return true;
}

/* As names_find(). A name wins over a column's number. */
static size_t column_named(const query_reader *q, span name) {
    uint64_t number = q->table ? names_find(q->table->names, name) : 0;
    return !q->table || number || (text_whole_number(name, &number) && number <= q->table->width)
               ? number
               : 0;
}

#define COMPARISONS "write a!=b as !a=b, a>=9 as a=9.., and a<=9 as a=..9"

static bool take_values(query_reader *q, span name) {
    size_t number = column_named(q, name);
    if (number == 0 || number == NAME_IS_SHARED)
        return refuse(q, number      ? SHARED_NAME
                         : !q->table ? "only a table has columns; name sets by number"
                         : name.at < name.end && is_one_of(name.end[-1], "!<>")
                             ? COMPARISONS
                             : "the table has no such column");
    query_column *column = &q->table->columns[number - 1];
    if (column->is_skipped && column->values.count == 0)
        return refuse(q,
                      "this column passes the limit of 2^22 distinct values, and is not indexed");
    if (column->is_skipped)
        index_column(q->table, column);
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
    return refuse(
        q, "a term is a set's number, or COLUMN=VALUE with no blanks outside quotes; " COMPARISONS);
}

/* A # begins a comment, and PISA's "ID:" a query, unless it is part of a column's name. */
static bool take_query(query_reader *q, span line) {
    span first = {line.at, line.at};
    while (first.end < line.end && !is_one_of(*first.end, " \t=\"!"))
        first.end++;
    bool is_column = first.end < line.end && *first.end == '=' && column_named(q, first);
    const char *colon = is_column ? NULL : memchr(first.at, ':', span_length(first));
    q->rest = text_trim((span){colon ? colon + 1 : line.at, line.end});
    if (*line.at == '#' && !is_column) {
        if (span_length(first) > 1 && first.at[1] != '#')
            tally_add(&q->comments, q->p->line, line);
        return true;
    }
    q->list->query_count++;
    bool keeps_rows = q->rest.at == q->rest.end;
    if (keeps_rows)
        tally_add(&q->empty, q->p->line, line);
    for (bool is_negated; q->rest.at < q->rest.end; q->rest = text_trim(q->rest)) {
        if (!take_term(q, &is_negated))
            return false;
        keeps_rows |= !is_negated;
    }
    return keeps_rows || text_refuse(q->p, line, "a query needs a term that is not negated");
}

bool queries_read(query_list *list, source *from, query_table *table, const text_options *options,
                  failure *why) {
    line_stream s = stream_open(from, options, why);
    query_reader q = {list, table, .p = &s.p};
    bool ok = true;
    for (span line; ok && stream_take_line(&s, &line);) {
        if (line = text_trim(line), line.at == line.end)
            continue;
        q.unquoted = malloc(span_length(line));
        ok = q.unquoted ? take_query(&q, line) : text_refuse(&s.p, line, "out of memory");
        free(q.unquoted);
    }
    if (!stream_close(&s, ok))
        return false;
    if (q.absent.count > 0)
        text_note(options, q.absent.line, "\"%s\" matches no row; values that never occur: %llu",
                  q.absent.first.text, (unsigned long long)q.absent.count);
    tally_note(&q.empty, options, "no row matches a query with no terms, such as");
    tally_note(&q.comments, options, "skipped the comment");
    return list->term_count > 0 || FAIL(why, "%s: holds no query", options->name);
}
