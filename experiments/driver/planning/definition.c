/* Experiment definitions: JSON files that docs/definitions.md describes. */
#include "planning.h"

#define EVERY_OTHER "*"
#define IF_PRESENT '?'
#define REAL_PART "real"
#define JOBS_PART "jobs"

typedef struct {
    plan *p;
    const char *path;
    json_t *groups;             /* with every name resolved */
    json_t *operation_groups;   /* as written; or NULL */
    json_t *measures;           /* the latest, by the name of its sweep */
    json_t *collections, *jobs; /* what is measured on those in --data */
    json_t *parts;              /* the part of each sweep, by its name */
} reader;

/* Those that are not unpacked are for the plots, which read them from the manifest. */
#define MEASURE_KEYS "competitors operations at"
#define SWEEP_KEYS                                                                           \
    "name workload measure x y timed_at sets part title family description x_label y_label " \
    "x_scale"
#define DEFINITION_KEYS                                                                         \
    "sweeps groups operation_groups collections jobs settings counted title baseline heat_map " \
    "styles figures "                                                                           \
    "table1 "                                                                                   \
    "subjects claims evaluation caveats names math table_width source"

#define UNPACK(r, object, where, keys, ...)                       \
    do {                                                          \
        json_error_t error;                                       \
        require_known_keys(object, keys, (r)->path, where);       \
        if (json_unpack_ex(object, &error, 0, __VA_ARGS__) != 0)  \
            fatal("%s: in %s: %s", (r)->path, where, error.text); \
    } while (0)

static json_t *require_list(const reader *r, json_t *list, const char *what, bool of_text) {
    size_t i;
    json_t *item;
    if (json_array_size(list) == 0)
        fatal("%s: \"%s\" must be a list that is not empty", r->path, what);
    json_array_foreach (list, i, item)
        if (of_text && !json_is_string(item))
            fatal("%s: \"%s\" must be a list of names", r->path, what);
    return list;
}

static bool list_holds(const json_t *list, const char *name) {
    size_t i;
    json_t *item;
    json_array_foreach (list, i, item) {
        const char *text = json_string_value(item);
        if (text && strcmp(text + (*text == IF_PRESENT), name) == 0)
            return true;
    }
    return false;
}

static bool any_group_holds(json_t *groups, const char *name) {
    const char *key;
    json_t *members;
    json_object_foreach (groups, key, members)
        if (list_holds(members, name))
            return true;
    return false;
}

/* A competitor that was asked for by name takes part, even if the definition leaves it out. */
static bool is_among_the_others(const reader *r, const char *name, json_t *written_groups) {
    return !any_group_holds(written_groups, name) || list_holds(r->p->against, name) ||
           (r->p->who && strcmp(name, r->p->who) == 0);
}

static json_t *resolve_names(const reader *r, json_t *names, json_t *written_groups) {
    json_t *resolved = json_array(), *item;
    size_t i;
    json_array_foreach (names, i, item) {
        const char *name = json_string_value(item), *bare = name + (*name == IF_PRESENT);
        if (strcmp(name, EVERY_OTHER) == 0) {
            for (size_t c = 0; c < competitor_count(); c++)
                if (is_among_the_others(r, competitor_at(c)->name, written_groups) &&
                    !list_holds(resolved, competitor_at(c)->name))
                    json_array_append_new(resolved, json_string(competitor_at(c)->name));
        } else if (*name == '@' && json_object_get(r->groups, name + 1)) {
            json_array_extend(resolved, json_object_get(r->groups, name + 1));
        } else if (competitor_index(bare) < competitor_count()) {
            json_array_append_new(resolved, json_string(bare));
        } else if (bare == name) {
            fatal("%s: no competitor or group is named \"%s\"; see `setbench list`", r->path, name);
        }
    }
    return resolved;
}

/* A value may be an object with one for each profile, and a "default". */
static json_t *for_profile(const reader *r, json_t *value) {
    const char *key;
    json_t *own;
    json_object_foreach (value, key, own)
        if (!profile_named(key) && strcmp(key, "default") != 0)
            fatal("%s: \"%s\" is neither a profile nor \"default\"", r->path, key);
    own = json_object_get(value, r->p->profile->name);
    return own ? own : json_is_object(value) ? json_object_get(value, "default") : value;
}

/* Where `points` has none for the profile, that means everywhere. */
static bool applies_at(const reader *r, json_t *points, const json_t *x) {
    json_t *list = for_profile(r, points), *point;
    bool found = !list, is_valid = !list || json_is_array(list);
    size_t i;
    json_array_foreach (list, i, point) {
        is_valid &= json_is_number(point);
        found |= json_number_value(point) == json_number_value(x);
    }
    if (!is_valid)
        fatal("%s: \"at\" and \"timed_at\" must be lists of numbers", r->path);
    return found;
}

