#include "recording.h"

#include <concise.h>
#include <sha2.h>
#include <sys/utsname.h>
#include <unistd.h>

#define CPU_INFO "/proc/cpuinfo"

/* A hypervisor may give every generation one name, such as "AMD EPYC". The numbers differ. */
static json_t *cpu_name(void) {
    file_line name = line_after("model name\t: ", CPU_INFO),
              family = line_after("cpu family\t: ", CPU_INFO),
              model = line_after("model\t\t: ", CPU_INFO);
    name = name.is_found ? name : line_after("CPU part\t: ", CPU_INFO);
    if (family.is_found && model.is_found)
        APPEND(name.text, ", family %.9s, model %.9s", family.text, model.text);
    return json_text(name.is_found ? name.text : "unknown");
}

/* An x86 CPU says so. Elsewhere a hypervisor may leave a sign, and no sign proves nothing. */
static json_t *is_virtual(void) {
    static const char *const signs[][2] = {{"/sys/hypervisor/type", ""},
                                           {"/proc/device-tree/compatible", "linux,dummy-virt"},
                                           {"/sys/class/dmi/id/sys_vendor", "QEMU"},
                                           {"/sys/class/dmi/id/sys_vendor", "VMware"},
                                           {"/sys/class/dmi/id/product_name", "Virtual Machine"}};
    file_line flags = line_after("flags", CPU_INFO);
    if (flags.is_found)
        return json_boolean(strstr(flags.text, " hypervisor") != NULL);
    for (size_t i = 0; i < sizeof signs / sizeof *signs; i++)
        if (line_after(signs[i][1], "%s", signs[i][0]).is_found)
            return json_true();
    return json_null();
}

static json_t *describe_machine(const char *core_kind) {
    struct utsname system;
    uname(&system);
    return json_pack("{so ss ss sI so ss*}", "cpu", cpu_name(), "architecture", system.machine,
                     "system", system.sysname, "cores", (json_int_t)sysconf(_SC_NPROCESSORS_ONLN),
                     "virtual", is_virtual(), "core_kind", core_kind);
}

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
        if (!plan_measures(p, i))
            continue;
        json_t *entry = json_copy(c->facts);
        json_object_set_new(entry, "fingerprint",
                            c->skipped ? json_null() : program_fingerprint(c->code));
        json_array_append_new(list, entry);
    }
    return list;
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

/* Describes the operations and the forms, so that the plots need no list of their own. */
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
        competitor_names(NULL), "plan", plan_checksum(p), "workloads", workloads, "definition",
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
