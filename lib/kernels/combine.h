/* The four operations. Each stretch of the operands takes the cheapest of four paths:
 *
 *   literals  both sides are literals, so the words combine directly;
 *   leap      a fill on one side skips, copies or complements the words that it covers;
 *   window    short words are spread out as plain blocks, which combine directly;
 *   merge     anything else is decoded, merged and encoded, a chunk at a time. */
#ifndef CONCISE_COMBINE_H
#define CONCISE_COMBINE_H

#include "merge.h"
#include "scan.h"
#include "window.h"

/* A leap costs about as much as merging this many words. Leaps go on while they earn it. */
#define LEAP_COST (2 * (int)LANES)
#define MAX_LEAP_CREDIT (4 * LEAP_COST)

/* A window costs by blocks and a merge by words. They break even about here. */
#define DENSE_BLOCKS_PER_WORD 2u

/* Merged chunks start small, in case leaps pay again soon. */
#define FIRST_CHUNK_WORDS 128u

typedef struct {
    cursor a, b;
    uint32_t block; /* the result is written up to here */
    uint32_t stop;  /* and has no members from here on */
    uint32_t chunk_words;
    bool b_is_denser;
    bool mostly_short; /* the last stretch had few fills longer than a block or two */
} progress;

typedef struct {
    union {
        struct {
            decoded_chunk a, b;
        };
        window windows[2];
    };
    entry_list list;
} scratch_space;

STAGE bool merge_stretch(operation op, progress *p, scratch_space *scratch, writer *w) {
    /* The side that ran out first last time sets the limit, so little is decoded in vain. */
    uint32_t most = p->chunk_words, limit = p->stop;
    if (p->b_is_denser)
        limit = decode_chunk(&scratch->b, p->b.set, p->b.place, most, limit);
    limit = decode_chunk(&scratch->a, p->a.set, p->a.place, most, limit);
    if (!p->b_is_denser)
        limit = decode_chunk(&scratch->b, p->b.set, p->b.place, most, limit);
    clip_chunk(&scratch->a, &p->a, p->block, limit);
    clip_chunk(&scratch->b, &p->b, p->block, limit);
    p->block = limit;
    p->b_is_denser = scratch->b.count > scratch->a.count;
    p->chunk_words = min_u32(2 * most, CHUNK_WORDS);
    return write_entries(w, &scratch->list,
                         merge_chunks(op, &scratch->list, &scratch->a, &scratch->b, w->head));
}

LANE_STEP bool window_stretch_of(operation op, progress *p, scratch_space *scratch, writer *w) {
    uint32_t start = p->block, end = min_u32(p->a.set->blocks, p->b.set->blocks);
    uint32_t width = min_u32(2 * p->chunk_words, end - start);
    expand_window(&scratch->windows[0], &p->a, start, width, p->mostly_short);
    expand_window(&scratch->windows[1], &p->b, start, width, p->mostly_short);
    uint32_t *a = window_blocks(&scratch->windows[0]), *b = window_blocks(&scratch->windows[1]);
    for (size_t i = 0; i < width; i += LANES)
        v_store(a + i, combine_lanes(op, v_load(a + i), v_load(b + i)));
    p->block += width;
    p->chunk_words = min_u32(2 * p->chunk_words, CHUNK_WORDS);
    return write_blocks(w, &scratch->list, a, width, start);
}

STAGE bool window_stretch(operation op, progress *p, scratch_space *scratch, writer *w) {
    return SPECIALISED(window_stretch_of, op, p, scratch, w);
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

/* Combines whole vectors for as long as both hold only literals. Returns how many words. */
LANE_STEP uint32_t combine_literals(operation op, uint32_t *out, word_source a, word_source b,
                                    size_t i, size_t j, size_t most, lanes *least_variety) {
    size_t count = 0;
    for (; count + LANES <= most; count += LANES) {
        lanes x = load_whole(a, i + count), y = load_whole(b, j + count);
        if (m_bits(v_top_bit(v_and(x, y))) != ALL_LANES)
            break;
        lanes blocks = combine_lanes(op, x, y);
        *least_variety = v_min(*least_variety, variety(blocks));
        v_store(out + count, blocks);
    }
    return (uint32_t)count;
}

/* Both cursors have literals ahead. */
LANE_STEP bool literal_stretch_of(operation op, progress *p, scratch_space *scratch, writer *w) {
    word_source a = source_of(p->a.set), b = source_of(p->b.set);
    uint32_t i = p->a.place.word, j = p->b.place.word, count;
    uint32_t most = min_u32(WINDOW_BLOCKS, min_u32(a.size - i, b.size - j));
    if (!writer_reserve(w, 2 + most))
        return false;

    /* The blocks go straight to the output, in the hope that none is homogeneous. */
    uint32_t size_before = w->size;
    lanes least_variety = v_splat(PAYLOAD_MASK);
    writer_emit(w, p->block);
    uint32_t *out = w->words + w->size;
    count = a.is_view || b.is_view
                ? combine_literals(op, out, a, b, i, j, most, &least_variety)
                : combine_literals(op, out, in_memory(a), in_memory(b), i, j, most, &least_variety);
    uint32_t start = p->block;
    p->block += count;
    cursor_move(&p->a, (word_place){i + count, p->block});
    cursor_move(&p->b, (word_place){j + count, p->block});
    if (m_bits(v_equal(least_variety, v_splat(0)))) {
        w->size = size_before;
        uint32_t *blocks = memcpy(window_blocks(scratch->windows), out, count * sizeof *out);
        return write_blocks(w, &scratch->list, blocks, count, start);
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
    /* Operands of like size and range seldom have anything to leap over. */
    uint32_t fewer = min_u32(left->size, right->size), more = max_u32(left->size, right->size);
    int credit = fewer >= 4 * LANES && more < 2 * fewer ? 0 : LEAP_COST;
    bool is_dense = p.stop <= (left->size + right->size) * DENSE_BLOCKS_PER_WORD;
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
            uint32_t start = p.block;
            ok = (is_dense ? window_stretch : merge_stretch)(op, &p, &scratch, w);
            uint32_t words = p.a.place.word - i + p.b.place.word - j;
            p.mostly_short = 5 * (p.block - start) <= 4 * words;
            is_dense = p.block - start <= words * DENSE_BLOCKS_PER_WORD;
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
