/* Finds the picked columns, and where their values begin. */
#include "arff.h"
#include "header.h"
#include "picker.h"

#include <limits.h>
#include <stdlib.h>

/* A title and a header, above no rows. */
#define MOST_HEADINGS 2

/* A name that is not in the first rows is in no header. */
#define MOST_TITLES 1000

static size_t stated_number(const char *wanted) {
    return wanted[strspn(wanted, "0123456789")] ? 0 : strtoul(wanted, NULL, 10);
}

/* Returns the first of those wanted that the names lack, or NULL. */
static const char *locate(column_picker *c, const column_names *names) {
    for (size_t i = 0; i < picked_count(c); i++) {
        size_t stated = stated_number(c->wanted[i]);
        if (!(c->numbers[i] = stated ? stated : names_find(names, c->wanted[i])))
            return c->wanted[i];
    }
    return NULL;
}

/* Among the next rows, those with numbers where they are wanted. Marks, by its first byte, each
 * delimiter that a row suggests on its own; without that list, it counts only rows that suggest
 * this one. */
static size_t rows_with_numbers(const column_picker *c, csv_dialect dialect, bool *suggested) {
    failure ignored;
    column_picker ahead = *c;
    ahead.csv = csv_ahead_of(&c->csv, dialect, &ignored);
    size_t count = 0;
    for (size_t rows = 0; rows < PREVIEW_ROWS && csv_take_row(&ahead.csv); rows++) {
        if (ahead.csv.used == 0 || csv_mark(&ahead.csv) != UNMARKED)
            continue;
        char own = *dialect_of_line(ahead.csv.first_line).delimiter;
        if (suggested)
            suggested[(size_t)own] = true;
        else if (own != *dialect.delimiter)
            continue;
        count += pick_fields(&ahead) && text_is_numeric(ahead.fields[0]) &&
                 text_is_numeric(ahead.fields[picked_count(c) - 1]);
    }
    csv_free(&ahead.csv);
    return count;
}

/* With few rows, a title or one value's punctuation can decide the dialect wrongly. Where no header
 * settles it, one that a row itself suggests wins if it finds more numbers. */
static bool adopt_better_dialect(column_picker *c) {
    bool suggested[CHAR_MAX] = {false}, is_changed = false;
    size_t most = rows_with_numbers(c, c->csv.dialect, suggested);
    for (char first = 0; first < CHAR_MAX && !c->holds_names; first++) {
        csv_dialect own = {{first}, false};
        size_t found = suggested[(size_t)first] ? rows_with_numbers(c, own, NULL) : 0;
        if (found > most) {
            c->csv.dialect = own;
            most = found;
            is_changed = true;
        }
    }
    return is_changed;
}

/* Takes the fields of some text as names. Where that is no row, there are none. */
static bool name_by_text(column_names *names, span text, csv_dialect dialect) {
    failure ignored;
    csv_reader own = csv_of_text(text, dialect, &ignored);
    names_free(names);
    bool ok = !csv_take_row(&own) || names_from_row(names, &own);
    csv_free(&own);
    for (size_t i = 0; i < names->width; i++) {
        char *name = names->names[i];
        size_t length = strlen(name);
        if (length >= 2 && *name == '\'' && name[length - 1] == '\'') {
            memmove(name, name + 1, length - 2);
            name[length - 2] = '\0';
        }
    }
    return ok;
}

/* The widest of the rows above the values is the likeliest header. Blanks suggest a title. */
typedef struct {
    column_names names;
    size_t rank;
} candidate;

static void consider(candidate *best, const column_names *names, csv_dialect dialect) {
    size_t rank = is_by_blanks(dialect) ? names->named > 0 : names->named;
    if (rank <= best->rank)
        return;
    best->rank = rank;
    names_free(&best->names);
    for (size_t i = 0; i < names->width; i++)
        names_add(&best->names, span_of(names->names[i]));
}

