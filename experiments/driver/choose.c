/* `setbench choose`: measures one workload, and has the plots rank the structures for a mix. */
#include "verbs.h"

#define USUAL_MIX "contains=50,and=25,or=25"
#define USUAL_MIX_WITH_QUERIES "queries=50,contains=25,and=12.5,or=12.5"
#define USUAL_MIX_FOR_A_JOB "job=100"

/* These are also timed apart, so that most other mixes that only read need no new run. */
#define MEASURED_ANYWAY "contains=20,and=20,or=20,andnot=20,and-count=20"

static const char *const flags_for_a_folder[] = {
    "mix", "now", "pick", "budget-mb", "competitors", "competitor", "no-plot", NULL};

/* Our own variants are nobody's choice, and the standard structures would take most of the time.
 * The set-ups differ from their library's usual one only in operations that few mixes have. */
static const char *const only_by_name[] = {"concise-paper",
                                           "wah-paper",
                                           "concise-avx2",
                                           "concise-portable",
                                           "roaring-heap",
                                           "bitmagic-fast-store",
                                           "bitmagic-unindexed",
                                           "array",
                                           "list",
                                           "hashtable",
                                           "rbtree",
                                           "judy1",
                                           NULL};

/* It has the fewest processes that give an interval, and lets each cell have them all. */
static void make_brisk(settings *s) {
    s->rounds = s->processes = 6;
    s->cell_seconds = 60;
}

static json_t *manifest_in(const char *place) {
    char *path = new_text("%s/manifest.json", place);
    json_t *manifest = json_load_file(path, 0, NULL);
    free(path);
    return manifest;
}

/* The folder supplies whatever the flags leave unsaid. */
static int rank_folder(const char *place, const arguments *args, json_t *mix, json_t *competitors) {
    const char *pick = flag_text(args, "pick") ? pick_rule_name(args->p.pick) : NULL;
    json_t *asked = json_pack("{sO* so* ss* so* so*}", "mix", mix, "now",
                              args->now ? json_text(args->now) : NULL, "pick", pick, "budget_mb",
                              args->budget_mb > 0 ? json_figure(args->budget_mb) : NULL,
                              "competitors", competitors);
    const char *will_draw = args->no_plot ? "" : "1";
    return require_plots((const char *[]){"choose", "--", place, will_draw, NULL}, asked);
}

static void refuse_flags_that_measure(const arguments *args) {
    const char *name;
    json_t *is_given;
    json_object_foreach (args->given, name, is_given)
        if (!span_among(span_of(name), flags_for_a_folder))
            usage_error(
                "--%s has no effect on a folder, which is ranked and not measured; a folder "
                "takes --mix, --now, --budget-mb, --competitors and --no-plot",
                name);
}

static json_t *usual_mix_for(const workload_spec *spec) {
    return parse_mix(*spec->options.queries ? USUAL_MIX_WITH_QUERIES
                     : is_for_its_job(spec) ? USUAL_MIX_FOR_A_JOB
                                            : USUAL_MIX);
}

/* A folder of an earlier choice keeps its trace, and is ranked for the new mix from its other
 * cells.
 */
static json_t *mix_to_replay(const arguments *args, json_t *mix, const json_t *earlier) {
    json_t *replayed = json_object_get(json_object_get(earlier, "choice"), "mix");
    if (!replayed || args->set_aside || json_equal(replayed, mix))
        return mix;
    json_t *measured = json_object_get(json_object_get(earlier, "choice"), "measured");
    FOR_EACH_OPERATION (op) {
        if (operations_of_mix(mix).has[op] && changes_sets(op))
            fatal("a mix with %s needs a measurement, since an edit changes the cost of the calls "
                  "after it. %s holds another mix, so give another folder as --out, or --set-aside",
                  operations[op].name, args->out);
        if (operations_of_mix(mix).has[op] && !json_object_get(measured, operations[op].name))
            fatal("%s did not measure %s; give another folder as --out", args->out,
                  operations[op].name);
    }
    return replayed;
}

