#include "arguments.h"

#include "experiments/driver/planning/mix.h"
#include "fatal.h"

#include <getopt.h>

#define MAX_SHARDS 10000
#define MAX_SECONDS 1000000
#define USUAL_CELL_SECONDS 2
#define MAX_SEED ((1ull << 53) - 1) /* what every JSON reader holds exactly */

static const char help_on_flags[] =
    "\n"
    "  --adapter FILE       build that C, C++ or Rust file if it has changed; add its competitors\n"
    "  --definition FILE    what to measure, draw and claim\n"
    "  --data DIR           add the collections in that folder\n"
    "  --out DIR            where the results go\n"
    "  --seed N             for the sets and the order of samples (default: 1)\n"
    "  --profile NAME       quick, standard (default) or paper: defaults for the next ten\n"
    "  --rounds N           samples in a cell\n"
    "  --processes N        the freshly started programs that share those samples\n"
    "  --batch-ms T         the timed length that a sample aims for\n"
    "  --slow-ms T          a cell whose first sample takes longer gets six samples only\n"
    "  --cell-seconds T     a cell takes no more samples after this\n"
    "  --survey-ms T        how long a cell's first process looks for pauses and slow warming\n"
    "  --wait-seconds T     for finding quiet moments, beside a tenth of the run's other time\n"
    "  --timeout-seconds T  a sample that takes longer is a timeout\n"
    "  --memory-mb N        a competitor that takes more is out of memory\n"
    "  --inputs F           draw F times the usual number of queries, pairs and edits\n"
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
    "  --mix X=P,Y=Q        for choose and cell: each operation's percentage of the calls\n"
    "  --pick size|even     for choose and cell: a call picks its set by size (default), or "
    "evenly\n"
    "  --now NAME           for choose: the structure that you use today\n"
    "  --budget-mb N        for choose: rank only the structures that hold the sets in N MB\n"
    "  --arguments A,B      for cell: the queries, edits or ranges' ends, in place of drawn ones\n"
    "  --universe N         for cell: a wider one than the values need\n"
    "\n"
    "A run that was stopped goes on when the same command is given again.\n"
    "Exit status: 1 for bad data or failed I/O, 2 for bad usage, 3 for a wrong result or failed\n"
    "conformance, 4 if no timed cell succeeded.\n";

void print_help_on_flags(void) { (void)fputs(help_on_flags, stdout); }

enum { FIRST_SETTING = 256 };

#define PLANNING_FLAGS "wcWAxfspliP"

static const char *const flags_of_one_verb[][2] = {{"SGU", "cell"}, {"NB", "choose"}};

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
    {"inputs", required_argument, NULL, FIRST_SETTING + 12},
    {"check", no_argument, NULL, 'k'},
    {"workload", required_argument, NULL, 'w'},
    {"competitors", required_argument, NULL, 'c'},
    {"who", required_argument, NULL, 'W'},
    {"against", required_argument, NULL, 'A'},
    {"operations", required_argument, NULL, 'x'},
    {"competitor", required_argument, NULL, 'c'},
    {"operation", required_argument, NULL, 'x'},
    {"seconds", required_argument, NULL, 'S'},
    {"arguments", required_argument, NULL, 'G'},
    {"universe", required_argument, NULL, 'U'},
    {"mix", required_argument, NULL, 'M'},
    {"pick", required_argument, NULL, 'K'},
    {"budget-mb", required_argument, NULL, 'B'},
    {"now", required_argument, NULL, 'N'},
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
    {"adapter", required_argument, NULL, 'D'},
    {"version", no_argument, NULL, 'V'},
    {"help", no_argument, NULL, 'h'},
    {0}};

static const char *known_competitor(const char *name) {
    if (competitor_index(name) == competitor_count())
        usage_error(
            "no competitor is named \"%s\"; see `setbench list`, or give its file as --adapter",
            name);
    return name;
}