static bool refuse_absent(column_picker *c, const column_names *names) {
    char list[640] = "";
    for (size_t i = 0, used = 0; i < names->width; i++) {
        bool fits = used + 2 * sizeof(shown_text) < sizeof list;
        used += (size_t)snprintf(list + used, sizeof list - used, "%s%s", used ? ", " : "",
                                 fits ? text_show(span_of(names->names[i])).text : "...");
        if (!fits)
            break;
    }
    const char *absent = locate(c, names);
    c->csv.lines.failed = true;
    return FAIL(c->csv.lines.p.why, "%s: no column \"%.200s\"; the columns are: %s",
                c->csv.lines.p.options->name, absent ? absent : c->wanted[picked_count(c) - 1],
                list);
}

/* Tries the last row as the header: as the table divides it, and then as its own line suggests. */
static bool try_as_header(column_picker *c, span line, column_names *names, candidate *best) {
    csv_reader *csv = &c->csv;
    if (!names_from_row(names, csv))
        return csv_refuse(csv, "out of memory");
    csv_dialect own = dialect_of_line(line);
    if (!locate(c, names) && (is_by_blanks(csv->dialect) ? is_by_blanks(own) : csv->width > 1))
        return true;
    consider(best, names, csv->dialect);
    if (!name_by_text(names, line, own))
        return csv_refuse(csv, "out of memory");
    if (locate(c, names))
        return false;
    csv->dialect = own;
    return true;
}

/* A comment just above a row of its own width is a header, if it has the names. */
static bool try_comment(column_picker *c, span line) {
    span text = text_trim(line);
    if (csv_mark(&c->csv) == MARK_ON_A_WORD && names_from_row(&c->header, &c->csv) &&
        !locate(c, &c->header))
        return true;
    for (char mark = *text.at; text.at < text.end && *text.at == mark;)
        text.at++;
    text = text_trim(text);
    return name_by_text(&c->header, text, dialect_of_line(text)) && !locate(c, &c->header);
}

static bool find_named_header(column_picker *c, candidate *best) {
    csv_reader *csv = &c->csv;
    column_names row = {0};
    bool is_in_comment = false, found = false;
    while (!found && csv->lines.p.titles < MOST_TITLES && csv_take_row(csv)) {
        if (csv->used == 0)
            continue;
        bool is_marked = csv_mark(csv) != UNMARKED;
        if (!is_marked && text_starts_with_number(csv->first_line))
            consider(best, &c->header, csv->dialect); /* the comment above it, if any */
        if (!is_marked && try_as_header(c, csv->first_line, &row, best)) {
            names_free(&c->header);
            c->header = row;
            text_skip_title(&csv->lines.p, csv->first_line);
            return true;
        }
        is_in_comment = is_in_comment && !locate(c, &c->header);
        if (is_in_comment && csv->used == c->header.named && !is_comment_row(c, csv->width)) {
            found = csv->is_held = true;
        } else if (is_marked) {
            if ((is_in_comment = try_comment(c, csv->first_line)))
                adopt_better_dialect(c);
        } else {
            names_free(&c->header);
            is_in_comment = false;
            text_skip_title(&csv->lines.p, csv->first_line);
        }
    }
    names_free(&row);
    return found ||
           (!csv->lines.failed && csv->lines.p.titles > 0 && refuse_absent(c, &best->names));
}

typedef struct {
    bool has_rows, is_apart; /* a blank line comes first */
    bool all_start_with_numbers;
} rows_below;

static rows_below look_below(const csv_reader *csv, const preview *seen, size_t start) {
    rows_below below = {false, false, true};
    for (const row_shape *row = seen->rows; row < seen->rows + seen->count; row++) {
        if (row->line <= csv->line - start)
            continue;
        below.is_apart |= !below.has_rows && row->used == 0;
        if (is_counted(*row) && (below.has_rows || row->numbers > 0)) /* and so no header */
            below.all_start_with_numbers &= row->starts_with_number;
        below.has_rows |= is_counted(*row);
    }
    return below;
}

