/* The command line. */
#include "cli.h"
#include "formats/text/text.h"

#include <stdlib.h>
#include <string.h>

static const char help[] =
    "Usage: concise COMMAND [OPTION...] [FILE...]\n"
    "Work with CONCISE sets of integers from 0 to 1040187422, stored as Apache Druid does.\n"
    "\n"
    "  encode [--wah] [--column C] [IN]   text, or a portable Roaring bitmap, to words\n"
    "  decode [--ranges] [IN]             words to one value, or range a-b, per line\n"
    "  and|or|xor|andnot [--wah] A B...   combine sets; andnot takes all the others from A\n"
    "  not --length N [--wah] [IN]        the values below N that are not in the set\n"
    "  count [--range A-B] [IN]           the number of members, or of those from A to B\n"
    "  info [IN]                          cardinality, words by kind, bits per value\n"
    "  explain [IN]                       each word and the values it stands for\n"
    "  kernels                            the kernels that this CPU runs\n"
    "\n"
    "  -o OUT       replace OUT, once all went well (default: standard output)\n"
    "  --wah        write no mixed fills\n"
    "  --column C   read one column of a table, by name or by number from 1\n"
    "  --footer yes|no   whether the last row of that table is a total\n"
    "  --header yes|no, --delimiter comma|tab|semicolon|bar|double-colon|blank\n"
    "               how that table, or any text, is laid out (default: as it seems)\n"
    "  --kernel K   paper, portable, avx2 or avx512 (default: the fastest)\n"
    "  --help, --version\n"
    "\n"
    "IN is standard input if absent or \"-\". Exit status: 1 for bad data or failed I/O,\n"
    "2 for bad usage.\n"
    "\n"
    "Examples:\n"
    "  echo 3,5,31-93 | concise encode -o a.set\n"
    "  concise encode --column id users.csv -o b.set\n"
    "  concise and a.set b.set | concise decode --ranges\n";

enum {
    WAH = 1,
    RANGES = 2,
    COLUMN = 4,
    LENGTH = 8,
    RANGE = 16,
    HEADER = 32,
    DELIMITER = 64,
    FOOTER = 128
};
typedef enum { NO_INPUT, ONE_INPUT, SEVERAL_INPUTS } arity;

typedef struct {
    const char *name;
    void (*run)(const arguments *);
    unsigned flags;
    arity inputs;
} command;

static const command commands[] = {
    {"encode", run_encode, WAH | COLUMN | HEADER | DELIMITER | FOOTER, ONE_INPUT},
    {"decode", run_decode, RANGES, ONE_INPUT},
    {"and", run_and, WAH, SEVERAL_INPUTS},
    {"or", run_or, WAH, SEVERAL_INPUTS},
    {"xor", run_xor, WAH, SEVERAL_INPUTS},
    {"andnot", run_andnot, WAH, SEVERAL_INPUTS},
    {"not", run_not, WAH | LENGTH, ONE_INPUT},
    {"info", run_info, 0, ONE_INPUT},
    {"explain", run_explain, 0, ONE_INPUT},
    {"kernels", run_kernels, 0, NO_INPUT},
    {"count", run_count, RANGE, ONE_INPUT}};

static _Noreturn void usage_error(const char *subject, const char *cause) {
    (void)fprintf(stderr, "concise: %s: %s\nTry `concise --help`.\n", subject, cause);
    exit(EXIT_BAD_USAGE);
}

static _Noreturn void print_and_exit(const char *text) {
    (void)fputs(text, open_output(NULL));
    finish_output();
    exit(EXIT_SUCCESS);
}

/* The value of "NAME VALUE" or "NAME=VALUE", or NULL for another option. */
static const char *option_value(char ***at, const char *name) {
    const char *word = **at;
    size_t length = strlen(name);
    if (strncmp(word, name, length) != 0 || (word[length] && word[length] != '='))
        return NULL;
    const char *value = word[length] ? word + length + 1 : *++*at;
    if (!value || !*value)
        usage_error(name, "needs a value");
    return value;
}

static concise_kernel parse_kernel(const char *name) {
    for (concise_kernel kernel = 0; concise_kernel_name(kernel); kernel++) {
        if (strcmp(name, concise_kernel_name(kernel)) != 0)
            continue;
        if (!concise_kernel_available(kernel))
            usage_error(name, "this CPU cannot run that kernel; see `concise kernels`");
        return kernel;
    }
    usage_error(name, "no such kernel; see `concise kernels`");
}

static uint32_t parse_length(const char *text) {
    unsigned long long length = strtoull(text, NULL, 10);
    if (text[strspn(text, "0123456789")] || length > CONCISE_MAX_VALUE + 1ull)
        usage_error(text, "--length takes a whole number from 0 to 1040187423");
    return (uint32_t)length;
}

