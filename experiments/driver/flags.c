#include "verbs.h"

#include <argp.h>

#define MAX_SHARDS 10000
#define MAX_SECONDS 1000000
#define USUAL_CELL_SECONDS 2
#define MAX_SEED ((1ull << 53) - 1) /* Every JSON reader holds a number up to this exactly. */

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

static uint64_t parse_whole(const char *text, const char *flag, uint64_t least, uint64_t most) {
    uint64_t value = text ? strtoull(text, NULL, 10) : 0;
    if (!text || !*text || text[strspn(text, "0123456789")] || value < least || value > most)
        usage_error("%s must be a whole number from %llu to %llu", flag, (unsigned long long)least,
                    (unsigned long long)most);
    return value;
}

instruction_set instruction_set_named(const char *name) {
    for (instruction_set each = PORTABLE; each <= AVX512; each++)
        if (strcmp(name, instruction_set_name(each)) == 0)
            return each;
    usage_error("no instruction set is named \"%s\"; there are portable, avx2 and avx512", name);
}

/* Each of these takes the text of one flag. */

static void take_competitors(arguments *args, char *names) {
    for (const char *name; (name = strsep(&names, ","));)
        args->competitors[competitor_index(known_competitor(name))] = true;
    args->competitors_given = true;
}

static void take_subject(arguments *args, char *name) { args->p.who = known_competitor(name); }

static void take_rivals(arguments *args, char *names) {
    args->p.against = args->p.against ? args->p.against : json_array();
    for (const char *name; (name = strsep(&names, ","));) {
        args->competitors[competitor_index(available_competitor(name))] = true;
        json_array_append_new(args->p.against, json_string(name));
    }
    args->competitors_given = true;
}

static void take_operations(arguments *args, char *names) {
    for (const char *name; (name = strsep(&names, ","));) {
        if (operation_named(name) == OPERATION_COUNT)
            usage_error("no operation is named \"%s\"", name);
        args->operations.has[operation_named(name)] = true;
    }
}

static void take_workload(arguments *args, char *spec) {
    failure why;
    if (!plan_add(&args->p, spec, &why))
        usage_error("%s", why.message);
}

static void take_seed(arguments *args, char *text) {
    args->p.reading.seed = parse_whole(text, "--seed", 0, MAX_SEED);
}

static void take_profile(arguments *args, char *name) {
    if (!(args->p.profile = profile_named(name)))
        usage_error("no profile is named \"%s\"; there are quick, standard and paper", name);
}

static void take_shard(arguments *args, char *text) {
    const char *number = strsep(&text, "/");
    args->p.shards = parse_whole(text, "the N of --shard I/N", 1, MAX_SHARDS);
    args->p.shard = parse_whole(number, "the I of --shard I/N", 1, args->p.shards);
}

static void take_mix(arguments *args, char *text) { args->p.mix = parse_mix(text); }
static void take_pick(arguments *args, char *name) { args->p.pick = pick_rule_named(name); }

static void take_budget(arguments *args, char *text) {
    char *end;
    args->budget_mb = strtod(text, &end);
    if (*end || !(args->budget_mb > 0 && isfinite(args->budget_mb)))
        usage_error("--budget-mb must be a number above 0");
}

static void take_seconds(arguments *args, char *text) {
    char *end;
    args->cell.seconds = strtod(text, &end);
    if (*end || !(args->cell.seconds >= 0 && args->cell.seconds <= MAX_SECONDS))
        usage_error("--seconds must be a number from 0 to %d", MAX_SECONDS);
}

static void take_values(arguments *args, char *list) {
    given_inputs *given = &args->cell.given;
    for (const char *value; (value = strsep(&list, ","));) {
        given->arguments =
            resized_array(given->arguments, given->count + 1, sizeof *given->arguments);
        given->arguments[given->count++] =
            (uint32_t)parse_whole(value, "each of --arguments", 0, UINT32_MAX);
    }
}

