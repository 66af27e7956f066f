/* The verbs whose work is all in Python. Each passes its arguments to the function of its name in
 * plots/commands.py, with an empty text for a flag that was not given. */
#include "verbs.h"

static const char *text_or(const arguments *args, const char *flag, const char *usual) {
    return flag_text(args, flag) ? flag_text(args, flag) : usual;
}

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
    return json_pack("{so so so}", "file", json_text(file), "definition", read.resolved, "absent",
                     read.absent);
}

int verb_plot(arguments *args) {
    const char *path = *args->words ? *args->words : "results/latest";
    return require_plots((const char *[]){"plot", path, text_or(args, "who", ""),
                                          text_or(args, "against", ""), NULL},
                         args->definition ? definition_for(path, args->definition) : NULL);
}

int verb_compare(arguments *args) {
    return require_plots((const char *[]){"compare", args->words[0], args->words[1],
                                          text_or(args, "tolerance", ""),
                                          text_or(args, "details", ""), NULL},
                         NULL);
}

int verb_verify(arguments *args) {
    return require_plots((const char *[]){"verify", *args->words, NULL}, NULL);
}

int verb_overview(arguments *args) {
    size_t count = args->word_count;
    const char **words = new_array(count + 2, sizeof *words);
    words[0] = "overview";
    words[1] = text_or(args, "out", "results/latest-overview");
    memcpy((void *)(words + 2), (const void *)args->words, count * sizeof *words);
    int status = require_plots(words, NULL);
    free((void *)words);
    return status;
}

int verb_datasets(arguments *args) {
    return require_plots((const char *[]){"datasets", text_or(args, "datasets-dir", "datasets"),
                                          text_or(args, "datasets-url", ""), NULL},
                         NULL);
}

int verb_slices(arguments *args) {
    return require_plots((const char *[]){"slices", args->words[0], args->words[1], NULL}, NULL);
}
