/* setbench's table of verbs, and the help that is made from it. */
#include "experiments/driver/build_info.h"
#include "experiments/driver/processes/helpers.h"
#include "fatal.h"
#include "generators/forms.h"
#include "verbs.h"

#include <concise.h>
#include <signal.h>

#define HELP_COLUMNS 96

typedef struct {
    const char *name, *usage, *purpose;
    verb_function *function; /* NULL for one of the Python package, which reads its own flags */
    bool needs_competitors, takes_words;
} verb;

static const verb verbs[] = {
    {"experiments", "[--profile NAME] [--data DIR] [--out DIR]",
     "measure the paper's experiments, and write their report", verb_experiments, true, false},
    {"field", "[--adapter FILE] [--who NAME] [--against A,B] [--out DIR]",
     "race one structure against today's rivals, and write evaluation.tex", verb_field, true,
     false},
    {"choose", "SPEC [--mix contains=70,and=25,add=5] [--now NAME] --out DIR",
     "say which structure suits that data and mix; given a folder, rank it for a mix that only "
     "reads",
     verb_choose, true, true},
    {"run",
     "--workload SPEC... | --definition FILE [--competitors A,B] [--operations X,Y] --out DIR",
     "measure, and draw nothing", verb_run, true, false},
    {"rerun", "DIR --out NEW [--data DIR] [--adapter FILE]",
     "measure again what that folder measured", verb_rerun, false, true},
    {"merge", "SHARD... --out DIR", "join the shards of one run", verb_merge, false, true},
    {"plot", "DIR [--who NAME] [--against A,B] [--definition FILE]", "draw a finished folder again",
     NULL, false, true},
    {"compare", "A B [--tolerance T] [--details]", "check one run against another", NULL, false,
     true},
    {"verify", "DIR", "check a folder's summary against its samples", NULL, false, true},
    {"overview", "DIR... [--out DIR]", "set runs side by side", NULL, false, true},
    {"show", "SPEC...", "print how a file is read", verb_show, false, true},
    {"list", "[--details]", "name the competitors", verb_list, true, false},
    {"check", "[--competitors A,B]", "test each competitor on awkward sets", verb_check, true,
     false},
    {"init", "FILE", "write a working adapter: FILE.c, FILE.cpp or FILE.rs", verb_init, false,
     true},
    {"cell", "--competitor A --operation X --workload SPEC [--seconds T] [-- TOOL...]",
     "run one cell in one process, alone or under gdb, valgrind or perf", verb_cell, true, true},
    {"keep", "NAME LABEL [--adapter FILE]",
     "freeze today's build as NAME-LABEL, to race it in later runs from this folder", verb_keep,
     true, true},
    {"datasets", "[--datasets-dir DIR] [--datasets-url URL]",
     "download the public collections, graphs and baskets", NULL, false, true},
    {"bench", "[--bench-parts A,B] [--data DIR]",
     "hold the library to its speed targets; only in a build folder", NULL, false, true},
    {0}};

static const verb *verb_named(const char *name) {
    for (const verb *each = verbs; name && each->name; each++)
        if (strcmp(name, each->name) == 0)
            return each;
    return NULL;
}

static int print_help(void) {
    puts("Usage: setbench VERB [FLAG...], or setbench --help or --version\n");
    for (const verb *each = verbs; each->name; each++)
        printf("  %s %s\n      %s\n", each->name, each->usage, each->purpose);
    putchar('\n');
    for (const workload_form *form = workload_forms; form->name; form++) {
        printf("%-7s%s", form == workload_forms ? "SPEC" : "", form->name);
        printf("%s:%s", form->options ? "[,OPTION=...]" : "", form->example);
        for (const char *const *option = form->options; option && *option; option++)
            printf("%s%s", option == form->options ? "   with " : ", ", *option);
        putchar('\n');
    }
    printf(
        "       Those with n also take sets=N, skew=K, overlap=F, and universe=U in place of n.\n"
        "       With bounded=1, no value of markov: reaches its universe.\n"
        "       zipf: takes exponent=E, and every generator takes seed=N.\n");
    int column = printf("X, Y  ");
    FOR_EACH_OPERATION (op) {
        if (column + (int)strlen(operations[op].name) >= HELP_COLUMNS)
            column = printf("\n      ");
        column += printf(" %s", operations[op].name);
    }
    putchar('\n');
    print_help_on_flags();
    return fflush(stdout) != 0 || ferror(stdout);
}

static int print_version(void) {
    printf("setbench %s%s%.12s%s\n", CONCISE_VERSION, *build_commit ? ", commit " : "",
           build_commit, build_dirty > 0 ? " with changes" : "");
    return fflush(stdout) != 0;
}

int main(int argc, char **argv) {
    const verb *chosen = verb_named(argv[argc > 0]);
    if (chosen && !chosen->function) {
        int status = run_plots((const char *const *)argv + 1, NULL);
        if (status == NO_PYTHON)
            fatal(path_at_home("plots") ? NEEDS_PYTHON : NEEDS_HOME);
        return status;
    }
    first_arguments first = parse_first_arguments(argc, argv);
    if (first.wants_help || first.wants_version)
        return first.wants_help ? print_help() : print_version();
    if (!first.verb)
        usage_error("a command is missing");
    if (!(chosen = verb_named(first.verb)) || !chosen->function)
        usage_error(chosen ? "%s must come before its flags" : "%s: no such command", first.verb);
    if (chosen->needs_competitors)
        competitors_load(profile_named("standard")->defaults.allowed, first.widest, first.adapters);
    (void)signal(SIGXFSZ, SIG_IGN); /* so that a size limit is reported like a full disk */
    static arguments args;
    parse_arguments(&args, argc, argv, chosen->name);
    args.adapters = first.adapters;
    if (*args.words && !chosen->takes_words)
        usage_error("%s: unexpected argument", *args.words);
    return chosen->function(&args);
}
