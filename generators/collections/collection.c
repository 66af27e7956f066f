#include "generators/workload.h"

typedef struct {
    reading r; /* first, so that a listener finds the rest */
    const workload_spec *spec;
    listing members;
    const char *data; /* the one member that is read; NULL for a plain file */
    query_log log;
} loader;

static bool read_content(void *context, source *content, failure *why) {
    loader *l = context;
    return l->spec->form->read(&l->r, content, why);
}

static bool read_only_member(void *context, const member *m, failure *why) {
    const loader *l = context;
    return (m->name && strcmp(m->name, l->data) != 0) || read_member(m, read_content, context, why);
}

/* KONECT packs a graph as out.NAME, beside what it knows of it and of its nodes. */
static bool describes_konect_graph(const listing *members, const char *path) {
    span name = span_of(base_name(path));
    return members->count > 1 && (span_take(&name, "meta.") || span_take(&name, "ent."));
}

static bool read_one_file(loader *l, failure *why) {
    const listing *members = &l->members;
    size_t count = members->is_plain_file;
    tally others = {0};
    for (char **name = members->names; name && name < members->names + members->count; name++)
        if (is_metadata_file(*name) || describes_konect_graph(members, *name))
            tally_add(&others, 0, span_of(*name));
        else
            l->data = *name, count++;
    if (count != 1)
        return FAIL(why,
                    "%s: it holds %zu files of data, and this kind of collection is one file; "
                    "files: reads a set from each",
                    l->spec->path, count);
    tally_note(&others, l->r.text, "passed over the file");
    return visit_members(l->spec->path, read_only_member, l, why);
}

static bool read_once(loader *l, failure *why) {
    if (!l->spec->form->takes_folders)
        return read_one_file(l, why);
    if (l->members.is_plain_file)
        return FAIL(why,
                    "%s: not a folder, or a zip or tar archive; one file is read as lines:, "
                    "edges:, table: or postings:",
                    l->spec->path);
    return (!*l->spec->options.queries || l->r.memory ||
            number_files_exactly(&l->r, l->spec->path, &l->members, why)) &&
           read_files(&l->r, l->spec->path, &l->members, why);
}

/* A table that has only wide columns is read again, to index those. */
static bool read_first(loader *l, failure *why) {
    bool ok = read_once(l, why);
    if (ok || !l->r.has_only_wide_columns)
        return ok;
    reading_end(&l->r);
    return read_once(l, why);
}

static void note_sampling(const text_options *text, const selection *s) {
    char small[96] = "";
    if (s->too_small > 0)
        PUT(small, "; %llu have fewer than %llu values", (unsigned long long)s->too_small,
            (unsigned long long)s->rules.min_values);
    if (s->count < s->offered)
        text_note(text, 0, "kept %zu of %llu sets%s%s", s->count, (unsigned long long)s->offered,
                  small,
                  s->count + s->too_small < s->offered ? "; the choice is a seeded sample" : "");
}

static bool take_sets(workload *w, selection *s, failure *why) {
    if (!(w->sets = calloc(s->count, sizeof *w->sets)))
        return FAIL(why, "%s: out of memory", s->name);
    for (chosen_set *set = s->sets; set < s->sets + s->count; set++) {
        w->sets[w->count++] = (sorted_set){set->values, set->count};
        if (set->count > 0 && set->values[set->count - 1] > w->highest)
            w->highest = set->values[set->count - 1];
        set->values = NULL;
    }
    w->values = s->values;
    w->account.offered = s->offered;
    w->account.sets = w->count;
    w->account.values = w->values;
    return true;
}

/* Queries are not read for a part of a collection. */
static bool read_log(reading *r, query_table *table, failure *why) {
    loader *l = (loader *)r;
    return r->text->account->is_cut ||
           query_log_read(&l->log, l->spec->options.queries, table, r, why);
}

bool collection_preview(workload *w, const workload_spec *spec, const workload_options *options,
                        uint64_t most_bytes, failure *why) {
    const collection_options *given = &spec->options;
    text_options text = {spec->path,
                         *given->column ? given->column : options->column,
                         UINT32_MAX,
                         options->notes,
                         NULL,
                         given->header,
                         given->delimiter,
                         given->footer,
                         &w->account};
    selection chosen = {.name = spec->path,
                        .is_whole = is_for_its_job(spec),
                        .is_undirected = spec->form->is_undirected,
                        .is_preview = most_bytes > 0};
    if (!chosen.is_whole)
        chosen.rules = (sampling){options->min_values, options->max_sets, options->seed};
    else if (options->min_values || options->max_sets)
        text_note(&text, 0, "not sampled, since its job needs all of it");
    loader l = {{&chosen, &text, .options = *given}, .spec = spec};
    l.r.options.is_undirected = spec->form->is_undirected;
    l.r.on_columns = *given->queries && spec->form->has_columns ? read_log : NULL;
    w->account.most_bytes = most_bytes;
    w->account.shown = options->shown;
    bool ok = (!*given->queries || l.r.on_columns || read_log(&l.r, NULL, why)) &&
              list_members(&l.members, spec->path, why) && read_first(&l, why) &&
              (w->account.is_cut || query_log_check(&l.log, &chosen, why)) &&
              selection_settle(&chosen, why);
    text.notes = NULL;
    w->account.names = w->account.name_bytes = 0; /* the second reading counts them again */
    ok = ok && read_once(&l, why) && selection_finish(&chosen, why) && take_sets(w, &chosen, why);
    text.notes = options->notes;
    if (ok)
        note_sampling(&text, &chosen);
    w->account.queries = l.log.queries.query_count;
    if (ok && !most_bytes && *given->queries)
        ok = add_query_job(w, query_log_in(&l.log, &chosen), why);
    else if (ok && !most_bytes && spec->form->has_columns)
        ok = add_seeded_query_job(w, options->seed, why);
    query_log_free(&l.log);
    reading_end(&l.r);
    listing_free(&l.members);
    selection_free(&chosen);
    return ok;
}

bool workload_read(workload *w, const workload_spec *spec, const workload_options *options,
                   failure *why) {
    return collection_preview(w, spec, options, 0, why);
}
