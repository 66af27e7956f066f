/* A set on each line, as in FIMI's transactions. */
#include "collections.h"
#include "dictionary.h"
#include "formats/rows/arff.h"
#include "number_lines.h"

typedef struct {
    reading *r;
    range_list list; /* of the current line */
    uint64_t place;
} line_sets;

static bool take_set(line_sets *sets, failure *why) {
    selection *chosen = sets->r->chosen;
    range_list *list = &sets->list;
    if (!range_list_normalise(list))
        return FAIL(why, "%s: out of memory", sets->r->text->name);
    if (list->count == 0)
        return true;
    chosen_set *set = selection_at(chosen, sets->place);
    for (size_t i = 0; set && i < list->count; i++)
        fill_range(set, list->ranges[i].first, list->ranges[i].last);
    bool ok =
        chosen->is_settled || selection_offer(chosen, sets->place, range_list_size(list), why);
    sets->place++;
    list->count = 0;
    return ok;
}

static bool read_numbers(line_sets *sets, line_stream *s) {
    const text_options *text = sets->r->text;
    failure *why = s->p.why;
    uint64_t counts[2] = {0, 0}, later_values = 0;
    span line = {NULL, NULL};
    bool ok = true;
    while (ok && stream_take_numbers(s, &line)) {
        text_parser p = {.options = text, .why = why, .result = &sets->list, .line = s->p.line};
        if (!text_add_line(&p, line) || !text_check_whole(&p))
            return has_word(line) &&
                   advise_options(sets->r, "if the values are names", "names=yes", why);
        if (sets->place > 0)
            later_values += p.values;
        else if (p.values >= 2 && p.values <= 4)
            counts[0] = p.first_values[0], counts[1] = p.first_values[1];
        ok = take_set(sets, why);
    }
    if (s->failed && !s->p.in_values && s->p.titles > 0 && !s->failed_to_read)
        return advise_options(sets->r, "if the values are names", "names=yes", why);
    bool is_like_metis = counts[1] > 0 && counts[0] + 1 >= sets->place &&
                         later_values >= 2 * counts[1] &&
                         (later_values == 2 * counts[1] || counts[0] + 1 == sets->place);
    if (ok && !s->failed && is_like_metis && text->notes)
        (void)fprintf(text->notes,
                      "%s: note: read the first line as a set, though it looks like the header of "
                      "a METIS graph; edges: reads such a file, if it is named *.graph\n",
                      text->name);
    return ok;
}

/* Each reading numbers the names anew, and so alike. */
static bool read_names(line_sets *sets, csv_reader *csv) {
    const text_options *text = sets->r->text;
    dictionary names = {0};
    bool ok = true;
    choose_list_dialect(csv);
    while (ok && csv_take_row(csv)) {
        for (size_t i = 0; ok && csv_mark(csv) != MARK_APART && i < csv->used; i++) {
            uint32_t number;
            ok = span_length(csv->fields[i]) == 0 ||
                 (dictionary_number(&names, csv->fields[i], &number) &&
                  range_list_add(&sets->list, number, number)) ||
                 csv_refuse(csv, "out of memory");
        }
        ok = ok && take_set(sets, csv->lines.p.why);
    }
    if (ok && !csv->lines.failed && text->notes) {
        (void)fprintf(text->notes,
                      "%s: note: numbered %zu names, divided by %s, from every line but comments\n",
                      text->name, names.count, dialect_name(csv->dialect));
        csv_write_notes(csv);
    }
    dictionary_free(&names);
    return ok;
}

bool read_lines(reading *r, source *from, failure *why) {
    csv_reader csv = {stream_open(from, r->text, why), .comment_marks = COMMENT_MARKS};
    line_sets sets = {r, {0}, 0};
    bool ok = !csv.lines.failed && text_check_format(&csv.lines.p) &&
              (!begins_as_arff(csv.lines.p.rest) ||
               FAIL(why, "%s: this is an ARFF table; use table:%s", from->name, r->chosen->name)) &&
              (r->options.names == YES ? read_names(&sets, &csv) : read_numbers(&sets, &csv.lines));
    range_list_free(&sets.list);
    csv_free(&csv);
    return stream_close(&csv.lines, ok);
}
