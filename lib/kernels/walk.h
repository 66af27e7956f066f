/* The path that goes word by word, with the branches of the paper's algorithm and less work between
 * them. So it is never much slower than that, whatever the shape. Where one fill covers many words
 * of the other side, it leaps over them through the index. */
#ifndef CONCISE_WALK_H
#define CONCISE_WALK_H

#include "count.h"
#include "merge.h"
#include "progress.h"

/* The most words of a side in one step, apart from leaps and whole vectors. */
#define STEP_WORDS 24u
#define LITERALS_BEFORE_VECTORS 4u
#define STEP_ROOM (2 * STEP_WORDS + 4 + LANES)

/* One operand. Its words before `next` reach up to block `until`, and the last has that colour. */
typedef struct {
    const unsigned char *next;
    uint32_t until, colour;
    const concise_set *set;
} strand;

/* The functions below are specialised on the first three fields. */
typedef struct {
    operation op;
    bool counts_only, has_views;
    bool mixed_fills;
    uint32_t *out, *full; /* there is always a word before `out`, which may still grow */
    uint32_t members;
    uint32_t block, limit; /* before the second, neither side runs out of words */
    int effort_left;
    writer *w;
} walker;

LANE_STEP uint32_t position_of(const strand *s) {
    return (uint32_t)((size_t)(s->next - s->set->bytes) / sizeof(uint32_t));
}

LANE_STEP uint32_t next_word(const walker *k, const strand *s) {
    uint32_t word;
    memcpy(&word, s->next, sizeof word);
    return k->has_views && s->set->is_view ? big_endian(word) : word;
}

LANE_STEP void move_on(strand *s, size_t words) { s->next += words * sizeof(uint32_t); }

LANE_STEP void put_run(walker *k, uint32_t colour, uint32_t length) {
    if (k->counts_only) {
        k->members += BLOCK_BITS * length & mask_if(colour == ONES_BLOCK);
        return;
    }
    uint32_t last = k->out[-1], odd_bits = last ^ colour;
    if (odd_bits >> 30 == 2) /* a fill of this colour */
        k->out[-1] = last + length;
    else if (is_literal(last) && !(odd_bits & (odd_bits - k->mixed_fills)))
        k->out[-1] = make_fill(colour, odd_bits, length + 1);
    else
        *k->out++ = length == 1 ? colour : make_fill(colour, 0, length);
}

LANE_STEP void put_block(walker *k, uint32_t block) {
    if (k->counts_only && block != ZERO_BLOCK)
        k->members += bit_count(block & PAYLOAD_MASK);
    else if (is_homogeneous(block))
        put_run(k, block, 1);
    else
        *k->out++ = block;
}

/* The first `length` blocks of a fill. */
LANE_STEP void put_fill(walker *k, uint32_t fill, uint32_t length) {
    if (!(fill & POSITION_MASK)) {
        put_run(k, fill_block(fill), length);
    } else if (k->counts_only) {
        k->members += is_ones_fill(fill) ? BLOCK_BITS * length - 1 : 1;
    } else if (k->mixed_fills && length > 1) {
        *k->out++ = (fill & ~COUNT_MASK) | (length - 1);
    } else {
        *k->out++ = word_head(fill);
        if (length > 1)
            put_run(k, fill_block(fill), length - 1);
    }
}

/* Whether so many words surely lie between the strand and block `end`. */
LANE_STEP bool is_far(const strand *s, uint32_t end) {
    const concise_set *set = s->set;
    uint32_t entry = position_of(s) / INDEX_STRIDE + 2;
    if (end >= set->blocks)
        return position_of(s) + STEP_WORDS / 3 < set->size;
    return set->index && entry < index_entries(set->size) && set->index[entry] < end;
}

STAGE word_place word_before(const concise_set *set, word_place from, uint32_t end) {
    if (end < set->blocks || set->is_view)
        return locate(set, from, end - 1);
    return (word_place){set->size - 1, set->blocks - word_length(set->words[set->size - 1])};
}

/* Copies words that cannot join the one before `out`. Returns where they end, or NULL. */
STAGE uint32_t *copy_words(writer *w, uint32_t *out, const uint32_t *words, uint32_t count,
                           uint32_t flip) {
    w->size = (uint32_t)(out - w->words);
    if (!writer_reserve(w, count + STEP_ROOM))
        return NULL;
    out = w->words + w->size;
    if (!flip)
        memcpy(out, words, count * sizeof *out);
    for (uint32_t i = 0; flip && i < count; i++)
        out[i] = word_complement(words[i]);
    return out + count;
}

