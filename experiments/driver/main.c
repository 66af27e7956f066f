/* setbench's command line. */
#include "commands.h"
#include "experiments/driver/processes/cores.h"
#include "experiments/driver/recording/manifest.h"
#include "fatal.h"
#include "generators/forms.h"

#include <getopt.h>
#include <signal.h>

#define USUAL_SUBJECT "concise"
#define MAX_SHARDS 10000
#define MAX_SEED ((1ull << 53) - 1) /* what every JSON reader holds exactly */

static const char usage[] =
    "Usage: setbench list [--details]\n"
    "       setbench check [--competitors A,B]\n"
    "       setbench show SPEC...\n"
    "       setbench run --workload SPEC... [--competitors A,B] [--operations X,Y] --out DIR\n"
    "       setbench run --definition FILE [--data DIR] --out DIR\n"
    "       setbench merge SHARD... --out DIR\n";

static const char help_on_flags[] =
    "\n"
    "  --seed N             for the sets and the order of samples (default: 1)\n"
    "  --profile NAME       quick, standard (default) or paper: defaults for the next nine\n"
    "  --rounds N           samples in a cell\n"
    "  --processes N        the freshly started programs that share those samples\n"
    "  --batch-ms T         the timed length that a sample aims for\n"
    "  --slow-ms T          a cell whose first sample takes longer gets six samples only\n"
    "  --cell-seconds T     a cell takes no more samples after this\n"
    "  --survey-ms T        how long a cell's first process looks for pauses and slow warming\n"
    "  --wait-seconds T     for finding quiet moments, beside a tenth of the run's other time\n"
    "  --timeout-seconds T  a sample that takes longer is a timeout\n"
    "  --memory-mb N        a competitor that takes more is out of memory\n"
    "  --check              check conformance first, and record the outcome\n"
    "  --count-results      take the cardinality of each new result inside the clock\n"
    "  --isa NAME           cap our own structures at portable, avx2 or avx512\n"
    "  --column C           the column to read in each file of files:\n"
    "  --min-values N       drop a collection's sets that have fewer\n"
    "  --max-sets N         keep a seeded sample of a collection's sets\n"
    "  --who NAME           the subject of the report, measured even if the definition omits it\n"
    "  --against A,B        measure only these beside it; the first is the report's main rival\n"
    "  --parts A,B          measure only these parts of the definition\n"
    "  --shard I/N          run every Nth workload, from the Ith\n"
    "  --set-aside          if DIR holds another run, rename it DIR.1, DIR.2, ...\n"
    "  --dry-run            print the manifest that the run would start with, and stop\n"
    "\n"
    "A run that was stopped goes on when the same command is given again.\n"
    "Exit status: 1 for bad data or failed I/O, 2 for bad usage, 3 for a wrong result or failed\n"
    "conformance, 4 if no timed cell succeeded.\n";

#define HELP_COLUMNS 96

static int print_help(void) {
    printf("%s\n", usage);
    for (const workload_form *form = workload_forms; form->name; form++) {
        printf("%-7s%s", form == workload_forms ? "SPEC" : "", form->name);
        printf("%s:%s", form->options ? "[,OPTION=...]" : "", form->example);
        for (const char *const *option = form->options; option && *option; option++)
            printf("%s%s", option == form->options ? "   with " : ", ", *option);
        putchar('\n');
    }
    printf(
        "       Those with n also take sets=N, skew=K, overlap=F, and universe=U in place of n.\n"
        "       With bounded=1, no value of markov: reaches its universe.\n");
    int column = printf("X, Y  ");
    FOR_EACH_OPERATION (op) {
        if (column + (int)strlen(operations[op].name) >= HELP_COLUMNS)
            column = printf("\n      ");
        column += printf(" %s", operations[op].name);
    }
    return printf("\n%s", help_on_flags) < 0 || fflush(stdout) != 0;
}

enum { FIRST_SETTING = 256, SETTING_FLAGS = 12 };

