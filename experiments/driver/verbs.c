#include "verbs.h"

#include "experiments/driver/repeating/earlier.h"

#include <unistd.h>

#define USUAL_SUBJECT "concise"
#define FAULT_OF_A_COMPETITOR 3

static const char *fact_or(const competitor_info *c, const char *key, const char *otherwise) {
    return *text_in(c->facts, key) ? text_in(c->facts, key) : otherwise;
}

static bool are_of_one_family(size_t a, size_t b) {
    const competitor_info *x = competitor_at(a), *y = competitor_at(b);
    return strcmp(fact_or(x, "setup_of", x->name), fact_or(y, "setup_of", y->name)) == 0;
}

/* A subject of the user's own comes with its set-ups. Then so does each rival, or the race would
 * be of a best set-up against a fixed one. A race within the family stays as it was asked for. */
static void admit_setups(arguments *args, size_t subject) {
    bool has_setups = false, named[MAX_COMPETITORS];
    memcpy(named, args->competitors, sizeof named);
    for (size_t i = 0; i < competitor_count(); i++) {
        if (i != subject && are_of_one_family(i, subject) && named[i])
            return;
        has_setups |=
            i != subject && are_of_one_family(i, subject) && !competitor_at(i)->code->is_built_in;
    }
    for (size_t i = 0; has_setups && i < competitor_count(); i++)
        for (size_t other = 0; other < competitor_count(); other++)
            args->competitors[i] |= named[other] && are_of_one_family(i, other);
}

/* The subject joins its rivals. A race that it cannot enter is refused before anything runs. */
static void admit_subject(arguments *args, const char *unless_defined) {
    const plan *p = &args->p;
    const char *usual = p->definition ? text_in(p->definition, "baseline") : unless_defined;
    const char *name = p->who || !p->against ? p->who : usual;
    if (!name || competitor_index(name) == competitor_count())
        return;
    size_t subject = competitor_index(name);
    available_competitor(name);
    if (json_array_size(p->against) == 1 &&
        strcmp(name, json_string_value(json_array_get(p->against, 0))) == 0)
        usage_error("%s is the subject, so it cannot be its own only rival", name);
    args->competitors[subject] = true;
    if (p->against)
        admit_setups(args, subject);
}

static void require_measured(const plan *p, const char *name) {
    if (!plan_measures(p, competitor_index(name)))
        usage_error("nothing of %s would be measured; name it, or \"*\", in the definition", name);
}

/* Returns the definition, which is all NULL if the run has none. */
static definition make_plan(arguments *args) {
    plan *p = &args->p;
    if (!args->definition == !p->count)
        usage_error("run needs either --workload or --definition");
    if (args->data && !args->definition)
        usage_error("--data goes with --definition; use --workload files:PATH");
    if (p->parts && !args->definition)
        usage_error("--parts goes with --definition");
    definition read =
        args->definition ? plan_from_definition(p, args->definition, args->data) : (definition){0};
    apply_settings(args);
    admit_subject(args, NULL);
    operation_set chosen = count_operations(args->operations) ? args->operations : all_operations();
    if (!p->mix && (args->operations.has[MIX] || args->operations.has[MIX_HEAP]))
        usage_error("mix and mix-heap go with `setbench choose`");
    size_t planned = 0;
    for (planned_workload *w = p->workloads; w < p->workloads + p->count; w++) {
        for (size_t i = 0; i < competitor_count(); i++)
            FOR_EACH_OPERATION (op)
                w->wanted[i].has[op] = args->competitors[i] && chosen.has[op] &&
                                       (!args->definition || w->wanted[i].has[op]) &&
                                       (operations[op].input != WHOLE_JOB || has_job(&w->spec)) &&
                                       (operations[op].input != TRACE || p->mix);
        planned += count_operations(operations_of(w));
    }
    if (planned == 0)
        usage_error("these competitors and operations leave nothing to measure");
    if (p->who)
        require_measured(p, p->who);
    for (size_t i = 0; i < json_array_size(p->against); i++)
        require_measured(p, json_string_value(json_array_get(p->against, i)));
    p->core_kind = keep_to_like_cores();
    return read;
}