LANE_STEP void learn_room(walker *k) {
    const writer *w = k->w;
    k->full = w->words + (w->words == w->buffer ? w->room - STEP_ROOM : w->bound);
}

/* What the far side's fill does to the near side's words. */
typedef enum { SKIPS, KEEPS } effect;

/* Passes all but the last of the words before block `end`, if they are many. */
LANE_STEP bool leap(walker *k, strand *near, uint32_t end, effect does, uint32_t flip) {
    if (!DECIDE(is_far(near, end)))
        return true;
    word_place from = {position_of(near), near->until}, last = word_before(near->set, from, end);
    if (does == KEEPS && k->counts_only) {
        uint32_t members = count_words(near->set, from.word, last.word);
        k->members += flip ? BLOCK_BITS * (last.start - from.start) - members : members;
    } else if (does == KEEPS) {
        k->out =
            copy_words(k->w, k->out, near->set->words + from.word, last.word - from.word, flip);
        if (!k->out)
            return false;
        learn_room(k);
    }
    move_on(near, last.word - from.word);
    near->until = last.start;
    k->effort_left -= LEAP_EFFORT;
    return true;
}

/* Whether a leap would be worth it, if the set's words lay evenly. */
LANE_STEP bool looks_far(const strand *s, uint32_t end) {
    return DECIDE((uint64_t)(end - s->until) * s->set->size >=
                  (uint64_t)2 * INDEX_STRIDE * s->set->blocks);
}

LANE_STEP uint32_t take_word(const walker *k, strand *s) {
    uint32_t word = next_word(k, s);
    move_on(s, 1);
    s->until += word_length(word);
    return word;
}

LANE_STEP void skip_words(walker *k, strand *near, uint32_t end) {
    uint32_t word = take_word(k, near);
    for (uint32_t words = 0; near->until < end; word = take_word(k, near), k->effort_left--)
        if (UNLIKELY(words++ == 0 ? looks_far(near, end) : words % STEP_WORDS == 0))
            leap(k, near, end, SKIPS, 0);
    near->colour = fill_block(word);
}

/* Puts the next word, or as much of it as lies before block `end`. */
LANE_STEP void keep_word(walker *k, strand *near, uint32_t end, uint32_t flip) {
    uint32_t word = next_word(k, near), start = near->until++;
    move_on(near, 1);
    if (is_literal(word)) {
        put_block(k, word ^ flip);
        return;
    }
    near->until += word & COUNT_MASK;
    near->colour = fill_block(word);
    put_fill(k, word ^ (flip & ONES_FILL_FLAG), min_u32(near->until, end) - start);
}

/* After the first, canonical words stay so. It may leave some for the next step. */
LANE_STEP bool keep_words(walker *k, strand *near, uint32_t end, uint32_t flip) {
    keep_word(k, near, end, flip);
    if (near->until >= end)
        return true;
    uint32_t words = 1;
    if (UNLIKELY(!k->counts_only && !words_fit_mode(near->set, k->mixed_fills))) {
        for (; near->until < end && words < STEP_WORDS; words++)
            keep_word(k, near, end, flip);
        k->effort_left -= 3 * (int)words;
        return true;
    }
    if (UNLIKELY(looks_far(near, end)) && !leap(k, near, end, KEEPS, flip))
        return false;
    for (uint32_t word; near->until + word_length(word = next_word(k, near)) < end;) {
        word = take_word(k, near) ^ (flip & (spread_top_bit(word) | ONES_FILL_FLAG));
        if (k->counts_only)
            k->members += word_cardinality(word);
        else
            *k->out++ = word;
        if (UNLIKELY(++words == STEP_WORDS))
            break;
    }
    k->effort_left -= (int)words;
    if (UNLIKELY(words == STEP_WORDS))
        return leap(k, near, end, KEEPS, flip);
    keep_word(k, near, end, flip);
    return true;
}

