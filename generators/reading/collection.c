#include "collection.h"

#include "files.h"
#include "formats/names.h"
#include "formats/signature.h"
#include "generators/jobs/query_jobs.h"
#include "query_log.h"

#include <stdlib.h>

typedef struct {
    reading r; /* first, so that a listener finds the rest */
    const workload_spec *spec;
    listing members;
    query_log log;
} loader;

static bool read_content(void *context, source *content, failure *why) {
    loader *l = context;
    return l->spec->form->read(&l->r, content, why);
}

static bool read_only_member(void *context, const member *m, failure *why) {
    return (m->name && is_paperwork(m->name)) || read_member(m, read_content, context, why);
}

static bool refuse_plain_file(void *context, const member *m, failure *why) {
    (void)context;
    const signature *format =
        signature_of((span){m->stored->start, m->stored->start + m->stored->peeked});
    if (format && (format->kind == FOREIGN || format->kind == POSTINGS))
        return refuse_format(format, m->stored->name, why);
    return FAIL(why,
                "%s: not a folder, or a zip or tar archive; one file is read as lines:, "
                "edges:, table: or postings:",
                m->stored->name);
}

static bool read_one_file(loader *l, failure *why) {
    const listing *members = &l->members;
    size_t count = members->is_plain_file;
    for (size_t i = 0; i < members->count; i++)
        count += !is_paperwork(members->names[i]);
    if (count != 1)
        return FAIL(why,
                    "%s: it holds %zu files of data, and this kind of collection is one file; "
                    "files: reads a set from each",
                    l->spec->path, count);
    return visit_members(l->spec->path, read_only_member, l, why);
}

static bool read_each_file(loader *l, failure *why) {
    if (l->members.is_plain_file)
        return visit_members(l->spec->path, refuse_plain_file, NULL, why);
    return (!*l->spec->options.queries || l->r.memory ||
            number_files_exactly(&l->r, l->spec->path, &l->members, why)) &&
           read_files(&l->r, l->spec->path, &l->members, why);
}

static void note_sampling(FILE *out, const selection *s) {
    if (!out || s->count == s->offered)
        return;
    (void)fprintf(out, "%s: note: kept %zu of %llu sets", s->name, s->count,
                  (unsigned long long)s->offered);
    if (s->too_small > 0)
        (void)fprintf(out, "; %llu have fewer than %llu values", (unsigned long long)s->too_small,
                      (unsigned long long)s->rules.min_values);
    (void)fputs(s->count + s->too_small < s->offered ? "; the choice is a seeded sample\n" : "\n",
                out);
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
    return true;
}

static bool read_log(reading *r, const query_column *columns, size_t width, failure *why) {
    loader *l = (loader *)r;
    return query_log_read(&l->log, l->spec->options.queries, columns, width, r, why);
}

static bool read_twice(bool (*read_once)(loader *, failure *), selection chosen, workload *w,
                       const workload_spec *spec, const workload_options *options, failure *why) {
    text_options text = {spec->path, *spec->options.column ? spec->options.column : options->column,
                         UINT32_MAX, .notes = options->notes};
    loader l = {{&chosen, &text, .options = spec->options}, .spec = spec};
    bool has_log = *spec->options.queries;
    l.r.on_columns = has_log && spec->form->has_columns ? read_log : NULL;
    bool ok = (!has_log || l.r.on_columns || read_log(&l.r, NULL, 0, why)) &&
              list_members(&l.members, spec->path, why) && read_once(&l, why) &&
              query_log_check(&l.log, &chosen, why) && selection_settle(&chosen, why);
    text.notes = NULL;
    ok = ok && read_once(&l, why) && selection_finish(&chosen, why) && take_sets(w, &chosen, why);
    if (ok)
        note_sampling(options->notes, &chosen);
    if (ok && has_log)
        ok = add_query_job(w, query_log_in(&l.log, &chosen), why);
    else if (ok && spec->form->has_columns)
        ok = add_seeded_query_job(w, options->seed, why);
    query_log_free(&l.log);
    reading_end(&l.r);
    listing_free(&l.members);
    selection_free(&chosen);
    return ok;
}

static selection sampled(const workload_spec *spec, const workload_options *options) {
    return (selection){{options->min_values, options->max_sets, options->seed}, .name = spec->path};
}

bool workload_read_file(workload *w, const workload_spec *spec, const workload_options *options,
                        failure *why) {
    return read_twice(read_one_file, sampled(spec, options), w, spec, options, why);
}

bool workload_read_files(workload *w, const workload_spec *spec, const workload_options *options,
                         failure *why) {
    return read_twice(read_each_file, sampled(spec, options), w, spec, options, why);
}

bool workload_read_whole(workload *w, const workload_spec *spec, const workload_options *options,
                         failure *why) {
    if (options->notes && (options->min_values || options->max_sets))
        (void)fprintf(options->notes, "%s: note: not sampled, since its job needs all of it\n",
                      spec->path);
    return read_twice(read_one_file, (selection){.name = spec->path, .is_whole = true}, w, spec,
                      options, why);
}
