#include "options.h"

#include <stddef.h>

typedef struct {
    const char *name;
    size_t offset;
    bool is_choice; /* or else a text */
} option_row;

static const option_row *option_named(span name) {
    static const option_row rows[] = {{"header", offsetof(collection_options, header), true},
                                      {"names", offsetof(collection_options, names), true},
                                      {"from", offsetof(collection_options, from), false},
                                      {"to", offsetof(collection_options, to), false},
                                      {"column", offsetof(collection_options, column), false},
                                      {"queries", offsetof(collection_options, queries), false},
                                      {"support", offsetof(collection_options, support), false}};
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)
        if (span_is(name, rows[i].name))
            return &rows[i];
    return NULL;
}

const char *option_text(const collection_options *options, const char *name) {
    const option_row *row = option_named(span_of(name));
    const char *field = (const char *)options + row->offset;
    if (!row->is_choice)
        return *field ? field : NULL;
    choice value;
    memcpy(&value, field, sizeof value);
    return value == UNSTATED ? NULL : value == YES ? "yes" : "no";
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
    if (!row->is_choice && (value.at == value.end || span_length(value) >= MOST_OPTION_BYTES))
        return FAIL(why, "%s: %s= needs a value, of under %d bytes", text, row->name,
                    MOST_OPTION_BYTES);
    if (row->is_choice && !span_is(value, "yes") && !span_is(value, "no"))
        return FAIL(why, "%s: %s= must be yes or no", text, row->name);
    if (row->is_choice)
        memcpy(field, &(choice){span_is(value, "yes") ? YES : NO}, sizeof(choice));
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
    options->written = (span){text, at};
    spec->path = at + 1;
    return !*options->from == !*options->to || FAIL(why, "%s: from= and to= go together", text);
}
