/* `setbench init`: a working adapter, in the language that its name asks for. */
#include "verbs.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>

/* Returns the name that mk/competitor.sh will make of the file's name. */
static char *competitor_name(const char *path) {
    char *name = new_text("%.*s", (int)(strrchr(path, '.') - base_name(path)), base_name(path));
    for (char *at = name; *at; at++)
        *at = (char)(isalnum((unsigned char)*at) || *at == '_' ? tolower((unsigned char)*at) : '-');
    return name;
}

int verb_init(arguments *args) {
    const char *path = *args->words;
    const char *ending = strrchr(base_name(path), '.');
    if (!ending || !span_among(span_of(ending), adapter_endings))
        usage_error("%s: an adapter's name ends with .c, .cpp or .rs, for its language", path);
    char *name = competitor_name(path);
    if (!is_fit_as_a_name(name))
        usage_error("%s: its name is the competitor's, and must begin with a letter or a digit",
                    path);
    const char *template = path_at_home(new_text("competitors/template%s.txt", ending));
    if (!template)
        fatal(NEEDS_HOME);
    bool is_written = copy_to_new_file(open(template, O_RDONLY | O_CLOEXEC), path, 0666);
    if (!is_written && errno == EEXIST)
        fatal("%s is there already, and was left as it is", path);
    if (!is_written)
        fatal_errno("cannot write %s", path);
    char *word = shell_word(path);
    printf("Wrote %s, which works as it stands. Put your structure in it, and after each edit:\n"
           "    setbench field --adapter %s --who %s --against roaring --profile quick\n",
           path, word, name);
    free(word);
    free(name);
    return fflush(stdout) != 0;
}
