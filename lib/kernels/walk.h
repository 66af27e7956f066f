/* The path that goes word by word, with the branches of the paper's algorithm and less work between
 * them. So it keeps up with that algorithm even where those branches can all be predicted. */
#ifndef CONCISE_WALK_H
#define CONCISE_WALK_H

#include "leap.h"
#include "merge.h"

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

/* Two fills that begin and end together. */
LANE_STEP void put_twins(walker *k, uint32_t left, uint32_t right) {
    uint32_t colour = combine_blocks(k->op, fill_block(left), fill_block(right));
    uint32_t length = (left & COUNT_MASK) + 1;
    k->block += length - 1;
    if ((left | right) & POSITION_MASK) {
        put_block(k, combine_blocks(k->op, fill_block(left) ^ flipped_bit(left),
                                    fill_block(right) ^ flipped_bit(right)));
        length--;
    }
    if (!k->has_views || length > 0)
        put_run(k, colour, length);
}

/* Both sides stand before a word. It goes on while they are in step, and then through what the next
 * two words share. */
LANE_STEP void step_together(walker *k, strand *a, strand *b) {
    uint32_t left, right;
    for (uint32_t words = 1, literals = 0;; words++) {
        left = next_word(k, a);
        right = next_word(k, b);
        move_on(a, 1);
        move_on(b, 1);
        k->effort_left -= 2;
        if (UNLIKELY(++k->block == k->limit || words == STEP_WORDS))
            break;
        if (is_literal(left & right)) {
            put_block(k, combine_blocks(k->op, left, right));
            if (UNLIKELY(++literals == LITERALS_BEFORE_VECTORS))
                pass_literals(k, a, b);
        } else if (!((left ^ right) & (LITERAL_FLAG | COUNT_MASK)) &&
                   k->block + (left & COUNT_MASK) < k->limit) {
            put_twins(k, left, right);
            k->effort_left -= 4;
            literals = 0;
        } else {
            break;
        }
    }
    left = begin_word(a, left, k->block);
    right = begin_word(b, right, k->block);
    uint32_t head = combine_blocks(k->op, left, right);
    uint32_t colour = combine_blocks(k->op, a->colour, b->colour);
    uint32_t end = min_u32(min_u32(a->until, b->until), k->limit);
    if (head == colour) /* then it is a part of the run */
        k->block--;
    else
        put_block(k, head);
    if (end > k->block)
        put_run(k, colour, end - k->block);
    k->block = end;
}

LANE_STEP strand ended_strand(const concise_set *set) {
    return (strand){NULL, ENDLESS, ZERO_BLOCK, set, set->is_view};
}

LANE_STEP strand strand_at(const cursor *c, uint32_t block) {
    if (block >= c->set->blocks) /* a view may have more words, but they are empty */
        return ended_strand(c->set);
    bool has_begun = c->place.start < block;
    return (strand){c->set->bytes + (c->place.word + has_begun) * sizeof(uint32_t),
                    has_begun ? c->end : block, block_colour(c->head), c->set, c->set->is_view};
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
        *s = ended_strand(s->set);
}

/* Returns whether it can go further. Only the writer can split a fill that is too long. */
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

/* A walk gains nothing from more than eight lanes, so the widest kernels borrow that one. */
#if LANES == 4
#define WALK_STRETCH concise_portable_walk
#else
#define WALK_STRETCH concise_avx2_walk
#endif
bool WALK_STRETCH(operation op, progress *p, writer *w);

#if LANES <= 8
#ifdef __has_feature
#define CLANG_SANITIZES __has_feature(address_sanitizer)
#else
#define CLANG_SANITIZES 0
#endif

/* Copies would only slow a build that cannot specialise them. */
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__) || CLANG_SANITIZES || \
    !defined(__OPTIMIZE__)
STAGE bool walk_as(walker k, progress *p, writer *w) { return walk(k, p, w); }
#else
#define walk_as walk
#endif

/* Each has a function to itself, or the compiler runs out of registers. */
#define DEFINE_WALK(name, ...) \
    STAGE bool name(progress *p, writer *w) { return walk_as((walker){__VA_ARGS__}, p, w); }
#define DEFINE_WALKS(name, ...) \
    DEFINE_WALK(name, __VA_ARGS__) DEFINE_WALK(name##_views, __VA_ARGS__, .has_views = true)

DEFINE_WALKS(walk_and, .op = OP_AND)
DEFINE_WALKS(walk_or, .op = OP_OR)
DEFINE_WALKS(walk_xor, .op = OP_XOR)
DEFINE_WALKS(walk_andnot, .op = OP_ANDNOT)
DEFINE_WALKS(count_and, .op = OP_AND, .counts_only = true)
DEFINE_WALK(count_andnot, .op = OP_ANDNOT, .counts_only = true, .has_views = true)

/* Only intersections and differences are ever counted. */
KERNEL_TARGET bool WALK_STRETCH(operation op, progress *p, writer *w) {
    bool has_views = p->a.set->is_view || p->b.set->is_view;
    if (op == OP_AND && w->counts_only)
        return (has_views ? count_and_views : count_and)(p, w);
    if (op == OP_AND)
        return (has_views ? walk_and_views : walk_and)(p, w);
    if (op == OP_ANDNOT)
        return (w->counts_only ? count_andnot : has_views ? walk_andnot_views : walk_andnot)(p, w);
    if (op == OP_OR)
        return (has_views ? walk_or_views : walk_or)(p, w);
    return (has_views ? walk_xor_views : walk_xor)(p, w);
}
#endif

#endif