static operation_set operations_named(const reader *r, json_t *names, const char *key) {
    operation_set named = {0};
    size_t i;
    json_t *name;
    json_array_foreach (require_list(r, names, key, true), i, name) {
        operation op = operation_named(json_string_value(name));
        if (op < OPERATION_COUNT)
            named.has[op] = true;
        else if (strcmp(json_string_value(name), EVERY_OTHER) == 0)
            named = all_operations();
        else
            fatal("%s: in \"%s\": no operation is named \"%s\"", r->path, key,
                  json_string_value(name));
    }
    return named;
}

static operation_set operations_in(const reader *r, json_t *names, const char *key) {
    json_t *listed = json_array(), *name;
    size_t i;
    json_array_foreach (require_list(r, names, key, true), i, name) {
        const char *text = json_string_value(name);
        json_t *group = *text == '@' ? json_object_get(r->operation_groups, text + 1) : NULL;
        (void)(group ? json_array_extend(listed, group) : json_array_append(listed, name));
    }
    operation_set named = operations_named(r, listed, key);
    json_decref(listed);
    return named;
}

static void add_cells(const reader *r, planned_workload *w, json_t *measure, const json_t *x) {
    size_t i, j;
    json_t *entry, *item;
    json_array_foreach (require_list(r, measure, "measure", false), i, entry) {
        json_t *names, *listed, *points = NULL;
        UNPACK(r, entry, "\"measure\"", MEASURE_KEYS, "{so so s?o}", "competitors", &names,
               "operations", &listed, "at", &points);
        operation_set wanted = operations_in(r, listed, "operations");
        names = resolve_names(r, require_list(r, names, "competitors", true), r->groups);
        json_array_foreach (names, j, item)
            if (applies_at(r, points, x))
                add_operations(&w->wanted[competitor_index(json_string_value(item))], wanted);
        json_decref(names);
    }
}

/* Takes `text`, and returns it with each `placeholder` replaced. */
static char *substitute(char *text, const char *placeholder, double value) {
    for (const char *at; (at = strstr(text, placeholder));) {
        char *next =
            new_text("%.*s%.15g%s", (int)(at - text), text, value, at + strlen(placeholder));
        free(text);
        text = next;
    }
    return text;
}

/* `x` is NULL in a sweep that has no points, and `y` in any but a grid. */
static planned_workload *add_workload(const reader *r, const char *sweep, const char *pattern,
                                      json_t *x, json_t *y) {
    char *text = substitute(new_text("%s", pattern), "{n}", r->p->profile->n);
    text = substitute(text, "{universe}", r->p->profile->universe);
    text = substitute(text, "{scale}", r->p->profile->scale);
    text = x ? substitute(text, "{x}", json_number_value(x)) : text;
    text = y ? substitute(text, "{y}", json_number_value(y)) : text;
    failure why;
    planned_workload *w = plan_add(r->p, text, &why);
    if (!w)
        fatal("%s: %s", r->path, why.message);
    set_fields(w->description, json_pack("{ss sO* sO*}", "sweep", sweep, "x", x, "y", y));
    return w;
}

static json_t *require_points(const reader *r, json_t *points, const char *axis, bool may_be_zero) {
    size_t i;
    json_t *list = require_list(r, for_profile(r, points), axis, false), *point;
    json_array_foreach (list, i, point)
        if (!json_is_number(point) || json_number_value(point) < 0 ||
            (json_number_value(point) == 0 && !may_be_zero))
            fatal("%s: \"%s\" must be a list of numbers %s", r->path, axis,
                  may_be_zero ? "from 0 up"
                              : "above 0; with \"x_scale\": \"linear\", it may hold 0");
    return list;
}

typedef struct {
    json_t *xs, *ys, *timed, *sets; /* as written, or NULL */
} sweep_points;

/* As in {"128": [0.001, [0.01, 8]]}, where a point is an x, or an x and a y. Returns the SPEC. */
static const char *with_own_sets(const reader *r, const char *pattern, json_t *sets, json_t *x,
                                 json_t *y) {
    const char *count;
    json_t *points, *point;
    size_t i;
    if (sets && !json_is_object(sets))
        fatal("%s: \"sets\" must be an object, such as {\"128\": [0.001]}", r->path);
    json_object_foreach (sets, count, points) {
        json_array_foreach (require_list(r, points, "sets", false), i, point) {
            json_t *own_x = json_is_array(point) ? json_array_get(point, 0) : point,
                   *own_y = json_array_get(point, 1);
            if (!json_is_number(own_x) || (json_is_array(point) && !json_is_number(own_y)))
                fatal("%s: in \"sets\", a point is a number, or a list of its x and y", r->path);
            if (json_number_value(own_x) == json_number_value(x) &&
                (!own_y || json_number_value(own_y) == json_number_value(y)))
                return new_text("%s,sets=%s", pattern, count);
        }
    }
    return pattern;
}