/* The keys, figures and claims are checked by the code that will draw and judge them. */
static void check_for_plots(const arguments *args, definition read, bool will_draw) {
    const char *words[] = {"check", "--", args->definition, will_draw ? "1" : "", NULL};
    json_t *input = json_pack("{so sO sO}", "manifest", manifest_for(&args->p), "definition",
                              read.resolved, "absent", read.absent);
    int status = (will_draw ? require_plots : run_plots)(words, input);
    if (status == NO_PYTHON)
        (void)fprintf(stderr,
                      "setbench: note: without Python and the plots, the keys, figures and claims "
                      "of %s are not checked\n",
                      args->definition);
    else if (status != 0)
        exit(status);
}

static bool races_a_kept_build(const plan *p) {
    for (size_t i = 0; i < competitor_count(); i++) {
        size_t original = competitor_index(text_in(competitor_at(i)->code->kept, "of"));
        if (original < competitor_count() && plan_measures(p, i) && plan_measures(p, original))
            return true;
    }
    return false;
}

static int carry_out(arguments *args) {
    if (args->dry_run)
        return json_dumpf(manifest_for(&args->p), stdout, JSON_INDENT(1)) != 0 || puts("") < 0;
    int status = run_plan(&args->p, args->out, args->set_aside);
    if (!args->p.shards && races_a_kept_build(&args->p) &&
        run_plots((const char *[]){"changes", "--", args->out, NULL}, NULL) == NO_PYTHON)
        (void)fputs(
            "setbench: note: without Python and the plots, the change is not put in words\n",
            stderr);
    return status;
}

static int measure(arguments *args, bool will_draw) {
    if (!args->dry_run && !args->out)
        usage_error("run needs --out DIR");
    definition read = make_plan(args);
    if (args->definition)
        check_for_plots(args, read, will_draw);
    return carry_out(args);
}

int verb_run(arguments *args) { return measure(args, false); }

/* A fault in one competitor fails the command, but only after the others have their figures. */
static int draw_after(const arguments *args, int measured) {
    if ((measured != 0 && measured != FAULT_OF_A_COMPETITOR) || args->dry_run || args->p.shards)
        return measured;
    const char *command = args->no_plot ? "answer" : "plot";
    int drawn = run_plots((const char *[]){command, "--", args->out, NULL}, NULL);
    if (drawn == NO_PYTHON)
        (void)fputs("setbench: note: without Python and the plots, there is no report\n", stderr);
    return drawn && drawn != NO_PYTHON ? drawn : measured;
}

static int measure_and_draw(arguments *args, const char *usual_definition, const char *usual_out) {
    if (!args->definition && !(args->definition = path_at_home(usual_definition)))
        fatal(NEEDS_HOME);
    args->set_aside |= !args->out; /* only the usual folder is scratch enough for that */
    args->out = args->out ? args->out : usual_out;
    args->p.checks = true;
    return draw_after(args, measure(args, !args->no_plot && !args->p.shards));
}

int verb_experiments(arguments *args) {
    return measure_and_draw(args, "experiments/paper.json", USUAL_RESULTS);
}

int verb_field(arguments *args) {
    return measure_and_draw(args, "experiments/field.json", "results/latest-field");
}

