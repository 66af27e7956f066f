#include "shapes.h"

#include <concise.h>
#include <endian.h>
#include <math.h>
#include <stdlib.h>

#define WORDS_OF_ALL_PAIRS 100000
#define MOST_RUNS_OF_ALL_PAIRS 1000000 /* a shape may make a word from thousands */
#define MOST_WORDS (1u << 16)
#define LAST_END (CONCISE_MAX_VALUE - 31)
#define QUANTILES 4096

/* Writes valid words, and leaves it to the library to make them canonical. */
typedef struct {
    uint32_t words[MOST_WORDS + 2], size;
    uint32_t block, bits; /* that is being written */
    uint32_t end;         /* of the values that are settled */
    uint32_t flip;        /* 1 for the complement */
    uint32_t strength;    /* about as many as the canonical words */
    uint32_t runs;        /* of all pairs so far */
    double traits[SIDE_TRAITS];
} pen;

static void put_word(pen *p, uint32_t word) { p->words[p->size++] = htobe32(word); }

static bool has_room(const pen *p) { return p->size < MOST_WORDS && p->end < LAST_END; }

static bool wants_more(const pen *p, uint32_t most_words) {
    return p->strength < most_words && p->runs < MOST_RUNS_OF_ALL_PAIRS && has_room(p);
}

/* Settles the values up to `end` as members, or as none. */
static void draw_until(pen *p, double until, uint32_t are_members) {
    uint32_t end = until < LAST_END ? (uint32_t)until : LAST_END, block = end / 31;
    if (end <= p->end || !has_room(p))
        return;
    uint32_t colour = 0 - (are_members ^ p->flip);
    p->bits |= colour << (p->end - 31 * p->block);
    if (block > p->block) {
        uint32_t odd_bits = (p->bits ^ colour) & 0x7fffffff, whole = block - p->block - 1;
        p->strength += whole > 0 && (odd_bits & (odd_bits - 1)) ? 2 : 1;
        put_word(p, 0x80000000 | p->bits);
        if (whole > 0)
            put_word(p, (colour & 0x40000000) | (whole - 1));
        p->block = block;
        p->bits = colour;
    }
    p->bits &= (1u << end % 31) - 1;
    p->end = end;
}

static double length_about(double mean, double jitter, uint64_t *state) {
    static float exponential[QUANTILES];
    for (size_t i = 0; exponential[QUANTILES - 1] == 0; i++)
        exponential[i] = -logf(((float)i + 0.5f) / QUANTILES);
    double factor = 1 - jitter + jitter * exponential[(size_t)(random_share(state) * QUANTILES)];
    return 1 + (double)(int64_t)((mean - 1) * factor + 0.5);
}

typedef struct {
    double start, width;
    uint64_t seed; /* of its members */
} cluster;

static void draw_cluster(pen *p, cluster c, uint32_t most_words) {
    const double *t = p->traits, end = c.start + c.width;
    for (double at = c.start; at < end && wants_more(p, most_words); p->runs++) {
        draw_until(p, at, 0);
        at += length_about(t[RUN], t[INNER_JITTER], &c.seed);
        draw_until(p, at < end ? at : end, 1);
        at += length_about(t[HOLE], t[INNER_JITTER], &c.seed);
    }
}

static double in_units(double length, double unit) {
    return unit == 1 ? length : unit * ceil(length / unit);
}

static cluster cluster_after(cluster last, const pen *p, double unit, uint64_t *state) {
    const double *t = p->traits;
    double gap = length_about(t[GAP], t[JITTER], state);
    return (cluster){in_units(last.start + last.width + gap, unit),
                     in_units(length_about(t[CLUSTER], t[JITTER], state), unit),
                     (uint64_t)(random_share(state) * 0x1p63)};
}

/* The right side's cluster that goes with `left`, which `next` follows. */
static cluster companion_of(cluster left, cluster next, cluster own, const double *pair,
                            uint64_t *state) {
    if (random_share(state) < pair[STRAYS])
        own.start = floor(left.start + random_share(state) * (next.start - left.start));
    else if (pair[SHARING] == MEMBERS)
        own = left;
    else
        own.start = left.start;
    own.width = fmin(own.width, next.start - own.start);
    own.start += pair[SHIFT];
    return own;
}

static void draw_pair(pen *pens, const double *pair, uint64_t *state) {
    uint32_t most_words = (uint32_t)pair[WORDS];
    double unit = pair[ALIGNED] != 0 ? 31 : 1;
    cluster next[2] = {cluster_after((cluster){0}, &pens[0], unit, state),
                       cluster_after((cluster){.start = pair[SHIFT]}, &pens[1], unit, state)};
    while (wants_more(&pens[0], most_words) && wants_more(&pens[1], most_words)) {
        int side = pair[SHARING] == NOTHING && next[1].start < next[0].start;
        cluster now = next[side];
        next[side] = cluster_after(now, &pens[side], unit, state);
        draw_cluster(&pens[side], now, most_words);
        if (pair[SHARING] == NOTHING)
            continue;
        cluster own = cluster_after(now, &pens[1], unit, state);
        draw_cluster(&pens[1], companion_of(now, next[0], own, pair, state), most_words);
    }
}

static operand finished(pen *p, uint32_t end, uint64_t *members) {
    concise_set *set;
    draw_until(p, end, 0);
    put_word(p, 0x80000000 | p->bits);
    require(!concise_deserialize(&set, p->words, p->size * sizeof *p->words, NULL),
            "out of memory");
    operand stored = {malloc(concise_serialized_size(set) + 1), concise_serialized_size(set)};
    require(stored.bytes && !concise_serialize(set, stored.bytes, stored.length), "out of memory");
    *members += concise_cardinality(set);
    concise_free(set);
    return stored;
}

void operands_draw(operands *drawn, const shape *s, uint64_t *state) {
    static pen pens[2];
    double pair[TRAITS];
    for (pair_trait which = WORDS; which < TRAITS; which++)
        pair[which] = trait_of_pair(s, which);
    for (int side = 0; side < 2; side++) {
        for (side_trait which = 0; which < SIDE_TRAITS; which++)
            pens[side].traits[which] = trait_of_side(s, side, which);
        pens[side].flip = pens[side].traits[INVERTED] != 0;
        pens[side].runs = 0;
    }
    drawn->count = drawn->members = 0;
    for (size_t words = 0; words < WORDS_OF_ALL_PAIRS && drawn->count < MOST_PAIRS &&
                           pens[0].runs + pens[1].runs < MOST_RUNS_OF_ALL_PAIRS;) {
        for (pen *p = pens; p < pens + 2; p++)
            p->size = p->block = p->bits = p->end = p->strength = 0;
        draw_pair(pens, pair, state);
        words += pens[0].strength + pens[1].strength;
        uint32_t end = pens[0].end > pens[1].end ? pens[0].end : pens[1].end;
        for (int side = 0; side < 2; side++)
            drawn->pairs[drawn->count][side] = finished(&pens[side], end, &drawn->members);
        drawn->count++;
    }
}

void operands_free(operands *drawn) {
    for (size_t i = 0; i < drawn->count; i++) {
        free(drawn->pairs[i][0].bytes);
        free(drawn->pairs[i][1].bytes);
    }
}