static void take_universe(arguments *args, char *text) {
    args->cell.given.universe = parse_whole(text, "--universe", 1, NO_MEMBER);
}

typedef struct {
    const char *name, *value; /* The value is its name in the help, or NULL if the flag has none. */
    const char *verbs;        /* These are the names of those that take it, each after a blank. */
    const char *help;
    void (*take)(arguments *args,
                 char *text); /* It is NULL if flag_text() is all that is needed. */
    bool is_setting;          /* The flag sets the field of `settings` that has its name. */
} flag;

#define DEFINED " experiments field run"
#define PLANNING DEFINED " choose"
#define MEASURING PLANNING " rerun"
#define LOADING MEASURING " list check cell keep"
#define READING " cell show"

/* A flag without help is a second name for the one before it. */
static const flag flags[] = {
    {"adapter", "FILE", LOADING,
     "Build that C, C++ or Rust file, and add its competitors. It may be repeated.", .take = NULL},
    {"isa", "NAME", LOADING, "Cap our own structures at portable, avx2 or avx512.", .take = NULL},
    {"workload", "SPEC", " run" READING, "Use those sets. It may be repeated.",
     .take = take_workload},
    {"definition", "FILE", DEFINED " plot", "Take what to measure, draw and claim from that file.",
     .take = NULL},
    {"data", "DIR", DEFINED " rerun", "Use the collections in that folder.", .take = NULL},
    {"parts", "A,B", DEFINED, "Measure only these parts of the definition.", .take = NULL},
    {"competitors", "A,B", PLANNING " check cell", "Take only these structures.",
     .take = take_competitors},
    {"competitor", "A", PLANNING " check cell", NULL, .take = take_competitors},
    {"operations", "X,Y", PLANNING " cell", "Measure only these operations.",
     .take = take_operations},
    {"operation", "X", PLANNING " cell", NULL, .take = take_operations},
    {"who", "NAME", DEFINED " check plot", "Make that competitor the subject of the report.",
     .take = take_subject},
    {"against", "A,B", DEFINED " check plot", "Take only these rivals. The first is the main one.",
     .take = take_rivals},
    {"out", "DIR", MEASURING " merge check cell overview", "Write the results there.",
     .take = NULL},
    {"set-aside", NULL, MEASURING, "If DIR holds another run, rename it DIR.1, DIR.2 and so on.",
     .take = NULL},
    {"dry-run", NULL, MEASURING, "Print the manifest that the run would start with, and stop.",
     .take = NULL},
    {"no-plot", NULL, " experiments field choose", "Print the answer in words, and draw nothing.",
     .take = NULL},
    {"check", NULL, PLANNING, "Check conformance first, and record the outcome.", .take = NULL},
    {"shard", "I/N", DEFINED, "Run every Nth workload, from the Ith.", .take = take_shard},
    {"seed", "N", PLANNING READING " check",
     "Seed the sets and the order of samples. The default is 1.", .take = take_seed},
    {"profile", "NAME", PLANNING " cell check",
     "Take the defaults of quick, standard or paper. The default is standard.",
     .take = take_profile},
    {"rounds", "N", MEASURING, "Take N samples in each cell.", .is_setting = true},
    {"processes", "N", MEASURING, "Share those samples among N freshly started programs.",
     .is_setting = true},
    {"batch-ms", "T", MEASURING, "Time about so much work for a sample.", .is_setting = true},
    {"slow-ms", "T", MEASURING, "Give only six processes to a cell whose sample takes longer.",
     .is_setting = true},
    {"cell-seconds", "T", MEASURING, "Take no more samples in a cell after so long.",
     .is_setting = true},
    {"survey-ms", "T", MEASURING,
     "Look so long for pauses and slow warming in each cell of your own adapter.",
     .is_setting = true},
    {"wait-seconds", "T", MEASURING,
     "Spend so long, and a tenth of the run's other time, on waiting for quiet moments and on "
     "measuring disturbed cells again.",
     .is_setting = true},
    {"timeout-seconds", "T", MEASURING " check cell", "Call a sample that takes longer a timeout.",
     .is_setting = true},
    {"memory-mb", "N", MEASURING " check cell", "Call a competitor that takes more out of memory.",
     .is_setting = true},
    {"inputs", "F", MEASURING " cell", "Draw F times the usual number of queries, pairs and edits.",
     .is_setting = true},
    {"count-results", NULL, MEASURING " cell", "Ask for the size of each result inside the clock.",
     .is_setting = true},
    {"min-values", "N", MEASURING READING, "Drop a collection's sets that have fewer values.",
     .is_setting = true},
    {"max-sets", "N", MEASURING READING, "Keep a seeded sample of a collection's sets.",
     .is_setting = true},
    {"column", "C", PLANNING READING, "Read that column in each file of files:.", .take = NULL},
    {"mix", "X=P,Y=Q", " choose cell", "Give each operation its percentage of the calls.",
     .take = take_mix},
    {"pick", "size|even", " choose cell",
     "Let a call pick its set by size, which is the default, or evenly.", .take = take_pick},
    {"now", "NAME", " choose", "Name the structure that you use today.", .take = NULL},
    {"budget-mb", "N", " choose", "Rank only the structures that hold the sets in N MB.",
     .take = take_budget},
    {"seconds", "T", " cell", "Repeat the operation for so long. The default is 2.",
     .take = take_seconds},
    {"arguments", "A,B", " cell",
     "Use these queries, edits or ends of ranges in place of drawn ones.", .take = take_values},
    {"universe", "N", " cell", "Use a wider universe than the values need.", .take = take_universe},
    {"details", NULL, " list compare", "Print everything.", .take = NULL},
    {"tolerance", "T", " compare",
     "Fail if two intervals lie further apart than this, such as 25%.", .take = NULL},
    {"datasets-dir", "DIR", " datasets", "Download into that folder. The default is datasets.",
     .take = NULL},
    {"datasets-url", "URL", " datasets", "Download from that mirror.", .take = NULL}};