static void parse_range(const char *text, arguments *args) {
    size_t before = strspn(text, "0123456789");
    const char *second = text + before + (text[before] == '-');
    unsigned long long first = strtoull(text, NULL, 10), last = strtoull(second, NULL, 10);
    if (before == 0 || !*second || second[strspn(second, "0123456789")] || first > last ||
        last > UINT32_MAX)
        usage_error(text, "--range takes A-B, two whole numbers with A at most B, below 2^32");
    args->first = (uint32_t)first;
    args->last = (uint32_t)last;
}

static unsigned parse_word(const char *flag, const char *const *words, const char *word) {
    failure why;
    unsigned number = word_among(words, (span){word, word + strlen(word)}, &why);
    if (!number)
        usage_error(flag, why.message);
    return number;
}

/* Returns the flag that a command needs to accept the option, if any. */
static unsigned parse_option(char ***at, arguments *args) {
    const char *word = **at, *value;
    if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0)
        print_and_exit(help);
    if (strcmp(word, "--version") == 0)
        print_and_exit("concise " CONCISE_VERSION "\n");
    if (strcmp(word, "--wah") == 0) {
        args->options.mode = CONCISE_MODE_WAH;
        return WAH;
    }
    if (strcmp(word, "--ranges") == 0) {
        args->ranges = true;
        return RANGES;
    }
    if ((value = option_value(at, "--column"))) {
        args->column = value;
        return COLUMN;
    }
    if ((value = option_value(at, "--header"))) {
        args->header = parse_word("--header", choice_names, value);
        return HEADER;
    }
    if ((value = option_value(at, "--footer"))) {
        args->footer = parse_word("--footer", choice_names, value);
        return FOOTER;
    }
    if ((value = option_value(at, "--delimiter"))) {
        args->delimiter = parse_word("--delimiter", delimiter_names, value);
        return DELIMITER;
    }
    if ((value = option_value(at, "--length"))) {
        args->length = parse_length(value);
        return LENGTH;
    }
    if ((value = option_value(at, "--range"))) {
        parse_range(value, args);
        return RANGE;
    }
    if ((value = option_value(at, "--kernel")))
        args->options.kernel = parse_kernel(value);
    else if ((value = option_value(at, "-o")))
        args->output = value;
    else
        usage_error(word, "no such option");
    return 0;
}

static const command *find_command(const char *name) {
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++)
        if (strcmp(name, commands[i].name) == 0)
            return &commands[i];
    usage_error(name, "no such command");
}

static void check_usage(const command *chosen, unsigned flags, const arguments *args) {
    static const char *const flag_names[] = {"--wah",   "--ranges", "--column",    "--length",
                                             "--range", "--header", "--delimiter", "--footer"};
    for (unsigned i = 0; i < sizeof flag_names / sizeof *flag_names; i++)
        if ((flags & ~chosen->flags) >> i & 1)
            usage_error(flag_names[i], "this command does not take that option");
    if (chosen->flags & ~flags & LENGTH)
        usage_error(chosen->name, "needs --length N");
    if (chosen->inputs == SEVERAL_INPUTS && args->input_count < 2)
        usage_error(chosen->name, "needs two sets or more");
    if (chosen->inputs != SEVERAL_INPUTS && args->input_count > (chosen->inputs == ONE_INPUT))
        usage_error(chosen->name, "too many inputs; name the output with -o");
    size_t from_stdin = 0;
    for (size_t i = 0; i < args->input_count; i++)
        from_stdin += strcmp(args->inputs[i], "-") == 0;
    if (from_stdin > 1)
        usage_error("-", "standard input can be read only once");
}

int main(int argc, char **argv) {
    /* The inputs are gathered at the front of argv, behind the word being read. */
    arguments args = {.inputs = (const char **)argv, .last = UINT32_MAX};
    const command *chosen = NULL;
    unsigned flags = 0;
    bool options_ended = false;
    for (char **at = argv + 1; at < argv + argc; at++) {
        if (!options_ended && strcmp(*at, "--") == 0)
            options_ended = true;
        else if (!options_ended && (*at)[0] == '-' && (*at)[1])
            flags |= parse_option(&at, &args);
        else if (!chosen)
            chosen = find_command(*at);
        else
            args.inputs[args.input_count++] = *at;
    }
    if (!chosen) {
        (void)fputs(help, stderr);
        return EXIT_BAD_USAGE;
    }
    check_usage(chosen, flags, &args);
    if (args.input_count == 0)
        args.inputs[args.input_count++] = "-";
    chosen->run(&args);
    return EXIT_SUCCESS;
}
