/* Turns blocks into canonical words.
 *
 * Its input is a rising list of entries (start, head): the block at `start` is `head`, and the
 * blocks from there to the next entry are block_colour(head). An entry that only continues that
 * colour is dropped. Each one that stays makes one word or two, once its length is known. */
#ifndef CONCISE_WRITER_H
#define CONCISE_WRITER_H

#include "cursor.h"

/* The most that one writer_reserve() may ask of a writer with a sink. */
#define WRITER_BUFFER_WORDS 2304u

/* Vector stores may overshoot the reserved words by this many. */
#define WRITER_PADDING 32u

/* The blocks whose marks fit the writer's own buffer. */
#define WRITER_BUFFER_MARKS (WRITER_BUFFER_WORDS * MOST_BLOCKS_PER_MARK)

typedef struct writer writer;

/* Consumes finished words, for a writer that builds no set. */
typedef void word_sink(writer *w, const uint32_t *words, uint32_t count);

struct writer {
    uint32_t *words;
    uint32_t size;
    uint32_t room;        /* There is no limit once the target has room for `bound` words. */
    uint32_t head, start; /* the open entry */
    uint32_t blocks;      /* The most that the target can have, and the truth once it is closed. */
    bool mixed_fills;
    bool counts_only;   /* words may be left out, if their members are added to the next field */
    bool replaces_left; /* The left operand is freed afterwards, so marks would serve only once. */
    uint32_t members;
    uint32_t bound; /* the most words that the target can need */
    concise_set *target;
    uint32_t indexed_entries; /* of the target, that are known already */

    /* The encoder of plain blocks knows the marks and the members of what it writes. It records
     * them for as long as it has written everything, which is up to block `marked`. */
    unsigned char *marks;
    uint32_t marked, marks_room;
    bool may_have_ones;
    uint32_t mending_rests; /* For so many more windows, that encoder does not try to mend. */

    word_sink *sink;
    void *sink_context;
    /* Small results never pay for an allocation of the worst-case size. */
    uint32_t buffer[WRITER_BUFFER_WORDS + WRITER_PADDING];
    unsigned char marks_buffer[WRITER_BUFFER_MARKS / 8];
};

INLINE void writer_open(writer *w, bool mixed_fills) {
    w->words = w->buffer;
    w->size = w->start = w->blocks = w->bound = w->members = 0;
    w->room = WRITER_BUFFER_WORDS;
    w->head = ZERO_BLOCK;
    w->mixed_fills = mixed_fills;
    w->counts_only = w->replaces_left = w->may_have_ones = false;
    w->marked = w->marks_room = w->mending_rests = 0;
    w->target = NULL;
    w->sink = NULL;
}

/* The result will have at most so many words, and at most so many blocks. */
INLINE void writer_open_set(writer *w, concise_set *target, uint64_t words, uint32_t blocks) {
    writer_open(w, target->mixed_fills);
    w->target = target;
    w->indexed_entries = 1;
    w->bound = words < blocks ? (uint32_t)words : blocks;
    w->blocks = blocks;
    w->marks = w->marks_buffer;
    w->marks_room = WRITER_BUFFER_MARKS;
}

INLINE void writer_open_sink(writer *w, bool mixed_fills, word_sink *sink, void *context) {
    writer_open(w, mixed_fills);
    w->sink = sink;
    w->sink_context = context;
}

/* Reallocates the target, and keeps the starts and the marks that the writer has put there. */
bool concise_writer_resize(writer *w, uint32_t capacity, uint32_t groups);

/* Goes on in the target's own storage, with room for so many words in all. */
bool concise_writer_move(writer *w, uint32_t words);

/* Makes room for so many more words. It empties the buffer into the sink, if there is one. */
bool concise_writer_spill(writer *w, uint32_t words);

INLINE bool writer_reserve(writer *w, uint32_t words) {
    return w->size + words <= w->room || concise_writer_spill(w, words);
}

/* Writes the open entry, which ends at `end`. Needs room for two words. */
INLINE void writer_emit(writer *w, uint32_t end) {
    uint32_t length = end - w->start, head = w->head, size = w->size;
    uint32_t colour = block_colour(head), odd_bits = head ^ colour;
    uint32_t *out = w->words + size;
    bool fits_fill = w->mixed_fills ? at_most_one_bit(odd_bits) : odd_bits == 0;
    if (UNLIKELY(length > MAX_FILL_BLOCKS) && fits_fill) {
        out[0] = make_fill(colour, odd_bits, MAX_FILL_BLOCKS);
        out[1] = colour;
        w->size = size + 2;
        return;
    }
    bool is_long = length > 1;
    out[0] = blend(mask_if(is_long & fits_fill), make_fill(colour, odd_bits, length), head);
    out[1] = make_run(colour, length - 1);
    w->size = size + (length > 0) + (is_long & !fits_fill);
}

/* Needs room for two words. */
INLINE void writer_push(writer *w, uint32_t start, uint32_t head) {
    if (head == block_colour(w->head))
        return;
    writer_emit(w, start);
    w->start = start;
    w->head = head;
}

/* Tells a writer that only counts that it gets no entries for the blocks from `start` on. Otherwise
 * it would count an open fill of ones through them. */
INLINE void writer_skip(writer *w, uint32_t start) {
    writer_reserve(w, 2);
    writer_push(w, start, ZERO_BLOCK);
}

/* The last word, which ends at `end`, becomes the open entry again. */
INLINE void writer_reopen(writer *w, uint32_t end) {
    uint32_t word = w->words[--w->size];
    w->start = end - word_length(word);
    w->head = word_head(word);
}

/* Appends the complements of words that cannot join the one before. Needs room for them. */
INLINE void writer_append_complements(writer *w, const uint32_t *words, uint32_t count) {
    uint32_t *out = w->words + w->size;
    for (uint32_t i = 0; i < count; i++)
        out[i] = word_complement(words[i]);
    w->size += count;
}

/* Ends the set before block `end`, without its trailing zeros. */
INLINE bool writer_close(writer *w, uint32_t end) {
    if (!writer_reserve(w, 3))
        return false;
    writer_push(w, end, ZERO_BLOCK);
    w->blocks = w->start;
    if (w->head != ZERO_BLOCK) {
        w->words[w->size++] = w->head;
        w->blocks++;
    }
    return true;
}

#endif
