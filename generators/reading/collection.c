#include "collection.h"

#include "files.h"
#include "formats/names.h"
#include "formats/signature.h"

#include <stdlib.h>

typedef struct {
    const workload_spec *spec;
    listing members;
    reading r;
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
    return l->members.is_plain_file ? visit_members(l->spec->path, refuse_plain_file, NULL, why)
                                    : read_files(&l->r, l->spec->path, &l->members, why);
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

static bool read_twice(bool (*read_once)(loader *, failure *), workload *w,
                       const workload_spec *spec, const workload_options *options, failure *why) {
    selection chosen = {{options->min_values, options->max_sets, options->seed},
                        .name = spec->path};
    text_options text = {spec->path, *spec->options.column ? spec->options.column : options->column,
                         UINT32_MAX, .notes = options->notes};
    loader l = {spec, .r = {.chosen = &chosen, .text = &text, .options = spec->options}};
    bool ok = list_members(&l.members, spec->path, why) && read_once(&l, why) &&
              selection_settle(&chosen, why);
    text.notes = NULL;
    ok = ok && read_once(&l, why) && selection_finish(&chosen, why) && take_sets(w, &chosen, why);
    if (ok)
        note_sampling(options->notes, &chosen);
    reading_end(&l.r);
    listing_free(&l.members);
    selection_free(&chosen);
    return ok;
}

bool workload_read_file(workload *w, const workload_spec *spec, const workload_options *options,
                        failure *why) {
    return read_twice(read_one_file, w, spec, options, why);
}

bool workload_read_files(workload *w, const workload_spec *spec, const workload_options *options,
                         failure *why) {
    return read_twice(read_each_file, w, spec, options, why);
}