#define FLAG_COUNT (sizeof flags / sizeof *flags)

/* argp knows a flag by a key, which must not be a printable character. */
#define FIRST_KEY 256

/* The flags are first only listed, since --adapter and --isa decide which competitors there are. */
typedef struct {
    arguments *args;
    size_t
        *numbers; /* These are the flags' places in the table, in the order that they were given. */
    char **texts;
    size_t count, adapter_count;
} given_flags;

static error_t list_argument(int key, char *text, struct argp_state *state) {
    given_flags *list = state->input;
    if (key == ARGP_KEY_ARG) {
        list->args->words[list->args->word_count++] = text;
        return 0;
    }
    if (key == 'h')
        argp_state_help(state, stdout, ARGP_HELP_STD_HELP);
    if (key < FIRST_KEY || key >= FIRST_KEY + (int)FLAG_COUNT)
        return ARGP_ERR_UNKNOWN;
    const flag *given = &flags[key - FIRST_KEY];
    if (text && !*text)
        usage_error("--%s was given an empty value", given->name);
    list->numbers[list->count] = (size_t)(given - flags);
    list->texts[list->count++] = text;
    json_object_set_new(list->args->given, given->name, json_string_nocheck(text ? text : "1"));
    if (strcmp(given->name, "adapter") == 0)
        list->args->adapters[list->adapter_count++] = text;
    return 0;
}

static bool is_taken_by(const flag *each, const verb *chosen) {
    char verbs[256], name[32];
    PUT(verbs, "%s ", each->verbs);
    PUT(name, " %s ", chosen->name);
    return strstr(verbs, name) != NULL;
}

