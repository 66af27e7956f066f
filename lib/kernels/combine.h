/* The four operations. Each stretch of the operands takes the cheapest of three paths:
 *
 *   literals  both sides are literals, so the words combine directly;
 *   leap      a fill on one side skips, copies or complements the words that it covers;
 *   merge     anything else is decoded, merged and encoded, a chunk at a time. */
#ifndef CONCISE_COMBINE_H
#define CONCISE_COMBINE_H

#include "merge.h"
#include "scan.h"

/* A leap costs about as much as merging this many words. Leaps go on while they earn it. */
#define LEAP_COST (LANES > 1 ? 2 * (int)LANES : 5)
#define MAX_LEAP_CREDIT (4 * LEAP_COST)

/* Merged chunks start small, in case leaps pay again soon. */
#define FIRST_CHUNK_WORDS 128u

typedef struct {
    cursor a, b;
    uint32_t block; /* the result is written up to here */
    uint32_t stop;  /* and has no members from here on */
    uint32_t chunk_words;
    bool b_is_denser;
} progress;

typedef struct {
    decoded_chunk a, b;
    entry_list list;
} scratch_space;

STAGE bool merge_stretch(operation op, progress *p, scratch_space *scratch, writer *w) {
    /* The side that ran out first last time sets the limit, so little is decoded in vain. */
    uint32_t flip = op == OP_ANDNOT ? PAYLOAD_MASK : 0, most = p->chunk_words, limit = p->stop;
    if (p->b_is_denser)
        limit = decode_chunk(&scratch->b, p->b.set, p->b.place, most, limit, flip);
    limit = decode_chunk(&scratch->a, p->a.set, p->a.place, most, limit, 0);
    if (!p->b_is_denser)
        limit = decode_chunk(&scratch->b, p->b.set, p->b.place, most, limit, flip);
    clip_chunk(&scratch->a, &p->a, p->block, limit);
    clip_chunk(&scratch->b, &p->b, p->block, limit);
    p->block = limit;
    p->b_is_denser = scratch->b.count > scratch->a.count;
    p->chunk_words = min_u32(2 * most, CHUNK_WORDS);
    return write_entries(w, &scratch->list,
                         merge_chunks(op, &scratch->list, &scratch->a, &scratch->b, w->head));
}

/* Fewer literals than this are not worth a path of their own. */
#define MIN_LITERALS 16u

LANE_STEP bool literals_ahead(const cursor *c, uint32_t block) {
    if (c->place.start != block || c->end != block + 1 ||
        c->set->size - c->place.word < MIN_LITERALS)
        return false;
    lanes all = v_splat(LITERAL_FLAG);
    for (uint32_t i = 0; i < MIN_LITERALS; i += LANES)
        all = v_and(all, load_whole(source_of(c->set), c->place.word + i));
    return m_bits(v_top_bit(all)) == ALL_LANES;
}

/* Both cursors have literals ahead. */
LANE_STEP bool literal_stretch_of(operation op, progress *p, scratch_space *scratch, writer *w) {
    word_source a = source_of(p->a.set), b = source_of(p->b.set);
    uint32_t i = p->a.place.word, j = p->b.place.word, count = 0;
    uint32_t most = min_u32(CHUNK_WORDS, min_u32(a.size - i, b.size - j));
    if (!writer_reserve(w, 2 + most))
        return false;

    /* The blocks go straight to the output, in the hope that none is homogeneous. */
    uint32_t size_before = w->size, homogeneous = 0;
    writer_emit(w, p->block);
    uint32_t *out = w->words + w->size;
    for (; count + LANES <= most; count += LANES) {
        lanes x = load_whole(a, i + count), y = load_whole(b, j + count);
        if (m_bits(v_top_bit(v_and(x, y))) != ALL_LANES)
            break;
        lanes blocks = combine_lanes(op, x, y);
        homogeneous |= m_bits(v_equal(variety(blocks), v_splat(0)));
        v_store(out + count, blocks);
    }
    uint32_t start = p->block;
    p->block += count;
    cursor_move(&p->a, (word_place){i + count, p->block});
    cursor_move(&p->b, (word_place){j + count, p->block});
    if (homogeneous) {
        w->size = size_before;
        return write_blocks(w, &scratch->list, out, count, start);
    }
    w->size += count - 1;
    w->start = p->block - 1;
    w->head = out[count - 1];
    return true;
}

STAGE bool literal_stretch(operation op, progress *p, scratch_space *scratch, writer *w) {
    return SPECIALISED(literal_stretch_of, op, p, scratch, w);
}

/* Writes the words from `from` to `to`, both included, XORed with `flip`. The last stays open. */
STAGE bool copy_words(writer *w, const concise_set *set, word_place from, word_place to,
                      uint32_t flip) {
    bool verbatim = words_fit_mode(set, w->mixed_fills);
    for (;; from.word++) {
        if (!writer_reserve(w, 2))
            return false;
        uint32_t word = word_at(set, from.word), head = word_head(word) ^ flip;
        if (verbatim && head != block_colour(w->head))
            break;
        writer_push(w, from.start, head);
        if (from.word == to.word)
            return true;
        from.start += word_length(word);
    }
    writer_emit(w, from.start);
    while (from.word < to.word) {
        uint32_t count = min_u32(to.word - from.word, WRITER_BUFFER_WORDS);
        if (!writer_reserve(w, count))
            return false;
        uint32_t *out = memcpy(w->words + w->size, set->words + from.word, count * sizeof *out);
        for (uint32_t i = 0; flip && i < count; i++)
            out[i] = word_complement(out[i]);
        w->size += count;
        from.word += count;
    }
    w->start = to.start;
    w->head = word_head(set->words[to.word]) ^ flip;
    return true;
}