static const struct option flags[] = {
    {"rounds", required_argument, NULL, FIRST_SETTING},
    {"batch-ms", required_argument, NULL, FIRST_SETTING + 1},
    {"cell-seconds", required_argument, NULL, FIRST_SETTING + 2},
    {"timeout-seconds", required_argument, NULL, FIRST_SETTING + 3},
    {"memory-mb", required_argument, NULL, FIRST_SETTING + 4},
    {"processes", required_argument, NULL, FIRST_SETTING + 5},
    {"slow-ms", required_argument, NULL, FIRST_SETTING + 6},
    {"min-values", required_argument, NULL, FIRST_SETTING + 7},
    {"max-sets", required_argument, NULL, FIRST_SETTING + 8},
    {"count-results", no_argument, NULL, FIRST_SETTING + 9},
    {"survey-ms", required_argument, NULL, FIRST_SETTING + 10},
    {"wait-seconds", required_argument, NULL, FIRST_SETTING + 11},
    {"check", no_argument, NULL, 'k'},
    {"workload", required_argument, NULL, 'w'},
    {"competitors", required_argument, NULL, 'c'},
    {"who", required_argument, NULL, 'W'},
    {"against", required_argument, NULL, 'A'},
    {"operations", required_argument, NULL, 'x'},
    {"definition", required_argument, NULL, 'f'},
    {"data", required_argument, NULL, 'd'},
    {"seed", required_argument, NULL, 's'},
    {"profile", required_argument, NULL, 'p'},
    {"column", required_argument, NULL, 'l'},
    {"shard", required_argument, NULL, 'i'},
    {"out", required_argument, NULL, 'o'},
    {"set-aside", no_argument, NULL, 'a'},
    {"parts", required_argument, NULL, 'P'},
    {"isa", required_argument, NULL, 'I'},
    {"dry-run", no_argument, NULL, 'n'},
    {"details", no_argument, NULL, 'v'},
    {"help", no_argument, NULL, 'h'},
    {0}};

typedef struct {
    plan p;
    const char *definition, *data, *out, *settings[SETTING_FLAGS];
    bool competitors[MAX_COMPETITORS], competitors_given, set_aside, details, dry_run;
    operation_set operations; /* empty if not given */
} arguments;

static const char *known_competitor(const char *name) {
    if (competitor_index(name) == competitor_count())
        usage_error("no competitor is named \"%s\"; see `setbench list`", name);
    return name;
}

/* One that a report is to be about cannot be left out of it. */
static const char *available_competitor(const char *name) {
    const char *reason = competitor_at(competitor_index(known_competitor(name)))->skipped;
    if (reason)
        usage_error("%s was asked for, but is skipped: %s", name, reason);
    return name;
}

static void choose_competitors(arguments *args, char *names) {
    for (const char *name; (name = strsep(&names, ","));)
        args->competitors[competitor_index(known_competitor(name))] = args->competitors_given =
            true;
}

static void choose_rivals(arguments *args, char *names) {
    args->p.against = args->p.against ? args->p.against : json_array();
    for (const char *name; (name = strsep(&names, ","));) {
        args->competitors[competitor_index(available_competitor(name))] = args->competitors_given =
            true;
        json_array_append_new(args->p.against, json_string(name));
    }
}

static void choose_operations(arguments *args, char *names) {
    for (const char *name; (name = strsep(&names, ","));) {
        if (operation_named(name) == OPERATION_COUNT)
            usage_error("no operation is named \"%s\"", name);
        args->operations.has[operation_named(name)] = true;
    }
}

static uint64_t parse_whole(const char *text, const char *flag, uint64_t least, uint64_t most) {
    uint64_t value = text ? strtoull(text, NULL, 10) : 0;
    if (!text || !*text || text[strspn(text, "0123456789")] || value < least || value > most)
        usage_error("%s must be a whole number from %llu to %llu", flag, (unsigned long long)least,
                    (unsigned long long)most);
    return value;
}

static void parse_shard(plan *p, char *text) {
    const char *number = strsep(&text, "/");
    p->shards = parse_whole(text, "the N of --shard I/N", 1, MAX_SHARDS);
    p->shard = parse_whole(number, "the I of --shard I/N", 1, p->shards);
}

static void parse_flag(arguments *args, int flag, const char *word) {
    failure why;
    if (optarg && !*optarg)
        usage_error("an option was given an empty value");
    switch (flag) {
    case 'w':
        if (!plan_add(&args->p, optarg, &why))
            usage_error("%s", why.message);
        break;
    case 'c':
        choose_competitors(args, optarg);
        break;
    case 'W':
        args->p.who = known_competitor(optarg);
        break;
    case 'A':
        choose_rivals(args, optarg);
        break;
    case 'x':
        choose_operations(args, optarg);
        break;
    case 'f':
        args->definition = optarg;
        break;
    case 'd':
        args->data = optarg;
        break;
    case 's':
        args->p.reading.seed = parse_whole(optarg, "--seed", 0, MAX_SEED);
        break;
    case 'p':
        if (!(args->p.profile = profile_named(optarg)))
            usage_error("no profile is named \"%s\"; there are quick, standard and paper", optarg);
        break;
    case 'l':
        args->p.reading.column = optarg;
        break;
    case 'i':
        parse_shard(&args->p, optarg);
        break;
    case 'o':
        args->out = optarg;
        break;
    case 'a':
        args->set_aside = true;
        break;
    case 'P':
        args->p.parts = optarg;
        break;
    case 'I':
        args->p.isa = optarg;
        break;
    case 'k':
        args->p.checks = true;
        break;
    case 'n':
        args->dry_run = true;
        break;
    case 'v':
        args->details = true;
        break;
    case 'h':
        exit(print_help());
    case ':':
        usage_error("%s needs a value", word);
    case '?':
        usage_error("%s: no such option", word);
    default:
        args->settings[flag - FIRST_SETTING] = optarg ? optarg : "1";
    }
}