const char *available_competitor(const char *name) {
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

static void parse_values(given_inputs *given, char *list) {
    for (const char *value; (value = strsep(&list, ","));) {
        given->arguments =
            resized_array(given->arguments, given->count + 1, sizeof *given->arguments);
        given->arguments[given->count++] =
            (uint32_t)parse_whole(value, "each of --arguments", 0, UINT32_MAX);
    }
}

static double parse_seconds(const char *text) {
    char *end = NULL;
    double seconds = text ? strtod(text, &end) : -1;
    if (!(seconds >= 0 && seconds <= MAX_SECONDS) || *end)
        usage_error("--seconds must be a number from 0 to %d", MAX_SECONDS);
    return seconds;
}

static double parse_megabytes(const char *text) {
    char *end = NULL;
    double megabytes = text ? strtod(text, &end) : -1;
    if (!text || *end || !(megabytes > 0 && isfinite(megabytes)))
        usage_error("--budget-mb must be a number above 0");
    return megabytes;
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
    case 'M':
        args->p.mix = parse_mix(optarg);
        break;
    case 'K':
        args->p.pick = pick_rule_named(optarg);
        break;
    case 'B':
        args->budget_mb = parse_megabytes(optarg);
        break;
    case 'N':
        args->now = optarg;
        break;
    case 'S':
        args->cell.seconds = parse_seconds(optarg);
        break;
    case 'G':
        parse_values(&args->cell.given, optarg);
        break;
    case 'U':
        args->cell.given.universe = parse_whole(optarg, "--universe", 1, NO_MEMBER);
        break;
    case 'D': /* taken first */
        break;
    case ':':
        usage_error("%s needs a value", word);
    case '?':
        usage_error("%s: no such option", word);
    default:
        args->settings[flag - FIRST_SETTING] = optarg ? optarg : "1";
    }
}

void apply_settings(arguments *args) {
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

instruction_set instruction_set_named(const char *name) {
    for (instruction_set each = PORTABLE; each <= AVX512; each++)
        if (strcmp(name, instruction_set_name(each)) == 0)
            return each;
    usage_error("no instruction set is named \"%s\"; there are portable, avx2 and avx512", name);
}

first_arguments parse_first_arguments(int argc, char **argv) {
    first_arguments first = {.widest = AVX512, .adapters = new_array((size_t)argc, sizeof(char *))};
    size_t adapters = 0;
    for (int flag; (flag = getopt_long(argc, argv, "-:h", flags, NULL)) != -1;) {
        first.verb = first.verb || flag != 1 ? first.verb : optarg;
        first.wants_help |= flag == 'h';
        first.wants_version |= flag == 'V';
        if (flag == 'I' && optarg)
            first.widest = instruction_set_named(optarg);
        if (flag == 'D')
            first.adapters[adapters++] = optarg;
    }
    first.verb = first.verb ? first.verb : argv[optind]; /* after "--" */
    optind = 0;
    return first;
}

void parse_arguments(arguments *args, int argc, char **argv, const char *verb) {
    *args = (arguments){.p = {.profile = profile_named("standard"), .reading.seed = 1},
                        .given_flags = json_object(),
                        .cell.seconds = USUAL_CELL_SECONDS};
    for (int flag, row = 0; (flag = getopt_long(argc, argv, ":h", flags, &row)) != -1;) {
        for (size_t i = 0; i < sizeof flags_of_one_verb / sizeof *flags_of_one_verb; i++)
            if (flag < FIRST_SETTING && strchr(flags_of_one_verb[i][0], flag) &&
                strcmp(verb, flags_of_one_verb[i][1]) != 0)
                usage_error("--%s goes with `setbench %s`", flags[row].name,
                            flags_of_one_verb[i][1]);
        if (flag < FIRST_SETTING && strchr(PLANNING_FLAGS, flag) && strcmp(verb, "rerun") == 0)
            usage_error(
                "this command takes no flag that says what to measure, such as --who or --profile");
        if ((flag == 'M' || flag == 'K') && strcmp(verb, "choose") != 0 &&
            strcmp(verb, "cell") != 0)
            usage_error("--%s goes with `setbench choose`", flags[row].name);
        parse_flag(args, flag, argv[optind - 1]);
        json_object_set_new(args->given_flags, flags[row].name, json_true());
    }
    args->p.settings = args->p.profile->defaults;
    for (size_t i = 0; !args->competitors_given && i < competitor_count(); i++)
        args->competitors[i] = true;
    args->words = argv + optind + 1;
}
