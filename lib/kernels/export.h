/* Words to ascending values. */
#ifndef CONCISE_EXPORT_H
#define CONCISE_EXPORT_H

#include "count.h"

/* The float for minus a power of two has this, plus the power, above its fraction. */
#define NEGATIVE_EXPONENT 383u

/* Takes the lowest bit out of each lane and gives its value, or a negative number for none.
 * `origins` are the blocks' first values, less that exponent. */
LANE_STEP lanes take_lowest(lanes *bits, lanes origins) {
    lanes minus_lowest = v_or(*bits, v_sub(v_splat(0), *bits));
    *bits = v_add(*bits, minus_lowest);
    return v_select(v_top_bit(minus_lowest), v_add(v_shr(v_as_float(minus_lowest), 23), origins),
                    v_splat(UINT32_MAX));
}

LANE_STEP uint32_t *store_present(uint32_t *out, lanes values) {
    uint32_t present = m_bits(v_top_bit(values)) ^ ALL_LANES;
    v_store_chosen(out, present, values);
    return out + count_of_lanes(present);
}

LANE_STEP uint32_t *store_zipped(uint32_t *out, lanes a, lanes b) {
    return store_present(store_present(out, v_zip_low(a, b)), v_zip_high(a, b));
}

LANE_STEP bool all_zero(lanes v) { return m_bits(v_equal(v, v_splat(0))) == ALL_LANES; }

/* Writes the block's members, and up to LANES values more. Returns where the members end. */
LANE_STEP uint32_t *store_block(uint32_t *out, uint32_t bits, uint32_t first) {
    if (!CAN_PERMUTE) {
        for (; bits; bits &= bits - 1)
            *out++ = first + lowest_bit(bits);
        return out;
    }
    lanes values = v_splat(first);
    UNROLLED for (uint32_t shift = 0; shift < 32; shift += LANES) {
        uint32_t part = bits >> shift & ALL_LANES;
        v_store_places(out, part, values);
        out += bit_count(part);
        values = v_add(values, v_splat(LANES));
    }
    return out;
}

/* Writes just `count` values, which are no fewer than LANES. */
LANE_STEP void store_run(uint32_t *out, uint32_t first, size_t count) {
    lanes values = v_add(v_splat(first), v_iota());
    v_store(out + count - LANES, v_add(values, v_splat((uint32_t)count - LANES)));
    for (size_t i = 0; i + LANES < count; i += LANES, values = v_add(values, v_splat(LANES)))
        v_store(out + i, values);
}

/* Any words, a block at a time. Writes those that surely fit, and returns how many that is. */
LANE_STEP uint32_t store_words_whole(uint32_t **out, size_t room, lanes words, lanes firsts) {
    uint32_t bits[LANES], values[LANES], tails[LANES], *runs_at[LANES], *to = *out, fitting = LANES;
    uint32_t runs = m_bits(ones_fills(words));
    v_store(bits, head_members(words));
    v_store(values, firsts);
    v_store(tails, v_select(ones_fills(words), times_31(tail_lengths(words)), v_splat(0)));
    if (runs || room < (BLOCK_BITS + 1) * LANES) {
        uint32_t limit = (uint32_t)(room < INT32_MAX ? room : INT32_MAX) - LANES;
        fitting = m_count(v_less(v_prefix_sum(word_members(words)), v_splat(limit)));
    }
    for (uint32_t lane = 0; lane < fitting; lane++) {
        runs_at[lane] = store_block(to, bits[lane], values[lane]);
        to = runs_at[lane] + tails[lane];
    }
    for (runs &= (1u << fitting) - 1; runs; runs &= runs - 1)
        if (tails[lowest_bit(runs)] > 0)
            store_run(runs_at[lowest_bit(runs)], values[lowest_bit(runs)] + BLOCK_BITS,
                      tails[lowest_bit(runs)]);
    *out = to;
    return fitting;
}