/* The first sweep of a name has its axes. */
static bool is_linear(const reader *r, const char *name) {
    json_t *sweep;
    size_t i;
    json_array_foreach (json_object_get(r->p->definition, "sweeps"), i, sweep)
        if (strcmp(text_in(sweep, "name"), name) == 0)
            return strcmp(text_in(sweep, "x_scale"), "linear") == 0;
    return false;
}

static void add_points(const reader *r, const char *name, const char *pattern, sweep_points points,
                       json_t *measure) {
    json_t *own = json_object_get(points.xs, r->p->profile->name);
    if (json_is_array(own) && json_array_size(own) == 0) /* this profile leaves the sweep out */
        return;
    json_t *xs = require_points(r, points.xs, "x", is_linear(r, name)), *x;
    json_t *ys =
        points.ys || strstr(pattern, "{y}") ? require_points(r, points.ys, "y", true) : NULL;
    size_t i;
    json_array_foreach (xs, i, x) {
        for (size_t j = 0; j < (ys ? json_array_size(ys) : 1); j++) {
            json_t *y = json_array_get(ys, j);
            planned_workload *w =
                add_workload(r, name, with_own_sets(r, pattern, points.sets, x, y), x, y);
            add_cells(r, w, measure, x);
            for (size_t c = 0; c < competitor_count() && !applies_at(r, points.timed, x); c++)
                FOR_EACH_OPERATION (op)
                    w->wanted[c].has[op] &= measures_memory(op);
        }
    }
}

/* `own` is NULL in a sweep that goes on with what an earlier one of its name measures. */
static json_t *measure_of(const reader *r, const char *sweep, json_t *own) {
    if (own)
        json_object_set(r->measures, sweep, own);
    json_t *measure = json_object_get(r->measures, sweep);
    if (!measure)
        fatal("%s: the first sweep named \"%s\" needs a \"measure\"", r->path, sweep);
    return measure;
}

static bool list_has(const char *list, const char *name) {
    for (size_t length; (length = strcspn(list, ",")), *list; list += length + !!list[length])
        if (length == strlen(name) && strncmp(list, name, length) == 0)
            return true;
    return false;
}

static bool is_wanted(const reader *r, const char *part) {
    return !r->p->parts || list_has(r->p->parts, part);
}

static void require_known_parts(const reader *r) {
    char *known = new_text("%s", r->collections ? REAL_PART "," JOBS_PART : ""),
         *asked = new_text("%s", r->p->parts);
    const char *sweep;
    json_t *part;
    json_object_foreach (r->parts, sweep, part) {
        char *longer = list_has(known, json_string_value(part))
                           ? NULL
                           : new_text("%s%s%s", known, *known ? "," : "", json_string_value(part));
        free(longer ? known : NULL);
        known = longer ? longer : known;
    }
    for (char *rest = asked, *name; (name = strsep(&rest, ","));)
        if (!list_has(known, name))
            usage_error("%s has no part \"%s\"; it has %s", r->path, name, known);
    free(known);
    free(asked);
}

static void add_sweep(const reader *r, json_t *sweep) {
    const char *name, *for_plots, *part = NULL;
    json_t *specs, *measure = NULL, *spec;
    sweep_points points = {0};
    UNPACK(r, sweep, "a sweep", SWEEP_KEYS,
           "{ss so s?o s?o s?o s?o s?o s?s s?s s?s s?s s?s s?s s?s}", "name", &name, "workload",
           &specs, "measure", &measure, "x", &points.xs, "y", &points.ys, "timed_at", &points.timed,
           "sets", &points.sets, "part", &part, "title", &for_plots, "family", &for_plots,
           "description", &for_plots, "x_label", &for_plots, "y_label", &for_plots, "x_scale",
           &for_plots);
    measure = measure_of(r, name, measure);
    if (part || !json_object_get(r->parts, name))
        json_object_set_new(r->parts, name, json_string(part ? part : name));
    const char *only = json_string_value(specs);
    size_t i, before = r->p->count;
    if (points.sets && !points.xs)
        fatal("%s: a sweep with \"sets\" needs \"x\"", r->path);
    if (only && (points.xs || points.ys || strstr(only, "{x}")))
        add_points(r, name, only, points, measure);
    else if (only)
        add_cells(r, add_workload(r, name, only, NULL, NULL), measure, NULL);
    else if (points.xs || points.ys)
        fatal("%s: a sweep with \"x\" has one SPEC as its \"workload\"", r->path);
    else
        json_array_foreach (require_list(r, specs, "workload", true), i, spec)
            add_cells(r, add_workload(r, name, json_string_value(spec), NULL, NULL), measure, NULL);
    if (!is_wanted(r, text_in(r->parts, name))) /* it was still checked */
        r->p->count = before;
    /* The manifest holds no path, and each workload has its own name there. */
    json_object_del(sweep, "workload");
}