/* `near` starts at `block`. The other side is one colour from there up to `end`, and turns a zero
 * block of `near` into `if_zero` and a full one into `if_ones`. Moves `near` to `end`. */
LANE_STEP bool leap(cursor *near, uint32_t block, uint32_t end, uint32_t if_zero, uint32_t if_ones,
                    writer *w) {
    const concise_set *set = near->set;
    uint32_t flip = if_zero & PAYLOAD_MASK;
    if (near->end >= end) {
        writer_push(w, block, if_zero == if_ones ? if_zero : near->head ^ flip);
        if (near->end == end)
            cursor_advance(near);
        return true;
    }
    word_place from = near->place;
    if (end < set->blocks) {
        cursor_advance(near);
        if (near->end < end)
            cursor_move(near, locate(set, near->place, end - 1));
    } else {
        uint32_t last = set->size - 1, length = word_length(word_at(set, last));
        cursor_move(near, set->is_view ? locate(set, from, set->blocks - 1)
                                       : (word_place){last, set->blocks - length});
    }
    if (if_zero == if_ones)
        writer_push(w, block, if_zero);
    else if (!copy_words(w, set, from, near->place, flip))
        return false;
    if (near->end <= end) {
        cursor_advance(near);
        if (near->place.start < end && if_zero != if_ones) { /* the zeros after the last word */
            if (!writer_reserve(w, 2))
                return false;
            writer_push(w, near->place.start, if_zero);
        }
    }
    return true;
}

/* Writes the block where both cursors stand, and goes on to the end of the longer word. */
LANE_STEP bool leap_stretch(operation op, progress *p, writer *w) {
    cursor *a = &p->a, *b = &p->b;
    if (!writer_reserve(w, 4))
        return false;
    writer_push(w, p->block,
                combine_blocks(op, cursor_block(a, p->block), cursor_block(b, p->block)));
    uint32_t block = min_u32(a->end, b->end), end = min_u32(max_u32(a->end, b->end), p->stop);
    p->block = end;
    bool ok = true;
    if (block < end && a->end < b->end) {
        uint32_t colour = block_colour(b->head);
        cursor_advance(a);
        ok = leap(a, block, end, combine_blocks(op, ZERO_BLOCK, colour),
                  combine_blocks(op, ONES_BLOCK, colour), w);
    } else if (block < end) {
        uint32_t colour = block_colour(a->head);
        cursor_advance(b);
        ok = leap(b, block, end, combine_blocks(op, colour, ZERO_BLOCK),
                  combine_blocks(op, colour, ONES_BLOCK), w);
    }
    if (a->end == end)
        cursor_advance(a);
    if (b->end == end)
        cursor_advance(b);
    return ok;
}

LANE_STEP bool combine_with(operation op, const concise_set *left, const concise_set *right,
                            writer *w) {
    scratch_space scratch;
    progress p = {.a = cursor_begin(left),
                  .b = cursor_begin(right),
                  .stop = result_blocks(op, left, right),
                  .chunk_words = FIRST_CHUNK_WORDS};
    int credit = LEAP_COST;
    while (p.block < p.stop && !(w->stop_at_first && writer_has_members(w))) {
        uint32_t i = p.a.place.word, j = p.b.place.word;
        uint32_t fewest_left = min_u32(left->size - i, right->size - j);
        bool ok;
        if (literals_ahead(&p.a, p.block) && literals_ahead(&p.b, p.block)) {
            ok = literal_stretch(op, &p, &scratch, w);
            p.chunk_words = FIRST_CHUNK_WORDS;
        } else if (credit >= 0 || fewest_left <= 2) {
            ok = leap_stretch(op, &p, w);
            credit += (int)(p.a.place.word - i + p.b.place.word - j) - LEAP_COST;
            if (credit > MAX_LEAP_CREDIT) {
                credit = MAX_LEAP_CREDIT;
                p.chunk_words = FIRST_CHUNK_WORDS;
            }
        } else {
            ok = merge_stretch(op, &p, &scratch, w);
            credit = 0;
        }
        if (!ok)
            return false;
    }
    return writer_close(w, p.block);
}

STAGE bool combine(operation op, const concise_set *left, const concise_set *right, writer *w) {
    return SPECIALISED(combine_with, op, left, right, w);
}

STAGE void count_written(writer *w, const uint32_t *words, uint32_t count) {
    word_source source = {(const unsigned char *)words, count, false};
    *(uint32_t *)w->sink_context += count_source(source, 0);
}

STAGE uint32_t combine_count(operation op, const concise_set *left, const concise_set *right,
                             bool stop_at_first) {
    uint32_t total = 0;
    writer w;
    writer_open_sink(&w, left->mixed_fills, count_written, &total);
    w.stop_at_first = stop_at_first;
    combine(op, left, right, &w);
    if (w.size > 0)
        count_written(&w, w.words, w.size);
    return total;
}

#endif
