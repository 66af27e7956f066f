#include "planning.h"

char *spec_with_remedy(const workload_spec *spec, const remedy *r) {
    return new_text("%.*s,%s:%s", (int)span_length(spec->written), spec->written.at, r->options,
                    spec->path);
}

bool advise(const workload_spec *spec, failure *why) {
    for (const remedy *r = why->remedies; r < why->remedies + why->remedy_count; r++) {
        char *text = spec_with_remedy(spec, r), *word = shell_word(text);
        /* The form may lack that option, or the user may have given it already. */
        if (workload_parse(&(workload_spec){0}, text, &(failure){0}))
            APPEND(why->message, "\n  If %s, use %s", r->purpose, word);
        free(word);
        free(text);
    }
    return false;
}
