/* Reads a definition, and replaces its groups and wildcards by the names that they stand for. */
#include "planning.h"

#define EVERY_OTHER "*"
#define GROUP '@'
#define IF_PRESENT '?'

typedef struct {
    const char *path;
    json_t *known;            /* These are the names of all the competitors. */
    json_t *asked_for;        /* These take part through "*", even if they are in a group. */
    json_t *groups;           /* These are the groups that have been resolved so far. */
    json_t *operation_groups; /* They are as written, or NULL. */
    json_t *absent;           /* These names may be absent, and are. */
} resolver;

json_t *require_list(const char *path, json_t *list, const char *key, bool of_text) {
    size_t i;
    json_t *item;
    if (json_array_size(list) == 0)
        fatal("%s: \"%s\" must be a list that is not empty", path, key);
    json_array_foreach (list, i, item)
        if (of_text && !json_is_string(item))
            fatal("%s: \"%s\" must be a list of names", path, key);
    return list;
}

json_t *object_in(const char *path, const json_t *parent, const char *key) {
    json_t *object = json_object_get(parent, key);
    if (object && !json_is_object(object))
        fatal("%s: \"%s\" must be an object", path, key);
    return object;
}

bool list_holds(const json_t *list, const char *name) {
    size_t i;
    json_t *item;
    json_array_foreach (list, i, item) {
        const char *text = json_string_value(item);
        if (text && strcmp(text + (*text == IF_PRESENT), name) == 0)
            return true;
    }
    return false;
}

static bool is_among_the_others(const resolver *r, const char *name, json_t *groups) {
    const char *key;
    json_t *members;
    json_object_foreach (groups, key, members)
        if (list_holds(members, name))
            return list_holds(r->asked_for, name);
    return true;
}

static json_t *competitors_in(const resolver *r, json_t *names, const char *key, json_t *groups) {
    json_t *resolved = json_array(), *item, *other;
    size_t i, j;
    json_array_foreach (require_list(r->path, names, key, true), i, item) {
        const char *name = json_string_value(item), *bare = name + (*name == IF_PRESENT);
        if (strcmp(name, EVERY_OTHER) == 0) {
            json_array_foreach (r->known, j, other)
                if (json_is_string(other) &&
                    is_among_the_others(r, json_string_value(other), groups) &&
                    !list_holds(resolved, json_string_value(other)))
                    json_array_append(resolved, other);
        } else if (*name == GROUP && json_object_get(r->groups, name + 1)) {
            json_array_extend(resolved, json_object_get(r->groups, name + 1));
        } else if (list_holds(r->known, bare) || bare != name) {
            json_array_append_new(list_holds(r->known, bare) ? resolved : r->absent,
                                  json_string(bare));
        } else {
            fatal("%s: no competitor or group is named \"%s\"; see `setbench list`", r->path, name);
        }
    }
    return resolved;
}

/* A group may not name another, which ends the recursion. */
// NOLINTNEXTLINE(misc-no-recursion)
static json_t *operations_in(const char *path, json_t *names, const char *key, json_t *groups) {
    json_t *resolved = json_array(), *item;
    size_t i;
    json_array_foreach (require_list(path, names, key, true), i, item) {
        const char *name = json_string_value(item);
        size_t before = json_array_size(resolved);
        if (*name == GROUP && json_object_get(groups, name + 1))
            json_array_extend(
                resolved, operations_in(path, json_object_get(groups, name + 1), name + 1, NULL));
        FOR_EACH_OPERATION (op)
            if (strcmp(name, operations[op].name) == 0 || strcmp(name, EVERY_OTHER) == 0)
                json_array_append_new(resolved, json_string(operations[op].name));
        if (json_array_size(resolved) == before)
            fatal("%s: in \"%s\": no operation is named \"%s\"", path, key, name);
    }
    return resolved;
}

operation_set operations_listed(const json_t *names) {
    operation_set listed = {0};
    FOR_EACH_OPERATION (op)
        listed.has[op] = list_holds(names, operations[op].name) || list_holds(names, EVERY_OTHER);
    return listed;
}

static void resolve_measure(const resolver *r, json_t *measure) {
    json_t *entry, *names, *listed, *points;
    json_error_t error;
    size_t i;
    json_array_foreach (measure, i, entry) {
        if (json_unpack_ex(entry, &error, JSON_STRICT, "{so so s?o}", "competitors", &names,
                           "operations", &listed, "at", &points) != 0)
            fatal("%s: in \"measure\": %s", r->path, error.text);
        set_fields(entry,
                   json_pack("{so so}", "competitors",
                             competitors_in(r, names, "competitors", r->groups), "operations",
                             operations_in(r->path, listed, "operations", r->operation_groups)));
    }
}

static json_t *read_json(const char *path) {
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
    json_t *content = json_loadf(file, JSON_REJECT_DUPLICATES, &error);
    (void)fclose(file);
    if (!content)
        fatal("%s:%d: %s", path, error.line, error.text);
    return content;
}

definition definition_read(const char *path, json_t *known, json_t *asked_for) {
    json_t *written = read_json(path), *groups = object_in(path, written, "groups"), *value;
    resolver r = {
        path,        known, asked_for, json_object(), object_in(path, written, "operation_groups"),
        json_array()};
    const char *key;
    json_object_foreach (groups, key, value)
        json_object_set_new(r.groups, key, competitors_in(&r, value, key, groups));
    json_object_set_new(written, "groups", r.groups);
    json_t *resolved = json_deep_copy(written);
    size_t i;
    json_array_foreach (require_list(path, json_object_get(resolved, "sweeps"), "sweeps", false), i,
                        value)
        resolve_measure(&r, json_object_get(value, "measure"));
    resolve_measure(&r, json_object_get(resolved, "collections"));
    resolve_measure(&r, json_object_get(resolved, "jobs"));
    if ((value = json_object_get(written, "counted")))
        json_decref(operations_in(path, value, "counted", NULL));
    return (definition){written, resolved, r.absent};
}
