#include "verbs.h"

#include "commands.h"
#include "experiments/driver/processes/cores.h"
#include "experiments/driver/processes/helpers.h"
#include "experiments/driver/recording/folder.h"
#include "experiments/driver/recording/manifest.h"
#include "experiments/driver/repeating/earlier.h"
#include "fatal.h"

#define USUAL_SUBJECT "concise"
#define FAULT_OF_A_COMPETITOR 3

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
}

static void require_measured(const plan *p, const char *name) {
    if (!plan_measures(p, competitor_index(name)))
        usage_error("nothing of %s would be measured; name it, or \"*\", in the definition", name);
}

static void make_plan(arguments *args) {
    plan *p = &args->p;
    if (!args->definition == !p->count)
        usage_error("run needs either --workload or --definition");
    if (args->data && !args->definition)
        usage_error("--data goes with --definition; use --workload files:PATH");
    if (p->parts && !args->definition)
        usage_error("--parts goes with --definition");
    if (args->definition)
        plan_from_definition(p, args->definition, args->data);
    apply_settings(args);
    admit_subject(args, NULL);
    operation_set chosen = count_operations(args->operations) ? args->operations : all_operations();
    size_t planned = 0;
    for (planned_workload *w = p->workloads; w < p->workloads + p->count; w++) {
        for (size_t i = 0; i < competitor_count(); i++)
            FOR_EACH_OPERATION (op)
                w->wanted[i].has[op] = args->competitors[i] && chosen.has[op] &&
                                       (!args->definition || w->wanted[i].has[op]) &&
                                       (operations[op].input != WHOLE_JOB || has_job(&w->spec));
        planned += count_operations(operations_of(w));
    }
    if (planned == 0)
        usage_error("these competitors and operations leave nothing to measure");
    if (p->who)
        require_measured(p, p->who);
    for (size_t i = 0; i < json_array_size(p->against); i++)
        require_measured(p, json_string_value(json_array_get(p->against, i)));
    p->core_kind = keep_to_like_cores();
}

/* The figures and claims are checked by the code that will draw and judge them. */
static void check_for_plots(const arguments *args, bool will_draw) {
    json_t *manifest = manifest_for(&args->p);
    char *text = json_dumps(manifest, 0);
    const char *words[] = {"check", will_draw ? "--drawing=yes" : "--drawing=no", "--",
                           args->definition, NULL};
    int status = run_plots(words, text);
    if (status == NO_PYTHON && will_draw)
        fatal(NEEDS_PYTHON);
    if (status == NO_PYTHON)
        (void)fprintf(stderr,
                      "setbench: note: without Python and the plots, the figures and claims of %s "
                      "are not checked\n",
                      args->definition);
    else if (status != 0)
        exit(status);
    free(text);
    json_decref(manifest);
}

static int carry_out(arguments *args) {
    if (args->dry_run)
        return json_dumpf(manifest_for(&args->p), stdout, JSON_INDENT(1)) != 0 || puts("") < 0;
    return run_plan(&args->p, args->out, args->set_aside);
}

static int measure(arguments *args, bool will_draw) {
    if (!args->dry_run && !args->out)
        usage_error("run needs --out DIR");
    make_plan(args);
    if (args->definition)
        check_for_plots(args, will_draw);
    return carry_out(args);
}

int verb_run(arguments *args) { return measure(args, false); }

static const char *listed(const json_t *names) {
    const char *list = "";
    for (size_t i = 0; i < json_array_size(names); i++)
        list = new_text("%s%s%s", list, i ? "," : "", json_string_value(json_array_get(names, i)));
    return list;
}

/* A fault in one competitor fails the command, but only after the others have their figures. */
static int draw_after(const arguments *args, int measured) {
    if ((measured != 0 && measured != FAULT_OF_A_COMPETITOR) || args->dry_run || args->p.shards)
        return measured;
    const char *words[] = {"plot",
                           new_text("--who=%s", args->p.who ? args->p.who : ""),
                           new_text("--against=%s", listed(args->p.against)),
                           "--",
                           args->out,
                           NULL};
    int drawn = run_plots(words, NULL);
    if (drawn == NO_PYTHON)
        (void)fputs("setbench: note: without Python and the plots, nothing is drawn\n", stderr);
    return drawn && drawn != NO_PYTHON ? drawn : measured;
}

static int measure_and_draw(arguments *args, const char *usual_definition, const char *usual_out) {
    if (args->p.count > 0)
        usage_error("--workload goes with `setbench run`");
    if (!args->definition && !(args->definition = path_at_home(usual_definition)))
        fatal(NEEDS_HOME);
    args->set_aside |= !args->out; /* only the usual folder is scratch enough for that */
    args->out = args->out ? args->out : usual_out;
    args->p.checks = true;
    return draw_after(args, measure(args, true));
}

int verb_experiments(arguments *args) {
    return measure_and_draw(args, "experiments/paper.json", "results/latest");
}

int verb_field(arguments *args) {
    return measure_and_draw(args, "experiments/field.json", "results/latest-field");
}

int verb_rerun(arguments *args) {
    if (!args->words[0] || args->words[1] || (!args->out && !args->dry_run))
        usage_error("rerun needs one folder of results, and --out NEW");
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
    print_differences(&run, manifest_for(p));
    if (p->count == 0 || (p->who && competitor_index(p->who) == competitor_count()))
        fatal("%s cannot be measured again without its %s", run.path,
              p->count ? "subject" : "competitors");
    int measured = carry_out(args);
    return p->definition ? draw_after(args, measured) : measured;
}

int verb_merge(arguments *args) {
    size_t count = 0;
    while (args->words[count])
        count++;
    if (count == 0 || !args->out)
        usage_error(count ? "merge needs --out DIR" : "merge needs the folders of the shards");
    return merge_shards(args->words, count, args->out);
}

int verb_check(arguments *args) {
    apply_settings(args);
    admit_subject(args, USUAL_SUBJECT);
    return check_competitors(args->competitors, args->p.settings.allowed);
}

int verb_show(arguments *args) {
    failure why;
    for (char **specs = args->words; *specs; specs++)
        if (!plan_add(&args->p, *specs, &why))
            usage_error("%s", why.message);
    if (args->p.count == 0)
        usage_error("show needs a SPEC, such as table:trips.csv");
    apply_settings(args);
    int status = 0;
    for (size_t i = 0; i < args->p.count; i++)
        status |= show_workload(&args->p, &args->p.workloads[i]);
    return status;
}

int verb_list(arguments *args) {
    for (size_t i = 0; i < competitor_count(); i++) {
        const competitor_info *c = competitor_at(i);
        if (c->skipped)
            (void)fprintf(stderr, "setbench: %s is skipped: %s\n", c->name, c->skipped);
        else if (args->details)
            printf("%-18s %-10s %-9s %s\n", c->name, c->version ? c->version : "-",
                   c->kernel ? c->kernel : "-", c->description ? c->description : "");
        else
            puts(c->name);
    }
    return fflush(stdout) != 0;
}
