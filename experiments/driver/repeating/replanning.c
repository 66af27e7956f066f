/* Plans what a finished folder holds. Its summary has had these columns in every release. */
#include "earlier.h"

#include <unistd.h>

static const char *text_or_null(const json_t *object, const char *key) {
    return json_string_value(json_object_get(object, key));
}

void take_settings(const earlier_run *run, plan *p) {
    json_t *manifest = run->manifest, *recorded = json_object_get(manifest, "settings"), *value;
    if (!(p->profile = profile_named(text_in(manifest, "profile"))))
        fatal("%s: no profile is named \"%s\"", run->path, text_in(manifest, "profile"));
    p->settings = p->profile->defaults;
    const char *key, *fault;
    json_object_foreach (recorded, key, value) {
        double number = json_is_boolean(value) ? json_is_true(value) : json_number_value(value);
        bool is_unbounded = number == 0 && strcmp(key, "max_sets") == 0;
        if ((json_is_number(value) || json_is_boolean(value)) && !is_unbounded &&
            (fault = settings_change(&p->settings, key, number)))
            fatal("%s: its setting \"%s\" %s", run->path, key, fault);
    }
    p->reading = (workload_options){.seed = count_in(manifest, "seed"),
                                    .column = text_or_null(recorded, "column")};
    p->isa = p->isa ? p->isa : text_or_null(recorded, "isa");
    p->who = text_or_null(manifest, "who");
    p->parts = text_or_null(manifest, "parts");
    p->choice = json_object_get(manifest, "choice");
    p->mix = json_object_get(p->choice, "mix");
    if (p->choice && !text_or_null(p->choice, "pick"))
        json_object_set_new(p->choice, "pick", json_string(pick_rule_name(PICK_BY_SIZE)));
    if (p->choice)
        p->pick = pick_rule_named(text_in(p->choice, "pick"));
    p->notes = json_object_get(manifest, "notes");
    p->checks = json_object_get(manifest, "conformance") != NULL;
    p->definition = json_is_object(value = json_object_get(manifest, "definition")) ? value : NULL;
    p->counted = operations_listed(json_object_get(p->definition, "counted"));
}

static char *cell_of(const row_reader *rows, const char *column) {
    size_t number = names_find(&rows->header, span_of(column));
    if (number == 0 || number > rows->csv.width)
        fatal("%s: has no column \"%s\"", rows->csv.lines.p.options->name, column);
    span cell = rows->csv.fields[number - 1];
    return new_text("%.*s", (int)span_length(cell), cell.at);
}

static planned_workload *add_workload(const earlier_run *run, plan *p, const char *spec,
                                      const json_t *recorded) {
    static const char *const kept[] = {"name", "sweep", "x", "y", "source"};
    planned_workload *w = find_workload(run, p, spec, recorded);
    for (size_t i = 0; i < sizeof kept / sizeof *kept; i++)
        if (json_object_get(recorded, kept[i]))
            json_object_set(w->description, kept[i], json_object_get(recorded, kept[i]));
    return w;
}

/* A report cannot be asked for against a rival that is left out. */
static json_t *rivals_at_hand(const earlier_run *run) {
    json_t *found = NULL, *name;
    size_t i;
    json_array_foreach (json_object_get(run->manifest, "against"), i, name)
        if (json_is_string(name) && competitor_index(json_string_value(name)) < competitor_count())
            json_array_append(found = found ? found : json_array(), name);
    return found;
}

static char *summary_path(const earlier_run *run) {
    char *plain = new_text("%s/summary.csv", run->path), *packed = new_text("%s.gz", plain);
    bool is_packed = access(plain, F_OK) != 0 && access(packed, F_OK) == 0;
    free(is_packed ? plain : packed);
    return is_packed ? packed : plain;
}

typedef struct {
    const earlier_run *run;
    plan *p;
} replanning;

static bool read_cells(void *context, source *from, failure *why) {
    const earlier_run *run = ((replanning *)context)->run;
    plan *p = ((replanning *)context)->p;
    const char *path = from->name;
    text_options options = {.name = path, .header = YES};
    options.delimiter = word_among(delimiter_names, span_of("comma"), why);
    row_reader rows = {.csv.lines = stream_open(from, &options, why)};
    const json_t *last = NULL;
    for (bool ok = rows_begin(&rows); ok && rows_take(&rows);) {
        char *id = cell_of(&rows, "workload_id"), *name = cell_of(&rows, "competitor"),
             *op = cell_of(&rows, "operation");
        const json_t *recorded =
            json_array_get(json_object_get(run->manifest, "workloads"), strtoul(id, NULL, 10));
        if (!recorded || operation_named(op) == OPERATION_COUNT)
            fatal("%s:%zu: this row has an unknown workload or operation", path, rows.csv.line);
        if (competitor_index(name) < competitor_count()) {
            planned_workload *w = recorded == last
                                      ? &p->workloads[p->count - 1]
                                      : add_workload(run, p, cell_of(&rows, "workload"), recorded);
            w->wanted[competitor_index(name)].has[operation_named(op)] = true;
            /* A choice of an earlier release has no trace, and cannot be ranked without one. */
            w->wanted[competitor_index(name)].has[MIX] = p->mix != NULL;
            w->wanted[competitor_index(name)].has[MIX_HEAP] = p->mix != NULL;
            last = recorded;
        }
        free(id);
        free(name);
        free(op);
    }
    return rows_end(&rows, true, NULL);
}

static void tell_what_is_left_out(const earlier_run *run) {
    json_t *each;
    size_t i;
    json_array_foreach (json_object_get(run->manifest, "competitors"), i, each) {
        const char *name = text_in(each, "name"),
                   *file = text_in(json_object_get(each, "adapter"), "file");
        if (competitor_index(name) == competitor_count())
            (void)fprintf(stderr,
                          "setbench: %s is left out: its adapter %s was not found unchanged; give "
                          "it as --adapter\n",
                          text_show(span_of(name)).text,
                          *file ? text_show(span_of(file)).text : "file");
    }
}

void take_cells(const earlier_run *run, plan *p) {
    tell_what_is_left_out(run);
    p->against = rivals_at_hand(run);
    char *path = summary_path(run);
    packed_file file;
    failure why;
    if (!packed_open(&file, path, &why) ||
        !with_decompressed(&file, &file.bytes, read_cells, &(replanning){run, p}, &why))
        fatal("%s", why.message);
    packed_close(&file);
    free(path);
}