/* Goes to the end of the far side's fill, which is no nearer than that of the near side's word. */
LANE_STEP bool step_over_fill(walker *k, bool near_is_left, strand *near, const strand *far) {
    uint32_t if_zero = near_is_left ? combine_blocks(k->op, ZERO_BLOCK, far->colour)
                                    : combine_blocks(k->op, far->colour, ZERO_BLOCK);
    uint32_t if_ones = near_is_left ? combine_blocks(k->op, ONES_BLOCK, far->colour)
                                    : combine_blocks(k->op, far->colour, ONES_BLOCK);
    bool may_flip = k->op == OP_XOR || (k->op == OP_ANDNOT && !near_is_left);
    uint32_t flip = may_flip ? if_zero & PAYLOAD_MASK : 0;
    uint32_t start = k->block, end = k->block = min_u32(far->until, k->limit);
    if (k->op != OP_XOR && if_zero == if_ones) {
        if (!k->counts_only)
            put_run(k, if_zero, end - start);
        if (near->until < end)
            skip_words(k, near, end);
        return true;
    }
    if (near->until > start)
        put_run(k, near->colour ^ flip, min_u32(near->until, end) - start);
    if (near->until < end && !keep_words(k, near, end, flip))
        return false;
    k->block = min_u32(near->until, end);
    return true;
}

LANE_STEP bool has_vector_ahead(const strand *s) { return position_of(s) + LANES <= s->set->size; }

LANE_STEP lanes next_words(const walker *k, const strand *s) {
    return k->has_views && s->set->is_view ? v_big_endian(v_load(s->next)) : v_load(s->next);
}

/* For as long as both sides have only literals, and those make only literals. */
LANE_STEP void pass_literals(walker *k, strand *a, strand *b) {
    lanes members = v_splat(0);
    while (k->effort_left > 0 && k->block + LANES < k->limit && has_vector_ahead(a) &&
           has_vector_ahead(b) && (k->counts_only || k->out < k->full)) {
        lanes left = next_words(k, a), right = next_words(k, b);
        lanes blocks = combine_lanes(k->op, left, right);
        if (DECIDE(m_bits(v_top_bit(v_and(left, right))) != ALL_LANES) ||
            (!k->counts_only && m_bits(v_equal(variety(blocks), v_splat(0)))))
            break;
        if (k->counts_only) {
            members = v_add(members, block_members(blocks));
        } else {
            v_store(k->out, blocks);
            k->out += LANES;
        }
        move_on(a, LANES);
        move_on(b, LANES);
        k->block += LANES;
        k->effort_left--;
    }
    k->members += k->counts_only ? v_sum(members) : 0;
}

/* Returns the head of a word that ends no sooner than `block`. */
LANE_STEP uint32_t begin_word(strand *s, uint32_t word, uint32_t block) {
    s->until = block;
    if (is_literal(word))
        return word;
    s->until += word & COUNT_MASK;
    s->colour = fill_block(word);
    return s->colour ^ flipped_bit(word);
}

/* Both sides stand before a word. It goes on through their literals, and what the next two words
 * share. */
LANE_STEP void step_together(walker *k, strand *a, strand *b) {
    uint32_t left, right;
    for (uint32_t words = 1;; words++) {
        left = next_word(k, a);
        right = next_word(k, b);
        move_on(a, 1);
        move_on(b, 1);
        k->block++;
        if (!is_literal(left & right) || k->block == k->limit || words == STEP_WORDS)
            break;
        put_block(k, combine_blocks(k->op, left, right));
        k->effort_left--;
        if (words == LITERALS_BEFORE_VECTORS)
            pass_literals(k, a, b);
    }
    left = begin_word(a, left, k->block);
    right = begin_word(b, right, k->block);
    uint32_t head = combine_blocks(k->op, left, right),
             colour = combine_blocks(k->op, a->colour, b->colour);
    uint32_t end = min_u32(min_u32(a->until, b->until), k->limit);
    if (head == colour)
        k->block--;
    else
        put_block(k, head);
    if (end > k->block)
        put_run(k, colour, end - k->block);
    k->block = end;
}

LANE_STEP strand strand_at(const cursor *c, uint32_t block) {
    if (block >= c->set->blocks) /* a view may have more words, but they are empty */
        return (strand){NULL, ENDLESS, ZERO_BLOCK, c->set};
    bool has_begun = c->place.start < block;
    return (strand){c->set->bytes + (c->place.word + has_begun) * sizeof(uint32_t),
                    has_begun ? c->end : block, block_colour(c->head), c->set};
}

