#include "plan.h"

#include "experiments/driver/fatal.h"
#include "generators/reading/names.h"
#include "notes.h"

#include <endian.h>
#include <limits.h>
#include <math.h>
#include <sha2.h>

const profile *profile_named(const char *name) {
    static const profile profiles[] = {
        {"quick", 2000, 1 << 17, {6, 6, 0.1, 50, 0.5, .allowed = {20, 3072}}},
        {"standard", 100000, 1 << 21, {36, 12, 1, 40, 12, .allowed = {60, 3072}}},
        {"paper", 100000, 1 << 21, {100, 25, 1, 200, 200, .allowed = {300, 3072}}}};
    for (size_t i = 0; i < sizeof profiles / sizeof *profiles; i++)
        if (strcmp(name, profiles[i].name) == 0)
            return &profiles[i];
    return NULL;
}

typedef enum { AMOUNT, COUNT, BOUND, SWITCH } setting_kind;

static const struct {
    const char *name;
    size_t offset;
    setting_kind kind;
} setting_fields[] = {{"rounds", offsetof(settings, rounds), COUNT},
                      {"processes", offsetof(settings, processes), COUNT},
                      {"batch_ms", offsetof(settings, batch_ms), AMOUNT},
                      {"slow_ms", offsetof(settings, slow_ms), AMOUNT},
                      {"cell_seconds", offsetof(settings, cell_seconds), AMOUNT},
                      {"timeout_seconds", offsetof(settings, allowed.timeout_seconds), AMOUNT},
                      {"memory_mb", offsetof(settings, allowed.memory_mb), AMOUNT},
                      {"min_values", offsetof(settings, min_values), BOUND},
                      {"max_sets", offsetof(settings, max_sets), COUNT},
                      {"count_results", offsetof(settings, count_results), SWITCH}};
#define SETTING_COUNT (sizeof setting_fields / sizeof *setting_fields)

static const char *fault_in(double value, setting_kind kind) {
    if (kind == SWITCH)
        return value == 0 || value == 1 ? NULL : "must be true or false";
    if (kind == BOUND && !(value >= 0 && value <= 0x1p32))
        return "must be a number from 0 to 2^32";
    if (kind != BOUND && !(value > 0 && value <= 1e6))
        return "must be a number above 0 and at most 1000000";
    return kind == AMOUNT || value == floor(value) ? NULL : "must be a whole number";
}

const char *settings_change(settings *s, const char *name, double value) {
    for (size_t i = 0; i < SETTING_COUNT; i++) {
        if (strcmp(name, setting_fields[i].name) != 0)
            continue;
        memcpy((char *)s + setting_fields[i].offset, &value, sizeof value);
        return fault_in(value, setting_fields[i].kind);
    }
    return "is not a setting";
}

json_t *settings_as_json(const settings *s) {
    json_t *object = json_object();
    for (size_t i = 0; i < SETTING_COUNT; i++) {
        double value;
        memcpy(&value, (const char *)s + setting_fields[i].offset, sizeof value);
        json_object_set_new(object, setting_fields[i].name,
                            setting_fields[i].kind == SWITCH ? json_boolean(value > 0)
                            : value == floor(value)          ? json_integer((json_int_t)value)
                                                             : json_real(value));
    }
    return object;
}

static bool is_named(const plan *p, const json_t *name) {
    for (size_t i = 0; i < p->count; i++)
        if (json_equal(name, json_object_get(p->workloads[i].description, "name")))
            return true;
    return false;
}

planned_workload *plan_add(plan *p, const char *text, failure *why) {
    planned_workload added = {.text = text};
    if (!workload_parse(&added.spec, text, why))
        return NULL;
    /* No path of this machine may reach a manifest. */
    char *base = is_collection(&added.spec) ? collection_name(added.spec.path) : strdup(text);
    if (!base)
        fatal("out of memory");
    json_t *name = json_text(base);
    for (size_t copy = 2; is_named(p, name); copy++) {
        char *numbered = new_text("%s (%zu)", base, copy);
        json_decref(name);
        name = json_text(numbered);
        free(numbered);
    }
    free(base);
    added.description = json_pack("{so ss%}", "name", name, "kind", text, strcspn(text, ":"));
    p->workloads = resized_array(p->workloads, p->count + 1, sizeof added);
    p->workloads[p->count] = added;
    return &p->workloads[p->count++];
}

static void hash_words(SHA2_CTX *hash, const uint32_t *words, size_t count) {
    uint32_t portable[1024];
    for (size_t done = 0, part; done < count; done += part) {
        for (part = 0; part < 1024 && done + part < count; part++)
            portable[part] = htole32(words[done + part]);
        SHA256Update(hash, (const uint8_t *)portable, part * sizeof *portable);
    }
}

static size_t runs_in(sorted_set set) {
    size_t runs = set.count > 0;
    for (size_t i = 1; i < set.count; i++)
        runs += set.values[i] != set.values[i - 1] + 1;
    return runs;
}

void describe_sets(json_t *description, const workload *w) {
    uint64_t runs = 0, paired_values = 0;
    SHA2_CTX hash;
    SHA256Init(&hash);
    for (size_t i = 0; i < w->count; i++) {
        hash_words(&hash, &(uint32_t){(uint32_t)w->sets[i].count}, 1);
        hash_words(&hash, w->sets[i].values, w->sets[i].count);
        runs += runs_in(w->sets[i]);
        paired_values += i > 0 ? w->sets[i - 1].count + w->sets[i].count : 0;
    }
    char hex[SHA256_DIGEST_STRING_LENGTH];
    set_fields(description, json_pack("{sI sI sI sI sI ss}", "sets", (json_int_t)w->count, "values",
                                      (json_int_t)w->values, "highest", (json_int_t)w->highest,
                                      "runs", (json_int_t)runs, "paired_values",
                                      (json_int_t)paired_values, "sha256", SHA256End(&hash, hex)));
}

bool plan_load(const plan *p, const planned_workload *planned, workload *w, FILE *notes,
               failure *why) {
    workload_options options = p->reading;
    options.notes = notes;
    options.min_values = (uint64_t)p->settings.min_values;
    options.max_sets = (uint64_t)p->settings.max_sets;
    return workload_load(w, &planned->spec, &options, why);
}

/* Collections stay in memory from their check to their turn, until they have this many values. */
#define KEPT_VALUES ((uint64_t)1 << 26)

void plan_check_collections(plan *p) {
    uint64_t kept_values = 0;
    for (planned_workload *planned = p->workloads; planned < p->workloads + p->count; planned++) {
        if (!is_collection(&planned->spec))
            continue;
        workload w;
        failure why;
        notebook book;
        bool ok = plan_load(p, planned, &w, notebook_open(&book), &why);
        json_t *notes = notebook_close(&book, planned->spec.path);
        if (!ok)
            fatal("%s", why.message);
        describe_sets(planned->description, &w);
        json_object_set_new(planned->description, "notes", notes);
        if (kept_values < KEPT_VALUES && plan_owns(p, (size_t)(planned - p->workloads))) {
            planned->kept = w;
            kept_values += w.values;
        } else {
            workload_free(&w);
        }
    }
}

operation_set operations_of(const planned_workload *w) {
    operation_set all = 0;
    for (size_t i = 0; i < competitor_count(); i++)
        all |= w->wanted[i];
    return all;
}

bool plan_owns(const plan *p, size_t workload_index) {
    return p->shards == 0 || workload_index % p->shards == p->shard - 1;
}
