#include "recording.h"

#include <concise.h>
#include <sha2.h>

static json_t *describe_build(void) {
    return json_pack("{ss so so so so so so}", "version", CONCISE_VERSION, "commit",
                     json_text(*build_commit ? build_commit : NULL), "dirty",
                     build_dirty < 0 ? json_null() : json_boolean(build_dirty), "compiler",
                     json_text(build_compiler), "flags", json_text(build_flags), "allocator",
                     json_text(competitors_allocator()), "fingerprint", competitors_fingerprint());
}

static json_t *describe_competitors(const plan *p) {
    json_t *list = json_array();
    for (size_t i = 0; i < competitor_count(); i++) {
        const competitor_info *c = competitor_at(i);
        /* A structure with no library behind it is as old as the commit. */
        const char *version = c->version || c->skipped ? c->version : "built-in";
        if (plan_measures(p, i))
            json_array_append_new(
                list,
                json_pack(
                    "{ss so sb so so so so so so so so sb so so so so so sO* sO* sb so so sb}",
                    "name", c->name, "label", json_text(c->label), "outdated", c->is_outdated,
                    "description", json_text(c->description), "version", json_text(version),
                    "kernel", json_text(c->kernel), "choices", json_text(c->choices), "warning",
                    json_text(c->warning), "skipped", json_text(c->skipped), "compiler",
                    json_text(c->code->compiler), "flags", json_text(c->code->own_flags), "ours",
                    c->is_ours, "setup_of", json_text(c->setup_of), "variant_of",
                    json_text(c->variant_of), "citation", json_text(c->citation), "slowed_by",
                    json_text(c->slowed_by), "fingerprint",
                    c->skipped ? json_null() : program_fingerprint(c->code), "adapter",
                    c->code->origin, "kept", c->code->kept, "built_in", c->code->is_built_in,
                    "prebuilt", json_text(c->code->prebuilt), "usage", json_text(c->usage),
                    "own_allocator", c->has_own_allocator));
    }
    return list;
}

static json_t *names_of_all_competitors(void) {
    json_t *names = json_array();
    for (size_t i = 0; i < competitor_count(); i++)
        json_array_append_new(names, json_string(competitor_at(i)->name));
    return names;
}

/* The codes are a part of the format, and docs/results.md lists them. */
static const char *code_of_operands(input_kind kind) {
    static const char *const codes[RANGES_TO_ADD + 1] = {
        [PAIRS] = "pair",    [PAIRS_TO_CHANGE] = "pair", [FOUR_SETS] = "group", [ALL_SETS] = "all",
        [WHOLE_JOB] = "job", [TRACE] = "trace",          [EACH_SET] = "set"};
    return codes[kind] ? codes[kind] : "set-and-values";
}

static json_t *describe_operation(operation op) {
    static const char *const units[][2] = {[BYTES_PER_VALUE] = {"bytes per value", "value"},
                                           [NS_PER_OPERATION] = {"ns per operation", "operation"},
                                           [NS_PER_QUERY] = {"ns per query", "query"},
                                           [NS_PER_VALUE] = {"ns per value", "value"}};
    const operation_row *row = &operations[op];
    return json_pack("{ss ss sb ss ss sb ss}", "label", row->label, "unit", units[row->unit][0],
                     "is_size", measures_memory(op), "per", units[row->unit][1], "operands",
                     code_of_operands(row->input), "edits", changes_sets(op), "answer",
                     row->oracle_name);
}

/* With these the plots need no list of their own. */
static json_t *describe_tables(void) {
    json_t *rows = json_object(), *forms = json_object(), *phrases = json_object();
    FOR_EACH_OPERATION (op)
        json_object_set_new(rows, operations[op].name, describe_operation(op));
    for (const workload_form *form = workload_forms; form->name; form++)
        json_object_set_new(forms, form->name,
                            json_pack("{ss sb sb ss* ss*}", "label", form->label, "collection",
                                      !form->required, "table", form->has_columns, "job", form->job,
                                      "citation", form->citation));
    for (const parameter *each = parameters; each < parameters + PARAMETER_COUNT; each++)
        json_object_set_new(phrases, each->name, json_string(each->phrase));
    return json_pack("{so so so}", "operations", rows, "forms", forms, "parameters", phrases);
}

static json_t *plan_checksum(const plan *p) {
    SHA2_CTX hash;
    SHA256Init(&hash);
    for (const planned_workload *w = p->workloads; w < p->workloads + p->count; w++) {
        char *text = json_dumps(w->description, JSON_SORT_KEYS);
        SHA256Update(&hash, (const uint8_t *)text, strlen(text));
        free(text);
        SHA256Update(&hash, (const uint8_t *)w->wanted, competitor_count() * sizeof *w->wanted);
    }
    call_mix mix = shares_of(p->mix);
    SHA256Update(&hash, (const uint8_t *)&mix, sizeof mix);
    SHA256Update(&hash, (const uint8_t *)&p->pick, sizeof p->pick);
    char hex[SHA256_DIGEST_STRING_LENGTH];
    return json_string(SHA256End(&hash, hex));
}

json_t *manifest_for(const plan *p) {
    json_t *workloads = json_array(), *how = settings_as_json(&p->settings);
    for (size_t i = 0; i < p->count; i++)
        json_array_append_new(workloads, json_deep_copy(p->workloads[i].description));
    json_object_set_new(how, "column", json_text(p->reading.column));
    json_object_set_new(how, "isa", json_text(p->isa));
    json_t *shard = p->shards ? json_pack("{sI sI}", "number", (json_int_t)p->shard, "of",
                                          (json_int_t)p->shards)
                              : json_null();
    json_t *manifest = json_pack(
        "{si sb ss sI so so so so so so so so sO? sO* ss* sO*}", "schema_version", SCHEMA_VERSION,
        "complete", false, "profile", p->profile->name, "seed", (json_int_t)p->reading.seed,
        "settings", how, "shard", shard, "build", describe_build(), "machine",
        describe_machine(p->core_kind), "competitors", describe_competitors(p), "available",
        names_of_all_competitors(), "plan", plan_checksum(p), "workloads", workloads, "definition",
        p->definition, "notes", p->notes, "who", p->who, "against", p->against);
    set_fields(manifest, describe_tables());
    if (p->choice)
        json_object_set(manifest, "choice", p->choice);
    if (p->parts)
        json_object_set_new(manifest, "parts", json_text(p->parts));
    return manifest;
}

const char *manifest_difference(const json_t *a, const json_t *b, bool as_shards) {
    static const struct {
        const char *key, *phrase;
        bool may_vary_by_shard;
    } fields[] = {{"schema_version", "schema version", false},
                  {"seed", "seed", false},
                  {"profile", "profile", false},
                  {"settings", "settings", false},
                  {"build", "build", false},
                  {"competitors", "competitors or their versions", true},
                  {"plan", "workloads, input files, operations or --pick", false},
                  {"definition", "experiment definition", false},
                  {"shard", "shard", true},
                  {"machine", "machine", true}};
    for (size_t i = 0; i < sizeof fields / sizeof *fields; i++)
        if (!(as_shards && fields[i].may_vary_by_shard) &&
            !json_equal(json_object_get(a, fields[i].key), json_object_get(b, fields[i].key)))
            return fields[i].phrase;
    return NULL;
}
