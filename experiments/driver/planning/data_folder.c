/* The collections in the folder that --data names. docs/collections.md says which are taken. */
#include "planning.h"

#define LIST_EXTENSION ".specs"

typedef struct {
    plan *p;
    const char *folder;
    json_t *listed; /* the entries of the folder that a list has named, as keys */
    FILE *notes;
} data_folder;

/* `spec` has a path within the folder, and stays as it is for the rows. */
static bool add_collection(const data_folder *d, const char *spec, failure *why) {
    workload_spec parsed;
    if (!workload_parse(&parsed, spec, why))
        return false;
    if (!is_collection(&parsed) || *parsed.path == '/')
        return FAIL(why, "%s: this must be a collection, with a path that starts from the folder",
                    spec);
    planned_workload *w = plan_add(
        d->p, new_text("%.*s%s/%s", (int)(parsed.path - spec), spec, d->folder, parsed.path), why);
    if (!w)
        return false;
    w->text = spec;
    char *queries = w->spec.options.queries;
    if (*queries && snprintf(queries, MOST_OPTION_BYTES, "%s/%s", d->folder,
                             parsed.options.queries) >= MOST_OPTION_BYTES)
        return FAIL(why, "%s: the path of its queries is too long", spec);
    return true;
}

static void mark_as_listed(const data_folder *d, const char *path) {
    path += strlen(d->folder) + 1;
    while (strncmp(path, "./", 2) == 0)
        path += 2;
    char *entry = new_text("%.*s", (int)strcspn(path, "/"), path);
    bool is_whole = strspn(path + strlen(entry), "/") == strlen(path + strlen(entry));
    if (is_whole || !json_object_get(d->listed, entry))
        json_object_set_new_nocheck(d->listed, entry, json_boolean(is_whole));
    free(entry);
}

static bool read_list(void *context, const char *path, bool is_folder, failure *why) {
    const data_folder *d = context;
    if (is_folder || !has_extension(path, LIST_EXTENSION))
        return true;
    FILE *file = fopen(path, "rbe");
    if (!file)
        fatal_errno("%s", path);
    source from = source_of_file(file, path);
    line_stream lines = stream_open(&from, &(text_options){.name = path}, why);
    char *credit = NULL; /* for the SPECs down to the next blank line */
    for (span line; stream_take_line(&lines, &line);) {
        failure cause;
        line = text_trim(line);
        span comment = line;
        while (span_take(&comment, "#"))
            comment = text_trim(comment);
        if (line.at == line.end || (*line.at == '#' && span_take(&comment, "source: "))) {
            free(credit);
            credit = line.at == line.end ? NULL
                                         : new_text("%.*s", (int)span_length(comment), comment.at);
        }
        if (line.at == line.end || *line.at == '#')
            continue;
        if (!add_collection(d, new_text("%.*s", (int)span_length(line), line.at), &cause))
            fatal("%s:%zu: %s", path, lines.p.line, cause.message);
        const planned_workload *added = &d->p->workloads[d->p->count - 1];
        mark_as_listed(d, added->spec.path);
        if (*added->spec.options.queries)
            mark_as_listed(d, added->spec.options.queries);
        if (credit)
            json_object_set_new(added->description, "source", json_text(credit));
    }
    free(credit);
    (void)fclose(file);
    return stream_close(&lines, true);
}

static void note_left_out(const data_folder *d, const char *name) {
    (void)fprintf(d->notes, "%s: note: left out %s", d->folder, name);
    if (is_metadata_file(name) || has_extension(name, ".freqs") || has_extension(name, ".sizes"))
        (void)fputs(", which holds no sets\n", d->notes);
    else if (has_extension(name, ".set") || has_extension(name, ".roaring") ||
             has_extension(name, ".bin"))
        (void)fputs("; if it is one set, put it in a folder with the others, for files:\n",
                    d->notes);
    else
        (void)fprintf(
            d->notes,
            ", whose form is not clear from its name; to read it, put lines:%s, edges:%s or "
            "table:%s in a file data" LIST_EXTENSION " beside it\n",
            name, name, name);
}

/* A subfolder is taken for a set in each file. If its first file may as well be a graph, a table or
 * a list of baskets, this says so in a note and returns true. */
static bool is_left_out_for_its_rows(const data_folder *d, const char *form, const char *path) {
    char *text = new_text("%s:%s", form, path);
    workload_spec spec;
    workload first_file = {0};
    failure why = {0};
    bool has_rows = workload_parse(&spec, text, &why) &&
                    !collection_preview(&first_file, &spec, &d->p->reading, 1, &why) &&
                    why.remedy_count > 0;
    if (has_rows)
        (void)fprintf(
            d->notes,
            "%s: note: left out %s, whose files do not seem to be one set each (%.*s); to "
            "read them, list their SPECs in a file data" LIST_EXTENSION " beside it\n",
            d->folder, base_name(path), (int)strcspn(why.message, "\n"), why.message);
    workload_free(&first_file);
    free(text);
    return has_rows;
}

static bool add_by_name(void *context, const char *path, bool is_folder, failure *why) {
    const data_folder *d = context;
    const char *name = base_name(path);
    const json_t *listed = json_object_get(d->listed, name);
    if (json_is_false(listed))
        (void)fprintf(d->notes, "%s: note: of %s, read only what a " LIST_EXTENSION " file names\n",
                      d->folder, name);
    if (listed || (!is_folder && has_extension(name, LIST_EXTENSION)))
        return true;
    const workload_form *form =
        is_folder || !is_metadata_file(path) ? form_by_name(path, is_folder) : NULL;
    if (!form)
        note_left_out(d, name);
    return !form || (is_folder && is_left_out_for_its_rows(d, form->name, path)) ||
           add_collection(d, new_text("%s:%s", form->name, name), why);
}

void plan_add_data_folder(plan *p, const char *folder) {
    size_t before = p->count;
    notebook book;
    data_folder d = {p, folder, json_object(), notebook_open(&book)};
    failure why;
    if (!visit_folder(folder, read_list, &d, &why) || !visit_folder(folder, add_by_name, &d, &why))
        fatal("%s", why.message);
    json_decref(d.listed);
    p->notes = notebook_close(&book, folder);
    if (p->count == before)
        fatal("%s: holds no collection: no folder or archive of sets, no file with a name such as "
              "*.csv or *.mtx, and no " LIST_EXTENSION
              " file. If its own files are the sets, give the "
              "folder above it.",
              folder);
}
