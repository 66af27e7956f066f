/* The commands that show stored words as they are, canonical or not. */
#include "cli.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define BLOCK_BITS 31u
#define FULL_BLOCK 0x7fffffffu

typedef enum { LITERAL, ZERO_FILL, ONE_FILL, MIXED_ZERO_FILL, MIXED_ONE_FILL, KINDS } word_kind;
static const char *const kind_names[] = {"literal", "zero fill", "one fill", "mixed zero fill",
                                         "mixed one fill"};

typedef struct {
    word_kind kind;
    uint32_t first_block, blocks;
    bool rest_is_full;
} word_fields;

/* The layout at the top of concise.h. */
static word_fields fields_of(uint32_t word) {
    if (word >> 31)
        return (word_fields){LITERAL, word & FULL_BLOCK, 1, false};
    bool full = word >> 30;
    uint32_t position = word >> 25 & 31, flipped = (1u << position) >> 1;
    return (word_fields){(word_kind)((position ? MIXED_ZERO_FILL : ZERO_FILL) + full),
                         (full ? FULL_BLOCK : 0) ^ flipped, (word & 0x1ffffff) + 1, full};
}

void printer_flush(range_printer *printer) {
    if (printer->first == printer->end)
        return;
    (void)fprintf(printer->out, "%s%" PRIu64, printer->started ? printer->separator : "",
                  printer->first);
    if (printer->end - printer->first > 1)
        (void)fprintf(printer->out, "-%" PRIu64, printer->end - 1);
    check_output();
    printer->started = true;
    printer->first = printer->end;
}

static void printer_add(range_printer *printer, uint64_t first, uint64_t end) {
    if (first != printer->end) {
        printer_flush(printer);
        printer->first = first;
    }
    printer->end = end;
}

uint64_t printer_add_word(range_printer *printer, uint32_t word, uint64_t first) {
    word_fields fields = fields_of(word);
    uint64_t end = first + (uint64_t)fields.blocks * BLOCK_BITS;
    for (uint32_t bit = 0; bit < BLOCK_BITS; bit++)
        if (fields.first_block >> bit & 1)
            printer_add(printer, first + bit, first + bit + 1);
    if (fields.rest_is_full && fields.blocks > 1)
        printer_add(printer, first + BLOCK_BITS, end);
    return end;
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
        word_fields fields = fields_of(word);
        (void)fprintf(out, "#%zu  %08" PRIx32 "  %-15s  covers %" PRIu64 "-%" PRIu64 "  holds ", i,
                      word, kind_names[fields.kind], first,
                      first + (uint64_t)fields.blocks * BLOCK_BITS - 1);
        range_printer printer = {.out = out, .separator = ", "};
        first = printer_add_word(&printer, word, first);
        printer_flush(&printer);
        (void)fputs(printer.started ? "\n" : "nothing\n", out);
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
        counts[fields_of(stored_word(&stored, i)).kind]++;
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
