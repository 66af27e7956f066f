#include "workload.h"

#include <stddef.h>

typedef struct {
    const char *name;
    size_t offset;
    const char *const *words; /* of which it is one; NULL for any text */
} option_row;

#define OPTION(name, words) \
    { #name, offsetof(collection_options, name), words }

static const option_row *option_named(span name) {
    static const option_row rows[] = {OPTION(header, choice_names),
                                      OPTION(footer, choice_names),
                                      OPTION(skip, NULL),
                                      OPTION(names, choice_names),
                                      OPTION(delimiter, delimiter_names),
                                      OPTION(layout, layout_names),
                                      OPTION(from, NULL),
                                      OPTION(to, NULL),
                                      OPTION(column, NULL),
                                      OPTION(queries, NULL),
                                      OPTION(support, NULL),
                                      OPTION(distinct, NULL)};
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)
        if (span_is(name, rows[i].name))
            return &rows[i];
    return NULL;
}

const char *option_text(const collection_options *options, const char *name) {
    const option_row *row = option_named(span_of(name));
    const char *field = (const char *)options + row->offset;
    if (!row->words)
        return *field ? field : NULL;
    unsigned number;
    memcpy(&number, field, sizeof number);
    return number ? row->words[number - 1] : NULL;
}

static bool check_name(const workload_form *form, span name, const char *text, failure *why) {
    char taken[128] = "";
    for (const char *const *each = form->options; each && *each; each++) {
        if (span_is(name, *each))
            return true;
        (void)snprintf(taken + strlen(taken), sizeof taken - strlen(taken),
                       "%s%s=", *taken ? ", " : "", *each);
    }
    return FAIL(why, "%s: %s: has no option \"%s\"; it takes %s", text, form->name,
                text_show(name).text, *taken ? taken : "none");
}

/* A value may stand in double quotes, and can then hold commas and colons. */
static span take_value(const char **at) {
    const char *close = **at == '"' ? strchr(*at + 1, '"') : NULL;
    span value = {*at + !!close, close ? close : *at + strcspn(*at, ",:")};
    *at = value.end + !!close;
    return value;
}

static bool set_option(collection_options *options, const option_row *row, span value,
                       const char *text, failure *why) {
    char *field = (char *)options + row->offset;
    if (option_text(options, row->name))
        return FAIL(why, "%s: %s= is given twice", text, row->name);
    if (!row->words && (value.at == value.end || span_length(value) >= MOST_OPTION_BYTES))
        return FAIL(why, "%s: %s= needs a value, of under %d bytes", text, row->name,
                    MOST_OPTION_BYTES);
    failure choices;
    unsigned number = row->words ? word_among(row->words, value, &choices) : 0;
    if (row->words && !number)
        return FAIL(why, "%s: %s= %.200s", text, row->name, choices.message);
    if (row->words)
        memcpy(field, &number, sizeof number);
    else
        memcpy(field, value.at, span_length(value));
    return true;
}

bool parse_options(workload_spec *spec, const char *text, failure *why) {
    collection_options *options = &spec->options;
    const char *at = text + strlen(spec->form->name);
    while (*at == ',') {
        span name = {at + 1, at + 1 + strcspn(at + 1, "=,:")};
        at = name.end + (*name.end == '=');
        if (!check_name(spec->form, name, text, why) ||
            !set_option(options, option_named(name), take_value(&at), text, why))
            return false;
    }
    if (*at != ':')
        return FAIL(why, "%s: a colon must follow the form and its options", text);
    spec->written = (span){text, at};
    spec->path = at + 1;
    return !*options->from == !*options->to || FAIL(why, "%s: from= and to= go together", text);
}