static bool is_usual_name(span field) {
    static const char *const names[] = {"from", "to",   "source", "target", "src",  "dst", "dest",
                                        "head", "tail", "node1",  "node2",  "user", "item"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        if (span_is_any_case(field, names[i]))
            return true;
    return false;
}

static bool heads_names(column_picker *c, const column_names *row) {
    row_evidence found;
    return pick_fields(c) && weigh_row(&c->csv, row, &found) &&
           found.numbers + found.recurring == 0 &&
           (found.has_words_above_numbers ||
            (is_usual_name(c->fields[0]) && is_usual_name(c->fields[picked_count(c) - 1])));
}

static bool is_heading(column_picker *c, const column_names *row, const preview *seen,
                       size_t start) {
    const csv_reader *csv = &c->csv;
    if (c->holds_names)
        return is_above_table(csv, seen, start) ||
               (c->header.width != seen->width && heads_names(c, row));
    rows_below below = look_below(csv, seen, start);
    bool is_below_header = c->header.width == seen->width && csv->width == seen->width;
    if (is_below_header &&
        !is_by_blanks(csv->dialect)) /* then it is a spoilt row, or a second header */
        return shape_of_row(csv).numbers == 0;
    /* pandas heads unnamed columns ",0,1", above its index. */
    if (c->header.width == 0 && c->numbers[0] > 1 && span_length(csv->fields[0]) == 0 &&
        below.has_rows && below.all_start_with_numbers)
        return true;
    if (text_starts_with_number(csv->first_line))
        return false;
    if (!pick_fields(c) || !(text_starts_with_number(c->fields[0]) ||
                             text_starts_with_number(c->fields[picked_count(c) - 1])))
        return true;
    /* As "Export 2026" is. */
    return is_by_blanks(csv->dialect) && below.has_rows && below.all_start_with_numbers &&
           (below.is_apart || csv->width != seen->width || !holds_values(c));
}

static bool find_first_values(column_picker *c, const preview *seen, candidate *best) {
    csv_reader *csv = &c->csv;
    size_t start = csv->lines.p.line, wordy_rows = 0;
    column_names row = {0};
    while (csv_take_row(csv)) {
        if (csv->used == 0 || is_comment_row(c, seen->width))
            continue;
        if (!names_from_row(&row, csv))
            csv_refuse(csv, "out of memory");
        else if ((csv->is_held = !is_heading(c, &row, seen, start)))
            break;
        text_skip_title(&csv->lines.p, csv->first_line);
        consider(best, &row, csv->dialect);
        if (pick_fields(c) && ++wordy_rows && !names_from_row(&c->header, csv))
            csv_refuse(csv, "out of memory");
    }
    names_free(&row);
    if (csv->is_held || csv->lines.failed || csv->lines.p.titles == 0)
        return csv->is_held;
    if (wordy_rows == 0)
        return refuse_absent(c, &best->names);
    csv->lines.failed = c->has_only_words = wordy_rows > MOST_HEADINGS;
    return FAIL(csv->lines.p.why, "%s: column %s holds no numbers", csv->lines.p.options->name,
                c->wanted[0]);
}

bool find_columns(column_picker *c) {
    csv_reader *csv = &c->csv;
    if (begins_as_arff(csv->lines.p.rest)) {
        bool ok = arff_take_header(csv, &c->header) &&
                  (!locate(c, &c->header) || refuse_absent(c, &c->header));
        c->most_width = c->usual_width = c->header.width;
        return ok;
    }
    preview seen;
    choose_table_dialect(csv, (csv_dialect){"", false}, &seen);
    candidate best = {{0}, 0};
    bool is_by_name = locate(c, &c->header);
    if (!is_by_name && adopt_better_dialect(c))
        look_ahead(csv, csv->dialect, &seen);
    bool found = is_by_name ? find_named_header(c, &best) : find_first_values(c, &seen, &best);
    names_free(&best.names);
    /* Above rows that are picked from by number, a narrower line may be a mere title. Under commas
     * it is a header, and the extra comma may be digit grouping. */
    c->most_width = c->header.width;
    if (!is_by_name && c->most_width < csv->used &&
        (*csv->dialect.delimiter != ',' || c->most_width < 2))
        c->most_width = SIZE_MAX;
    if (c->most_width == SIZE_MAX || c->header.width == 0)
        names_free(&c->header);
    c->usual_width = c->header.width ? c->header.width : seen.width;
    return found;
}
