/* The words of EWAH, the bitmap of Lemire, Kaser and Aouiche. Define the type `word` first.
 *
 * A stream repeats a marker and then its literal words. From its lowest bit up, a marker holds:
 *
 *   1 bit        the bit of a run of identical words, which comes before the literals
 *   half a word  the length of that run, in words
 *   the rest     the number of literals
 *
 * No literal is all zeros or all ones, and no stream ends in zeros. The empty set is one marker. */
#ifndef COMPETITORS_EWAH_STREAM_H
#define COMPETITORS_EWAH_STREAM_H

#include "../instructions.h"

#include <stdlib.h>
#include <string.h>

#define WORD_BITS (8 * sizeof(word))
#define ONES (~(word)0)
#define LONGEST_RUN (ONES >> WORD_BITS / 2)
#define MOST_LITERALS (LONGEST_RUN >> 1)
#define ONE_LITERAL ((word)1 << (WORD_BITS / 2 + 1))

INLINE word fill_of(word marker) { return -(marker & 1); }
INLINE size_t run_of(word marker) { return marker >> 1 & LONGEST_RUN; }
INLINE size_t literals_of(word marker) { return marker / ONE_LITERAL; }
INLINE bool is_homogeneous(word value) { return (word)(value + 1) <= 1; }
INLINE size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

typedef struct {
    word *words;
    size_t size, capacity; /* with no capacity, the words are borrowed */
    size_t last_marker;
    size_t length; /* in uncompressed words */
} bitmap;

/* Adds to a bitmap that has room. */
typedef struct {
    word *marker, *end;
    size_t length;
    word owed_fill; /* a run is written only once it has ended */
    size_t owed;
} writer;

INLINE writer writer_at_end(const bitmap *b) {
    return (writer){b->words + b->last_marker, b->words + b->size, b->length, 0, 0};
}

INLINE void start_marker(writer *w) {
    w->marker = w->end++;
    *w->marker = 0;
}

INLINE void write_run(writer *w, word fill, size_t count) {
    if (literals_of(*w->marker) > 0 || (*w->marker && fill_of(*w->marker) != fill))
        start_marker(w);
    for (;; start_marker(w)) {
        size_t part = smaller(count, LONGEST_RUN - run_of(*w->marker));
        *w->marker = (*w->marker | (fill & 1)) + (word)(part << 1);
        if ((count -= part) == 0)
            return;
    }
}

INLINE void pay_run(writer *w) {
    if (w->owed > 0)
        write_run(w, w->owed_fill, w->owed);
    w->owed = 0;
}

INLINE void put_run(writer *w, word fill, size_t count) {
    if (fill != w->owed_fill && count > 0) {
        pay_run(w);
        w->owed_fill = fill;
    }
    w->owed += count;
    w->length += count;
}

INLINE void writer_close(writer *w, bitmap *b) {
    if (w->owed_fill)
        pay_run(w);
    b->last_marker = (size_t)(w->marker - b->words);
    b->size = (size_t)(w->end - b->words);
    b->length = w->length - w->owed;
}

/* Takes in so many that were stored at the end. The marker has room for them. */
INLINE void count_literals(writer *w, size_t count) {
    *w->marker += (word)count * ONE_LITERAL;
    w->end += count;
    w->length += count;
}

/* Each is taken xor `flip`, and none is then all zeros or all ones. */
INLINE void put_literals(writer *w, const word *literals, size_t count, word flip) {
    pay_run(w);
    for (;; start_marker(w)) {
        size_t part = smaller(count, MOST_LITERALS - literals_of(*w->marker));
        if (part == 1) /* as on any sparse set; it spares the start of a vector loop */
            *w->end = *literals ^ flip;
        else
            for (size_t i = 0; i < part; i++)
                w->end[i] = literals[i] ^ flip;
        count_literals(w, part);
        literals += part;
        if ((count -= part) == 0)
            return;
    }
}

INLINE void put_word(writer *w, word value) {
    if (is_homogeneous(value))
        put_run(w, value, 1);
    else
        put_literals(w, &value, 1, 0);
}

/* What is left of one marker's run and literals. */
typedef struct {
    const word *at, *end;
    word fill;
    size_t run, literals;
} cursor;

INLINE cursor cursor_at_start(const bitmap *b) {
    return (cursor){b->words, b->words + b->size, 0, 0, 0};
}

/* Moves on to a marker with something left, unless the stream has ended. */
INLINE bool has_more(cursor *c) {
    while (c->run + c->literals == 0) {
        if (c->at == c->end)
            return false;
        word marker = *c->at++;
        *c = (cursor){c->at, c->end, fill_of(marker), run_of(marker), literals_of(marker)};
    }
    return true;
}

INLINE void pass_literals(cursor *c, size_t count) {
    c->at += count;
    c->literals -= count;
}

#endif
