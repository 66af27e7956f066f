/* The commands that show stored words as they are, canonical or not. */
#include "cli.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define BLOCK_BITS 31u

typedef enum { LITERAL, ZERO_FILL, ONE_FILL, MIXED_ZERO_FILL, MIXED_ONE_FILL, KINDS } word_kind;
static const char *const kind_names[] = {"literal", "zero fill", "one fill", "mixed zero fill",
                                         "mixed one fill"};

/* These two follow the layout at the top of concise.h. */
static word_kind kind_of(uint32_t word) {
    if (word >> 31)
        return LITERAL;
    return (word_kind)((word >> 25 & 31 ? MIXED_ZERO_FILL : ZERO_FILL) + (word >> 30));
}

static uint64_t values_covered(uint32_t word) {
    return BLOCK_BITS * (word >> 31 ? 1 : (uint64_t)(word & 0x1ffffff) + 1);
}

/* `word` is a set of one word, whose first block in the whole set begins at the value `first`. */
static void print_members(FILE *out, const concise_set *word, uint64_t first) {
    concise_iterator it = concise_begin(word);
    uint32_t low, high;
    bool more = concise_next_run(&it, &low, &high);
    (void)fputs(more ? "" : "nothing\n", out);
    while (more) {
        uint32_t from = (uint32_t)first + low, to = (uint32_t)first + high;
        more = concise_next_run(&it, &low, &high);
        (void)fprintf(out, "%" PRIu32, from);
        if (to > from)
            (void)fprintf(out, "-%" PRIu32, to);
        (void)fputs(more ? ", " : "\n", out);
    }
    check_output();
}

static uint32_t stored_word(const stored_set *stored, size_t position) {
    const unsigned char *at = (const unsigned char *)stored->bytes + 4 * position;
    return (uint32_t)at[0] << 24 | (uint32_t)at[1] << 16 | (uint32_t)at[2] << 8 | at[3];
}

void run_explain(const arguments *args) {
    stored_set stored = read_stored(args->inputs[0], &args->options);
    FILE *out = open_output(args->output);
    uint64_t first = 0;
    for (size_t i = 0; i < stored.length / 4; i++) {
        uint32_t word = stored_word(&stored, i);
        (void)fprintf(out, "#%zu  %08" PRIx32 "  %-15s  covers %" PRIu64 "-%" PRIu64 "  holds ", i,
                      word, kind_names[kind_of(word)], first, first + values_covered(word) - 1);
        concise_set *alone;
        require(concise_view(&alone, stored.bytes + 4 * i, 4, &args->options), NULL);
        print_members(out, alone, first);
        concise_free(alone);
        first += values_covered(word);
    }
    free_stored(&stored);
    finish_output();
}

/* A WAH stream is canonical by its own rules. */
static const char *canonical_as(const stored_set *stored) {
    for (int wah = 0; wah < 2; wah++) {
        concise_options options = {.mode = wah ? CONCISE_MODE_WAH : CONCISE_MODE_CONCISE};
        concise_set *set;
        require(concise_convert(&set, stored->set, &options), NULL);
        size_t words = concise_word_count(set), same = 0;
        while (words == stored->length / 4 && same < words &&
               concise_word(set, same) == stored_word(stored, same))
            same++;
        concise_free(set);
        if (same == stored->length / 4)
            return wah ? "yes, as WAH" : "yes";
    }
    return "no";
}

void run_info(const arguments *args) {
    stored_set stored = read_stored(args->inputs[0], &args->options);
    size_t counts[KINDS] = {0};
    for (size_t i = 0; i < stored.length / 4; i++)
        counts[kind_of(stored_word(&stored, i))]++;
    uint32_t cardinality = concise_cardinality(stored.set), lowest, highest;
    FILE *out = open_output(args->output);
    (void)fprintf(out, "cardinality: %" PRIu32 "\n", cardinality);
    if (concise_min(stored.set, &lowest) && concise_max(stored.set, &highest))
        (void)fprintf(out, "min: %" PRIu32 "\nmax: %" PRIu32 "\nbits per value: %.4g\n", lowest,
                      highest, 8.0 * (double)stored.length / cardinality);
    (void)fprintf(out, "words: %zu\n", stored.length / 4);
    for (word_kind kind = LITERAL; kind < KINDS; kind++)
        (void)fprintf(out, "  %s: %zu\n", kind_names[kind], counts[kind]);
    (void)fprintf(out, "canonical: %s\n", canonical_as(&stored));
    free_stored(&stored);
    finish_output();
}
