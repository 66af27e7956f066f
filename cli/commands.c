/* The commands that turn sets into sets or values. */
#include "cli.h"

#include "formats/set_file.h"

#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

#define BATCH_VALUES 4096
#define LONGEST_NUMBER 11 /* with the character after it */

/* Writes the set and frees it. */
static void write_set(concise_set *set, const arguments *args) {
    FILE *out = open_output(args->output);
    size_t words = concise_word_count(set), length = concise_serialized_size(set);
    if (isatty(fileno(out))) {
        (void)fputs("concise: showing the words in hexadecimal; use -o or a pipe for the bytes\n",
                    stderr);
        for (size_t i = 0; i < words; i++)
            (void)fprintf(out, "%08" PRIx32 "%c", concise_word(set, i),
                          i % 8 == 7 || i + 1 == words ? '\n' : ' ');
    } else {
        void *bytes = malloc(length + 1);
        require(bytes ? concise_serialize(set, bytes, length) : CONCISE_NO_MEMORY, NULL);
        (void)fwrite(bytes, 1, length, out);
        free(bytes);
    }
    concise_free(set);
    finish_output();
}

static void add_range(void *set, uint32_t first, uint32_t last) {
    require(first == last ? concise_append(set, first) : concise_add_range(set, first, last), NULL);
}

/* Offers the remedies whose options are also flags of this command, as "--header=yes" is. */
static _Noreturn void fail_with_remedies(failure *why) {
    static const char *const flags[] = {"header=", "footer=", "delimiter="};
    for (const remedy *r = why->remedies; r < why->remedies + why->remedy_count; r++)
        for (size_t i = 0; i < sizeof flags / sizeof *flags; i++)
            if (strncmp(r->options, flags[i], strlen(flags[i])) == 0)
                APPEND(why->message, "\n  If %s, give --%.160s", r->purpose, r->options);
    fail(NULL, why->message);
}

void run_encode(const arguments *args) {
    text_options options = {input_name(args->inputs[0]), args->column,
                            CONCISE_MAX_VALUE,           .notes = stderr,
                            .header = args->header,      .delimiter = args->delimiter,
                            .footer = args->footer};
    source from = source_of_file(open_input(args->inputs[0]), options.name);
    set_file file;
    failure why;
    if (!set_file_read(&file, &from, &options, &why))
        fail_with_remedies(&why);
    /* The paper's kernel would copy the set for each range. */
    concise_options fastest = {.mode = args->options.mode};
    concise_set *set;
    require(concise_create(&set, &fastest), NULL);
    set_file_visit(&file, add_range, set);
    set_file_free(&file);
    write_set(set, args);
}

/* Digits come out last first, so a batch of text is written backwards. Returns where it begins. */
static char *put_before(char *at, uint32_t value, char then) {
    *--at = then;
    do
        *--at = (char)('0' + value % 10);
    while ((value /= 10) > 0);
    return at;
}

/* Prints the ranges on a line each. `firsts` and `lasts` may be one array. */
static void print_batch(FILE *out, const uint32_t *firsts, const uint32_t *lasts, size_t count) {
    static char text[BATCH_VALUES * 2 * LONGEST_NUMBER];
    char *at = text + sizeof text;
    while (count-- > 0) {
        at = put_before(at, lasts[count], '\n');
        if (firsts[count] != lasts[count])
            at = put_before(at, firsts[count], '-');
    }
    (void)fwrite(at, 1, (size_t)(text + sizeof text - at), out);
    check_output();
}

static void print_values(const concise_set *set, FILE *out) {
    static uint32_t values[BATCH_VALUES];
    concise_iterator it = concise_begin(set);
    for (size_t count; (count = concise_read(&it, values, BATCH_VALUES)) > 0;)
        print_batch(out, values, values, count);
}

static void print_ranges(const concise_set *set, FILE *out) {
    static uint32_t firsts[BATCH_VALUES], lasts[BATCH_VALUES];
    concise_iterator it = concise_begin(set);
    for (size_t count = BATCH_VALUES; count == BATCH_VALUES;) {
        for (count = 0;
             count < BATCH_VALUES && concise_next_run(&it, firsts + count, lasts + count);)
            count++;
        print_batch(out, firsts, lasts, count);
    }
}

void run_decode(const arguments *args) {
    stored_set stored = read_stored(args->inputs[0], &args->options);
    (args->ranges ? print_ranges : print_values)(stored.set, open_output(args->output));
    free_stored(&stored);
    finish_output();
}

void run_count(const arguments *args) {
    stored_set stored = read_stored(args->inputs[0], &args->options);
    (void)fprintf(open_output(args->output), "%" PRIu32 "\n",
                  concise_count_range(stored.set, args->first, args->last));
    free_stored(&stored);
    finish_output();
}

typedef concise_status many_way(concise_set **, const concise_set *const *, size_t,
                                const concise_options *);

// NOLINTNEXTLINE(misc-no-recursion): the depth is log(count)
static concise_status xor_many(concise_set **result, const concise_set *const *sets, size_t count,
                               const concise_options *options) {
    if (count == 1)
        return concise_convert(result, sets[0], options);
    concise_set *rest;
    require(xor_many(result, sets, count / 2, options), NULL);
    require(xor_many(&rest, sets + count / 2, count - count / 2, options), NULL);
    concise_status status = concise_xor_in_place(*result, rest);
    concise_free(rest);
    return status;
}

static concise_status andnot_many(concise_set **result, const concise_set *const *sets,
                                  size_t count, const concise_options *options) {
    concise_set *rest;
    require(concise_or_many(&rest, sets + 1, count - 1, options), NULL);
    concise_status status = concise_andnot(result, sets[0], rest);
    concise_free(rest);
    return status;
}

static void combine_inputs(many_way *combine, const arguments *args) {
    stored_set *stored = calloc(args->input_count, sizeof *stored);
    const concise_set **sets = calloc(args->input_count, sizeof(concise_set *));
    if (!stored || !sets)
        fail(NULL, concise_status_message(CONCISE_NO_MEMORY));
    for (size_t i = 0; i < args->input_count; i++) {
        stored[i] = read_stored(args->inputs[i], &args->options);
        sets[i] = stored[i].set;
    }
    concise_set *result;
    require(combine(&result, sets, args->input_count, &args->options), NULL);
    for (size_t i = 0; i < args->input_count; i++)
        free_stored(&stored[i]);
    free(stored);
    free(sets);
    write_set(result, args);
}

void run_and(const arguments *args) { combine_inputs(concise_and_many, args); }
void run_or(const arguments *args) { combine_inputs(concise_or_many, args); }
void run_xor(const arguments *args) { combine_inputs(xor_many, args); }
void run_andnot(const arguments *args) { combine_inputs(andnot_many, args); }

void run_not(const arguments *args) {
    stored_set stored = read_stored(args->inputs[0], &args->options);
    concise_set *result;
    require(concise_not(&result, stored.set, args->length), NULL);
    free_stored(&stored);
    write_set(result, args);
}

void run_kernels(const arguments *args) {
    FILE *out = open_output(args->output);
    for (concise_kernel kernel = CONCISE_KERNEL_PAPER; concise_kernel_name(kernel); kernel++)
        if (concise_kernel_available(kernel))
            (void)fprintf(out, "%s\n", concise_kernel_name(kernel));
    finish_output();
}