static void add_collections(reader *r, const char *data) {
    if (!r->collections)
        fatal("%s: has no \"collections\", so it cannot use --data", r->path);
    size_t first = r->p->count;
    plan_add_data_folder(r->p, data);
    size_t kept = first;
    for (planned_workload *w = r->p->workloads + first; w < r->p->workloads + r->p->count; w++) {
        bool is_job_only = is_for_its_job(&w->spec);
        if (is_job_only)
            json_object_set_new(w->description, "sweep", json_string(JOBS_PART));
        if (is_wanted(r, is_job_only ? JOBS_PART : REAL_PART) && !(r->jobs && is_job_only))
            add_cells(r, w, r->collections, NULL);
        if (is_wanted(r, JOBS_PART) && has_job(&w->spec) && json_array_size(r->jobs) > 0)
            add_cells(r, w, r->jobs, NULL);
        if (count_operations(operations_of(w)) > 0)
            r->p->workloads[kept++] = *w;
    }
    r->p->count = kept;
}

static json_t *load(const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file)
        fatal_errno("%s", path);
    char mark[3] = {0};
    if (fread(mark, 1, 3, file) != 3 || memcmp(mark, "\xef\xbb\xbf", 3) != 0)
        (void)fseek(file, 0, SEEK_SET);
    if (memcmp(mark, "\xff\xfe", 2) == 0 || memcmp(mark, "\xfe\xff", 2) == 0 ||
        (mark[0] && !mark[1]))
        fatal("%s: is UTF-16; save it as UTF-8", path);
    json_error_t error;
    json_t *definition = json_loadf(file, JSON_REJECT_DUPLICATES, &error);
    (void)fclose(file);
    if (!definition)
        fatal("%s:%d: %s", path, error.line, error.text);
    return definition;
}

void plan_from_definition(plan *p, const char *path, const char *data) {
    reader r = {.p = p,
                .path = path,
                .groups = json_object(),
                .measures = json_object(),
                .parts = json_object()};
    json_t *sweeps, *groups = NULL, *changes = NULL, *counted = NULL, *value;
    p->definition = load(path);
    UNPACK(&r, p->definition, "the definition", DEFINITION_KEYS, "{so s?o s?o s?o s?o s?o s?o}",
           "sweeps", &sweeps, "operation_groups", &r.operation_groups, "groups", &groups,
           "collections", &r.collections, "jobs", &r.jobs, "settings", &changes, "counted",
           &counted);
    const char *key, *known = "";
    if (r.operation_groups && !json_is_object(r.operation_groups))
        fatal("%s: \"operation_groups\" must be an object", path);
    json_object_foreach (r.operation_groups, key, value)
        operations_named(&r, value, key);
    if (counted)
        p->counted = operations_named(&r, counted, "counted");
    if ((changes && !json_is_object(changes)) || (groups && !json_is_object(groups)))
        fatal("%s: \"%s\" must be an object", path,
              groups && !json_is_object(groups) ? "groups" : "settings");
    json_t *usual = settings_as_json(&p->settings);
    json_object_foreach (usual, key, value)
        known = new_text("%s%s%s", known, *known ? " " : "", key);
    json_decref(usual);
    require_known_keys(changes, known, path, "\"settings\"");
    json_object_foreach (changes, key, value) {
        const json_t *number = for_profile(&r, value);
        const char *fault = settings_change(&p->settings, key,
                                            json_is_number(number)    ? json_number_value(number)
                                            : json_is_boolean(number) ? json_is_true(number)
                                                                      : -1);
        if (fault)
            fatal("%s: \"%s\" %s", path, key, fault);
    }
    json_object_foreach (groups, key, value)
        json_object_set_new(r.groups, key,
                            resolve_names(&r, require_list(&r, value, key, true), groups));
    json_object_set_new(p->definition, "groups", r.groups);
    size_t i;
    json_array_foreach (require_list(&r, sweeps, "sweeps", false), i, value)
        add_sweep(&r, value);
    json_decref(r.measures);
    if (p->parts)
        require_known_parts(&r);
    json_decref(r.parts);
    if (data)
        add_collections(&r, data);
}