LANE_STEP void leave_strand(cursor *c, const strand *s, uint32_t block) {
    word_place place = {s->set->size, s->set->blocks};
    if (block < place.start) {
        place = (word_place){position_of(s), s->until};
        if (s->until > block)
            place.start -= word_length(word_at(s->set, --place.word));
    }
    cursor_move(c, place);
}

LANE_STEP void limit_by(walker *k, strand *s) {
    if (k->block < s->set->blocks)
        k->limit = min_u32(k->limit, s->set->blocks);
    else
        *s = (strand){NULL, ENDLESS, ZERO_BLOCK, s->set};
}

/* Returns whether the walker can go any further. Only the writer can split a fill that is too long.
 */
LANE_STEP bool set_limit(walker *k, strand *a, strand *b, uint32_t stop) {
    k->limit = k->counts_only ? stop : min_u32(stop, MAX_FILL_BLOCKS);
    limit_by(k, a);
    limit_by(k, b);
    return k->block < k->limit;
}

/* The first block goes through the writer, so that there is a word to grow. Returns whether the
 * walker has more to do. */
LANE_STEP bool begin_writing(walker *k, progress *p) {
    writer_push(
        k->w, p->block,
        combine_blocks(k->op, cursor_block(&p->a, p->block), cursor_block(&p->b, p->block)));
    cursor_catch_up(&p->a, ++p->block);
    cursor_catch_up(&p->b, p->block);
    if (p->block == p->stop)
        return false;
    writer_emit(k->w, p->block);
    k->out = k->w->words + k->w->size;
    learn_room(k);
    return true;
}

LANE_STEP bool walk(walker k, progress *p, writer *w) {
    k.w = w;
    k.mixed_fills = w->mixed_fills;
    k.effort_left = p->effort;
    if (!writer_reserve(w, 2 * STEP_ROOM))
        return false;
    if (k.counts_only)
        writer_push(w, p->block, ZERO_BLOCK);
    else if (!begin_writing(&k, p))
        return true;
    strand a = strand_at(&p->a, p->block), b = strand_at(&p->b, p->block);
    for (k.block = k.limit = p->block; k.effort_left > 0 && (k.counts_only || k.out <= k.full);
         k.effort_left -= STEP_EFFORT) {
        if (UNLIKELY(k.block == k.limit) && !set_limit(&k, &a, &b, p->stop))
            break;
        if (a.until == k.block && b.until == k.block)
            step_together(&k, &a, &b);
        else if (!(a.until <= b.until ? step_over_fill(&k, true, &a, &b)
                                      : step_over_fill(&k, false, &b, &a)))
            return false;
    }
    p->block = k.block;
    p->effort -= k.effort_left;
    leave_strand(&p->a, &a, p->block);
    leave_strand(&p->b, &b, p->block);
    if (k.counts_only) {
        w->members += k.members;
    } else {
        w->size = (uint32_t)(k.out - w->words);
        writer_reopen(w, p->block);
    }
    return true;
}

/* Each has a function to itself, or the compiler runs out of registers. */
#define DEFINE_WALK(name, ...)                               \
    STAGE bool name(operation any, progress *p, writer *w) { \
        (void)any;                                           \
        return walk((walker){__VA_ARGS__}, p, w);            \
    }

DEFINE_WALK(walk_and, .op = OP_AND)
DEFINE_WALK(walk_or, .op = OP_OR)
DEFINE_WALK(walk_xor, .op = OP_XOR)
DEFINE_WALK(walk_andnot, .op = OP_ANDNOT)
DEFINE_WALK(walk_views, .op = any, .has_views = true)
DEFINE_WALK(walk_and_count, .op = OP_AND, .counts_only = true)
DEFINE_WALK(walk_any_count, .op = any == OP_AND ? OP_AND : OP_ANDNOT, .counts_only = true,
            .has_views = true)

LANE_STEP bool walk_stretch(operation op, progress *p, writer *w) {
    bool has_views = p->a.set->is_view || p->b.set->is_view;
    return (w->counts_only ? (op == OP_AND && !has_views ? walk_and_count : walk_any_count)
            : has_views    ? walk_views
            : op == OP_AND ? walk_and
            : op == OP_OR  ? walk_or
            : op == OP_XOR ? walk_xor
                           : walk_andnot)(op, p, w);
}

#endif
