#include "planning.h"

static bool is_named(const plan *p, const json_t *name) {
    for (size_t i = 0; i < p->count; i++)
        if (json_equal(name, json_object_get(p->workloads[i].description, "name")))
            return true;
    return false;
}

static json_t *parameters_of(const workload_spec *spec) {
    json_t *given = json_object();
    for (size_t i = 0; i < spec->given_count; i++)
        json_object_set_new(given, spec->given[i].which->name, json_figure(spec->given[i].value));
    for (const char *const *name = spec->form->options; name && *name; name++)
        if (option_text(&spec->options, *name))
            json_object_set_new(given, *name,
                                json_text(strcmp(*name, "queries") == 0
                                              ? base_name(spec->options.queries)
                                              : option_text(&spec->options, *name)));
    return given;
}

/* Elsewhere, a Zipfian distribution's exponent is often called its skew. */
static void note_on_skew(const planned_workload *w) {
    static const char note[] =
        "zipf: note: skew= makes every second set smaller; exponent= is what crowds the values";
    static bool is_told;
    if (is_told || !(w->spec.form->optional >> EXPONENT & 1) ||
        !json_object_get(json_object_get(w->description, "parameters"), "skew"))
        return;
    (void)fprintf(stderr, "%s\n", note);
    json_object_set_new(w->description, "notes", json_pack("[s]", note));
    is_told = true;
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
    added.description = json_pack("{so ss so}", "name", name, "kind", added.spec.form->name,
                                  "parameters", parameters_of(&added.spec));
    note_on_skew(&added);
    p->workloads = resized_array(p->workloads, p->count + 1, sizeof added);
    p->workloads[p->count] = added;
    return &p->workloads[p->count++];
}

void adopt_mix(plan *p, json_t *mix) {
    const workload_spec *spec = &p->workloads->spec;
    if (operations_of_mix(mix).has[JOB] && !has_job(spec))
        usage_error("--mix: this workload has no job and no queries; give its form the option "
                    "queries=FILE");
    if (shares_of(mix).shares[SINGLE_QUERY] > 0 && is_for_its_job(spec))
        usage_error("--mix: this workload has a job, and no queries");
    p->mix = mix;
    p->pick = p->pick == PICK_AS_USUAL ? PICK_BY_SIZE : p->pick;
}

input_rules rules_for(const plan *p, const planned_workload *w) {
    return (input_rules){&w->spec, seed_of(&w->spec, p->reading.seed), p->settings.inputs, p->pick,
                         shares_of(p->mix)};
}

operation_set operations_of(const planned_workload *w) {
    operation_set all = {0};
    for (size_t i = 0; i < competitor_count(); i++)
        add_operations(&all, w->wanted[i]);
    return all;
}

bool plan_measures(const plan *p, size_t competitor) {
    for (size_t i = 0; i < p->count; i++)
        if (count_operations(p->workloads[i].wanted[competitor]) > 0)
            return true;
    return false;
}

bool plan_owns(const plan *p, size_t workload_index) {
    return p->shards == 0 || workload_index % p->shards == p->shard - 1;
}
