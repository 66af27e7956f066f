/* The verbs whose work is all in Python. Each passes its arguments to the function of its name in
 * plots/commands.py, with an empty text for a flag that was not given. */
#include "verbs.h"

static const char *text_or(const arguments *args, const char *flag, const char *usual) {
    return flag_text(args, flag) ? flag_text(args, flag) : usual;
}

static size_t require_words(const arguments *args, size_t least, size_t most,
                            const char *otherwise) {
    size_t count = 0;
    while (args->words[count])
        count++;
    if (count < least || count > most)
        usage_error("%s", otherwise);
    return count;
}

int verb_plot(arguments *args) {
    require_words(args, 0, 1, "plot takes one folder of results");
    return require_plots((const char *[]){"plot", *args->words ? *args->words : "results/latest",
                                          text_or(args, "who", ""), text_or(args, "against", ""),
                                          text_or(args, "definition", ""), NULL},
                         NULL);
}

int verb_compare(arguments *args) {
    require_words(args, 2, 2, "compare needs two folders of results");
    return require_plots((const char *[]){"compare", args->words[0], args->words[1],
                                          text_or(args, "tolerance", ""),
                                          text_or(args, "details", ""), NULL},
                         NULL);
}

int verb_verify(arguments *args) {
    require_words(args, 1, 1, "verify needs one folder of results");
    return require_plots((const char *[]){"verify", *args->words, NULL}, NULL);
}

int verb_overview(arguments *args) {
    size_t count = require_words(args, 1, SIZE_MAX, "overview needs the folders of some runs");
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
    require_words(args, 2, 2,
                  "slices needs the file that SETBENCH_SLICES named, and a PNG file to write");
    return require_plots((const char *[]){"slices", args->words[0], args->words[1], NULL}, NULL);
}
