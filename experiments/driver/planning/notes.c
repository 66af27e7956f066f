#include "planning.h"

#include <stdbool.h>

#define MOST_NOTES_ON_FILES 3

FILE *notebook_open(notebook *book) {
    if (!(book->stream = open_memstream(&book->text, &book->length)))
        fatal("out of memory");
    return book->stream;
}

static void keep(json_t *notes, char *line, const char *path) {
    size_t folders = strlen(path);
    while (folders > 0 && path[folders - 1] == '/')
        folders--;
    while (folders > 0 && path[folders - 1] != '/')
        folders--;
    for (char *at = line; *at; at++)
        if ((unsigned char)*at < ' ')
            *at = '?';
    (void)fprintf(stderr, "%s\n", line);
    const char *shown = line + folders;
    if (strncmp(line, path, folders) != 0 || (folders == 0 && *line == '/')) { /* on its queries */
        const char *slash = memrchr(line, '/', strcspn(line, ":"));
        shown = slash ? slash + 1 : line;
    }
    json_array_append_new(notes, json_text(shown));
}

json_t *notebook_close(notebook *book, const char *path) {
    (void)fclose(book->stream);
    json_t *notes = json_array();
    size_t on_files = 0, length = strlen(path);
    for (char *rest = book->text, *line; (line = strsep(&rest, "\n")) && *line;) {
        bool is_on_file = strncmp(line, path, length) == 0 && line[length] == '/';
        if (!is_on_file || ++on_files <= MOST_NOTES_ON_FILES)
            keep(notes, line, path);
    }
    if (on_files > MOST_NOTES_ON_FILES) {
        char *line = new_text("%s: note: %zu more notes on its files are not shown", path,
                              on_files - MOST_NOTES_ON_FILES);
        keep(notes, line, path);
        free(line);
    }
    free(book->text);
    return notes;
}