static void list_arguments(given_flags *list, const verb *chosen, int argc, char **argv) {
    struct argp_option options[FLAG_COUNT + 2] = {{NULL, 'h', .flags = OPTION_HIDDEN}};
    size_t count = 1;
    for (const flag *each = flags; each < flags + FLAG_COUNT; each++)
        if (is_taken_by(each, chosen))
            options[count++] = (struct argp_option){each->name,  FIRST_KEY + (int)(each - flags),
                                                    each->value, each->help ? 0 : OPTION_ALIAS,
                                                    each->help,  1};
    argv[0] = new_text("setbench %s", chosen->name);
    argp_err_exit_status = EXIT_BAD_USAGE;
    argp_parse(&(struct argp){options, list_argument, chosen->words, .doc = chosen->purpose}, argc,
               argv, 0, NULL, list);
}

/* The verb's help shows how many it takes: "A B" is two, "[DIR]" may be left out, and "DIR..." may
 * be repeated. */
static void check_argument_count(const verb *chosen, char *const *words, size_t count) {
    const char *shown = chosen->words ? chosen->words : "";
    size_t most = *shown ? 1 + (strchr(shown, ' ') != NULL) : 0, least = *shown == '[' ? 0 : most;
    if (count > most && !strstr(shown, "..."))
        usage_error("%s: unexpected argument", words[most]);
    if (count < least)
        usage_error("%s needs %s. %s", chosen->name, shown, chosen->purpose);
}

void parse_flags(arguments *args, const verb *chosen, int argc, char **argv) {
    size_t most = (size_t)argc;
    *args = (arguments){chosen,
                        json_object(),
                        new_array(most, sizeof(char *)),
                        new_array(most, sizeof(char *)),
                        .p = {.profile = profile_named("standard"), .reading.seed = 1},
                        .cell.seconds = USUAL_CELL_SECONDS};
    given_flags list = {args, new_array(most, sizeof(size_t)),
                        .texts = new_array(most, sizeof(char *))};
    list_arguments(&list, chosen, argc, argv);
    check_argument_count(chosen, args->words, args->word_count);
    args->p.isa = flag_text(args, "isa");
    instruction_set widest = args->p.isa ? instruction_set_named(args->p.isa) : AVX512;
    if (chosen->needs_competitors)
        competitors_load(args->p.profile->defaults.allowed, widest, args->adapters);
    /* The names that `plot` is given are those of a folder's competitors, and not of this build's.
     */
    for (size_t i = 0; i < list.count && strcmp(chosen->name, "plot") != 0; i++)
        if (flags[list.numbers[i]].take)
            flags[list.numbers[i]].take(args, new_text("%s", list.texts[i]));
    args->p.settings = args->p.profile->defaults;
    args->p.reading.column = flag_text(args, "column");
    args->definition = flag_text(args, "definition");
    args->data = flag_text(args, "data");
    args->out = flag_text(args, "out");
    args->now = flag_text(args, "now");
    args->set_aside = flag_text(args, "set-aside");
    args->no_plot = flag_text(args, "no-plot");
    args->dry_run = flag_text(args, "dry-run");
    args->p.parts = flag_text(args, "parts");
    args->p.checks = flag_text(args, "check");
    for (size_t i = 0; !args->competitors_given && i < competitor_count(); i++)
        args->competitors[i] = true;
    free(list.numbers);
    free((void *)list.texts);
}

const char *flag_text(const arguments *args, const char *name) {
    return json_string_value(json_object_get(args->given, name));
}

void apply_settings(arguments *args) {
    for (size_t i = 0; i < FLAG_COUNT; i++) {
        if (!flags[i].is_setting || !flag_text(args, flags[i].name))
            continue;
        char *end, *name = new_text("%s", flags[i].name), *dash = strchr(name, '-');
        if (dash)
            *dash = '_';
        double value = strtod(flag_text(args, flags[i].name), &end);
        const char *fault = settings_change(&args->p.settings, name, *end ? -1 : value);
        if (fault)
            usage_error("--%s %s", flags[i].name, fault);
        free(name);
    }
    if (flag_text(args, "processes") && !flag_text(args, "rounds"))
        settings_give_each_process_a_round(&args->p.settings);
}
