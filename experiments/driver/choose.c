/* `setbench choose`: measures one workload, and has the plots rank the structures for a mix. */
#include "experiments/driver/planning/mix.h"
#include "experiments/driver/processes/helpers.h"
#include "fatal.h"
#include "verbs.h"

#define USUAL_MIX "contains=50,and=25,or=25"
#define USUAL_MIX_WITH_QUERIES "queries=50,contains=25,and=12.5,or=12.5"
#define USUAL_MIX_FOR_A_JOB "job=100"

/* These are always measured, so that most other mixes need no new run. */
#define MEASURED_ANYWAY "contains=20,and=20,or=20,andnot=10,and-count=10,add=10,remove=10"

/* Our own variants are nobody's choice. The standard structures would take most of the time. */
static const char *const only_by_name[] = {"concise-paper",
                                           "wah-paper",
                                           "concise-avx2",
                                           "concise-portable",
                                           "roaring-heap",
                                           "array",
                                           "list",
                                           "hashtable",
                                           "rbtree",
                                           "judy1",
                                           NULL};

/* It has the fewest processes that give an interval, and lets each cell have them all. */
static void make_brisk(settings *s) {
    s->rounds = 12;
    s->processes = 6;
    s->slow_ms = 15;
    s->survey_ms = 10;
    s->cell_seconds = 60;
}

static json_t *manifest_in(const char *folder) {
    char *path = new_text("%s/manifest.json", folder);
    json_t *manifest = json_load_file(path, 0, NULL);
    free(path);
    return manifest;
}

static int rank_folder(const char *folder, json_t *mix, const char *now) {
    json_t *asked = json_pack("{sO* so*}", "mix", mix, "now", now ? json_text(now) : NULL);
    char *text = json_dumps(asked, 0);
    int status = run_plots((const char *[]){"choose", "--", folder, NULL}, text);
    if (status == NO_PYTHON)
        fatal(NEEDS_PYTHON);
    free(text);
    json_decref(asked);
    return status;
}

static json_t *mix_for(const arguments *args, const workload_spec *spec) {
    json_t *mix = parse_mix(args->mix                ? args->mix
                            : *spec->options.queries ? USUAL_MIX_WITH_QUERIES
                            : is_for_its_job(spec)   ? USUAL_MIX_FOR_A_JOB
                                                     : USUAL_MIX);
    if (operations_of_mix(mix).has[JOB] && !has_job(spec))
        usage_error("--mix: this workload has no job and no queries; give its form the option "
                    "queries=FILE");
    if (json_object_get(mix, "queries") && is_for_its_job(spec))
        usage_error("--mix: this workload has a job, and no queries");
    return mix;
}

/* A folder of an earlier choice has its cells asked for again, so that the run finds them done. */
static void choose_operations(arguments *args, json_t *mix, const json_t *earlier) {
    json_t *measured = json_object_get(json_object_get(earlier, "choice"), "measured"),
           *anyway = parse_mix(MEASURED_ANYWAY);
    operation_set wanted = operations_of_mix(mix), there = operations_of_mix(measured);
    FOR_EACH_OPERATION (op)
        if (measured && wanted.has[op] && !there.has[op] && !args->set_aside)
            fatal("%s did not measure %s; give another folder as --out", args->out,
                  operations[op].name);
    add_operations(&wanted, count_operations(args->operations) ? args->operations
                                                               : operations_of_mix(anyway));
    add_operations(&wanted, there);
    wanted.has[HEAP] = true;
    wanted.has[JOB] |=
        *args->p.workloads->spec.options.queries || is_for_its_job(&args->p.workloads->spec);
    args->operations = wanted;
    json_decref(anyway);
}

static void choose_competitors(arguments *args, const json_t *earlier) {
    for (size_t i = 0; !args->competitors_given && i < competitor_count(); i++) {
        const competitor_info *c = competitor_at(i);
        args->competitors[i] = !c->code->is_built_in || !span_among(span_of(c->name), only_by_name);
    }
    json_t *each;
    size_t i;
    json_array_foreach (json_object_get(earlier, "competitors"), i, each)
        if (!args->competitors_given &&
            competitor_index(text_in(each, "name")) < competitor_count())
            args->competitors[competitor_index(text_in(each, "name"))] = true;
    if (args->now)
        args->competitors[competitor_index(available_competitor(args->now))] = true;
}

static json_t *describe_choice(const arguments *args, json_t *mix) {
    json_t *measured = json_object();
    FOR_EACH_OPERATION (op)
        if (args->operations.has[op])
            json_object_set_new(measured, operations[op].name, json_true());
    return json_pack("{so ss* so}", "mix", mix, "now", args->now, "measured", measured);
}

int verb_choose(arguments *args) {
    plan *p = &args->p;
    const char *given = *args->words;
    failure why;
    if (!given || args->words[1] || p->count > 0 || args->definition || p->shards)
        usage_error("choose needs one SPEC, such as table:trips.csv; or one folder of results");
    if (manifest_in(given))
        return rank_folder(given, args->mix ? parse_mix(args->mix) : NULL, args->now);
    if (!plan_add(p, given, &why))
        usage_error("%s", why.message);
    json_t *mix = mix_for(args, &p->workloads->spec);
    if (!args->out && !args->dry_run)
        usage_error("choose needs --out DIR");
    json_t *earlier = args->out ? manifest_in(args->out) : NULL;
    choose_operations(args, mix, earlier);
    choose_competitors(args, earlier);
    if (p->profile == profile_named("standard"))
        make_brisk(&p->settings);
    p->choice = describe_choice(args, mix);
    p->checks = true;
    int status = run_plots((const char *[]){"tools", NULL}, NULL);
    if (status == NO_PYTHON)
        fatal(NEEDS_PYTHON);
    if (status != 0)
        return status;
    status = verb_run(args);
    int ranked = args->dry_run ? 0 : rank_folder(args->out, mix, args->now);
    return status ? status : ranked;
}