/* Writes the members if no word has more than four. */
LANE_STEP bool store_few(uint32_t **out, lanes words, lanes starts) {
    lanes origins = v_sub(times_31(starts), v_splat(NEGATIVE_EXPONENT));
    lanes bits = head_members(words);
    lanes a = take_lowest(&bits, origins), b = take_lowest(&bits, origins);
    if (all_zero(bits)) {
        *out = store_zipped(*out, a, b);
        return true;
    }
    lanes c = take_lowest(&bits, origins), d = take_lowest(&bits, origins);
    if (!all_zero(bits))
        return false;
    *out = store_zipped(*out, v_zip_low(a, c), v_zip_low(b, d));
    *out = store_zipped(*out, v_zip_high(a, c), v_zip_high(b, d));
    return true;
}

/* A loop of its own keeps its constants in registers. Returns the first word that it leaves. */
STAGE uint32_t export_sparse(uint32_t **out, const uint32_t *words, size_t word, size_t end,
                             lanes *next) {
    uint32_t *to = *out;
    lanes start = *next;
    for (lanes after = start; word + LANES <= end; word += LANES, start = after) {
        lanes these = v_load(words + word);
        if (!store_few(&to, these, word_starts(these, &after)))
            break;
    }
    *out = to;
    *next = start;
    return (uint32_t)word;
}

/* For less room than a vector of sparse words may need. It writes those words that fit, by way of a
 * buffer, and moves `place` past them. Returns how many values that is. */
STAGE size_t export_fitting(word_source source, word_place *place, uint32_t *values, size_t room) {
    uint32_t buffer[5 * LANES], *out = buffer, starts[LANES + 1], fitting = LANES;
    word_place at = *place;
    for (size_t left = room; fitting == LANES && at.word < source.size && left > 0;
         left = room - (size_t)(out - buffer)) {
        lanes words = load_words(source, at.word), next = v_splat(at.start);
        lanes firsts = word_starts(words, &next);
        lane_mask fits = v_less(v_prefix_sum(word_members(words)), v_splat((uint32_t)left + 1));
        if (!store_few(&out, v_select(fits, words, v_splat(0)), firsts))
            break;
        v_store(starts, firsts);
        starts[LANES] = v_first(next);
        fitting = min_u32(m_count(fits), source.size - at.word);
        at = (word_place){at.word + fitting, starts[fitting]};
    }
    *place = at;
    memcpy(values, buffer, (size_t)(out - buffer) * sizeof *out);
    return (size_t)(out - buffer);
}

/* Blocks of a few members go a lane each; fuller ones take the lanes one block at a time. */
STAGE size_t export_words(const concise_set *set, word_place *place, uint32_t *values,
                          size_t room) {
    word_source source = source_of(set);
    uint32_t *out = values, word = place->word;
    lanes next = v_splat(place->start);
    for (; word < source.size && room - (size_t)(out - values) >= (size_t)4 * LANES;
         word += LANES) {
        lanes words = load_words(source, word), starts = word_starts(words, &next);
        if (store_few(&out, words, starts)) {
            size_t end = word + LANES + (room - (size_t)(out - values)) / 4;
            if (!source.is_view && word + 2 * LANES <= source.size)
                word = export_sparse(&out, set->words, word + LANES,
                                     end < source.size ? end : source.size, &next) -
                       LANES;
            continue;
        }
        lanes firsts = times_31(starts);
#ifdef HAS_ICELAKE_STEPS
        lanes bits = head_members(words);
        if (!m_bits(v_less(v_splat(8), v_bit_count(bits))) &&
            room - (size_t)(out - values) >= 9 * LANES) {
            out = v_store_members(out, bits, firsts);
            continue;
        }
#endif
        uint32_t taken = store_words_whole(&out, room - (size_t)(out - values), words, firsts);
        if (taken < LANES && word + taken < source.size) {
            uint32_t lane_firsts[LANES];
            v_store(lane_firsts, firsts);
            *place = (word_place){word + taken, lane_firsts[taken] / BLOCK_BITS};
            return (size_t)(out - values);
        }
    }
    uint32_t padding = word - min_u32(word, source.size);
    *place = (word_place){word - padding, v_first(next) - padding};
    size_t count = (size_t)(out - values);
    /* If words are left, there is room for fewer than 4 LANES values. */
    if (word < source.size && room - count >= LANES / 2 &&
        count_marks(word_head(word_at(set, word)) & PAYLOAD_MASK) <= 4)
        count += export_fitting(source, place, out, room - count);
    return count + export_bit_by_bit(set, place, values + count, room - count);
}

#endif