/* Flags come last, so that they win over the profile and the definition. */
static void apply_settings(arguments *args) {
    for (size_t i = 0; i < SETTING_FLAGS; i++) {
        if (!args->settings[i])
            continue;
        char *end, *name = new_text("%s", flags[i].name), *dash = strchr(name, '-');
        if (dash)
            *dash = '_';
        double value = strtod(args->settings[i], &end);
        const char *fault = settings_change(&args->p.settings, name, *end ? -1 : value);
        if (fault)
            usage_error("--%s %s", flags[i].name, fault);
        free(name);
    }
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
}

static void require_measured(const plan *p, const char *name) {
    if (!plan_measures(p, competitor_index(name)))
        usage_error("nothing of %s would be measured; name it, or \"*\", in the definition", name);
}

static int run(arguments *args) {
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
    if (args->dry_run)
        return json_dumpf(manifest_for(p), stdout, JSON_INDENT(1)) != 0 || puts("") < 0;
    return run_plan(p, args->out, args->set_aside);
}

static int show(arguments *args, char **specs) {
    failure why;
    for (; *specs; specs++)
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

static int list(bool details) {
    for (size_t i = 0; i < competitor_count(); i++) {
        const competitor_info *c = competitor_at(i);
        if (c->skipped)
            (void)fprintf(stderr, "setbench: %s is skipped: %s\n", c->name, c->skipped);
        else if (details)
            printf("%-18s %-10s %-9s %s\n", c->name, c->version ? c->version : "-",
                   c->kernel ? c->kernel : "-", c->description ? c->description : "");
        else
            puts(c->name);
    }
    return fflush(stdout) != 0;
}

static instruction_set instruction_set_named(const char *name) {
    for (instruction_set each = PORTABLE; each <= AVX512; each++)
        if (strcmp(name, instruction_set_name(each)) == 0)
            return each;
    usage_error("no instruction set is named \"%s\"; there are portable, avx2 and avx512", name);
}

/* The competitors describe themselves by this flag, and the other flags need those descriptions. */
static instruction_set widest_allowed(int argc, char **argv) {
    instruction_set widest = AVX512;
    for (int flag; (flag = getopt_long(argc, argv, "-:h", flags, NULL)) != -1;)
        if (flag == 'I')
            widest = instruction_set_named(optarg);
    optind = 0;
    return widest;
}

int main(int argc, char **argv) {
    competitors_load(profile_named("standard")->defaults.allowed, widest_allowed(argc, argv));
    (void)signal(SIGXFSZ, SIG_IGN); /* so that a size limit is reported like a full disk */
    arguments args = {.p = {.profile = profile_named("standard"), .reading.seed = 1}};
    for (int flag; (flag = getopt_long(argc, argv, ":h", flags, NULL)) != -1;)
        parse_flag(&args, flag, argv[optind - 1]);
    args.p.settings = args.p.profile->defaults;
    for (size_t i = 0; !args.competitors_given && i < competitor_count(); i++)
        args.competitors[i] = true;

    if (optind == argc)
        usage_error("a command is missing");
    const char *command = argv[optind++];
    if (strcmp(command, "show") == 0)
        return show(&args, argv + optind);
    bool merges = strcmp(command, "merge") == 0, runs = strcmp(command, "run") == 0;
    if (merges != (optind < argc))
        usage_error(merges ? "%s needs the folders of the shards" : "%s: unexpected argument",
                    merges ? command : argv[optind]);
    if ((merges || (runs && !args.dry_run)) && !args.out)
        usage_error("%s needs --out DIR", command);
    if (merges)
        return merge_shards(argv + optind, (size_t)(argc - optind), args.out);
    if (runs)
        return run(&args);
    if (strcmp(command, "list") == 0)
        return list(args.details);
    if (strcmp(command, "check") != 0)
        usage_error("%s: no such command", command);
    apply_settings(&args);
    admit_subject(&args, USUAL_SUBJECT);
    return check_competitors(args.competitors, args.p.settings.allowed);
}
