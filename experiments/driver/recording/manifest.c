#include "manifest.h"

#include <sha2.h>
#include <sys/utsname.h>
#include <unistd.h>

static json_t *describe_build(void) {
    return json_pack("{so so so so so so}", "commit",
                     json_text(*build_commit ? build_commit : NULL), "dirty",
                     build_dirty < 0 ? json_null() : json_boolean(build_dirty), "compiler",
                     json_text(build_compiler), "flags", json_text(build_flags), "allocator",
                     json_text(roster_allocator()), "fingerprint", roster_fingerprint());
}

static json_t *cpu_name(void) {
    FILE *file = fopen("/proc/cpuinfo", "r");
    char line[256];
    const char *name = NULL;
    while (file && !name && fgets(line, sizeof line, file)) {
        line[strcspn(line, "\n")] = '\0';
        if (strncmp(line, "model name", 10) == 0 || strncmp(line, "CPU part", 8) == 0)
            name = strstr(line, ": ");
    }
    if (file)
        (void)fclose(file);
    return json_text(name ? name + 2 : "unknown");
}

static json_t *describe_machine(void) {
    struct utsname system;
    uname(&system);
    return json_pack("{so ss ss sI}", "cpu", cpu_name(), "architecture", system.machine, "system",
                     system.sysname, "cores", (json_int_t)sysconf(_SC_NPROCESSORS_ONLN));
}

static json_t *describe_competitors(const plan *p) {
    json_t *list = json_array();
    for (size_t i = 0; i < competitor_count(); i++) {
        const entrant *c = competitor_at(i);
        operation_set used = 0;
        for (size_t j = 0; j < p->count; j++)
            used |= p->workloads[j].wanted[i];
        /* A structure with no library behind it is as old as the commit. */
        const char *version = c->version || c->skipped ? c->version : "built-in";
        if (used)
            json_array_append_new(
                list, json_pack("{ss so sb so so so so so so}", "name", c->name, "label",
                                json_text(c->label), "outdated", c->is_outdated, "description",
                                json_text(c->description), "version", json_text(version), "kernel",
                                json_text(c->kernel), "choices", json_text(c->choices), "warning",
                                json_text(c->warning), "skipped", json_text(c->skipped)));
    }
    return list;
}

static json_t *plan_checksum(const plan *p) {
    SHA2_CTX hash;
    SHA256Init(&hash);
    for (const planned_workload *w = p->workloads; w < p->workloads + p->count; w++) {
        char *text = json_dumps(w->description, JSON_SORT_KEYS), hex[16];
        SHA256Update(&hash, (const uint8_t *)text, strlen(text));
        free(text);
        for (size_t i = 0; i < competitor_count(); i++)
            SHA256Update(&hash, (const uint8_t *)hex,
                         (size_t)snprintf(hex, sizeof hex, "%x,", w->wanted[i]));
    }
    char hex[SHA256_DIGEST_STRING_LENGTH];
    return json_string(SHA256End(&hash, hex));
}

json_t *manifest_for(const plan *p) {
    json_t *workloads = json_array(), *how = settings_as_json(&p->settings);
    for (size_t i = 0; i < p->count; i++)
        json_array_append_new(workloads, json_deep_copy(p->workloads[i].description));
    json_object_set_new(how, "column", json_text(p->reading.column));
    json_t *shard = p->shards ? json_pack("{sI sI}", "number", (json_int_t)p->shard, "of",
                                          (json_int_t)p->shards)
                              : json_null();
    return json_pack(
        "{si sb ss sI so so so so so so so sO? sO* ss* sO*}", "schema_version", SCHEMA_VERSION,
        "complete", false, "profile", p->profile->name, "seed", (json_int_t)p->reading.seed,
        "settings", how, "shard", shard, "build", describe_build(), "machine", describe_machine(),
        "competitors", describe_competitors(p), "plan", plan_checksum(p), "workloads", workloads,
        "definition", p->definition, "notes", p->notes, "who", p->who, "against", p->against);
}

const char *manifest_difference(const json_t *a, const json_t *b, bool as_shards) {
    static const struct {
        const char *key, *phrase;
        bool may_vary_by_shard;
    } fields[] = {{"schema_version", "schema version", false},
                  {"seed", "seed", false},
                  {"profile", "profile", false},
                  {"settings", "settings", false},
                  {"competitors", "competitors or their versions", true},
                  {"build", "build", false},
                  {"plan", "workloads, input files or operations", false},
                  {"definition", "experiment definition", false},
                  {"shard", "shard", true},
                  {"machine", "machine", true}};
    for (size_t i = 0; i < sizeof fields / sizeof *fields; i++)
        if (!(as_shards && fields[i].may_vary_by_shard) &&
            !json_equal(json_object_get(a, fields[i].key), json_object_get(b, fields[i].key)))
            return fields[i].phrase;
    return NULL;
}