/* A folder of an earlier choice has its cells asked for again, so that the run finds them done. */
static void choose_operations(arguments *args, const json_t *earlier) {
    json_t *measured = json_object_get(json_object_get(earlier, "choice"), "measured"),
           *anyway = parse_mix(MEASURED_ANYWAY);
    operation_set wanted =
        count_operations(args->operations) ? args->operations : operations_of_mix(anyway);
    FOR_EACH_OPERATION (op)
        wanted.has[op] |= (operations_of_mix(args->p.mix).has[op] && !changes_sets(op)) ||
                          json_object_get(measured, operations[op].name);
    wanted.has[HEAP] = wanted.has[MIX] = wanted.has[MIX_HEAP] = true;
    wanted.has[JOB] |=
        *args->p.workloads->spec.options.queries || is_for_its_job(&args->p.workloads->spec);
    args->operations = wanted;
    json_decref(anyway);
}

static void admit(arguments *args, const char *name) {
    if (competitor_index(name) < competitor_count())
        args->competitors[competitor_index(name)] = true;
}

static void choose_competitors(arguments *args, const json_t *earlier) {
    for (size_t i = 0; !args->competitors_given && i < competitor_count(); i++) {
        const competitor_info *c = competitor_at(i);
        args->competitors[i] = !c->code->is_built_in || !span_among(span_of(c->name), only_by_name);
    }
    operation_set called = operations_of_mix(args->p.mix);
    if (!args->competitors_given && called.has[UNION_MANY])
        admit(args, "roaring-heap");
    if (!args->competitors_given && (called.has[STORE] || called.has[LOAD]))
        admit(args, "bitmagic-fast-store");
    json_t *each;
    size_t i;
    json_array_foreach (json_object_get(earlier, "competitors"), i, each)
        if (!args->competitors_given)
            admit(args, text_in(each, "name"));
    if (args->now)
        admit(args, available_competitor(args->now));
}

static json_t *describe_choice(const arguments *args) {
    json_t *measured = json_object();
    FOR_EACH_OPERATION (op)
        if (args->operations.has[op])
            json_object_set_new(measured, operations[op].name, json_true());
    return json_pack("{sO ss ss* so* so}", "mix", args->p.mix, "pick", pick_rule_name(args->p.pick),
                     "now", args->now, "budget_mb",
                     args->budget_mb > 0 ? json_figure(args->budget_mb) : NULL, "measured",
                     measured);
}

int verb_choose(arguments *args) {
    plan *p = &args->p;
    const char *given = *args->words;
    failure why;
    if (manifest_in(given)) {
        refuse_flags_that_measure(args);
        return rank_folder(given, args, p->mix,
                           args->competitors_given ? competitor_names(args->competitors) : NULL);
    }
    if (!plan_add(p, given, &why))
        usage_error("%s", why.message);
    json_t *mix = p->mix ? p->mix : usual_mix_for(&p->workloads->spec);
    adopt_mix(p, mix);
    if (!args->out && !args->dry_run)
        usage_error("choose needs --out DIR");
    json_t *earlier = args->out ? manifest_in(args->out) : NULL;
    p->mix = mix_to_replay(args, mix, earlier);
    choose_operations(args, earlier);
    choose_competitors(args, earlier);
    p->settings.count_results = 1; /* The trace reads every result, so the other cells must too. */
    if (p->profile == profile_named("standard"))
        make_brisk(&p->settings);
    p->choice = describe_choice(args);
    p->checks = true;
    int status =
        require_plots((const char *[]){"tools", "--", args->no_plot ? "" : "1", NULL}, NULL);
    if (status != 0)
        return status;
    status = verb_run(args);
    int ranked = args->dry_run ? 0 : rank_folder(args->out, args, mix, NULL);
    return status ? status : ranked;
}