int verb_rerun(arguments *args) {
    if (!args->out && !args->dry_run)
        usage_error("rerun needs --out DIR");
    folder finished = folder_read(*args->words);
    if (!folder_is_complete(&finished))
        fatal("%s is not finished; the command that began it goes on from where it stopped",
              finished.path);
    earlier_run run = {finished.path, finished.manifest, args->data};
    plan *p = &args->p;
    take_settings(&run, p);
    apply_settings(args);
    competitors_load(profile_named("standard")->defaults.allowed,
                     p->isa ? instruction_set_named(p->isa) : AVX512,
                     find_adapters(&run, args->adapters));
    take_cells(&run, p);
    p->core_kind = keep_to_like_cores();
    if (run_plots((const char *[]){"differences", "--", run.path, NULL}, manifest_for(p)) ==
        NO_PYTHON)
        (void)fputs("setbench: note: without Python, what differs from that run is not listed\n",
                    stderr);
    if (p->count == 0 || (p->who && competitor_index(p->who) == competitor_count()))
        fatal("%s cannot be measured again without its %s", run.path,
              p->count ? "subject" : "competitors");
    int measured = carry_out(args);
    return p->definition || p->choice ? draw_after(args, measured) : measured;
}

int verb_merge(arguments *args) {
    if (!args->out)
        usage_error("merge needs --out DIR");
    return merge_shards(args->words, args->word_count, args->out);
}

int verb_check(arguments *args) {
    apply_settings(args);
    admit_subject(args, USUAL_SUBJECT);
    return check_competitors(&args->p, args->competitors, args->out);
}

int verb_cell(arguments *args) {
    size_t chosen = 0;
    for (size_t i = 0; i < competitor_count(); i++) {
        chosen += args->competitors[i];
        args->cell.who = args->competitors[i] ? competitor_at(i) : args->cell.who;
    }
    FOR_EACH_OPERATION (op)
        args->cell.op = args->operations.has[op] ? op : args->cell.op;
    if (chosen != 1 || count_operations(args->operations) != 1 || args->p.count != 1)
        usage_error("cell needs one --competitor, one --operation and one --workload");
    if (operations[args->cell.op].input == TRACE && !args->p.mix)
        usage_error("%s needs --mix", operations[args->cell.op].name);
    if (args->p.mix)
        adopt_mix(&args->p, args->p.mix);
    available_competitor(args->cell.who->name);
    apply_settings(args);
    args->cell.tool = args->words;
    return run_cell(&args->p, &args->cell, args->out);
}

/* An adapter takes its name from its file, so one that lies here need not be given. */
static void load_adapter_named(const char *name) {
    for (const char *const *ending = adapter_endings; *ending; ending++) {
        char *path = new_text("%s%s", name, *ending);
        if (competitor_index(name) == competitor_count() && access(path, F_OK) == 0)
            competitors_load(profile_named("standard")->defaults.allowed, AVX512,
                             (const char *[]){path, NULL});
        free(path);
    }
}

int verb_keep(arguments *args) {
    const char *name = args->words[0], *label = args->words[1];
    if (!is_fit_as_a_name(label))
        usage_error("the label \"%s\" " RULE_OF_NAMES, label);
    if (!*args->adapters)
        load_adapter_named(name);
    const program *code = competitor_at(competitor_index(available_competitor(name)))->code;
    char *joined = new_text("%s-%s", name, label);
    if (code->kept)
        usage_error("%s is a kept build itself", name);
    if (competitor_index(joined) < competitor_count() &&
        !competitor_at(competitor_index(joined))->code->kept)
        usage_error("a competitor is named %s already; choose another label", joined);
    keep_program(code, name, label);
    printf("Kept %s in " KEPT_FOLDER
           "/. To race it, give a run from this folder --who %s --against %s\n",
           joined, name, joined);
    free(joined);
    return fflush(stdout) != 0;
}

int verb_list(arguments *args) {
    for (size_t i = 0; i < competitor_count(); i++) {
        const competitor_info *c = competitor_at(i);
        if (c->skipped)
            (void)fprintf(stderr, "setbench: %s is skipped: %s\n", c->name, c->skipped);
        else if (flag_text(args, "details"))
            printf("%-18s %-10s %-9s %s\n", c->name, fact_or(c, "version", "-"),
                   fact_or(c, "kernel", "-"), fact_or(c, "description", ""));
        else
            puts(c->name);
    }
    return fflush(stdout) != 0;
}
