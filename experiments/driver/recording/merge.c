/* Joins the shards of one run. */
#include "recording.h"

static size_t shard_field(const folder *f, const char *key) {
    return count_in(json_object_get(f->manifest, "shard"), key);
}

static char *fault_in(const folder *f, const folder *first, const folder *const *by_number) {
    const char *difference = manifest_difference(first->manifest, f->manifest, true);
    size_t number = shard_field(f, "number");
    if (number == 0 || number > shard_field(f, "of"))
        return new_text("is not a shard");
    if (difference || shard_field(f, "of") != shard_field(first, "of"))
        return new_text("differs from %s in: %s", first->path,
                        difference ? difference : "number of shards");
    if (by_number[number])
        return new_text("is shard %zu, and so is %s", number, by_number[number]->path);
    json_t *counts = count_statuses(f->cells);
    bool whole = json_equal(counts, json_object_get(f->manifest, "cells"));
    json_decref(counts);
    if (!folder_is_complete(f))
        return new_text("is unfinished; run its command again");
    return whole ? NULL : new_text("has lost part of its journal.jsonl");
}

/* Names every fault before it gives up. The result is indexed from 1. */
static const folder **order_shards(const folder *given, size_t count, size_t total) {
    const folder **by_number = new_array(total + 1, sizeof(folder *));
    bool fit = true;
    for (size_t i = 0; i < count; i++) {
        char *objection = fault_in(&given[i], &given[0], by_number);
        if (objection)
            (void)fprintf(stderr, "setbench: %s %s\n", given[i].path, objection);
        else
            by_number[shard_field(&given[i], "number")] = &given[i];
        fit &= !objection;
        free(objection);
    }
    for (size_t number = 1; number <= total; number++) {
        if (!by_number[number])
            (void)fprintf(stderr, "setbench: shard %zu/%zu is missing\n", number, total);
        fit &= by_number[number] != NULL;
    }
    if (!fit)
        fatal("nothing was merged");
    return by_number;
}

/* The machine, with the kernel that each competitor chose there. */
static json_t *machine_of(const folder *shard) {
    json_t *machine = json_deep_copy(json_object_get(shard->manifest, "machine")), *competitor;
    json_t *kernels = json_object();
    size_t i;
    json_array_foreach (json_object_get(shard->manifest, "competitors"), i, competitor)
        if (*text_in(competitor, "kernel"))
            json_object_set(kernels, text_in(competitor, "name"),
                            json_object_get(competitor, "kernel"));
    json_object_set_new(machine, "kernels", kernels);
    json_object_set(machine, "conditions", json_object_get(shard->manifest, "conditions"));
    return machine;
}

/* A competitor fails if it does so in any shard. */
static void add_conformance(json_t *manifest, const folder *shard) {
    static const char *const keys[] = {"conformance", "conformance_statuses"};
    const char *name;
    json_t *verdict;
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
        json_t *own = json_object_get(shard->manifest, keys[i]);
        if (own && !json_object_get(manifest, keys[i]))
            json_object_set_new(manifest, keys[i], json_object());
        json_t *all = json_object_get(manifest, keys[i]);
        json_object_foreach (own, name, verdict)
            if (!json_object_get(all, name) || strcmp(text_in(all, name), status_name(OK)) == 0)
                json_object_set(all, name, verdict);
    }
}

int merge_shards(char *const *paths, size_t count, const char *out) {
    folder *given = new_array(count, sizeof *given);
    for (size_t i = 0; i < count; i++)
        given[i] = folder_read(paths[i]);
    size_t total = shard_field(&given[0], "of");
    const folder **by_number = order_shards(given, count, total);

    json_t *manifest = json_deep_copy(given[0].manifest), *machines = json_array();
    for (size_t number = 1; number <= total; number++) {
        json_array_append_new(machines, machine_of(by_number[number]));
        add_conformance(manifest, by_number[number]);
    }
    json_object_del(manifest, "nothing_timed");
    set_fields(manifest, json_pack("{sb sn sO so}", "complete", false, "shard", "machine",
                                   json_object_get(by_number[1]->manifest, "machine"),
                                   "shard_machines", machines));
    size_t workloads = json_array_size(json_object_get(manifest, "workloads")), i;
    folder merged = folder_open(out, manifest, REFUSE);
    if (folder_is_complete(&merged) || json_array_size(merged.records) > 0) {
        folder_unlock(&merged);
        fatal("%s already holds results of this run; choose another folder", out);
    }
    json_t *record;
    for (size_t index = 0; index < workloads; index++)
        json_array_foreach (by_number[index % total + 1]->records, i, record)
            if (count_in(record, "workload_id") == index)
                json_array_append(merged.records, record);
    merged.cells = cells_of(merged.records);
    folder_finish(&merged);
    free(by_number);
    free(given);
    return report_outcome(out, merged.manifest);
}
