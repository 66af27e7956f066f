/* Turns a definition's sweeps into the workloads and cells of a plan. */
#include "planning.h"

#define REAL_PART "real"
#define JOBS_PART "jobs"

typedef struct {
    plan *p;
    const char *path;
    json_t *collections, *jobs; /* These say what is measured on the data in --data. */
    json_t *measures; /* It has the latest `measure` of each sweep, by the sweep's name. */
    json_t *parts;    /* It has the part that each sweep belongs to, by its name. */
} reader;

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

/* If `points` has no list for this profile, it applies at every point. */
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

static void add_cells(const reader *r, planned_workload *w, json_t *measure, const json_t *x) {
    size_t i;
    json_t *entry;
    json_array_foreach (require_list(r->path, measure, "measure", false), i, entry) {
        operation_set wanted = operations_listed(json_object_get(entry, "operations"));
        bool applies = applies_at(r, json_object_get(entry, "at"), x);
        for (size_t c = 0; applies && c < competitor_count(); c++)
            if (list_holds(json_object_get(entry, "competitors"), competitor_at(c)->name))
                add_operations(&w->wanted[c], wanted);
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
    json_t *list = require_list(r->path, for_profile(r, points), axis, false), *point;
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

/* Returns the SPEC with the number of sets that `sets` gives this point. It looks like {"128":
 * [0.001, [0.01, 8]]}, where a point is an x, or an x and a y. */
static const char *with_own_sets(const reader *r, const char *pattern, json_t *sets, json_t *x,
                                 json_t *y) {
    const char *count;
    json_t *points, *point;
    size_t i;
    if (sets && !json_is_object(sets))
        fatal("%s: \"sets\" must be an object, such as {\"128\": [0.001]}", r->path);
    json_object_foreach (sets, count, points) {
        json_array_foreach (require_list(r->path, points, "sets", false), i, point) {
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
    json_object_foreach (r->parts, sweep, part)
        if (!list_has(known, json_string_value(part)))
            extend_text(&known, "%s%s", *known ? "," : "", json_string_value(part));
    for (char *rest = asked, *name; (name = strsep(&rest, ","));)
        if (!list_has(known, name))
            usage_error("%s has no part \"%s\"; it has %s", r->path, name, known);
    free(known);
    free(asked);
}

static void add_sweep(const reader *r, json_t *sweep) {
    const char *name, *part = NULL;
    json_t *specs, *measure = NULL, *spec;
    sweep_points points = {0};
    json_error_t error;
    if (json_unpack_ex(sweep, &error, 0, "{ss so s?o s?o s?o s?o s?o s?s}", "name", &name,
                       "workload", &specs, "measure", &measure, "x", &points.xs, "y", &points.ys,
                       "timed_at", &points.timed, "sets", &points.sets, "part", &part) != 0)
        fatal("%s: in a sweep: %s", r->path, error.text);
    measure = measure_of(r, name, measure);
    if (part || !json_object_get(r->parts, name))
        json_object_set_new(r->parts, name, json_string(part ? part : name));
    specs = for_profile(r, specs);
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
        json_array_foreach (require_list(r->path, specs, "workload", true), i, spec)
            add_cells(r, add_workload(r, name, json_string_value(spec), NULL, NULL), measure, NULL);
    if (!is_wanted(r, text_in(r->parts, name))) /* it was still checked */
        r->p->count = before;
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

static void change_settings(const reader *r, json_t *changes) {
    const char *key;
    json_t *value;
    json_object_foreach (changes, key, value) {
        const json_t *number = for_profile(r, value);
        const char *fault = settings_change(&r->p->settings, key,
                                            json_is_number(number)    ? json_number_value(number)
                                            : json_is_boolean(number) ? json_is_true(number)
                                                                      : -1);
        if (fault)
            fatal("%s: \"%s\" %s", r->path, key, fault);
    }
    if (!json_object_get(changes, "rounds"))
        settings_give_each_process_a_round(&r->p->settings);
}

definition plan_from_definition(plan *p, const char *path, const char *data) {
    json_t *asked_for = json_pack("[s*]", p->who), *sweep;
    json_array_extend(asked_for, p->against);
    definition read = definition_read(path, competitor_names(NULL), asked_for);
    reader r = {p,
                path,
                json_object_get(read.resolved, "collections"),
                json_object_get(read.resolved, "jobs"),
                json_object(),
                json_object()};
    p->definition = read.written;
    p->counted = operations_listed(json_object_get(read.written, "counted"));
    change_settings(&r, object_in(path, read.written, "settings"));
    size_t i;
    json_array_foreach (json_object_get(read.resolved, "sweeps"), i, sweep)
        add_sweep(&r, sweep);
    /* The manifest holds no path, and each workload has its own name there. */
    json_array_foreach (json_object_get(read.written, "sweeps"), i, sweep)
        json_object_del(sweep, "workload");
    if (p->parts)
        require_known_parts(&r);
    if (data)
        add_collections(&r, data);
    return read;
}
