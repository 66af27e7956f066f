/* The verbs whose work is in Python. */
#include "verbs.h"

/* The function gets the verb's arguments in their order, and its flags by their names. */
static int call_python(const arguments *args, json_t *input) {
    const char **words =
                   new_array(2 + json_object_size(args->given) + args->word_count, sizeof *words),
               **next = words, *name;
    json_t *text;
    *next++ = args->verb->name;
    json_object_foreach (args->given, name, text)
        *next++ = new_text("%s=%s", name, json_string_value(text));
    *next++ = "--";
    memcpy((void *)next, (const void *)args->words, args->word_count * sizeof *words);
    int status = require_plots(words, input);
    free((void *)words);
    return status;
}

int verb_in_python(arguments *args) { return call_python(args, NULL); }

/* Resolves the file for the competitors that the folder's run knew of. */
static json_t *definition_for(const char *path, const char *file) {
    json_t *manifest = folder_read(path).manifest, *known = json_array(), *each;
    json_t *asked_for = json_pack("[O*]", json_object_get(manifest, "who"));
    json_array_extend(asked_for, json_object_get(manifest, "against"));
    json_array_extend(known, json_object_get(manifest, "available"));
    const char *name;
    size_t i;
    json_array_foreach (json_object_get(manifest, "competitors"), i, each)
        json_array_append_new(known, json_string(text_in(each, "name")));
    json_object_foreach (json_object_get(json_object_get(manifest, "definition"), "groups"), name,
                         each)
        json_array_extend(known, each);
    definition read = definition_read(file, known, asked_for);
    return json_pack("{so so}", "definition", read.resolved, "absent", read.absent);
}

int verb_plot(arguments *args) {
    if (args->word_count == 0)
        args->words[args->word_count++] = USUAL_RESULTS;
    return call_python(args,
                       args->definition ? definition_for(*args->words, args->definition) : NULL);
}
