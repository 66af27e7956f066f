/* setbench's table of verbs, and the help that is made from it. */
#include "verbs.h"

#include <concise.h>
#include <errno.h>
#include <signal.h>

#define HELP_COLUMNS 96

static const verb verbs[] = {
    {"experiments", NULL, "Measure the paper's experiments, and write their report.",
     verb_experiments, true},
    {"field", NULL, "Race one structure against today's rivals, and write evaluation.tex.",
     verb_field, true},
    {"choose", "SPEC|DIR",
     "Say which structure suits that data and mix, or rank a folder for a mix that only reads.",
     verb_choose, true},
    {"run", NULL, "Measure a definition or some workloads, and draw nothing.", verb_run, true},
    {"rerun", "DIR", "Measure again what that folder measured.", verb_rerun, false},
    {"merge", "SHARD...", "Join the shards of one run.", verb_merge, false},
    {"plot", "[DIR]", "Draw a finished folder again.", verb_plot, false},
    {"compare", "A B", "Check one run against another.", verb_in_python, false},
    {"verify", "DIR", "Check a folder's summary against its samples.", verb_in_python, false},
    {"overview", "DIR...", "Set runs side by side.", verb_in_python, false},
    {"show", "[SPEC...]", "Print how a file is read.", verb_show, false},
    {"list", NULL, "Name the competitors.", verb_list, true},
    {"check", NULL, "Test each competitor on awkward sets.", verb_check, true},
    {"init", "FILE", "Write a working adapter: FILE.c, FILE.cpp or FILE.rs.", verb_init, false},
    {"cell", "[-- TOOL...]", "Run one cell in one process, alone or under gdb, valgrind or perf.",
     verb_cell, true},
    {"keep", "NAME LABEL",
     "Freeze today's build as NAME-LABEL, to race it in later runs from this folder.", verb_keep,
     true},
    {"datasets", NULL, "Download the public collections, graphs and baskets.", verb_in_python,
     false},
    {"slices", "CSV PNG", "Draw the slices that SETBENCH_SLICES kept.", verb_in_python, false},
    {0}};

static const verb *verb_named(const char *name) {
    for (const verb *each = verbs; name && each->name; each++)
        if (strcmp(name, each->name) == 0)
            return each;
    return NULL;
}

static int print_help(void) {
    puts("Usage: setbench VERB [FLAG...], or setbench --help or --version\n"
         "`setbench VERB --help` lists the flags of that verb.\n");
    for (const verb *each = verbs; each->name; each++)
        printf("  %s %s\n      %s\n", each->name, each->words ? each->words : "", each->purpose);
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
    puts("\n\nA run that was stopped goes on when the same command is given again.\n"
         "Exit status: 1 for bad data or failed I/O, 2 for bad usage, 3 for a wrong result or "
         "failed\n"
         "conformance, 4 if no timed cell succeeded.");
    return fflush(stdout) != 0 || ferror(stdout);
}

static int print_version(void) {
    printf("setbench %s%s%.12s%s\n", CONCISE_VERSION, *build_commit ? ", commit " : "",
           build_commit, build_dirty > 0 ? " with changes" : "");
    return fflush(stdout) != 0;
}

int main(int argc, char **argv) {
    if (argc < 2)
        usage_error("a verb is missing");
    if (strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0)
        return print_help();
    if (strcmp(argv[1], "--version") == 0)
        return print_version();
    const verb *chosen = verb_named(argv[1]);
    if (!chosen)
        usage_error(*argv[1] == '-' ? "%s: the verb must come before its flags"
                                    : "%s: no such verb",
                    argv[1]);
    static arguments args;
    char *own_name =
        program_invocation_name; /* argp replaces it, and commands are printed with it. */
    parse_flags(&args, chosen, argc - 1, argv + 1);
    program_invocation_name = own_name;
    (void)signal(SIGXFSZ,
                 SIG_IGN); /* A limit on a file's size is then reported like a full disk. */
    return chosen->function(&args);
}
