/* EWAH's binary operations: one loop, which the compiler specialises. */
#ifndef COMPETITORS_EWAH_COMBINE_H
#define COMPETITORS_EWAH_COMBINE_H

#include "stream.h"

typedef enum { AND, OR, XOR, ANDNOT } rule;

INLINE word apply(rule op, word a, word b) {
    return op == AND ? a & b : op == OR ? a | b : op == XOR ? a ^ b : a & ~b;
}

/* Where a result goes: into a writer, or if that is NULL, into a count of its members. */
typedef struct {
    writer *w;
    uint64_t members;
} sink;

INLINE void sink_run(sink *s, word fill, size_t count) {
    if (s->w)
        put_run(s->w, fill, count);
    else
        s->members += fill ? count * WORD_BITS : 0;
}

INLINE void sink_word(sink *s, word value) {
    if (s->w)
        put_word(s->w, value);
    else
        s->members += (uint64_t)__builtin_popcountll(value);
}

INLINE void sink_literals(sink *s, const word *literals, size_t count, word flip) {
    if (s->w)
        put_literals(s->w, literals, count, flip);
    else
        for (size_t i = 0; i < count; i++)
            sink_word(s, literals[i] ^ flip);
}

/* Takes up to `count` words of `c` against a run, and returns how many it lacked. A 0 bit of theirs
 * gives `of_zeros`, and a 1 gives `of_ones`. */
INLINE size_t face_run(sink *s, cursor *c, size_t count, word of_zeros, word of_ones) {
    size_t left = count;
    while (left > 0 && has_more(c)) {
        size_t run = smaller(left, c->run), literals = smaller(left - run, c->literals);
        if (of_zeros != of_ones && run > 0)
            sink_run(s, c->fill ^ of_zeros, run);
        if (of_zeros != of_ones && literals > 0)
            sink_literals(s, c->at, literals, of_zeros);
        c->run -= run;
        pass_literals(c, literals);
        left -= run + literals;
    }
    if (of_zeros == of_ones)
        sink_run(s, of_zeros, count - left);
    return left;
}

/* A literal that follows a literal needs only a store, and is counted with its neighbours. */
INLINE void face_literals(rule op, sink *s, const word *a, const word *b, size_t count) {
    for (size_t i = 0; i < count;) {
        word value = apply(op, a[i], b[i]);
        sink_word(s, value);
        i++;
        if (!s->w || is_homogeneous(value))
            continue;
        size_t more = 0, most = smaller(count - i, MOST_LITERALS - literals_of(*s->w->marker));
        for (; more < most && !is_homogeneous(value = apply(op, a[i + more], b[i + more])); more++)
            s->w->end[more] = value;
        count_literals(s->w, more);
        i += more;
    }
}

INLINE void combine(rule op, const bitmap *left, const bitmap *right, sink *s) {
    cursor a = cursor_at_start(left), b = cursor_at_start(right);
    while (has_more(&a) && has_more(&b)) {
        if (a.run > b.run) {
            a.run = face_run(s, &b, a.run, apply(op, a.fill, 0), apply(op, a.fill, ONES));
        } else if (b.run > 0) {
            b.run = face_run(s, &a, b.run, apply(op, 0, b.fill), apply(op, ONES, b.fill));
        } else {
            size_t count = smaller(a.literals, b.literals);
            face_literals(op, s, a.at, b.at, count);
            pass_literals(&a, count);
            pass_literals(&b, count);
        }
    }
    if (apply(op, ONES, 0))
        face_run(s, &a, SIZE_MAX, 0, ONES);
    if (apply(op, 0, ONES))
        face_run(s, &b, SIZE_MAX, 0, ONES);
}

#endif
