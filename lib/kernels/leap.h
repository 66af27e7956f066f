/* A walk's step over one side's fill, which skips, keeps or complements the words that it covers.
 * It takes the first few singly, the next a vector at a time, and leaps over many through the
 * index. */
#ifndef CONCISE_LEAP_H
#define CONCISE_LEAP_H

#include "index.h"
#include "stored.h"
#include "walker.h"

/* The last word that begins before block `end`, if that is surely far off; or else `from`. */
STAGE word_place end_of_leap(const concise_set *set, word_place from, uint32_t end) {
    uint32_t entry = from.word / INDEX_STRIDE + 2;
    if (end < set->blocks)
        return DECIDE(set->index && entry < index_entries(set->size) && set->index[entry] < end)
                   ? locate(set, from, end - 1)
                   : from;
    if (set->is_view)
        return locate(set, from, set->blocks - 1);
    return (word_place){set->size - 1, set->blocks - word_length(set->words[set->size - 1])};
}

/* Copies words that cannot join the one before `out`. Returns where they end, or NULL. */
STAGE uint32_t *copy_words(writer *w, uint32_t *out, const concise_set *set, uint32_t first,
                           uint32_t count, uint32_t flip) {
    w->size = (uint32_t)(out - w->words);
    if (!writer_reserve(w, count + STEP_ROOM))
        return NULL;
    const void *words = set->bytes + first * sizeof(uint32_t);
    if (set->is_view) {
        swap_words(w->words + w->size, words, count);
        words = w->words + w->size;
    }
    if (flip) {
        writer_append_complements(w, words, count);
    } else if (set->is_view) {
        w->size += count;
    } else if (DECIDE(count >= INDEXED_COPY_WORDS && w->words != w->buffer)) {
        copy_and_index(w, words, count);
    } else {
        memcpy(w->words + w->size, words, count * sizeof(uint32_t));
        w->size += count;
    }
    return w->words + w->size;
}

/* What the far side's fill does to the near side's words. */
typedef enum { SKIPS, KEEPS } effect;

/* Passes all but the last of the words before block `end`, if they are many. */
LANE_STEP bool leap(walker *k, strand *near, uint32_t end, effect does, uint32_t flip) {
    word_place from = {position_of(near), near->until}, last = end_of_leap(near->set, from, end);
    if (last.word == from.word)
        return true;
    if (does == KEEPS && k->counts_only) {
        uint32_t members = count_words(near->set, from.word, last.word);
        k->members += flip ? BLOCK_BITS * (last.start - from.start) - members : members;
    } else if (does == KEEPS) {
        k->out = copy_words(k->w, k->out, near->set, from.word, last.word - from.word, flip);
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
    if (end >= s->set->blocks)
        return position_of(s) + LITERALS_BEFORE_VECTORS < s->set->size;
    return DECIDE((uint64_t)(end - s->until) * s->set->size >=
                  (uint64_t)2 * INDEX_STRIDE * s->set->blocks);
}

LANE_STEP uint32_t take_word(const walker *k, strand *s) {
    uint32_t word = next_word(k, s);
    move_on(s, 1);
    s->until += word_length(word);
    return word;
}

LANE_STEP lanes flipped_words(lanes words, uint32_t flip) {
    return v_xor(words,
                 v_and(v_splat(flip), v_or(v_spread_top_bit(words), v_splat(ONES_FILL_FLAG))));
}

/* Passes the words that end before block `end`, a vector at a time. Kept ones are canonical. */
LANE_STEP void pass_covered(walker *k, strand *near, uint32_t end, effect does, uint32_t flip) {
    uint32_t ends[1 + LANES], count = LANES;
    for (uint32_t passed = 0; count == LANES && passed < PASSED_WORDS && has_vector_ahead(near);
         passed += LANES) {
        lanes words = next_words(k, near);
        lanes reached =
            v_add(v_splat(near->until), v_prefix_sum(v_add(tail_lengths(words), v_splat(1))));
        count = m_count(v_less(reached, v_splat(end)));
        words = flipped_words(words, flip);
        if (does == KEEPS && k->counts_only) {
            k->members +=
                v_sum(v_select(v_less(reached, v_splat(end)), word_members(words), v_splat(0)));
        } else if (does == KEEPS) {
            v_store(k->out, words);
            k->out += count;
        }
        k->effort_left -= 2;
        if (DECIDE(count == LANES)) {
            move_on(near, LANES);
            near->until = v_first(v_last(reached));
            continue;
        }
        ends[0] = near->until;
        v_store(ends + 1, reached);
        move_on(near, count);
        near->until = ends[count];
    }
}

LANE_STEP void skip_words(walker *k, strand *near, uint32_t end) {
    uint32_t word = take_word(k, near);
    for (uint32_t words = 1; near->until < end; word = take_word(k, near), words++) {
        if (UNLIKELY(words == 1 ? looks_far(near, end) : words % (WORDS_BEFORE_VECTORS + 2) == 0))
            leap(k, near, end, SKIPS, 0);
        else if (words == WORDS_BEFORE_VECTORS)
            pass_covered(k, near, end, SKIPS, 0);
        k->effort_left--;
    }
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
    while (near->until + word_length(next_word(k, near)) < end) {
        uint32_t word = take_word(k, near);
        word = flip ? word_complement(word) : word;
        if (!k->counts_only)
            *k->out++ = word;
        else if (is_literal(word))
            put_block(k, word);
        else
            put_fill(k, word, word_length(word));
        if (UNLIKELY(++words == STEP_WORDS))
            break;
        if (words == WORDS_BEFORE_VECTORS)
            pass_covered(k, near, end, KEEPS, flip);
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

#endif
